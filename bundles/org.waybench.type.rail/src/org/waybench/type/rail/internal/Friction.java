package org.waybench.type.rail.internal;

import java.util.List;
import org.waybench.engine.support.Loading;

/**
 * A block's resistance to motion: the makers' coefficient times the load, plus the seals.
 *
 * @param sealDrag in N
 */
record Friction(double coefficient, double sealDrag) {
  /**
   * The share of the preload that counts as load in an unloaded block. The makers' coefficients
   * belong to the outer load, and they print no rule for the preload, so this is an assumption.
   */
  static final double PRELOAD_SHARE = 0.5;

  /** The rolling friction of each element, in N. */
  double[] ofElements(Geometry geometry, List<Loading.State> states) {
    int count = geometry.perTrack();
    double down = Math.sin(geometry.downAngle());
    double pull = Math.sin(geometry.pullAngle());
    double[] friction = new double[states.size()];
    for (int i = 0; i < count; i++) {
      double bracing = Double.POSITIVE_INFINITY;
      for (int track = 0; track < Track.ALL.size(); track++) {
        int at = track * count + i;
        friction[at] =
            states.get(at).force() * (Track.ALL.get(track).carriesDownward() ? down : pull);
        bracing = Math.min(bracing, friction[at]);
      }
      // The bracing acts in the downward and in the pull-off tracks, so it is in the sum twice.
      for (int at = i; at < friction.length; at += count) {
        friction[at] = coefficient * (friction[at] - (1 - PRELOAD_SHARE / 2) * bracing);
      }
    }
    return friction;
  }

  /** The whole friction in N. */
  double total(Geometry geometry, List<Loading.State> states) {
    double sum = sealDrag;
    for (double each : ofElements(geometry, states)) {
      sum += each;
    }
    return sum;
  }
}
