package org.waybench.mechanics.motion;

import java.util.Arrays;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.waybench.core.results.Plot;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.machine.MachineStatics;

/** The motion errors along the stroke. Each point is a full equilibrium. */
public final class MotionCurves {
  /** Into so many parts the stroke is cut for sag alone, on a rigid bed and on an elastic one. */
  private static final int PARTS = 8;

  private static final int PARTS_ON_ELASTIC_BED = 16;

  /** The least and the most parts on measured guideways. */
  private static final int LEAST_PARTS = 48;

  private static final int MOST_PARTS = 1000;

  /** A further point must promise to widen a curve by this share. */
  private static final double GAIN = 2e-4;

  /** A curve that is narrower than this, in m or rad, shows only the solver's tolerance. */
  private static final double ROUNDING = 1e-12;

  private final TreeMap<Double, double[]> points = new TreeMap<>();
  private final DoubleFunction<Optional<double[]>> solver;
  private double failure = Double.NaN;

  /** The statics of the whole machine are asked for only if it has several axes. */
  public MotionCurves(TestRun run, Supplier<MachineStatics> statics) {
    solver = run.errors(statics);
    Axis.Stroke stroke = run.stroke();
    for (double position : Plot.steps(stroke.from(), stroke.to(), parts(run) + 1)) {
      add(position);
    }
    for (MotionError error : MotionError.values()) {
      refine(error, 1);
      refine(error, -1);
    }
  }

  private static int parts(TestRun run) {
    Axis axis = run.axis();
    if (axis.isWavy()) {
      double steps = Math.ceil(run.stroke().length() / axis.wavinessStep() - 1e-6);
      return (int) Math.clamp(steps, LEAST_PARTS, MOST_PARTS);
    }
    Structure structure = axis.structure();
    if (structure.size() > Structure.RIGID_MOTIONS + structure.tableCoordinates()) {
      return PARTS_ON_ELASTIC_BED;
    }
    return run.varies() ? PARTS : 1;
  }

  /** The first position without an equilibrium, in m; NaN if there is none. */
  public double failure() {
    return failure;
  }

  /** Rising, in m. */
  public double[] positions() {
    return points.keySet().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** At each position, counted from the first. */
  public double[] values(MotionError error) {
    double[] values = points.values().stream().mapToDouble(all -> all[error.ordinal()]).toArray();
    return Arrays.stream(values)
        .map(value -> Math.abs(value - values[0]) < ROUNDING ? 0 : value - values[0])
        .toArray();
  }

  public double peakToValley(MotionError error) {
    var range = Arrays.stream(values(error)).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  private void add(double position) {
    double place = Axis.rounded(position);
    if (Double.isNaN(failure) && !points.containsKey(place)) {
      solver.apply(place).ifPresentOrElse(all -> points.put(place, all), () -> failure = place);
    }
  }

  /** Solves the place where a parabola through three points promises the highest peak. */
  private void refine(MotionError error, int sign) {
    double[] x = positions();
    double[] y = Arrays.stream(values(error)).map(value -> sign * value).toArray();
    double highest = Arrays.stream(y).max().orElse(0) + GAIN * peakToValley(error);
    double best = Double.NaN;
    for (int i = 1; i + 1 < x.length; i++) {
      double before = (y[i] - y[i - 1]) / (x[i] - x[i - 1]);
      double after = (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
      double bend = (after - before) / (x[i + 1] - x[i - 1]);
      double slope = before + bend * (x[i] - x[i - 1]);
      double top = x[i] - slope / (2 * bend);
      double peak = y[i] - slope * slope / (4 * bend);
      if (peak > highest && top > x[i - 1] && top < x[i + 1]) {
        highest = peak;
        best = top;
      }
    }
    if (!Double.isNaN(best)) {
      add(best);
    }
  }
}
