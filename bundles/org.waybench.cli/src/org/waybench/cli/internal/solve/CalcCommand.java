package org.waybench.cli.internal.solve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.waybench.cli.internal.console.Assignment;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.console.NewFile;
import org.waybench.cli.internal.output.CsvOutput;
import org.waybench.cli.internal.output.FormatOption;
import org.waybench.cli.internal.output.JsonOutput;
import org.waybench.cli.internal.output.TextOutput;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Verdict;
import org.waybench.core.tables.Headings;
import org.waybench.core.tables.Table;
import org.waybench.core.tables.Tables;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.BearingType;
import org.waybench.engine.Inputs;
import org.waybench.engine.Outcome;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.edit.ExampleValues;
import org.waybench.model.io.Document;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Solves one bearing, or a table of them, without a document. */
@Command(name = "calc", description = "Solves one bearing without a file.")
public final class CalcCommand implements Callable<Integer> {
  private static final String CASE = "case";

  private final Console console;

  @CommandLine.Mixin private FormatOption format = new FormatOption();

  @CommandLine.Parameters(
      index = "0",
      paramLabel = "TYPE",
      description = "A type that 'types' lists.")
  private String typeId = "";

  @CommandLine.Parameters(
      index = "1..*",
      paramLabel = "NAME=VALUE",
      description =
          "A value with its unit, as in clearance=0.3mm. With none, the type's example is solved.")
  private List<String> assignments = new ArrayList<>();

  @Option(names = "--example", description = "Takes the values not given from the type's example.")
  private boolean example;

  @Option(
      names = "--cases",
      paramLabel = "FILE",
      description =
          "A table with a case in each row. Its columns are 'case' and 'name [unit]'; NAME=VALUE fills what a row leaves empty.")
  private @Nullable Path cases;

  @Option(names = "--save", paramLabel = "FILE", description = "Also writes a new document.")
  private @Nullable Path save;

  /** A case whose texts may turn out to be unusable. */
  private record Case(
      String name, String place, Supplier<Map<String, String>> texts, Predicate<String> ownValue) {}

  public CalcCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    BearingType type = console.catalogue().type(typeId);
    Path table = cases;
    Path target = save;
    Optional<Assembly> fresh = Optional.ofNullable(target).map(NewFile::assembly);
    Map<String, String> common = common(type, table == null);
    List<Case> all =
        table == null
            ? List.of(new Case("calc", "", () -> common, name -> false))
            : rows(type, table, common);
    fresh.ifPresent(assembly -> checkFitsADesign(all));
    UnitSystem units = UnitSystem.ofMessages();
    List<Outcome> outcomes =
        all.parallelStream().map(each -> units.inMessages(() -> solve(type, each))).toList();
    for (int i = 0; i < all.size(); i++) {
      String place = all.get(i).place();
      outcomes.get(i).results().findings().stream()
          .filter(finding -> finding.code().equals(Finding.INVALID_INPUT))
          .forEach(finding -> console.note(place + finding.message()));
    }
    int status =
        outcomes.stream().mapToInt(o -> o.results().verdict().exitStatus()).max().orElse(0);
    boolean usable = status != Verdict.INVALID.exitStatus();
    if (target != null && usable) {
      Set<String> examples = new HashSet<>(common.keySet());
      examples.removeAll(Assignment.parse(assignments).keySet());
      fill(fresh.orElseThrow(), type, all, examples);
      NewFile.write(console, fresh.orElseThrow(), target);
    } else if (target != null) {
      console.note(target + " was not written.");
    }
    Optional.ofNullable(table).ifPresent(console::noteEncoding);
    format.stream(
        console,
        out -> TextOutput.outcomes(table == null && !usable ? List.of() : outcomes, out),
        json ->
            table == null
                ? JsonOutput.outcome(outcomes.getFirst())
                : json.later(outcomes.stream().map(JsonOutput::outcome)),
        out -> CsvOutput.outcomes(outcomes, out));
    return status;
  }

  private static void checkFitsADesign(List<Case> all) {
    if (all.size() > Document.MAX_CASES) {
      throw new InputException(
          "--save: the table is beyond the limit of "
              + Document.MAX_CASES
              + " load cases in a design.");
    }
    for (Case one : all) {
      try {
        Document.checkText(CASE, one.name());
      } catch (InputException e) {
        throw new InputException(one.place() + e.getMessage());
      }
    }
  }

  private Map<String, String> common(BearingType type, boolean single) {
    Map<String, String> given = Assignment.parse(assignments);
    for (Parameter parameter : type.parameters()) {
      given.computeIfPresent(parameter.name(), (name, text) -> Assignment.resolve(parameter, text));
    }
    if (single && given.isEmpty() && !example) {
      console.note("no values are given, so this is the example of " + type.id() + ".");
      return type.example();
    }
    return example ? overlay(type, type.example(), given) : given;
  }

  private Outcome solve(BearingType type, Case one) {
    Outcome solved =
        Outcome.of(
            one.name(),
            type,
            () ->
                Inputs.of(
                    type.parameters(),
                    one.texts().get(),
                    key -> console.catalogue().libraries().get(key)));
    // Without the inputs that its plots would need, since a table may have very many rows.
    return new Outcome(
        "", one.name(), "", "", type.id(), solved.results(), List.of(), List::of, List::of);
  }

  private List<Case> rows(BearingType type, Path file, Map<String, String> common) {
    List<String> names = new ArrayList<>(List.of(CASE));
    type.parameters().forEach(parameter -> names.add(parameter.name()));
    List<String> texts =
        type.parameters().stream().filter(each -> !each.isNumeric()).map(Parameter::name).toList();
    Table table = Tables.read(file, Headings.of(names).withTexts(texts));
    table.doubts().forEach(console::note);
    List<Case> rows = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      String name = table.text(row, CASE);
      rows.add(
          new Case(
              name.isEmpty() ? "row " + row.number() : name,
              table.place(row) + ": ",
              () -> overlay(type, common, cells(type, table, row)),
              parameter ->
                  table
                      .column(parameter)
                      .filter(column -> !row.text(column).isEmpty())
                      .isPresent()));
    }
    return rows;
  }

  private static Map<String, String> cells(BearingType type, Table table, Table.Row row) {
    table.checkShape(row);
    Map<String, String> texts = new LinkedHashMap<>();
    for (Parameter parameter : type.parameters()) {
      table
          .column(parameter.name())
          .filter(column -> !row.text(column).isEmpty())
          .map(
              column ->
                  parameter.isNumeric() ? table.quantity(row, column).toString() : row.text(column))
          .ifPresent(text -> texts.put(parameter.name(), text));
    }
    return texts;
  }

  /** The upper values, and those of the lower ones that they neither repeat nor replace. */
  private static Map<String, String> overlay(
      BearingType type, Map<String, String> lower, Map<String, String> upper) {
    Map<String, String> texts = new LinkedHashMap<>(lower);
    for (Parameter given : type.parameters()) {
      if (!upper.getOrDefault(given.name(), "").isBlank()) {
        type.parameters().stream()
            .filter(given::excludes)
            .forEach(other -> texts.remove(other.name()));
      }
    }
    texts.putAll(upper);
    return texts;
  }

  /** Cases with the same design share one bearing. What no case chose is marked as an example. */
  private static void fill(
      Assembly assembly, BearingType type, List<Case> all, Set<String> examples) {
    Map<Map<String, String>, Bearing> bearings = new HashMap<>();
    for (Case one : all) {
      Map<String, String> texts = one.texts().get();
      Map<String, String> design = new HashMap<>(texts);
      design.keySet().removeIf(type::isCondition);
      String name = type.label() + (bearings.isEmpty() ? "" : " " + (bearings.size() + 1));
      boolean known = bearings.containsKey(design);
      Bearing bearing =
          bearings.computeIfAbsent(design, key -> type.addBearing(assembly, name, key));
      List<String> unchosen = examples.stream().filter(one.ownValue().negate()).toList();
      ExampleValues.mark(
          bearing,
          known
              ? ExampleValues.names(bearing).stream().filter(unchosen::contains).toList()
              : unchosen);
      ExampleValues.mark(type.addCase(bearing, one.name(), texts), unchosen);
    }
  }
}
