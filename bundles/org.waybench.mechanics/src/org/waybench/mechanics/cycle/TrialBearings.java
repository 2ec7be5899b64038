package org.waybench.mechanics.cycle;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;

/**
 * Imagined bearings in random places, whose damage stands for that of any real one.
 *
 * <p>Each has two loads, radial and lateral, that are linear in the {@link LoadSpace}, with an
 * offset for weight and preload. Some also feel the direction of travel, as through friction, and
 * the speed and the position. The damage is the cube of the loads' sum, as in fatigue, or the sum
 * itself, as in wear and friction.
 */
final class TrialBearings {
  static final int COUNT = 768;

  /** Those from this index on have a damage that is linear in the load. */
  private static final int LINEAR = 576;

  /** Those from this index on count by time and not by distance, as a pump's power does. */
  private static final int BY_TIME = 736;

  /** After the coordinates of the space: direction of travel, speed, position, and a constant. */
  private static final int FURTHER = 4;

  private final Trace trace;
  private final LoadSpace space;
  private final DoubleSummaryStatistics positions;
  private final double fastest;
  private final float[] point;
  private final float[][] radial;
  private final float[][] lateral;
  private final float[] lateralLoads = new float[COUNT];

  TrialBearings(Trace trace, LoadSpace space) {
    this.trace = trace;
    this.space = space;
    positions = Arrays.stream(trace.position()).summaryStatistics();
    fastest = Arrays.stream(trace.speed()).map(Math::abs).max().orElseThrow();
    point = new float[space.dimension() + FURTHER];
    radial = new float[point.length][COUNT];
    lateral = new float[point.length][COUNT];
    Random random = new Random(2);
    for (int bearing = 0; bearing < COUNT; bearing++) {
      place(radial, bearing, 1, random);
      place(lateral, bearing, bearing % 2 * random.nextDouble(), random);
    }
  }

  private void place(float[][] levers, int bearing, double scale, Random random) {
    float[] direction = space.direction(random);
    for (int c = 0; c < direction.length; c++) {
      levers[c][bearing] = (float) (scale * direction[c]);
    }
    for (int c = direction.length; c < point.length - 1; c++) {
      levers[c][bearing] = random.nextInt(4) > 0 ? 0 : (float) (scale * random.nextGaussian() / 3);
    }
    double offset = random.nextGaussian() * StrictMath.pow(10, 0.5 - 1.5 * random.nextDouble());
    levers[point.length - 1][bearing] = (float) (scale * offset);
  }

  /** Writes the damage that each bearing takes in one second of a sample. */
  void damage(int sample, float[] rates) {
    double speed = trace.speed()[sample];
    double stroke = positions.getMax() - positions.getMin();
    int next = space.dimension();
    space.locate(sample, point, 0);
    point[next] = (float) Math.signum(speed);
    point[next + 1] = speed == 0 ? 0 : (float) (2 * Math.abs(speed) / fastest - 1);
    point[next + 2] =
        stroke == 0 ? 0 : (float) (2 * (trace.position()[sample] - positions.getMin()) / stroke - 1);
    System.arraycopy(radial[next + 3], 0, rates, 0, COUNT);
    System.arraycopy(lateral[next + 3], 0, lateralLoads, 0, COUNT);
    for (int c = 0; c < point.length - 1; c++) {
      Arithmetic.addScaled(rates, point[c], radial[c], COUNT);
      Arithmetic.addScaled(lateralLoads, point[c], lateral[c], COUNT);
    }
    sumUp(rates, lateralLoads, (float) Math.abs(speed));
  }

  private static void sumUp(float[] rates, float[] lateralLoads, float speed) {
    for (int i = 0; i < COUNT; i++) {
      rates[i] = Math.abs(rates[i]) + Math.abs(lateralLoads[i]);
    }
    for (int i = 0; i < LINEAR; i++) {
      rates[i] *= rates[i] * rates[i];
    }
    for (int i = 0; i < BY_TIME; i++) {
      rates[i] *= speed;
    }
  }
}
