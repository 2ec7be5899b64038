package org.waybench.mechanics.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.SolvedState;
import org.waybench.mechanics.Waviness;

/**
 * The most that guideways within a band of width Δ can change the motion errors and the bearings'
 * loads.
 *
 * <p>A result changes by ∫ w e dx under each bearing, where e is the guideway's offset and the
 * influence w is linear over the bearing's length. The worst e jumps between the band's edges where
 * w changes its sign, which gives Δ ∫ |w| dx from peak to valley. The bearings are not linear, so
 * that worst guideway is also solved in full, and the larger figure counts.
 */
public final class MotionBound {
  /** The step for the influences, as a share of the band. */
  private static final double PROBE = 0.01;

  /** An influence below this share of the mean does not tell which edge of the band is worse. */
  private static final double WEAK = 0.5;

  /** So many of the weakest are tried in all combinations. */
  private static final int MOST_SEARCHED = 4;

  private static final int ERRORS = MotionError.values().length;

  /** A bound below this share of the band is rounding. For an angle it is in 1/m. */
  private static final double ROUNDING = 1e-6;

  private final TestRun run;
  private final List<Axis.Mounted> mounts;
  private final double band;
  private final double[] errors = new double[ERRORS];
  private double addedLoad;
  private boolean holds = true;

  /**
   * What a unit offset under a bearing does to each result, and a unit tilt: a slope that raises
   * one end of the bearing by one unit.
   */
  private record Influence(double[] ofOffset, double[] ofTilt) {
    /** The mean offset and the tilt of the worst guideway between −1 and 1. */
    double[] worst(int result) {
      double even = ofOffset[result];
      double odd = 3 * ofTilt[result];
      if (Math.abs(odd) <= Math.abs(even)) {
        return new double[] {Math.signum(even), 0};
      }
      double jump = -even / odd;
      return new double[] {-Math.signum(odd) * jump, Math.signum(odd) * 1.5 * (1 - jump * jump)};
    }

    /** ∫ |w| dx. */
    double total(int result) {
      double[] worst = worst(result);
      return ofOffset[result] * worst[0] + ofTilt[result] * worst[1];
    }
  }

  /** The band is in m. */
  public MotionBound(TestRun run, double band) {
    this.run = run;
    this.band = band;
    mounts = run.axis().mounts();
    Axis.Stroke stroke = run.stroke();
    boolean same = !run.varies() || stroke.length() == 0;
    double middle = Axis.rounded((stroke.from() + stroke.to()) / 2);
    for (double position : same ? List.of(middle) : List.of(stroke.from(), middle, stroke.to())) {
      addAt(position);
    }
  }

  /** Whether the carriage has an equilibrium on each of the worst guideways. */
  public boolean holds() {
    return holds;
  }

  public double peakToValley(MotionError error) {
    return errors[error.ordinal()];
  }

  /** The largest change of the force on a bearing, in N. It is linearised. */
  public double addedLoad() {
    return addedLoad;
  }

  private void addAt(double position) {
    double[] straight = results(mounts, position);
    List<Influence> influences = new ArrayList<>();
    for (int i = 0; i < 2 * mounts.size(); i++) {
      influences.add(
          new Influence(probe(i, 1, 0, straight, position), probe(i, 0, 1, straight, position)));
    }
    for (int error = 0; error < ERRORS; error++) {
      double linear = band * total(influences, error);
      if (linear > ROUNDING * band) {
        double solved =
            extreme(influences, error, 1, position) + extreme(influences, error, -1, position);
        errors[error] = Math.max(errors[error], Math.max(linear, solved));
      }
    }
    for (int force = ERRORS; force < straight.length; force += 2) {
      double sum = Math.hypot(total(influences, force), total(influences, force + 1));
      addedLoad = Math.max(addedLoad, band / 2 * sum);
    }
  }

  private static double total(List<Influence> influences, int result) {
    return influences.stream().mapToDouble(each -> each.total(result)).sum();
  }

  /** An even index moves a mount's guideway along y, and the next one along z. */
  private double[] probe(int index, int offset, int tilt, double[] straight, double position) {
    double[] change = new double[straight.length];
    Axis.Mounted mount = mounts.get(index / 2);
    if (tilt != 0 && mount.support().seatLength() == 0) {
      return change;
    }
    double step = PROBE * band;
    double[] shape = {offset, tilt};
    double[] none = {0, 0};
    List<Axis.Mounted> moved = new ArrayList<>(mounts);
    moved.set(
        index / 2, index % 2 == 0 ? on(mount, shape, none, step) : on(mount, none, shape, step));
    double[] results = results(moved, position);
    Arrays.setAll(change, i -> (results[i] - straight[i]) / step);
    return change;
  }

  /**
   * The greatest value of an error times a sign. An offset of little influence still changes its
   * bearing's stiffness, so it is tried at both edges of the band.
   */
  private double extreme(List<Influence> influences, int error, int sign, double position) {
    double[][] shapes = influences.stream().map(each -> each.worst(error)).toArray(double[][]::new);
    double edge = sign * band / 2;
    double best = sign * results(placed(shapes, edge), position)[error];
    double limit = WEAK * total(influences, error) / shapes.length;
    List<Integer> weak =
        IntStream.range(0, shapes.length)
            .boxed()
            .filter(i -> influences.get(i).total(error) < limit)
            .sorted(Comparator.comparing(i -> influences.get(i).total(error)))
            .limit(MOST_SEARCHED)
            .toList();
    for (int corner = 0; corner < 1 << weak.size(); corner++) {
      for (int i = 0; i < weak.size(); i++) {
        shapes[weak.get(i)] = new double[] {(corner >> i & 1) == 0 ? -1 : 1, 0};
      }
      best = Math.max(best, sign * results(placed(shapes, edge), position)[error]);
    }
    return best;
  }

  private List<Axis.Mounted> placed(double[][] shapes, double edge) {
    return IntStream.range(0, mounts.size())
        .mapToObj(i -> on(mounts.get(i), shapes[2 * i], shapes[2 * i + 1], edge))
        .toList();
  }

  /** The mount on a guideway with an offset and a tilt along y and along z, in a unit in m. */
  private static Axis.Mounted on(Axis.Mounted mount, double[] y, double[] z, double unit) {
    double length = mount.support().seatLength();
    double slope = length == 0 ? 0 : 2 * unit / length;
    return mount.on(new Waviness.Deviation(unit * y[0], unit * z[0], slope * y[1], slope * z[1]));
  }

  /** The motion errors, and then each bearing's force along its y and z. */
  private double[] results(List<Axis.Mounted> placed, double position) {
    SolvedState state = run.solveOn(placed, position);
    Optional<SolvedState.Elastic> elastic = state.elastic();
    double[] results = new double[ERRORS + 2 * mounts.size()];
    if (elastic.isEmpty()) {
      holds = false;
      return results;
    }
    double[] own = MotionError.of(elastic.get().toolDisplacement(), elastic.get().rotation());
    System.arraycopy(own, 0, results, 0, ERRORS);
    for (int i = 0; i < mounts.size(); i++) {
      results[ERRORS + 2 * i] = state.loading(i).lateral();
      results[ERRORS + 2 * i + 1] = state.loading(i).radial();
    }
    return results;
  }
}
