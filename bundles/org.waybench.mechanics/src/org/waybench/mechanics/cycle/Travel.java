package org.waybench.mechanics.cycle;

import java.util.Arrays;

/** The time and the distance of each way of moving: backward, at rest and forward. */
record Travel(double[] times, double[] distances) {
  static final int WAYS = 3;

  Travel() {
    this(new double[WAYS], new double[WAYS]);
  }

  static int way(double speed) {
    return (int) Math.signum(speed) + 1;
  }

  void add(double speed, double duration) {
    times[way(speed)] += duration;
    distances[way(speed)] += Math.abs(speed) * duration;
  }

  double time() {
    return Arrays.stream(times).sum();
  }

  double distance() {
    return Arrays.stream(distances).sum();
  }
}
