package org.waybench.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.Value;
import org.waybench.core.units.Kind;
import org.waybench.engine.axis.MachineSolution;
import org.waybench.engine.internal.motion.MotionErrors;
import org.waybench.mechanics.StiffnessScope;
import org.waybench.mechanics.machine.MachineOutputs;

/** Sets the results of several designs side by side. */
public final class Comparison {
  private Comparison() {}

  /** A solved design under the name that heads its column. */
  public record Design(String name, Solution solution) {}

  private record Column(String heading, Solution solution, Results results, boolean ofMachine) {
    /** The verdict and the requirements then stand in the machine's column. */
    boolean isPartOfMachine() {
      return !ofMachine && solution.machine().isPresent();
    }
  }

  /**
   * A column for each design's machine and each of its axes or, where it has none, for each of its
   * load cases. The rows are the verdict, the requirements by name, and every result that any
   * column has.
   */
  public static Grid of(List<Design> designs) {
    List<Column> columns = designs.stream().flatMap(Comparison::columns).toList();
    List<Grid.Row> rows = new ArrayList<>();
    rows.add(words("verdict", "Verdict", columns, solution -> solution.verdict().text()));
    designs.stream()
        .flatMap(design -> design.solution().checks().stream())
        .map(Solution.Check::name)
        .distinct()
        .forEach(
            name ->
                rows.add(words("requirement", name, columns, solution -> check(solution, name))));
    if (columns.stream().anyMatch(Column::ofMachine)) {
      rows.add(frames(columns));
    }
    Map<String, Output> outputs = new LinkedHashMap<>();
    columns.stream()
        .flatMap(column -> column.results().values().stream())
        .map(Value::output)
        .map(commonScope(columns)::label)
        .map(Comparison::withoutScope)
        .sorted(Comparator.comparing(output -> !output.key()))
        .forEach(output -> outputs.putIfAbsent(key(output), output));
    for (Output output : outputs.values()) {
      rows.add(
          new Grid.Row(
              label(output, columns),
              columns.stream().map(column -> value(column.results(), output)).toList()));
    }
    if (columns.stream().anyMatch(Comparison::dependsOnControl)) {
      rows.add(controlLoop(columns));
    }
    return new Grid(
        "Comparison",
        Stream.concat(Stream.of(""), columns.stream().map(Column::heading)).toList(),
        rows);
  }

  /** If only some columns' motion errors are bounds, the label names those columns. */
  private static String label(Output output, List<Column> columns) {
    List<Column> having =
        columns.stream().filter(each -> each.results().find(output.name()).isPresent()).toList();
    if (having.stream()
            .map(each -> each.results().value(output).output().label())
            .distinct()
            .count()
        == 1) {
      return output.label();
    }
    List<String> bounded =
        having.stream()
            .filter(each -> MotionErrors.areBounds(each.results()))
            .map(Column::heading)
            .toList();
    return MotionErrors.commonLabel(output, bounded);
  }

  /** Whether the column has a result that the drive's controller would change. */
  private static boolean dependsOnControl(Column column) {
    return Stream.of("dynamicStiffnessY", "dynamicStiffnessZ", "peakTorque")
        .anyMatch(name -> column.results().find(name).isPresent());
  }

  private static Grid.Row controlLoop(List<Column> columns) {
    Output output = Output.of("controlLoop", "Control loop", Kind.NUMBER, "");
    return new Grid.Row(
        output.label(),
        columns.stream()
            .map(
                each -> new Value(output, Double.NaN, dependsOnControl(each) ? "not modelled" : ""))
            .toList());
  }

  private static Grid.Row frames(List<Column> columns) {
    Output output = Output.of("frame", "x, y and z of", Kind.NUMBER, "");
    return new Grid.Row(
        output.label(),
        columns.stream()
            .map(
                column ->
                    column.ofMachine()
                        ? "the machine"
                        : column.solution().axis().isPresent() ? "the axis" : "")
            .map(word -> new Value(output, Double.NaN, word))
            .toList());
  }

  /** A machine numbers its axes, and two machines may list them in different orders. */
  private static String key(Output output) {
    return MachineOutputs.isOfOneAxis(output) ? output.label() : output.name();
  }

  private static Value value(Results results, Output output) {
    return MachineOutputs.isOfOneAxis(output)
        ? results.values().stream()
            .filter(each -> key(each.output()).equals(key(output)))
            .findFirst()
            .orElse(new Value(output, Double.NaN, ""))
        : results.value(output);
  }

  private static Output withoutScope(Output output) {
    return IntStream.range(0, 3)
        .mapToObj(direction -> MachineOutputs.least(StiffnessScope.ALL.stiffness(direction)))
        .filter(plain -> plain.name().equals(output.name()))
        .findFirst()
        .orElse(output);
  }

  /** If the columns differ in what is rigid, the labels are plain and a row tells it for each. */
  private static StiffnessScope commonScope(List<Column> columns) {
    List<StiffnessScope> scopes =
        columns.stream()
            .flatMap(column -> StiffnessScope.of(column.results()).stream())
            .distinct()
            .toList();
    // The drives of a machine act along other directions than those of its axes.
    return scopes.size() == 1 && columns.stream().noneMatch(Column::ofMachine)
        ? scopes.getFirst()
        : StiffnessScope.ALL;
  }

  private static Stream<Column> columns(Design design) {
    Solution solution = design.solution();
    List<Outcome> outcomes =
        solution.outcomes().stream()
            .filter(each -> solution.axis().isEmpty() || each.bearingId().isEmpty())
            .toList();
    if (outcomes.isEmpty()) {
      return Stream.of(new Column(design.name(), solution, Results.builder().build(), false));
    }
    return outcomes.stream()
        .map(
            each ->
                new Column(
                    design.name()
                        + (outcomes.size() > 1 && !each.type().equals(MachineSolution.TYPE)
                            ? ", " + each.title()
                            : ""),
                    solution,
                    each.results(),
                    each.type().equals(MachineSolution.TYPE)));
  }

  private static String check(Solution solution, String name) {
    return solution.checks().stream()
        .filter(check -> check.name().equals(name))
        .min(Comparator.comparing(Solution.Check::passes))
        .map(Solution.Check::standing)
        .orElse("");
  }

  private static Grid.Row words(
      String name, String label, List<Column> columns, Function<Solution, String> word) {
    Output output = Output.of(name, label, Kind.NUMBER, "");
    return new Grid.Row(
        label,
        columns.stream()
            .map(
                column ->
                    new Value(
                        output,
                        Double.NaN,
                        column.isPartOfMachine() ? "" : word.apply(column.solution())))
            .toList());
  }
}
