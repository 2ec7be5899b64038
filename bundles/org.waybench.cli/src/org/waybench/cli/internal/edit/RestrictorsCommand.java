package org.waybench.cli.internal.edit;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.waybench.cli.internal.console.Assignment;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.console.DesignEdit;
import org.waybench.cli.internal.output.CsvOutput;
import org.waybench.cli.internal.output.FormatOption;
import org.waybench.cli.internal.output.JsonOutput;
import org.waybench.cli.internal.output.TextOutput;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Verdict;
import org.waybench.engine.Inputs;
import org.waybench.engine.RestrictorSizing;
import org.waybench.engine.RestrictorSizing.Sizes;
import org.waybench.model.Assembly;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Sizes the restrictors of a design's pads. */
@Command(
    name = "restrictors",
    description = "Sizes the restrictors of all hydrostatic pads for a wanted film at rest.")
public final class RestrictorsCommand implements Callable<Integer> {
  private final Console console;

  @CommandLine.Mixin private FormatOption format = new FormatOption();

  @CommandLine.Parameters(index = "0", paramLabel = "FILE", description = "A .way file.")
  private Path file = Path.of("");

  @CommandLine.Parameters(
      index = "1..*",
      paramLabel = "NAME=VALUE",
      description =
          "film= is the wanted film. With capillaryDiameter=, the restrictors become capillaries of that bore, and their lengths are given.")
  private List<String> arguments = new ArrayList<>();

  @Option(names = "--apply", description = "Writes the sizes into the file.")
  private boolean apply;

  public RestrictorsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Inputs wanted =
        Inputs.of(
            List.of(RestrictorSizing.FILM, RestrictorSizing.BORE),
            Assignment.parse(arguments),
            console.catalogue().libraries()::get);
    Sizes sizes = apply ? write(wanted) : preview(wanted);
    console.print(
        format.choose(() -> text(sizes), () -> json(sizes), () -> CsvOutput.grid(sizes.table())));
    if (format.format() == FormatOption.Format.CSV) {
      sizes.findings().forEach(finding -> console.note(finding.message()));
    }
    console.note(
        file + (apply ? " has these sizes now." : " is unchanged. --apply writes the sizes."));
    return Verdict.of(sizes.findings()).exitStatus();
  }

  private Sizes preview(Inputs wanted) {
    Assembly design =
        console.catalogue().read(file.toString(), UserFiles.read(file)).whole().assembly();
    try {
      return RestrictorSizing.preview(console.engine(), design, wanted);
    } catch (InputException e) {
      throw e.at(file.toString());
    }
  }

  private Sizes write(Inputs wanted) {
    return DesignEdit.apply(
        console,
        file,
        (held, document) -> {
          EditGuard guard = new EditGuard(held, document.assembly());
          Sizes sizes = RestrictorSizing.apply(held.engine(), document.assembly(), wanted);
          guard.finish(List.of());
          return sizes;
        });
  }

  private static String text(Sizes sizes) {
    return TextOutput.grid(sizes.table())
        + sizes.findings().stream()
            .map(finding -> TextOutput.line(TextOutput.finding(finding).strip()))
            .collect(Collectors.joining());
  }

  private JsonObject json(Sizes sizes) {
    JsonArray pads = new JsonArray();
    for (Grid.Row row : sizes.table().rows()) {
      JsonObject results = new JsonObject();
      row.cells().stream()
          .filter(cell -> !cell.isWord() && !Double.isNaN(cell.si()))
          .forEach(cell -> results.add(cell.output().name(), JsonOutput.value(cell)));
      JsonObject pad = new JsonObject();
      pad.addProperty("name", row.label());
      pad.addProperty("bearing", row.cells().getFirst().word());
      pad.add("results", results);
      pads.add(pad);
    }
    JsonArray findings = new JsonArray();
    sizes.findings().forEach(finding -> findings.add(JsonOutput.finding(finding)));
    JsonObject json = new JsonObject();
    json.addProperty("file", file.toString());
    json.addProperty("applied", apply);
    json.add("pads", pads);
    json.add("findings", findings);
    return json;
  }
}
