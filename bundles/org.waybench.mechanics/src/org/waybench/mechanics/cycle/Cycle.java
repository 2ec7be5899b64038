package org.waybench.mechanics.cycle;

import static org.waybench.mechanics.AxisOutputs.EQUIVALENT_LOAD;
import static org.waybench.mechanics.AxisOutputs.LATERAL_LOAD;
import static org.waybench.mechanics.AxisOutputs.RADIAL_LOAD;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.Value;
import org.waybench.engine.support.RollingSupport;
import org.waybench.engine.support.Rollup;
import org.waybench.engine.support.Support;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.LoadSharing;
import org.waybench.mechanics.PositionOutputs;

/** A solved duty cycle, summed up for each mount and for the whole axis. */
public final class Cycle {
  private final Axis axis;
  private final LoadSharing method;
  private final CycleAccumulator sums;
  private final List<SolvedPhase> phases;
  private final List<CycleState> states;
  private final CycleTotals totals;
  private final List<Results> bearings;
  private final Results whole;

  Cycle(
      Axis axis,
      LoadSharing method,
      CycleAccumulator sums,
      CycleTotals totals,
      List<SolvedPhase> phases) {
    this.axis = axis;
    this.method = method;
    this.sums = sums;
    this.totals = totals;
    this.phases = List.copyOf(phases);
    states = phases.stream().flatMap(phase -> phase.samples().stream()).toList();
    List<Results> summaries = new ArrayList<>();
    for (int i = 0; i < axis.mounts().size(); i++) {
      summaries.add(
          sums.failures() == 0 ? sums.mount(i).summary(totals) : Results.builder().build());
    }
    bearings = List.copyOf(summaries);
    Results sum = sums.whole(bearings, totals);
    whole = totals.placed() && !phases.isEmpty() ? withWorstPlace(sum) : sum;
  }

  /** Where the loads are equal along the stroke, the deflection decides on the worst place. */
  private Results withWorstPlace(Results sum) {
    Axis.State worst = worst().state();
    Results.Builder results =
        Results.builder().addAll(sum).put(PositionOutputs.WORST_POSITION, worst.position());
    worst
        .stacking()
        .ifPresent(stacking -> results.put(PositionOutputs.WORST_TIME, stacking.time()));
    return results.build();
  }

  public Axis axis() {
    return axis;
  }

  public LoadSharing method() {
    return method;
  }

  /** In the order of the axis's states. Empty if the cycle was only summed up. */
  public List<SolvedPhase> phases() {
    return phases;
  }

  /** Whether the position matters, so that a phase can have several samples. */
  public boolean isPlaced() {
    return totals.placed();
  }

  /** The samples of all {@link #phases}. */
  public List<CycleState> states() {
    return states;
  }

  /** Whether every state has an equilibrium. */
  public boolean holds() {
    return sums.failures() == 0;
  }

  /** The first state that fails, or else the one with the largest load on a bearing. */
  public CycleState worst() {
    CycleState worst = states.get(sums.worstState());
    return phases.stream()
        .filter(phase -> phase.samples().contains(worst))
        .findFirst()
        .orElseThrow()
        .worst();
  }

  /** The axis over the cycle. A figure that would leave out a failing state is not given. */
  public Results whole() {
    return whole;
  }

  /** Each mount's mean load, life, safety and the like. They are empty if a state fails. */
  public List<Results> bearings() {
    return bearings;
  }

  /** All other results of a mount, over the states that have an equilibrium. */
  public List<FurtherResult> furtherResults(int mount) {
    Support support = axis.mounts().get(mount).support();
    List<FurtherResult> further = sums.mount(mount).further(new Rollups(support), totals);
    // The catalogue method asks no other support for its results, so their absence means nothing.
    if (method == LoadSharing.ELASTIC || support instanceof RollingSupport) {
      Set<String> given =
          further.stream().map(each -> each.output().name()).collect(Collectors.toSet());
      support.rollups().entrySet().stream()
          .filter(rule -> rule.getValue() == Rollup.LEAST_SAFETY)
          .map(rule -> Rollups.overCycle(rule.getKey(), rule.getValue()))
          .filter(output -> !given.contains(output.name()) && !Rollups.isSummary(output.name()))
          .sorted(Comparator.comparing(Output::name))
          .forEach(
              output ->
                  further.add(
                      new FurtherResult(output, Rollup.LEAST_SAFETY, Optional.empty(), List.of())));
    }
    return further;
  }

  /** The findings of all states, each kind once. */
  public List<RecurringFinding> findings() {
    return sums.findings();
  }

  /** A bearing's equivalent load if its type has one, and otherwise the force across the totals. */
  public static double load(Results bearing) {
    Optional<Value> equivalent = bearing.find(EQUIVALENT_LOAD.name());
    return equivalent.isPresent()
        ? equivalent.get().si()
        : Math.hypot(bearing.si(RADIAL_LOAD.name()), bearing.si(LATERAL_LOAD.name()));
  }
}
