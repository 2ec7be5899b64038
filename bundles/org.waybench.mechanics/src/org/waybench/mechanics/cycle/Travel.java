package org.waybench.mechanics.cycle;

import java.util.Arrays;

/** The time and the distance of each way of moving: backward, at rest and forward. */
record Travel(double[] times, double[] distances) {
  static final int WAYS = 3;

  Travel() {
    this(new double[WAYS], new double[WAYS]);
  }

  static Travel of(Trace trace) {
    Travel travel = new Travel();
    for (int i = 0; i < trace.size(); i++) {
      travel.add(trace.speed()[i], trace.duration()[i]);
    }
    return travel;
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
