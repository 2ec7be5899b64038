package org.waybench.drive.screw;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The fatigue life of a ball screw over a cycle that moves. */
record ScrewLife(BallScrew screw, List<Duty> duties) {
  /** The life in revolutions under the dynamic rating. */
  private static final double RATED_LIFE = 1e6;

  /** The Weibull slope of balls, with which the lives of two nuts combine. */
  private static final double SLOPE = 10.0 / 9;

  /** The cycle's travel in m, both ways together. */
  double distance() {
    return duties.stream().mapToDouble(each -> each.state().distance()).sum();
  }

  /** The cycle's time in s, with its stops. */
  double duration() {
    return duties.stream().mapToDouble(each -> each.state().duration()).sum();
  }

  /** In N. Each direction of load wears its own flank, and the worse one counts, as with THK. */
  double meanLoad() {
    return Math.max(mean(force -> Math.max(force, 0)), mean(force -> Math.max(-force, 0)));
  }

  /** The life in revolutions, with the preload as in HIWIN's catalogue, p. 25. */
  double revolutions() {
    Nut nut = screw.nut();
    double factor = screw.loadFactor();
    if (!nut.isDouble() || nut.preload() == 0) {
      return under(factor * meanLoad() + nut.preload());
    }
    double one = under(mean(force -> onHalf(factor * force)));
    double other = under(mean(force -> onHalf(-factor * force)));
    return Math.pow(Math.pow(one, -SLOPE) + Math.pow(other, -SLOPE), -1 / SLOPE);
  }

  /**
   * The load on the half of a double nut that carries positive forces. The working half has F1 = P
   * (1 + F / 3P)^(3/2), and the other F1 − F. Once that is unloaded, F1 is the force itself.
   */
  private double onHalf(double force) {
    double size = Math.abs(force);
    double preload = screw.nut().preload();
    double working =
        size < screw.nut().liftOffLoad()
            ? Math.max(size, preload * Math.pow(1 + size / (3 * preload), 1.5))
            : size;
    return force > 0 ? working : working - size;
  }

  private double under(double load) {
    return RATED_LIFE * Math.pow(screw.nut().dynamicRating() / load, 3);
  }

  /** The cubic mean over the travel of a load that follows from the drive force. */
  private double mean(DoubleUnaryOperator load) {
    double sum = 0;
    for (Duty duty : duties) {
      sum += Math.pow(load.applyAsDouble(duty.force()), 3) * duty.state().distance();
    }
    return Math.cbrt(sum / distance());
  }
}
