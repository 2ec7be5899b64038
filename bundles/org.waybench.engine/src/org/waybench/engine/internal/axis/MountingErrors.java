package org.waybench.engine.internal.axis;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.Severity;
import org.waybench.core.units.Kind;
import org.waybench.core.units.UnitSystem;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.cycle.Cycle;

/**
 * What mounting errors and thermal growth cost: the difference between a cycle with them and one
 * without.
 */
record MountingErrors(Cycle actual, Cycle ideal) {
  /** Errors that cost this share of the life, or add it to a load or a pressure, get a warning. */
  private static final double NOTABLE = 0.1;

  /** Two equilibria that differ by less than this share are the same, as beside a floating rail. */
  private static final double ROUNDING = 1e-9;

  /** An axis without errors loses nothing to them, so a study or a requirement may pass zero. */
  static Results none(Results whole) {
    Results.Builder results = Results.builder();
    boolean ages = whole.find(AxisOutputs.LIFE_DISTANCE.name()).isPresent();
    AxisOutputs.OF_ERRORS.stream()
        .filter(output -> ages || output != AxisOutputs.LIFE_LOST)
        .forEach(output -> results.put(output, 0));
    return results.build();
  }

  /** The added load, moment and drag and the lost life, with one finding that tells them. */
  Results results() {
    Results with = actual.whole();
    Results without = ideal.whole();
    double load = largestRise(Cycle::load);
    double moment = largestRise(MountingErrors::moment);
    double drag =
        IntStream.range(0, actual.states().size())
            .mapToDouble(i -> rise(friction(ideal, i), friction(actual, i)))
            .max()
            .orElseThrow();
    Results.Builder results =
        Results.builder()
            .put(AxisOutputs.ADDED_LOAD, load)
            .put(AxisOutputs.ADDED_MOMENT, moment)
            .put(AxisOutputs.ADDED_DRAG, drag);
    StringBuilder message =
        new StringBuilder(
            "%s up to %s and %s to a bearing, and %s of drag."
                .formatted(
                    cause(),
                    Kind.FORCE.text(load),
                    Kind.MOMENT.text(moment),
                    Kind.FORCE.text(drag)));
    boolean notable = load > NOTABLE * without.si(AxisOutputs.PEAK_LOAD.name());
    for (Output output :
        List.of(AxisOutputs.MAX_PRESSURE, AxisOutputs.MIN_FILM, AxisOutputs.LIFE_DISTANCE)) {
      double ratio = with.si(output.name()) / without.si(output.name());
      if (!Double.isNaN(ratio)) {
        message.append(
            " %s goes from %s to %s."
                .formatted(
                    output.label(),
                    without.value(output).text(UnitSystem.ofMessages()),
                    with.value(output).text(UnitSystem.ofMessages())));
        notable |= Math.abs(ratio - 1) > NOTABLE;
        if (output == AxisOutputs.LIFE_DISTANCE) {
          results.put(AxisOutputs.LIFE_LOST, rise(ratio, 1));
        }
      }
    }
    if (notable) {
      message.append(
          actual.axis().hasGrown()
              ? " Let the bearings of one guideway float, or keep the table's growth nearer to the bed's."
              : " Align the guideways more closely, or give the bearings more play or compliance.");
    }
    return results
        .add(
            new Finding(
                notable ? Severity.WARNING : Severity.INFO,
                "mounting-error",
                message.toString(),
                ""))
        .build();
  }

  private String cause() {
    if (actual.axis().isWavy()) {
      return actual.axis().mounts().stream().anyMatch(mount -> mount.misfit().getNorm() > 0)
          ? "The guideways' waviness and their other errors add"
          : "The guideways' waviness adds";
    }
    if (!actual.axis().hasGrown()) {
      return "The mounting errors add";
    }
    return actual.axis().mounts().stream().anyMatch(mount -> mount.error().getNorm() > 0)
        ? "The mounting errors and the thermal growth add"
        : "The thermal growth adds";
  }

  private double largestRise(ToDoubleFunction<Results> quantity) {
    double largest = 0;
    for (int i = 0; i < actual.states().size(); i++) {
      List<Results> with = actual.states().get(i).bearings();
      List<Results> without = ideal.states().get(i).bearings();
      for (int j = 0; j < with.size(); j++) {
        largest =
            Math.max(
                largest,
                rise(quantity.applyAsDouble(without.get(j)), quantity.applyAsDouble(with.get(j))));
      }
    }
    return largest;
  }

  private static double rise(double from, double to) {
    return Math.abs(to - from) < ROUNDING * Math.abs(from) ? 0 : to - from;
  }

  private static double friction(Cycle cycle, int state) {
    return cycle.states().get(state).results().si(AxisOutputs.FRICTION.name());
  }

  private static double moment(Results bearing) {
    return Math.sqrt(
        Stream.of(AxisOutputs.ROLL_MOMENT, AxisOutputs.PITCH_MOMENT, AxisOutputs.YAW_MOMENT)
            .mapToDouble(each -> bearing.si(each.name()))
            .map(each -> each * each)
            .sum());
  }
}
