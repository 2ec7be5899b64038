package org.waybench.mechanics.cycle;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Picks the samples at which some bearing can have its peak load.
 *
 * <p>A bearing's load is nearly convex in the {@link LoadSpace}, so its peak lies at a corner of
 * the samples' convex hull. That hull can have tens of thousands of corners. This keeps those that
 * are needed to reach, in every direction tried, to within {@link #TOLERANCE} of the farthest
 * sample. The tolerance is a share of half the range in that direction, which no peak load is
 * below. Contacts that open and close bend the load, so {@link TrialLoad#bent} loads are tried too.
 */
final class PeakSamples {
  private static final float TOLERANCE = 0.003f;

  /** A gap beyond this share is a miss. Rounds of directions go on until one has next to none. */
  private static final float PROMISED = 0.008f;

  private static final int ROUND = 2000;
  private static final int MAX_ROUNDS = 16;
  private static final int BENT = 4000;
  private static final int MISSES_TO_STOP = 2;
  static final int MAX_KEPT = 2500;

  /** From so many kept samples on, only a miss adds one, so that the room lasts. */
  private static final int CROWDED = 300;

  private static final int OUTLIERS = 1000;

  /** The most samples in one tree, which bounds the memory and keeps the time linear. */
  private static final int BLOCK = 600_000;

  private final LoadSpace space;
  private final Runnable checkpoint;
  private final int room;
  private double missed;

  /** Keeps no more peaks among any samples than there is room for. */
  PeakSamples(LoadSpace space, int room, Runnable checkpoint) {
    this.room = Math.min(room, MAX_KEPT);
    this.space = space;
    this.checkpoint = checkpoint;
  }

  /** The largest share of directions that a last round has missed. */
  double missed() {
    return missed;
  }

  /** The peaks among these samples. */
  int[] among(int[] samples) {
    if (samples.length <= 1 || space.dimension() == 0) {
      return Arrays.copyOf(samples, Math.min(1, samples.length));
    }
    if (samples.length <= BLOCK) {
      return new Hull(samples.clone()).grow();
    }
    int blocks = Math.ceilDiv(samples.length, BLOCK);
    int size = Math.ceilDiv(samples.length, blocks);
    return among(
        IntStream.range(0, blocks)
            .mapToObj(
                i ->
                    Arrays.copyOfRange(samples, i * size, Math.min(samples.length, (i + 1) * size)))
            .flatMapToInt(block -> Arrays.stream(among(block)))
            .toArray());
  }

  private record Outlier(int point, float square) {}

  private final class Hull {
    private final PointTree tree;
    private final int size;
    private final int[] kept = new int[MAX_KEPT];

    /** Of the kept samples, by coordinate. */
    private final float[][] corners = new float[space.dimension()][MAX_KEPT];

    private final float[] ofOne = new float[MAX_KEPT];
    private final float[] ofOther = new float[MAX_KEPT];
    private int count;

    Hull(int[] samples) {
      tree = new PointTree(space, samples);
      size = samples.length;
    }

    int[] grow() {
      // A spike may stand out in a narrow cone only, but its own direction lies in that cone.
      for (Outlier outlier : outliers()) {
        float[] direction = tree.point(outlier.point());
        float length = (float) Math.sqrt(outlier.square());
        for (int c = 0; c < direction.length; c++) {
          direction[c] = length > 0 ? direction[c] / length : 1;
        }
        extend(TrialLoad.linear(direction));
      }
      Random random = new Random(1);
      reach(random, false);
      for (int i = 0; i < BENT && count < room; i++) {
        checkpoint.run();
        extend(TrialLoad.bent(space, random));
      }
      // Every axis feels the loads, and only some the position. So it gets the room that is left.
      reach(random, true);
      return Arrays.copyOf(kept, count);
    }

    private void reach(Random random, boolean placed) {
      int misses = ROUND;
      boolean full = false;
      for (int round = 0; round < MAX_ROUNDS && misses > MISSES_TO_STOP && !full; round++) {
        checkpoint.run();
        misses = 0;
        full = count == room;
        for (int i = 0; i < ROUND; i++) {
          misses += extend(TrialLoad.linear(space.direction(random, placed))) ? 1 : 0;
        }
      }
      missed = Math.max(missed, (double) misses / ROUND);
    }

    /** The points farthest from the mean, the farthest first. */
    private Outlier[] outliers() {
      Comparator<Outlier> byDistance = Comparator.comparingDouble(Outlier::square);
      PriorityQueue<Outlier> outliers = new PriorityQueue<>(byDistance);
      int most = room < MAX_KEPT ? room / 8 : OUTLIERS;
      float least = -1;
      for (int point = 0; point < size; point++) {
        float square = tree.along(point, tree.point(point));
        if (square > least) {
          outliers.add(new Outlier(point, square));
          least = outliers.size() > most ? outliers.remove().square() : least;
        }
      }
      return outliers.stream().sorted(byDistance.reversed()).toArray(Outlier[]::new);
    }

    private void project(float[] direction, float offset, float[] into) {
      Arrays.fill(into, 0, count, offset);
      for (int c = 0; c < direction.length; c++) {
        Arithmetic.addScaled(into, direction[c], corners[c], count);
      }
    }

    /** Keeps the sample with the greatest load if it is needed, and tells if that was a miss. */
    private boolean extend(TrialLoad load) {
      project(load.one(), load.offset(), ofOne);
      project(load.other(), -load.offset(), ofOther);
      float most = -Float.MAX_VALUE;
      float least = Float.MAX_VALUE;
      for (int i = 0; i < count; i++) {
        float own = Math.min(ofOne[i], ofOther[i]);
        most = own > most ? own : most;
        least = own < least ? own : least;
      }
      // Half the range of the whole trace is at least its standard deviation, which is 1.
      float halfRange = Math.max(1, (most - least) / 2);
      int point =
          tree.greatest(
              load, most + (load.isLinear() && count < CROWDED ? TOLERANCE : PROMISED) * halfRange);
      if (point >= 0 && count < room) {
        float[] corner = tree.point(point);
        for (int c = 0; c < corner.length; c++) {
          corners[c][count] = corner[c];
        }
        kept[count++] = tree.sample(point);
      }
      return point >= 0 && tree.load(point, load) > most + PROMISED * halfRange;
    }
  }
}
