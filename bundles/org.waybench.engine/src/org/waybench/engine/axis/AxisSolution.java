package org.waybench.engine.axis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Output;
import org.waybench.core.results.Value;
import org.waybench.drive.screw.ScrewMethods;
import org.waybench.engine.Outcome;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.HydraulicOutputs;
import org.waybench.mechanics.cycle.TraceStates;

/**
 * A solved carriage.
 *
 * @param whole the results over the cycle, with all findings of the axis
 * @param bearings each mount over the cycle
 * @param phases the phases, and after them the states that take no time but are checked too
 */
public record AxisSolution(Outcome whole, List<Outcome> bearings, List<PhaseSolution> phases) {
  private static final List<String> MOTIONS = List.of("x", "y", "z", "roll", "pitch", "yaw");

  /**
   * One state of the cycle.
   *
   * @param stiffness the 6 × 6 matrix at the tool point in SI, by x, y, z, roll, pitch and yaw;
   *     with a rigid drive it holds the bearings alone. Empty if the method gives none.
   * @param bearings in the order of the mounts; empty if there is no equilibrium
   */
  public record PhaseSolution(Outcome outcome, double[][] stiffness, List<Outcome> bearings) {
    /** The stiffness matrix as a table, if there is one. */
    public Optional<Grid> stiffnessMatrix() {
      return StiffnessMatrix.of(stiffness, outcome.results(), MOTIONS);
    }
  }

  /** The methods behind an axis's results, a few sentences each, with their references. */
  public static List<String> methods() {
    return List.of(
        "The carriage's parameter method picks the elastic or the catalogue method. Where the"
            + " bearings allow both, the other's life and safety stand beside the results.",
        "Elastic method: the carriage on contacts with each bearing's own force-displacement"
            + " law, which holds its preload, clearance and lift-off. Newton's method with a line"
            + " search minimises the potential, and a second iteration balances the moments of"
            + " friction and drive force. Stiffness is the tangent at the tool point, without"
            + " friction, and natural frequencies are undamped.",
        "Catalogue method: a rigid table on equal linear springs, with no preload and no friction"
            + " acting back, as in the rail makers' worked examples (THK General Catalog,"
            + " pp. A-103 to A-107; IKO CAT-1578E, example 1).",
        "Duty cycle: a ramp is solved at its mean speed, and split where it passes through zero."
            + " Rest and the fastest moment are checked too. The mean load is the cubic mean over"
            + " distance (for rollers, of the power 10/3), and the life sums each phase's damage by distance (Palmgren-Miner). The"
            + " life of the axis is that of its weakest bearing, not of the set.",
        "Breakaway force: the guides' friction at rest, with seals, at the worst place of the stroke"
            + " or start of the cycle. Weight, inertia and forces along the travel are not part of"
            + " it.",
        "A recorded trace is condensed into some of its own samples: the peaks in all directions of"
            + " load, and samples whose weights give the damage of the whole recording. Each is named"
            + " by its time in the recording.",
        "Shares of the deflection: by virtual work, with a unit force at the tool along its"
            + " deflection. The bearings' share includes their play.",
        "Motion errors: peak to valley at the tool, at rest under the weights and the constant"
            + " forces. Each bearing feels the least-squares line through the measured guideway"
            + " under it. An accuracy grade gives a worst-case bound instead, from the worst"
            + " guideway within its running parallelism. Both include the changing sag.",
        "Limits: table, bed and shafts are rigid unless the inputs describe them. Where they are"
            + " rigid, real deflections are larger, real frequencies are lower, and the loads from"
            + " mounting errors are an upper bound. Rotations are small.");
  }

  /**
   * The same for a ball screw and its motor.
   *
   * @since 1.1
   */
  public static List<String> screwMethods() {
    return ScrewMethods.ALL;
  }

  /** The outcome of the carriage, of a mount or of a phase. */
  public Optional<Outcome> outcome(String elementId) {
    return all().filter(each -> each.id().equals(elementId)).findFirst();
  }

  /** The whole axis, each mount over the cycle, and each phase. */
  public Stream<Outcome> all() {
    return Stream.of(
            Stream.of(whole), bearings.stream(), phases.stream().map(PhaseSolution::outcome))
        .flatMap(each -> each);
  }

  /** The tables that belong to the carriage, a mount or a phase. */
  public List<Grid> tables(String elementId) {
    for (int i = 0; i < bearings.size(); i++) {
      int mount = i;
      if (bearings.get(i).id().equals(elementId)) {
        return List.of(
            brief(
                grid(
                    "Over the cycle",
                    "Phase",
                    solved(),
                    phase -> phase.outcome().name(),
                    phase -> phase.bearings().get(mount),
                    true)));
      }
    }
    return phases.stream()
        .filter(phase -> phase.outcome().id().equals(elementId))
        .findFirst()
        .map(AxisSolution::tables)
        .orElseGet(this::tables);
  }

  /** The tables of the whole axis. */
  public List<Grid> tables() {
    return Stream.of(
            grid("Bearings over the cycle", "Bearing", bearings, Outcome::name, each -> each, true),
            brief(
                grid(
                    "Phases",
                    "Phase",
                    phases,
                    phase -> phase.outcome().name(),
                    PhaseSolution::outcome,
                    true)),
            brief(loads("Radial loads", AxisOutputs.RADIAL_LOAD)),
            brief(loads("Lateral loads", AxisOutputs.LATERAL_LOAD)),
            HydraulicOutputs.coldAndWarm(whole.results()))
        .filter(grid -> !grid.rows().isEmpty() && grid.columns().size() > 1)
        .toList();
  }

  private static List<Grid> tables(PhaseSolution phase) {
    Grid bearings =
        grid(
            "Bearings in " + phase.outcome().name(),
            "Bearing",
            phase.bearings(),
            Outcome::name,
            each -> each,
            false);
    return Stream.concat(Stream.of(bearings), phase.stiffnessMatrix().stream())
        .filter(grid -> !grid.rows().isEmpty())
        .toList();
  }

  /** A table of a trace's states keeps those that hold the extreme of a column. */
  private Grid brief(Grid grid) {
    if (phases.isEmpty() || !TraceStates.isSample(phases.getFirst().outcome().id())) {
      return grid;
    }
    String title = "%s: the extremes among %s states".formatted(grid.title(), phases.size());
    return new Grid(title, grid.columns(), grid.extremes());
  }

  private List<PhaseSolution> solved() {
    return phases.stream().filter(phase -> !phase.bearings().isEmpty()).toList();
  }

  private Grid loads(String title, Output load) {
    return new Grid(
        title,
        headings("Phase", bearings.stream().map(Outcome::name)),
        solved().stream()
            .map(
                phase ->
                    new Grid.Row(
                        phase.outcome().name(),
                        phase.bearings().stream().map(each -> each.results().value(load)).toList()))
            .toList());
  }

  private static <T> Grid grid(
      String title,
      String corner,
      List<T> items,
      Function<T, String> label,
      Function<T, Outcome> outcome,
      boolean keysOnly) {
    Map<String, Output> columns = new LinkedHashMap<>();
    items.stream()
        .map(outcome)
        .flatMap(each -> each.results().values().stream())
        .map(Value::output)
        .filter(output -> output.key() || !keysOnly)
        .forEach(output -> columns.putIfAbsent(output.name(), output));
    List<Grid.Row> rows = new ArrayList<>();
    for (T item : items) {
      rows.add(
          new Grid.Row(
              label.apply(item),
              columns.values().stream().map(outcome.apply(item).results()::value).toList()));
    }
    return new Grid(title, headings(corner, columns.values().stream().map(Output::label)), rows);
  }

  private static List<String> headings(String corner, Stream<String> others) {
    return Stream.concat(Stream.of(corner), others).toList();
  }
}
