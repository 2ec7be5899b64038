package org.waybench.cli.internal.solve;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.console.SolvedFile;
import org.waybench.cli.internal.output.CsvOutput;
import org.waybench.cli.internal.output.FormatOption;
import org.waybench.cli.internal.output.JsonOutput;
import org.waybench.cli.internal.output.TextOutput;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.results.Grid;
import org.waybench.core.results.MachineMap;
import org.waybench.core.results.Value;
import org.waybench.core.results.Verdict;
import org.waybench.core.tables.CsvText;
import org.waybench.engine.Solution;
import org.waybench.engine.axis.MachineSolution;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Prints a machine's stiffness over its working area. */
@Command(
    name = "map",
    description = {
      "Gives the stiffness at the tool over the working area of a machine with several axes, and names the worst place.",
      "The machine is at rest under its own weight. Exits with 1 if it has no equilibrium at some place."
    })
public final class MapCommand implements Callable<Integer> {
  private final Console console;

  @CommandLine.Parameters(paramLabel = "FILE", description = "A .way file with several axes.")
  private Path file = Path.of("");

  @CommandLine.Option(
      names = "--grid",
      paramLabel = "10x10x5",
      description =
          "The number of positions for each axis, in the order of the design. Without it: the grid of the plots.")
  private Optional<String> grid = Optional.empty();

  @CommandLine.Mixin private FormatOption format = new FormatOption();

  public MapCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    int[] counts = grid.map(MapCommand::counts).orElse(new int[0]);
    SolvedFile solved = SolvedFile.all(console, List.of(file)).getFirst();
    if (!solved.obstacles().isEmpty()) {
      solved.obstacles().forEach(console::refuse);
      return Verdict.INVALID.exitStatus();
    }
    Solution solution = solved.solution();
    Optional<MachineSolution> machine = solution.machine();
    if (machine.isEmpty()) {
      return console.refuse(
          file
              + ": A map needs a machine with several axes. For one axis, solve gives the least stiffness over the stroke.");
    }
    Optional<MachineMap> map = machine.get().map(counts);
    if (map.isEmpty()) {
      return console.refuse(file + ": A map needs the elastic method on every axis.");
    }
    print(solved, map.get());
    return map.get().results().verdict() == Verdict.PASSES ? 0 : Verdict.FAILS.exitStatus();
  }

  private void print(SolvedFile solved, MachineMap map) {
    List<String> axes = solved.solution().axes().stream().map(axis -> axis.whole().name()).toList();
    console.print(
        format.choose(
            () -> TextOutput.grid(map.places()).stripLeading() + TextOutput.grid(map.worst()),
            () -> json(axes, map),
            () -> csv(map.places())));
    if (format.format() != FormatOption.Format.JSON) {
      map.results().findings().forEach(finding -> console.note(TextOutput.finding(finding)));
    }
  }

  private static int[] counts(String text) {
    if (!text.matches("\\d{1,6}([xX×]\\d{1,6}){0,15}")) {
      throw new InputException(
          "--grid takes a whole number for each axis, such as 10x10x5, but not %s."
              .formatted(Spelling.quote(text)));
    }
    return Stream.of(text.split("[xX×]")).mapToInt(Integer::parseInt).toArray();
  }

  private JsonObject json(List<String> axes, MachineMap map) {
    JsonObject json = new JsonObject();
    json.addProperty("file", file.toString());
    json.add("axes", JsonOutput.array(axes, JsonPrimitive::new));
    json.add("results", named(map.results().values()));
    json.add("places", JsonOutput.array(map.places().rows(), row -> named(row.cells())));
    json.add("findings", JsonOutput.array(map.results().findings(), JsonOutput::finding));
    return json;
  }

  private static JsonObject named(List<Value> values) {
    JsonObject json = new JsonObject();
    values.forEach(value -> json.add(value.output().name(), JsonOutput.value(value)));
    return json;
  }

  private static CsvText csv(Grid places) {
    return CsvOutput.table(
        places.rows().getFirst().cells().stream()
            .map(cell -> CsvOutput.heading(cell.output()))
            .toList(),
        places.rows().stream().map(row -> row.cells().stream().map(Value::si).toList()).toList());
  }
}
