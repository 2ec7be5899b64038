package org.waybench.engine.recording;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;

/**
 * Tells when the peak of a derived acceleration comes from single steps that are much faster or
 * slower than both their neighbours. {@link FalsePositions} leaves such a step as it is if the axis
 * could have made it.
 */
final class LoneSteps {
  /** The speed changes back by at least this share of its change. */
  private static final double BACK = 0.25;

  /** The designer is told if lone steps raise the peak by more than this factor. */
  private static final double NOTABLE = 1.1;

  private static final int AROUND = 4;

  private final Timeline time;
  private final double[] positions;
  private final Noise noise;
  private final int reach;
  private final BitSet touched = new BitSet();

  /** The width is that of the window which gave the accelerations, in samples. */
  LoneSteps(Timeline time, double[] positions, Noise noise, int width) {
    this.time = time;
    this.positions = positions;
    this.noise = noise;
    reach = width / 2 - 1;
    time.forEachRun(this::find);
  }

  void report(double[] accelerations, List<Finding> findings) {
    double elsewhere = 0;
    for (int i = 0; i < accelerations.length; i++) {
      elsewhere = touched.get(i) ? elsewhere : Math.max(elsewhere, Math.abs(accelerations[i]));
    }
    double limit = NOTABLE * elsewhere + 1e-6;
    Tally high = time.tally();
    touched.stream().filter(i -> Math.abs(accelerations[i]) > limit).forEach(high::add);
    double peak = touched.stream().mapToDouble(i -> Math.abs(accelerations[i])).max().orElse(0);
    high.warn(
        findings,
        Recording.FALSE_POSITION,
        "The speed changes for a single step %s. That gives a peak acceleration of "
            + Kind.ACCELERATION.text(peak)
            + ", against "
            + Kind.ACCELERATION.text(elsewhere)
            + " elsewhere. The positions are kept, since the move may be true. If they are false, empty their cells. If not, record faster.");
  }

  private void find(int from, int to) {
    for (int i = from + 2; i < to - 1; i++) {
      if (Math.abs(change(i) - change(i - 1)) * time.step() <= 4 * noise.band() + 1e-9) {
        continue;
      }
      double usual = usualChange(i, from, to);
      double before = change(i - 1) - usual;
      double after = change(i) - usual;
      double larger = Math.max(Math.abs(before), Math.abs(after));
      boolean returns =
          before * after < 0 && Math.min(Math.abs(before), Math.abs(after)) >= BACK * larger;
      // The first and the last step have one neighbour only.
      boolean first = i == from + 2 && Math.abs(after) < BACK * larger;
      boolean last = i == to - 2 && Math.abs(before) < BACK * larger;
      if (returns || first || last) {
        // The ends of a run take their acceleration from the nearest whole window.
        int start = i - 1 - reach;
        int end = i + 1 + reach;
        touched.set(start <= from + 1 + reach ? from : start, end >= to - 1 - reach ? to : end);
      }
    }
  }

  /** The median of the changes round a step. */
  private double usualChange(int step, int from, int to) {
    int first = Math.max(from + 1, step - AROUND);
    double[] changes = new double[Math.min(to - 1, step + AROUND) - first];
    Arrays.setAll(changes, i -> change(first + i));
    Arrays.sort(changes);
    return changes[changes.length / 2];
  }

  /** The speed of the step after a sample, less that of the step before it. */
  private double change(int sample) {
    return (positions[sample + 1] - positions[sample]) / time.stepTo(sample + 1)
        - (positions[sample] - positions[sample - 1]) / time.stepTo(sample);
  }
}
