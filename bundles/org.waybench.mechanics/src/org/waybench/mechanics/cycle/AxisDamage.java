package org.waybench.mechanics.cycle;

import java.util.stream.IntStream;

/** How much each sample of a trace harms one axis. */
final class AxisDamage {
  private final Trace trace;
  private final Travel travel;
  private final LoadSpace space;
  private final float[] point;
  private final double severity;

  AxisDamage(Trace trace, LoadSpace loads) {
    this.trace = trace;
    travel = Travel.of(trace);
    boolean moves = travel.distance() > 0;
    space = loads.weighted(trace.size(), i -> moves ? distance(i) : trace.duration()[i]);
    point = new float[space.dimension()];
    severity =
        IntStream.range(0, trace.size()).mapToDouble(i -> trace.duration()[i] * severity(i)).sum();
  }

  Trace trace() {
    return trace;
  }

  Travel travel() {
    return travel;
  }

  /** Whitened by the distance that each sample travels. */
  LoadSpace space() {
    return space;
  }

  double speed(int sample) {
    return trace.speed()[sample];
  }

  /** For one second of a sample: its share of the damage, and for a tenth its share of the time. */
  double importance(int sample, double cycleTime) {
    double ofTime = 1 / cycleTime;
    return severity > 0 ? 0.9 * severity(sample) / severity + 0.1 * ofTime : ofTime;
  }

  /** The speed times a rough measure of the load's cube. */
  private double severity(int sample) {
    if (speed(sample) == 0) {
      return 0;
    }
    space.locate(sample, point, 0);
    double square = 0;
    for (float coordinate : point) {
      square += (double) coordinate * coordinate / point.length;
    }
    return Math.abs(speed(sample)) * (1 + square * Math.sqrt(square));
  }

  private double distance(int sample) {
    return Math.abs(speed(sample)) * trace.duration()[sample];
  }
}
