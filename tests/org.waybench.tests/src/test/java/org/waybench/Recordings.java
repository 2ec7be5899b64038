package org.waybench;

import java.util.List;
import java.util.Random;
import org.waybench.engine.trace.Traces;
import org.waybench.mechanics.cycle.Trace;
import org.waybench.model.Assembly;

/** Synthetic traces. Each moves out and back over 400 mm, unless a test changes it. */
public enum Recordings {
  /** No process load. */
  MOTION((column, time, random) -> 0),
  /** Three forces that turn with a cutter, in cuts with pauses between. */
  MILLING(
      (column, time, random) ->
          column > 2 || Math.sin(0.9 * time) < -0.3
              ? 0
              : 0.6 + Math.sin(83 * time + 2 * column) + 0.1 * random.nextGaussian()),
  /** Six independent waves, which fill a box. */
  WAVES((column, time, random) -> 1.5 * Math.sin(Math.sqrt(3 + 7 * column) * 5 * time)),
  /** Six independent normal distributions. */
  NOISE((column, time, random) -> 0.6 * random.nextGaussian()),
  /** Six independent columns with log-normal tails. */
  HEAVY_TAILS(
      (column, time, random) ->
          0.1 * Math.exp(0.9 * random.nextGaussian()) * (random.nextBoolean() ? 1 : -1));

  public static final double PERIOD = 0.004;

  private interface Load {
    double at(int column, double time, Random random);
  }

  private final Load load;

  Recordings(Load load) {
    this.load = load;
  }

  /** Forces are of the order of the scale, in N, and moments act as on a lever of 0.2 m. */
  public Trace of(int size, double scale) {
    double[][] motion = new double[4][size];
    double[][] loads = new double[6][size];
    Random random = new Random(size);
    double rate = 2.1;
    for (int i = 0; i < size; i++) {
      double time = i * PERIOD;
      double angle = Math.min(rate * time % 7.5, 2 * Math.PI);
      boolean moves = angle < 2 * Math.PI;
      motion[0][i] = PERIOD;
      motion[1][i] = 0.2 * (1 - Math.cos(angle));
      motion[2][i] = moves ? 0.2 * rate * Math.sin(angle) : 0;
      motion[3][i] = moves ? 0.2 * rate * rate * Math.cos(angle) : 0;
      for (int c = 0; c < 6; c++) {
        loads[c][i] = scale * (c < 3 ? 1 : 0.2) * load.at(c, time, random);
      }
    }
    return new Trace(motion[0], motion[1], motion[2], motion[3], loads);
  }

  public static void embed(Assembly assembly, Trace trace, String source) {
    Traces.embed(
        assembly.getCarriage(), Traces.condense(trace, () -> false), source, "00", "", List.of());
  }
}
