package org.waybench.mechanics.cycle;

import static org.waybench.mechanics.AxisOutputs.EQUIVALENT_LOAD;
import static org.waybench.mechanics.AxisOutputs.FRICTION;
import static org.waybench.mechanics.AxisOutputs.LATERAL_LOAD;
import static org.waybench.mechanics.AxisOutputs.LIFE_DISTANCE;
import static org.waybench.mechanics.AxisOutputs.LIFE_TIME;
import static org.waybench.mechanics.AxisOutputs.MAX_PRESSURE;
import static org.waybench.mechanics.AxisOutputs.MEAN_LOAD;
import static org.waybench.mechanics.AxisOutputs.MIN_FILM;
import static org.waybench.mechanics.AxisOutputs.PEAK_LOAD;
import static org.waybench.mechanics.AxisOutputs.PITCH_MOMENT;
import static org.waybench.mechanics.AxisOutputs.RADIAL_LOAD;
import static org.waybench.mechanics.AxisOutputs.ROLL_MOMENT;
import static org.waybench.mechanics.AxisOutputs.STATIC_SAFETY;
import static org.waybench.mechanics.AxisOutputs.WORST_PHASE;
import static org.waybench.mechanics.AxisOutputs.YAW_MOMENT;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waybench.core.results.Output;
import org.waybench.core.results.StandardOutputs;
import org.waybench.engine.support.Rollup;
import org.waybench.engine.support.Support;

/** The rule by which each result of a mount combines over a cycle. */
final class Rollups {
  /** The results that every mount and the whole axis sum up in their own way. */
  private static final Set<String> SUMMARY =
      Stream.of(
              MEAN_LOAD,
              PEAK_LOAD,
              LIFE_DISTANCE,
              LIFE_TIME,
              STATIC_SAFETY,
              MIN_FILM,
              MAX_PRESSURE,
              FRICTION,
              WORST_PHASE)
          .map(Output::name)
          .collect(Collectors.toUnmodifiableSet());

  private static final Map<String, Rollup> STANDARD = standard();

  private final Map<String, Rollup> declared = new HashMap<>();

  Rollups(Support support) {
    support.rollups().forEach((output, rollup) -> declared.put(output.name(), rollup));
  }

  static boolean isSummary(String result) {
    return SUMMARY.contains(result);
  }

  Rollup of(String result) {
    return declared.getOrDefault(result, STANDARD.getOrDefault(result, Rollup.AT_LARGEST_LOAD));
  }

  /** The result as it is shown over the cycle: its help says how it is combined. */
  static Output overCycle(Output output, Rollup rollup) {
    String how =
        switch (rollup) {
          case LEAST, LEAST_SAFETY -> "the lowest";
          case GREATEST -> "the value of the largest magnitude";
          case MEAN -> "the mean over time";
          case DAMAGE -> "with the damage of all phases summed";
          case AT_LARGEST_LOAD -> "the value under the bearing's largest load";
        };
    return output.minor().describedAs((output.help() + " Over the cycle, " + how + ".").strip());
  }

  private static Map<String, Rollup> standard() {
    Map<String, Rollup> rules = new HashMap<>();
    Stream.of(
            RADIAL_LOAD,
            LATERAL_LOAD,
            ROLL_MOMENT,
            PITCH_MOMENT,
            YAW_MOMENT,
            EQUIVALENT_LOAD,
            StandardOutputs.LOAD,
            StandardOutputs.DEFLECTION)
        .forEach(output -> rules.put(output.name(), Rollup.GREATEST));
    Stream.of(StandardOutputs.MOMENT_SAFETY, StandardOutputs.STIFFNESS)
        .forEach(output -> rules.put(output.name(), Rollup.LEAST));
    Stream.of(StandardOutputs.POWER_LOSS, StandardOutputs.PUMPING_POWER)
        .forEach(output -> rules.put(output.name(), Rollup.MEAN));
    return Map.copyOf(rules);
  }
}
