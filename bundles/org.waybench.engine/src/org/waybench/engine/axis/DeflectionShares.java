package org.waybench.engine.axis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.Value;
import org.waybench.mechanics.ShareOutputs;
import org.waybench.mechanics.StiffnessScope;
import org.waybench.mechanics.machine.MachineOutputs;

/**
 * Where the tool's deflection comes from, as a table that can be drawn as stacked bars.
 *
 * @since 1.1
 */
public final class DeflectionShares {
  private DeflectionShares() {}

  /**
   * A column for each member, and a row for the deflection and for each direction of stiffness. It
   * is empty if there are no shares, or if only the bearings yield.
   *
   * @param results those of an axis or of a phase; or of a machine, whose members are its axes
   */
  public static Optional<Grid> of(Results results) {
    if (results.find(MachineOutputs.SHARE + 1).isPresent()) {
      return Optional.of(ofAxes(results));
    }
    Map<String, List<Output>> bars = new LinkedHashMap<>();
    bars.put(firstBar(results), ShareOutputs.OF_DEFLECTION);
    for (int i = 0; i < ShareOutputs.DIRECTIONS.size(); i++) {
      bars.put("Compliance " + ShareOutputs.DIRECTIONS.get(i), ShareOutputs.ofCompliance(i));
    }
    bars.values().removeIf(outputs -> results.find(outputs.getFirst().name()).isEmpty());
    List<Grid.Row> rows = new ArrayList<>();
    bars.forEach((label, bar) -> rows.add(new Grid.Row(label, shares(results, bar))));
    if (rows.stream()
        .flatMap(row -> row.cells().stream().skip(1))
        .allMatch(cell -> cell.si() == 0)) {
      return Optional.empty();
    }
    List<String> columns = Stream.concat(Stream.of(""), ShareOutputs.MEMBERS.stream()).toList();
    return Optional.of(new Grid(title(results), columns, rows));
  }

  private static Grid ofAxes(Results results) {
    List<Grid.Row> rows = new ArrayList<>();
    rows.add(new Grid.Row(firstBar(results), ofAxes(results, "")));
    for (String along : ShareOutputs.DIRECTIONS) {
      rows.add(
          new Grid.Row("Compliance " + along, ofAxes(results, along.toUpperCase(Locale.ROOT))));
    }
    rows.removeIf(row -> row.cells().isEmpty());
    Stream<String> labels = rows.getFirst().cells().stream().map(cell -> cell.output().label());
    return new Grid(title(results), Stream.concat(Stream.of(""), labels).toList(), rows);
  }

  private static List<Value> ofAxes(Results results, String suffix) {
    return Stream.iterate(1, axis -> axis + 1)
        .map(axis -> results.find(MachineOutputs.SHARE + axis + suffix))
        .takeWhile(Optional::isPresent)
        .map(Optional::get)
        .toList();
  }

  private static String firstBar(Results results) {
    return results
        .find(ShareOutputs.ALONG.name())
        .map(along -> "Small force along " + along.word())
        .orElse("Tool deflection");
  }

  private static String title(Results results) {
    String title = "Where the deflection comes from";
    StiffnessScope scope = StiffnessScope.of(results).orElse(StiffnessScope.ALL);
    return scope == StiffnessScope.BEARINGS ? title + " (rigid table and bed)" : scope.title(title);
  }

  /** Whether the result is among those that the table is made from. */
  public static boolean isShare(Output output) {
    return output.equals(ShareOutputs.ALONG)
        || output.name().startsWith(MachineOutputs.SHARE)
        || ShareOutputs.OF_DEFLECTION.stream()
            .anyMatch(each -> output.name().startsWith(each.name()));
  }

  /** The drive has no share across the travel. */
  private static List<Value> shares(Results results, List<Output> bar) {
    List<Value> shares = new ArrayList<>(bar.stream().map(results::value).toList());
    if (shares.size() < ShareOutputs.MEMBERS.size()) {
      shares.add(new Value(ShareOutputs.OF_DEFLECTION.getLast(), 0, ""));
    }
    return shares;
  }
}
