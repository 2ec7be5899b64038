package org.waybench.mechanics.cycle;

import static org.waybench.mechanics.AxisOutputs.FRICTION;
import static org.waybench.mechanics.AxisOutputs.LIFE_DISTANCE;
import static org.waybench.mechanics.AxisOutputs.LIFE_TIME;
import static org.waybench.mechanics.AxisOutputs.MAX_PRESSURE;
import static org.waybench.mechanics.AxisOutputs.MEAN_LOAD;
import static org.waybench.mechanics.AxisOutputs.MIN_FILM;
import static org.waybench.mechanics.AxisOutputs.PEAK_LOAD;
import static org.waybench.mechanics.AxisOutputs.STATIC_SAFETY;
import static org.waybench.mechanics.AxisOutputs.WORST_PHASE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.Value;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Rollup;
import org.waybench.engine.support.Support;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.PositionOutputs;

/** One mount over the states that have an equilibrium. */
final class MountAccumulator {
  private final double lifeExponent;
  private final Map<String, ResultAccumulator> results = new LinkedHashMap<>();
  private final Extreme peakLoad = Extreme.highest();
  private final Extreme largestLoad = Extreme.highest();

  /** The sum of distance times load to the power of the life exponent. */
  private double loadPowers;

  MountAccumulator(Support support) {
    lifeExponent = support.lifeExponent();
  }

  /**
   * Adds one state.
   *
   * @param load the load that counts for life
   */
  void add(int index, Axis.State state, Loading loading, Results shown, double load) {
    peakLoad.add(loading.resultant(), index);
    largestLoad.add(load, index);
    if (state.distance() > 0) {
      loadPowers += state.distance() * Math.pow(load, lifeExponent);
    }
    for (Value value : shown.values()) {
      ResultAccumulator result = results.get(value.output().name());
      if (result == null) {
        result = new ResultAccumulator(value);
        results.put(value.output().name(), result);
      }
      result.add(index, state, value, load);
    }
  }

  void merge(MountAccumulator later) {
    peakLoad.merge(later.peakLoad);
    largestLoad.merge(later.largestLoad);
    loadPowers += later.loadPowers;
    later.results.forEach((name, result) -> results.merge(name, result, ResultAccumulator::merge));
  }

  /** The results that the axis builds on. Every state must have an equilibrium. */
  Results summary(CycleTotals totals) {
    Results.Builder summary = Results.builder();
    if (totals.distance() > 0) {
      summary.put(MEAN_LOAD, Math.pow(loadPowers / totals.distance(), 1 / lifeExponent));
    }
    peakLoad.putInto(summary, PEAK_LOAD);
    value(LIFE_DISTANCE, Rollup.DAMAGE, totals)
        .ifPresent(
            life ->
                summary
                    .put(LIFE_DISTANCE, life.si())
                    .put(LIFE_TIME, life.si() * totals.duration() / totals.distance()));
    for (Output output : List.of(STATIC_SAFETY, MIN_FILM)) {
      value(output, Rollup.LEAST, totals).ifPresent(least -> summary.put(output, least.si()));
    }
    for (Output output : List.of(MAX_PRESSURE, FRICTION)) {
      value(output, Rollup.GREATEST, totals)
          .ifPresent(most -> summary.put(output, Math.abs(most.si())));
    }
    summary.put(WORST_PHASE, totals.samples().get(largestLoad.state()).name());
    totals.putPosition(summary, PositionOutputs.WORST_POSITION, largestLoad);
    return summary.build();
  }

  Optional<Value> value(Output output, Rollup rollup, CycleTotals totals) {
    return Optional.ofNullable(results.get(output.name()))
        .flatMap(each -> each.value(rollup, totals));
  }

  /** Each result that the summary does not hold, in the order in which the states give them. */
  List<FurtherResult> further(Rollups rollups, CycleTotals totals) {
    List<FurtherResult> further = new ArrayList<>();
    for (ResultAccumulator result : results.values()) {
      String name = result.output().name();
      if (!Rollups.isSummary(name)) {
        Rollup rollup = result.isWord() ? Rollup.AT_LARGEST_LOAD : rollups.of(name);
        Output output = Rollups.overCycle(result.output(), rollup);
        further.add(
            new FurtherResult(
                output,
                rollup,
                result
                    .value(rollup, totals)
                    .map(value -> new Value(output, value.si(), value.word(), value.digits())),
                result.extremeStates()));
      }
    }
    return further;
  }
}
