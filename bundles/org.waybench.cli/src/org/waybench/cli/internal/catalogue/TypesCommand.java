package org.waybench.cli.internal.catalogue;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.output.CsvOutput;
import org.waybench.cli.internal.output.FormatOption;
import org.waybench.cli.internal.output.JsonOutput;
import org.waybench.cli.internal.output.TextOutput;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.tables.CsvText;
import org.waybench.core.units.Kind;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.BearingType;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Lists the bearing types, or one type's declarations. */
@Command(name = "types", description = "Lists the types, or one type's parameters and results.")
public final class TypesCommand implements Callable<Integer> {

  private final Console console;

  @CommandLine.Mixin private FormatOption format = new FormatOption();

  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "TYPE",
      description = "The type to describe.")
  private String typeId = "";

  public TypesCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    console.print(typeId.isEmpty() ? list() : describe(console.catalogue().type(typeId)));
    return 0;
  }

  private String list() {
    List<BearingType> types = console.catalogue().types();
    PluginsCommand.noteFailures(console);
    console
        .catalogue()
        .problems()
        .forEach(each -> console.note(each.bundle() + ": " + each.message()));
    List<List<String>> rows =
        types.stream().map(type -> List.of(type.id(), type.label(), type.description())).toList();
    return format.choose(
        () -> TextOutput.columns("", rows),
        () -> JsonOutput.array(types, TypesCommand::summary),
        () -> CsvOutput.table(List.of("type", "label", "description"), rows));
  }

  private String describe(BearingType type) {
    return format.choose(() -> text(type), () -> json(type), () -> csv(type));
  }

  private static String text(BearingType type) {
    StringBuilder text =
        new StringBuilder(type.label() + ": " + type.description() + "\n\nParameters\n");
    for (Parameter parameter : type.parameters()) {
      List<String> facts = new ArrayList<>(List.of(parameter.accepts()));
      if (!parameter.fallback().isEmpty()) {
        facts.add("default " + parameter.fallback());
      } else {
        facts.add(parameter.required() ? "required" : "optional");
      }
      if (!parameter.replaces().isEmpty()) {
        facts.add("in place of " + String.join(", ", parameter.replaces()));
      }
      if (!parameter.example().isEmpty()) {
        facts.add("example " + parameter.example());
      }
      text.append(
          "  %s: %s\n      %s\n"
              .formatted(
                  heading(parameter.name(), parameter.kind()),
                  String.join("; ", facts),
                  parameter.help()));
    }
    List<List<String>> results =
        type.solver().outputs().stream()
            .map(output -> List.of(heading(output.name(), output.kind()), output.help()))
            .toList();
    return text + "\nResults\n" + TextOutput.columns("  ", results);
  }

  private static String heading(String name, Kind kind) {
    return Plot.Axis.of(name, kind).caption(UnitSystem.ofMessages());
  }

  private static JsonObject summary(BearingType type) {
    JsonObject json = new JsonObject();
    json.addProperty("type", type.id());
    json.addProperty("label", type.label());
    json.addProperty("description", type.description());
    return json;
  }

  private static JsonObject json(BearingType type) {
    JsonObject json = summary(type);
    json.add("parameters", JsonOutput.array(type.parameters(), TypesCommand::json));
    json.add(
        "results",
        JsonOutput.array(
            type.solver().outputs(),
            each -> entry(each.name(), each.label(), each.kind(), each.help())));
    return json;
  }

  private static JsonObject json(Parameter parameter) {
    JsonObject json =
        entry(parameter.name(), parameter.label(), parameter.kind(), parameter.help());
    json.addProperty("form", parameter.form().name().toLowerCase(Locale.ROOT));
    json.addProperty("required", parameter.required());
    json.addProperty("default", parameter.fallback().isEmpty() ? null : parameter.fallback());
    json.addProperty("example", parameter.example().isEmpty() ? null : parameter.example());
    json.add("min", JsonOutput.number(parameter.range().min()));
    json.add("max", JsonOutput.number(parameter.range().max()));
    json.add("choices", JsonOutput.array(parameter.choices(), JsonPrimitive::new));
    json.add("replaces", JsonOutput.array(parameter.replaces(), JsonPrimitive::new));
    return json;
  }

  private static JsonObject entry(String name, String label, Kind kind, String help) {
    JsonObject json = new JsonObject();
    json.addProperty("name", name);
    json.addProperty("label", label);
    json.addProperty("unit", kind.siUnit());
    json.addProperty("help", help);
    return json;
  }

  private static CsvText csv(BearingType type) {
    List<List<String>> rows = new ArrayList<>();
    for (Parameter each : type.parameters()) {
      rows.add(
          List.of("parameter", each.name(), each.kind().siUnit(), each.fallback(), each.help()));
    }
    for (Output each : type.solver().outputs()) {
      rows.add(List.of("result", each.name(), each.kind().siUnit(), "", each.help()));
    }
    return CsvOutput.table(List.of("role", "name", "unit", "default", "help"), rows);
  }
}
