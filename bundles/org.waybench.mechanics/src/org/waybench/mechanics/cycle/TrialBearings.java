package org.waybench.mechanics.cycle;

import java.util.Arrays;
import java.util.Random;

/**
 * Imagined bearings in random places, whose damage stands for that of any real one.
 *
 * <p>Each has up to three components of load, such as radial, lateral and a moment. They are linear
 * in the {@link LoadSpace}, with an offset for the weight. Some also feel the direction of travel,
 * as through friction, and the speed. Half of the bearings add their components, as the catalogue
 * method does. The others take the largest, as the worst row of balls does, and add a preload. The
 * damage is the cube of the load, as in fatigue, or the load itself, as in wear.
 */
final class TrialBearings {
  /** Bearing i has the components i, i + 1 and i + 2 of one list, which saves most of the work. */
  private static final int HALF = 768;

  static final int COUNT = 2 * HALF;

  private static final int COMPONENTS = HALF + 2;

  /** Those before this index count by time and not by distance, as a pump's power does. */
  private static final int BY_TIME = 32;

  /** Those before this index have a damage that is linear in the load. */
  private static final int LINEAR = 256;

  /** After the coordinates of the space: direction of travel and speed. */
  private static final int FURTHER = 2;

  private final Trace trace;
  private final LoadSpace space;
  private final double fastest;
  private final float[] point;
  private final float[][] levers;
  private final float[] offsets = new float[COMPONENTS];
  private final float[] secondShares = new float[HALF];
  private final float[] thirdShares = new float[HALF];
  private final float[] preloads = new float[HALF];
  private final float[] first = new float[COMPONENTS];
  private final float[] second = new float[HALF];
  private final float[] third = new float[HALF];

  TrialBearings(Trace trace, LoadSpace space) {
    this.trace = trace;
    this.space = space;
    fastest = Arrays.stream(trace.speed()).map(Math::abs).max().orElseThrow();
    point = new float[space.dimension() + FURTHER];
    levers = new float[point.length][COMPONENTS];
    Random random = new Random(2);
    for (int i = 0; i < COMPONENTS; i++) {
      float[] direction = space.direction(random, random.nextBoolean());
      for (int c = 0; c < direction.length; c++) {
        levers[c][i] = direction[c];
      }
      for (int c = direction.length; c < point.length; c++) {
        levers[c][i] = random.nextInt(6) > 0 ? 0 : (float) random.nextGaussian() / 4;
      }
      offsets[i] =
          (float) (random.nextGaussian() * StrictMath.pow(10, 0.5 - 1.5 * random.nextDouble()));
    }
    for (int i = 0; i < HALF; i++) {
      secondShares[i] = Math.clamp(2 * random.nextFloat() - 0.5f, 0, 1);
      thirdShares[i] = Math.clamp(2 * random.nextFloat() - 1, 0, 1);
      preloads[i] = Math.max(0, 2 * random.nextFloat() - 1);
    }
  }

  /** Writes the damage that each bearing takes in one second of a sample. */
  void damage(int sample, float[] rates) {
    double speed = trace.speed()[sample];
    int next = space.dimension();
    space.locate(sample, point, 0);
    point[next] = (float) Math.signum(speed);
    point[next + 1] = speed == 0 ? 0 : (float) (2 * Math.abs(speed) / fastest - 1);
    System.arraycopy(offsets, 0, first, 0, COMPONENTS);
    for (int c = 0; c < point.length; c++) {
      Arithmetic.addScaled(first, point[c], levers[c], COMPONENTS);
    }
    Arithmetic.abs(first);
    System.arraycopy(first, 1, second, 0, HALF);
    System.arraycopy(first, 2, third, 0, HALF);
    Arithmetic.multiply(second, secondShares);
    Arithmetic.multiply(third, thirdShares);

    System.arraycopy(first, 0, rates, 0, HALF);
    Arithmetic.addScaled(rates, 1, second, HALF);
    Arithmetic.addScaled(rates, 1, third, HALF);

    Arithmetic.raise(second, first);
    Arithmetic.raise(second, third);
    Arithmetic.addScaled(second, 1, preloads, HALF);
    System.arraycopy(second, 0, rates, HALF, HALF);

    Arithmetic.cube(rates, LINEAR);
    Arithmetic.scale(rates, BY_TIME, (float) Math.abs(speed));
  }
}
