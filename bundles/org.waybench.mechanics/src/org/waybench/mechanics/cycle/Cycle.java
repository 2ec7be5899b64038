package org.waybench.mechanics.cycle;

import static org.waybench.mechanics.AxisOutputs.CYCLE_DISTANCE;
import static org.waybench.mechanics.AxisOutputs.CYCLE_TIME;
import static org.waybench.mechanics.AxisOutputs.DRIVE_FORCE;
import static org.waybench.mechanics.AxisOutputs.EQUIVALENT_LOAD;
import static org.waybench.mechanics.AxisOutputs.FRICTION;
import static org.waybench.mechanics.AxisOutputs.FRICTION_YAW;
import static org.waybench.mechanics.AxisOutputs.HEAT;
import static org.waybench.mechanics.AxisOutputs.JAMMING_RATIO;
import static org.waybench.mechanics.AxisOutputs.LATERAL_LOAD;
import static org.waybench.mechanics.AxisOutputs.LIFE_DISTANCE;
import static org.waybench.mechanics.AxisOutputs.LIFE_TIME;
import static org.waybench.mechanics.AxisOutputs.MAX_PRESSURE;
import static org.waybench.mechanics.AxisOutputs.MEAN_LOAD;
import static org.waybench.mechanics.AxisOutputs.MIN_FILM;
import static org.waybench.mechanics.AxisOutputs.PEAK_LOAD;
import static org.waybench.mechanics.AxisOutputs.PUMPING_POWER;
import static org.waybench.mechanics.AxisOutputs.RADIAL_LOAD;
import static org.waybench.mechanics.AxisOutputs.STATIC_SAFETY;
import static org.waybench.mechanics.AxisOutputs.STIFFNESS_X;
import static org.waybench.mechanics.AxisOutputs.STIFFNESS_Y;
import static org.waybench.mechanics.AxisOutputs.STIFFNESS_Z;
import static org.waybench.mechanics.AxisOutputs.TOOL_DEFLECTION;
import static org.waybench.mechanics.AxisOutputs.WEAKEST_BEARING;
import static org.waybench.mechanics.AxisOutputs.WORST_PHASE;
import static org.waybench.mechanics.AxisOutputs.frequency;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.Value;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.StateResults;

/** Sums up the solved states of a cycle, for each mount and for the whole axis. */
public record Cycle(Axis axis, List<StateResults> states) {
  public boolean holds() {
    return states.stream().allMatch(StateResults::holds);
  }

  /** One mount over the cycle. A figure that would leave out a failing phase is not given. */
  public Results bearing(int mount) {
    Results.Builder results = Results.builder();
    if (!holds()) {
      return results.build();
    }
    List<Results> phases = states.stream().map(state -> state.bearings().get(mount)).toList();
    double distance = distance();
    if (distance > 0) {
      results.put(MEAN_LOAD, Math.cbrt(overDistance(mount, each -> Math.pow(load(each), 3))));
    }
    results.put(PEAK_LOAD, phases.stream().mapToDouble(Cycle::resultant).max().orElseThrow());
    if (states.stream()
        .anyMatch(
            state ->
                state.state().distance() > 0
                    && state.bearings().get(mount).find(LIFE_DISTANCE.name()).isPresent())) {
      // Palmgren-Miner. For a ball guide it equals the life under the cubic mean load.
      double life = 1 / overDistance(mount, each -> 1 / each.si(LIFE_DISTANCE.name()));
      results.put(LIFE_DISTANCE, life).put(LIFE_TIME, life * duration() / distance);
    }
    List.of(STATIC_SAFETY, MIN_FILM).forEach(output -> least(results, output, phases));
    List.of(MAX_PRESSURE, FRICTION).forEach(output -> largest(results, output, phases));
    StateResults worst =
        Collections.max(
            states, Comparator.comparingDouble(state -> load(state.bearings().get(mount))));
    return results.put(WORST_PHASE, worst.state().name()).build();
  }

  /** The axis over the cycle, from its mounts' results. */
  public Results whole(List<Results> bearings) {
    Results.Builder results = Results.builder();
    List<Results> phases = states.stream().map(StateResults::results).toList();
    if (holds()) {
      List.of(LIFE_DISTANCE, LIFE_TIME, STATIC_SAFETY, MIN_FILM)
          .forEach(output -> least(results, output, bearings));
      List.of(TOOL_DEFLECTION, DRIVE_FORCE).forEach(output -> largest(results, output, phases));
      List.of(STIFFNESS_X, STIFFNESS_Y, STIFFNESS_Z)
          .forEach(output -> least(results, output, phases));
      List.of(MEAN_LOAD, PEAK_LOAD, MAX_PRESSURE)
          .forEach(output -> largest(results, output.minor(), bearings));
      List.of(FRICTION.minor(), FRICTION_YAW).forEach(output -> largest(results, output, phases));
      addPowers(results);
      double[] frequencies =
          states.stream()
              .map(state -> state.solved().frequencies())
              .min(Comparator.comparingDouble(each -> each.length > 0 ? each[0] : 0))
              .orElseThrow();
      IntStream.range(0, frequencies.length)
          .forEach(i -> results.put(frequency(i + 1), frequencies[i]));
      results.put(WEAKEST_BEARING, axis.mounts().get(weakest(bearings)).name());
    }
    largest(results, JAMMING_RATIO, phases);
    results.put(WORST_PHASE.minor(), worst().state().name());
    if (duration() > 0) {
      results.put(CYCLE_TIME, duration()).put(CYCLE_DISTANCE, distance());
    }
    return results.build();
  }

  /** The first state that fails, or else the one with the largest load on a bearing. */
  public StateResults worst() {
    return Collections.max(
        states,
        Comparator.comparingDouble(
            state ->
                state.bearings().stream()
                    .mapToDouble(Cycle::load)
                    .max()
                    .orElse(Double.POSITIVE_INFINITY)));
  }

  /** A bearing's equivalent load if its type has one, and otherwise the force across the travel. */
  public static double load(Results bearing) {
    return bearing.find(EQUIVALENT_LOAD.name()).map(Value::si).orElseGet(() -> resultant(bearing));
  }

  static double resultant(Results bearing) {
    return Math.hypot(bearing.si(RADIAL_LOAD.name()), bearing.si(LATERAL_LOAD.name()));
  }

  private void addPowers(Results.Builder results) {
    results.put(HEAT.minor(), overTime(state -> state.results().si(HEAT.name())));
    if (states.getFirst().bearings().stream()
        .anyMatch(each -> each.find(PUMPING_POWER.name()).isPresent())) {
      results.put(PUMPING_POWER, overTime(state -> values(PUMPING_POWER, state.bearings()).sum()));
    }
  }

  private static int weakest(List<Results> bearings) {
    for (Output output : List.of(LIFE_DISTANCE, MIN_FILM, MAX_PRESSURE, PEAK_LOAD)) {
      double sign = output == LIFE_DISTANCE || output == MIN_FILM ? 1 : -1;
      Optional<Integer> found =
          IntStream.range(0, bearings.size())
              .filter(i -> Double.isFinite(bearings.get(i).si(output.name())))
              .boxed()
              .min(Comparator.comparingDouble(i -> sign * bearings.get(i).si(output.name())));
      if (found.isPresent()) {
        return found.get();
      }
    }
    return 0;
  }

  private double duration() {
    return states.stream().mapToDouble(state -> state.state().duration()).sum();
  }

  private double distance() {
    return states.stream().mapToDouble(state -> state.state().distance()).sum();
  }

  private double overDistance(int mount, ToDoubleFunction<Results> quantity) {
    return states.stream()
            .filter(state -> state.state().distance() > 0)
            .mapToDouble(
                state ->
                    state.state().distance() * quantity.applyAsDouble(state.bearings().get(mount)))
            .sum()
        / distance();
  }

  private double overTime(ToDoubleFunction<StateResults> quantity) {
    return duration() > 0
        ? states.stream()
                .mapToDouble(state -> state.state().duration() * quantity.applyAsDouble(state))
                .sum()
            / duration()
        : quantity.applyAsDouble(states.getFirst());
  }

  /** An unknown value makes the least unknown too. */
  private static void least(Results.Builder results, Output output, List<Results> all) {
    values(output, all).min().ifPresent(value -> results.put(output, value));
  }

  private static void largest(Results.Builder results, Output output, List<Results> all) {
    values(output, all).map(Math::abs).max().ifPresent(value -> results.put(output, value));
  }

  private static DoubleStream values(Output output, List<Results> all) {
    return all.stream().flatMap(each -> each.find(output.name()).stream()).mapToDouble(Value::si);
  }
}
