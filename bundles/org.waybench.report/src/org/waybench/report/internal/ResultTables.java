package org.waybench.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Output;
import org.waybench.core.results.Value;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.Outcome;
import org.waybench.engine.Solution;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.engine.axis.DeflectionShares;
import org.waybench.engine.axis.MachineSolution;
import org.waybench.engine.scene.Responses;
import org.waybench.report.internal.Block.Text;

/** The results of the machine, of its axes and of the load cases. */
record ResultTables(Solution solution, UnitSystem units) {
  /** A table of phases that is longer than this keeps only its extremes. */
  static final int MAX_ROWS = 60;

  private static final String SHARES =
      "Each bar holds for the state in which its deflection or compliance is greatest. The member with the largest share is the one to stiffen first.";

  private static final String AT_THE_TOOL =
      "At the tool point, in the machine's frame with z up. With a workpiece chain, of the tool against the workpiece. Each axis's results in later chapters are in its own frame.";

  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    solution.axes().forEach(axis -> blocks.addAll(axis(axis)));
    if (solution.machine().isEmpty()) {
      blocks.addAll(new VibrationBlocks(solution, units).blocks());
    }
    Map<String, List<Outcome>> byBearing = new LinkedHashMap<>();
    solution.outcomes().stream()
        .filter(outcome -> !outcome.bearingId().isEmpty())
        .forEach(
            each -> byBearing.computeIfAbsent(each.bearingId(), id -> new ArrayList<>()).add(each));
    for (List<Outcome> cases : byBearing.values()) {
      blocks.add(new Block.Heading(3, cases.getFirst().bearing()));
      blocks.addAll(sideBySide(cases, output -> true));
    }
    return blocks;
  }

  /** The labels of the rows that hold an extreme of one of the axis's tables. */
  static Set<String> governingRows(AxisSolution axis) {
    return axis.tables().stream()
        .flatMap(grid -> grid.extremes().stream())
        .map(Grid.Row::label)
        .collect(Collectors.toSet());
  }

  /** The results at the tool, each axis's share, and the machine's tables. */
  List<Block> machine(MachineSolution machine) {
    List<Block> blocks = new ArrayList<>(List.of(Text.faint(AT_THE_TOOL)));
    machine.whole().results().findings().forEach(each -> blocks.add(Text.plain(each.message())));
    blocks.addAll(withShares(machine.whole()));
    machine.tables().forEach(grid -> blocks.addAll(grid(grid, 0)));
    return blocks;
  }

  private List<Block> withShares(Outcome whole) {
    List<Block> blocks =
        new ArrayList<>(
            sideBySide(
                List.of(whole),
                output -> !DeflectionShares.isShare(output) && !Responses.isOfMode(output)));
    Optional<Grid> shares = DeflectionShares.of(whole.results());
    if (shares.isPresent()) {
      blocks.add(Drawings.shares(shares.get()));
      blocks.addAll(cells(shares.get(), shares.get().rows()));
      blocks.add(Text.faint(SHARES));
    }
    return blocks;
  }

  private List<Block> axis(AxisSolution axis) {
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(3, axis.whole().name())));
    Optional<Grid> shares = DeflectionShares.of(axis.whole().results());
    blocks.addAll(withShares(axis.whole()));
    axis.tables().forEach(grid -> blocks.addAll(grid(grid, axis.bearings().size())));
    List<Block> further = sideBySide(axis.bearings(), output -> !output.key());
    if (!further.isEmpty()) {
      blocks.add(new Block.Heading(4, "Further results of the bearings over the cycle"));
      blocks.addAll(further);
    }
    String worst = axis.whole().results().find("worstPhase").map(Value::word).orElse("");
    List<Outcome> named =
        axis.phases().stream()
            .map(AxisSolution.PhaseSolution::outcome)
            .filter(phase -> phase.name().equals(worst))
            .toList();
    if (named.size() == 1) {
      blocks.add(
          new Block.Heading(
              3, solution.onAxis(axis, "The phase with the largest bearing load: " + worst)));
      blocks.addAll(
          sideBySide(named, output -> shares.isPresent() || !DeflectionShares.isShare(output)));
      axis.tables(named.getFirst().id())
          .forEach(grid -> blocks.addAll(grid(grid, axis.bearings().size())));
    }
    return blocks;
  }

  private List<Block> sideBySide(List<Outcome> outcomes, Predicate<Output> wanted) {
    Map<String, Output> outputs = new LinkedHashMap<>();
    outcomes.stream()
        .flatMap(outcome -> outcome.results().values().stream())
        .map(Value::output)
        .filter(wanted)
        .forEach(output -> outputs.putIfAbsent(output.name(), output));
    List<Tabulation.Column> columns = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      columns.add(
          new Tabulation.Column(
              outcome.name(),
              outputs.values().stream().map(outcome.results()::value).map(this::cell).toList()));
    }
    return outputs.isEmpty()
        ? List.of()
        : Tabulation.of("Result", outputs.values().stream().map(Output::label).toList(), columns);
  }

  List<Block> grid(Grid grid, int mounts) {
    boolean cut = grid.rows().size() > Math.max(MAX_ROWS, mounts);
    List<Grid.Row> rows = cut ? grid.extremes() : grid.rows();
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(4, grid.title())));
    blocks.addAll(cells(grid, rows));
    if (cut) {
      blocks.add(
          Text.faint(
              "The %s of %s rows that hold a column's lowest or highest value. waybench solve lists all."
                  .formatted(rows.size(), grid.rows().size())));
    }
    return blocks;
  }

  private List<Block> cells(Grid grid, List<Grid.Row> rows) {
    List<Tabulation.Column> columns = new ArrayList<>();
    for (int i = 1; i < grid.columns().size(); i++) {
      int column = i - 1;
      columns.add(
          new Tabulation.Column(
              grid.columns().get(i),
              rows.stream().map(row -> cell(row.cells().get(column))).toList()));
    }
    return Tabulation.of(
        grid.columns().getFirst(), rows.stream().map(Grid.Row::label).toList(), columns);
  }

  private Text cell(Value value) {
    return Text.plain(value.text(units));
  }
}
