package org.waybench.mechanics.cycle;

import static org.waybench.mechanics.AxisOutputs.CYCLE_DISTANCE;
import static org.waybench.mechanics.AxisOutputs.CYCLE_TIME;
import static org.waybench.mechanics.AxisOutputs.DRIVE_FORCE;
import static org.waybench.mechanics.AxisOutputs.FRICTION;
import static org.waybench.mechanics.AxisOutputs.FRICTION_YAW;
import static org.waybench.mechanics.AxisOutputs.HEAT;
import static org.waybench.mechanics.AxisOutputs.JAMMING_RATIO;
import static org.waybench.mechanics.AxisOutputs.LIFE_DISTANCE;
import static org.waybench.mechanics.AxisOutputs.LIFE_TIME;
import static org.waybench.mechanics.AxisOutputs.MAX_PRESSURE;
import static org.waybench.mechanics.AxisOutputs.MEAN_LOAD;
import static org.waybench.mechanics.AxisOutputs.MIN_FILM;
import static org.waybench.mechanics.AxisOutputs.PEAK_LOAD;
import static org.waybench.mechanics.AxisOutputs.PUMPING_POWER;
import static org.waybench.mechanics.AxisOutputs.STATIC_SAFETY;
import static org.waybench.mechanics.AxisOutputs.WEAKEST_BEARING;
import static org.waybench.mechanics.AxisOutputs.WORST_PHASE;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.Value;
import org.waybench.engine.support.Rollup;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.PositionOutputs;
import org.waybench.mechanics.SolvedState;
import org.waybench.mechanics.StateResults;

/**
 * Sums up solved states as they come, and keeps none of them. Accumulators of consecutive pieces of
 * a cycle merge into that of the whole.
 */
final class CycleAccumulator {
  /** What makes findings the same: the bearing design, or "" for the carriage, and the code. */
  private record Fault(String owner, String code) {}

  private record Occurrence(Fault fault, int mount) {}

  private final Axis axis;
  private final List<MountAccumulator> mounts;
  private final Map<Fault, RecurringFinding> findings = new LinkedHashMap<>();

  /** A fault counts once for a phase and a mount, however many samples show it. */
  private final Set<Occurrence> foundInPhase = new HashSet<>();

  /** The largest load on any bearing. A state without an equilibrium counts as infinite. */
  private final Extreme worst = Extreme.highest();

  private final ToolAccumulator tool;
  private final Extreme driveForce = Extreme.highest();
  private final Extreme friction = Extreme.highest();
  private final Extreme frictionYaw = Extreme.highest();
  private final Extreme jammingRatio = Extreme.highest();
  private final Extreme firstFrequency = Extreme.lowest();
  private Supplier<double[]> frequencies = () -> new double[0];

  /** The work of friction, in J. */
  private double frictionWork;

  private int failures;

  CycleAccumulator(Axis axis) {
    this.axis = axis;
    tool = new ToolAccumulator(axis.structure());
    mounts = axis.mounts().stream().map(each -> new MountAccumulator(each.support())).toList();
  }

  /** The samples that follow belong to the next phase. */
  void startPhase() {
    foundInPhase.clear();
  }

  /** Adds the sample of this index, which follows those added so far. */
  void add(int index, StateSample sample) {
    StateResults shown = sample.shown();
    SolvedState solved = shown.solved();
    addKnown(jammingRatio, solved.jammingRatio(), index);
    addFindings("", solved.findings(), index, RecurringFinding.CARRIAGE, solved.jammingRatio());
    if (!solved.holds()) {
      failures++;
      worst.add(Double.POSITIVE_INFINITY, index);
      return;
    }
    for (int i = 0; i < mounts.size(); i++) {
      Results results = shown.bearings().get(i);
      double load = Cycle.load(results);
      mounts.get(i).add(index, sample.state(), solved.loading(i), results, load);
      addFindings(axis.mounts().get(i).bearingId(), results.findings(), index, i, load);
      worst.add(load, index);
    }
    driveForce.add(Math.abs(solved.driveForce()), index);
    friction.add(Math.abs(solved.friction()), index);
    frictionWork += sample.state().duration() * solved.heat();
    if (solved.elastic().isPresent()) {
      SolvedState.Elastic elastic = solved.elastic().get();
      tool.add(index, elastic);
      addKnown(frictionYaw, Math.abs(elastic.frictionYaw()), index);
      if (firstFrequency.add(shown.results().si(AxisOutputs.frequency(1).name()), index)) {
        frequencies = elastic.linearised()::frequencies;
      }
    }
  }

  /** Takes in the states that follow. The other accumulator must not be used afterwards. */
  void merge(CycleAccumulator later) {
    for (int i = 0; i < mounts.size(); i++) {
      mounts.get(i).merge(later.mounts.get(i));
    }
    later.findings.forEach((fault, found) -> findings.merge(fault, found, RecurringFinding::merge));
    worst.merge(later.worst);
    tool.merge(later.tool);
    driveForce.merge(later.driveForce);
    friction.merge(later.friction);
    frictionYaw.merge(later.frictionYaw);
    jammingRatio.merge(later.jammingRatio);
    if (firstFrequency.merge(later.firstFrequency)) {
      frequencies = later.frequencies;
    }
    frictionWork += later.frictionWork;
    failures += later.failures;
  }

  int failures() {
    return failures;
  }

  int worstState() {
    return worst.state();
  }

  MountAccumulator mount(int index) {
    return mounts.get(index);
  }

  List<RecurringFinding> findings() {
    return List.copyOf(findings.values());
  }

  /** The axis over the cycle. A figure that would leave out a failing state is not given. */
  Results whole(List<Results> bearings, CycleTotals totals) {
    Results.Builder results = Results.builder();
    if (failures == 0) {
      for (Output output : List.of(LIFE_DISTANCE, LIFE_TIME, STATIC_SAFETY, MIN_FILM)) {
        among(bearings, output, Extreme.lowest()).putInto(results, output);
      }
      tool.putDeflection(results);
      driveForce.putInto(results, DRIVE_FORCE);
      tool.putStiffness(results);
      for (Output output : List.of(MEAN_LOAD, PEAK_LOAD, MAX_PRESSURE)) {
        among(bearings, output, Extreme.highest()).putInto(results, output.minor());
      }
      friction.putInto(results, FRICTION.minor());
      frictionYaw.putInto(results, FRICTION_YAW);
      addPowers(results, totals);
      double[] hertz = frequencies.get();
      for (int i = 0; i < hertz.length; i++) {
        results.put(AxisOutputs.frequency(i + 1), hertz[i]);
      }
      tool.putShares(results);
      results.put(WEAKEST_BEARING, axis.mounts().get(weakest(bearings)).name());
    }
    jammingRatio.putInto(results, JAMMING_RATIO);
    results.put(WORST_PHASE.minor(), totals.samples().get(worst.state()).name());
    addPositions(results, totals);
    if (totals.duration() > 0) {
      results.put(CYCLE_TIME, totals.duration()).put(CYCLE_DISTANCE, totals.distance());
    }
    return results.build();
  }

  private void addPositions(Results.Builder results, CycleTotals totals) {
    totals.putPosition(results, PositionOutputs.WORST_POSITION, worst);
    if (failures == 0) {
      tool.putPositions(results, totals);
    }
  }

  private void addPowers(Results.Builder results, CycleTotals totals) {
    results.put(HEAT.minor(), totals.duration() > 0 ? frictionWork / totals.duration() : 0);
    mounts.stream()
        .flatMap(mount -> mount.value(PUMPING_POWER, Rollup.MEAN, totals).stream())
        .mapToDouble(Value::si)
        .reduce(Double::sum)
        .ifPresent(power -> results.put(PUMPING_POWER, power));
  }

  private void addFindings(String owner, List<Finding> found, int state, int mount, double load) {
    for (Finding finding : found) {
      Fault fault = new Fault(owner, finding.code());
      int count = foundInPhase.add(new Occurrence(fault, mount)) ? 1 : 0;
      findings.merge(
          fault, new RecurringFinding(finding, state, mount, load, count), RecurringFinding::merge);
    }
  }

  private static void addKnown(Extreme extreme, double value, int index) {
    if (!Double.isNaN(value)) {
      extreme.add(value, index);
    }
  }

  private static Extreme among(List<Results> bearings, Output output, Extreme extreme) {
    for (Results bearing : bearings) {
      bearing.find(output.name()).ifPresent(value -> extreme.add(value.si(), 0));
    }
    return extreme;
  }

  private static int weakest(List<Results> bearings) {
    for (Output output : List.of(LIFE_DISTANCE, MIN_FILM, MAX_PRESSURE, PEAK_LOAD)) {
      Extreme weakest =
          output == LIFE_DISTANCE || output == MIN_FILM ? Extreme.lowest() : Extreme.highest();
      for (int i = 0; i < bearings.size(); i++) {
        double value = bearings.get(i).si(output.name());
        if (Double.isFinite(value)) {
          weakest.add(value, i);
        }
      }
      if (weakest.state() >= 0) {
        return weakest.state();
      }
    }
    return 0;
  }
}
