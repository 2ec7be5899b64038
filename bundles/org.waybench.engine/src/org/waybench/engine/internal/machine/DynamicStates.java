package org.waybench.engine.internal.machine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.waybench.engine.support.RollingSupport;
import org.waybench.mechanics.machine.Machine;

/**
 * Chooses the few states of a cycle whose vibration is solved: those with the lowest natural
 * frequency, with the least stiffness along x, y and z, and with the least and the greatest speed
 * unless all bearings roll. The speed changes the films, and so their damping.
 */
final class DynamicStates {
  /** Values that differ by less than this share are equal within the solver's tolerance. */
  private static final double TIE = 1e-8;

  /** The number of values that come before the speeds. */
  private static final int WITHOUT_SPEEDS = 4;

  /** For each state, the values of which the least is sought. */
  private final List<double[]> values = new ArrayList<>();

  private final Machine machine;

  DynamicStates(Machine machine) {
    this.machine = machine;
  }

  /** Adds the next state. A value that it does not have is NaN. */
  void add(double frequency, double[] stiffness, double speed) {
    values.add(new double[] {frequency, stiffness[0], stiffness[1], stiffness[2], speed, -speed});
  }

  /** Their indices, that of the lowest frequency first. There are none without a frequency. */
  List<Integer> chosen() {
    List<Integer> chosen = new ArrayList<>();
    if (values.stream().allMatch(each -> Double.isNaN(each[0]))) {
      return chosen;
    }
    for (int each = 0; each < (hasFilms() ? values.getFirst().length : WITHOUT_SPEEDS); each++) {
      int kind = each;
      double[] own = values.stream().mapToDouble(state -> state[kind]).toArray();
      double least = Arrays.stream(own).filter(value -> !Double.isNaN(value)).min().orElse(0);
      List<Integer> equal =
          IntStream.range(0, own.length)
              .filter(i -> own[i] <= least + TIE * Math.abs(least))
              .boxed()
              .toList();
      if (!equal.isEmpty() && equal.stream().noneMatch(chosen::contains)) {
        chosen.add(equal.getFirst());
      }
    }
    return chosen;
  }

  /** Rolling contacts are the same at every speed. */
  private boolean hasFilms() {
    return machine.stages().stream()
        .flatMap(stage -> stage.axis().mounts().stream())
        .anyMatch(mount -> !(mount.support() instanceof RollingSupport));
  }
}
