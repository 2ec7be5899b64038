package org.waybench.mechanics.machine;

import java.util.List;
import java.util.Optional;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.cycle.CondensedTrace;

/** The cycles of a machine's axes, which all start at time 0. Times are in s. */
public interface Clock {
  /** Times that differ by less than this share of the cycle count as one. */
  double SAME_TIME = 1e-9;

  /**
   * A part of the cycle in which no axis changes its phase, or a single moment.
   *
   * <p>A place in it is a share of its time, from 0 to 1.
   */
  interface Interval {
    /** Zero for a moment that is only checked. */
    double duration();

    /** Whether any position changes. */
    boolean moves();

    MachineState at(double place);

    /**
     * A stage's speed over that in its state, which is the mean of the phase. It turns a share of
     * the time into a share of the distance.
     */
    double pace(int stage, double place);
  }

  /**
   * The clock of a machine.
   *
   * @param traces for each stage, the one that its states come from, if they do
   * @throws org.waybench.core.InputException if the cycles cannot share a clock
   */
  static Clock of(Machine machine, List<Optional<CondensedTrace>> traces) {
    return traces.stream().anyMatch(Optional::isPresent)
        ? new TraceClock(machine, traces)
        : new PhaseClock(machine);
  }

  /** The first time. It is zero unless a recording starts later. */
  double start();

  double end();

  /** The machine at any time. With a trace, it is the nearest sample that the design keeps. */
  MachineState at(double time);

  /** A stage's own states over the machine's cycle, each id once. */
  List<Axis.State> states(int stage);

  /** The whole cycle in order, with the moments that are only checked. */
  List<Interval> intervals();
}
