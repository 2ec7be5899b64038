package org.waybench.mechanics.cycle;

import java.util.List;

/**
 * A recorded motion, sample by sample, in SI. The arrays are not copied, since they may hold
 * millions of samples: leave them unchanged.
 *
 * @param duration the time that each sample stands for; it travels its speed times this
 * @param loads the columns of {@link #LOADS}, which act at the tool point. One that was not
 *     recorded is an empty array.
 * @param time the clock of the recording, by which states are named. If it is empty, the durations
 *     are summed from zero.
 */
public record Trace(
    double[] duration,
    double[] position,
    double[] speed,
    double[] acceleration,
    double[][] loads,
    double[] time) {

  public static final List<String> LOADS =
      List.of("forceX", "forceY", "forceZ", "momentX", "momentY", "momentZ");

  public Trace {
    int size = duration.length;
    boolean fits =
        size > 0
            && position.length == size
            && speed.length == size
            && acceleration.length == size
            && loads.length == LOADS.size()
            && (time.length == 0 || time.length == size);
    for (double[] load : loads) {
      fits &= load.length == 0 || load.length == size;
    }
    if (!fits) {
      throw new IllegalArgumentException("A trace needs columns of one length, and six loads");
    }
  }

  /** A trace whose clock starts at zero and has no gaps. */
  public Trace(
      double[] duration,
      double[] position,
      double[] speed,
      double[] acceleration,
      double[][] loads) {
    this(duration, position, speed, acceleration, loads, new double[0]);
  }

  public int size() {
    return duration.length;
  }

  /** A column of {@link #LOADS} at a sample; zero if it was not recorded. */
  public double load(int column, int sample) {
    return loads[column].length == 0 ? 0 : loads[column][sample];
  }
}
