package org.waybench.mechanics.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jdt.annotation.Nullable;
import org.waybench.mechanics.algebra.BlockCompliance;
import org.waybench.mechanics.algebra.Dense;
import org.waybench.mechanics.algebra.Resolvent;

/**
 * The small vibrations M q″ + C q′ + K q = f. Threads may share it.
 *
 * <p>In the {@link ModalBasis} this is (I + s B + s² D²) z = g, with D = diag(1/ω). With w = s D z
 * it becomes (I + s T) (z, w) = (g, 0), where T has the rows (B, D) and (−D, 0). Neither M nor K is
 * inverted, so motions without mass and rigid drives need no special care.
 */
public final class DampedSystem {
  /** A part of a unit motion that is only rounding. */
  private static final double NEGLIGIBLE = 1e-6;

  /** A mode with less than this share of the static compliance does not move along a row. */
  private static final double UNSEEN = 1e-12;

  /**
   * Resonances above both 10 kHz and ten times the lowest mode are not searched. They belong to the
   * coordinates of a condensed structure that have almost no mass.
   */
  private static final double HIGHEST = 2 * Math.PI * 10e3;

  private static final double ABOVE_LOWEST = 10;

  private final List<double[]> freeMotions;
  private final double[][] rows;
  private final ModalBasis basis;
  private final double[][] damping;
  private final double[][] modalRows;
  private final double[][] state;
  private final Resolvent resolvent;
  private volatile @Nullable List<Pole> poles;

  /**
   * Prepares the response along some rows.
   *
   * @param viscous the dampers, in N s/m
   * @param lossy the sum of the parts of K, each times its damping ratio. It becomes the viscous
   *     damping that gives each undamped mode these ratios, weighted by its strain energy.
   */
  public DampedSystem(
      BlockCompliance compliance,
      double[][] mass,
      double[][] viscous,
      double[][] lossy,
      double[][] rows) {
    this.rows = rows;
    freeMotions = compliance.freeMotions();
    basis = ModalBasis.of(compliance, mass, viscous, rows);
    damping = Dense.project(viscous, basis.shapes());
    double[][] ratios = Dense.project(lossy, basis.shapes());
    double[] times = basis.times();
    int size = basis.size();
    int moving = basis.withMass();
    state = new double[size + moving][size + moving];
    for (int i = 0; i < size; i++) {
      for (int j = basis.free(); i >= basis.free() && j < size; j++) {
        damping[i][j] += 2 * ratios[i][j] * Math.sqrt(times[i] * times[j]);
      }
      System.arraycopy(damping[i], 0, state[i], 0, size);
      if (i < moving) {
        state[i][size + i] = times[i];
        state[size + i][i] = -times[i];
      }
    }
    modalRows = new double[rows.length][];
    Arrays.setAll(
        modalRows, i -> Arrays.copyOf(Dense.times(basis.shapes(), rows[i]), state.length));
    resolvent = new Resolvent(state, modalRows);
  }

  /** The lowest modes, rising. A motion without mass is no mode. */
  public List<DampedMode> modes(int count) {
    Stream<DampedMode> free =
        freeMotions.stream()
            .map(motion -> new DampedMode(0, Double.NaN, motion, new double[motion.length]));
    Stream<DampedMode> held =
        heldPoles().stream()
            .map(
                pole ->
                    new DampedMode(
                        pole.omega() / (2 * Math.PI),
                        pole.ratio(),
                        basis.coordinates(pole.real()),
                        basis.coordinates(pole.imaginary())));
    return basis.withMass() == 0 ? List.of() : Stream.concat(free, held).limit(count).toList();
  }

  /**
   * The displacement along each row per force along each row, in m/N, at a frequency in Hz. A
   * displacement that lags has a negative phase. An entry that nothing limits is infinite.
   */
  public Complex[][] receptance(double frequency) {
    Complex[][] matrix =
        resolvent.at(2 * Math.PI * frequency, IntStream.range(0, rows.length).toArray());
    for (double[] motion : frequency == 0 ? freeMotions : basis.unheld()) {
      for (int i = 0; i < rows.length; i++) {
        for (int j = 0; j < rows.length; j++) {
          if (moves(motion, i) && moves(motion, j)) {
            matrix[i][j] = new Complex(Double.POSITIVE_INFINITY, 0);
          }
        }
      }
    }
    return matrix;
  }

  /**
   * The least force per amplitude along a row, over all frequencies from zero.
   *
   * @param leastRatio a mode with a lower damping ratio counts as undamped, if it makes the peak
   */
  public LeastStiffness leastStiffness(int row, double leastRatio) {
    if (freeMotions.stream().anyMatch(motion -> moves(motion, row))) {
      return new LeastStiffness(0, 0);
    }
    double[] modal = modalRows[row];
    double atRest = Dense.dot(modal, modal);
    List<Pole> held = searchedPoles();
    for (Pole pole : held) {
      if (pole.ratio() == 0 && pole.compliance(modal) > UNSEEN * atRest) {
        return new LeastStiffness(Double.NaN, pole.omega() / (2 * Math.PI));
      }
    }
    LeastStiffness least =
        PeakSearch.least(omega -> resolvent.at(omega, row)[0][0].abs(), held, modal);
    double peak = 2 * Math.PI * least.frequency();
    boolean undamped =
        held.stream()
            .filter(pole -> pole.ratio() > 0 && pole.ratio() < leastRatio)
            .anyMatch(pole -> Math.abs(peak / pole.omega() - 1) < 2 * pole.ratio());
    return undamped ? new LeastStiffness(Double.NaN, least.frequency()) : least;
  }

  private List<Pole> searchedPoles() {
    List<Pole> held = heldPoles();
    return held.stream()
        .filter(pole -> pole.omega() <= Math.max(HIGHEST, ABOVE_LOWEST * held.getFirst().omega()))
        .toList();
  }

  private boolean moves(double[] motion, int row) {
    return Math.abs(Dense.dot(motion, rows[row])) > NEGLIGIBLE;
  }

  /** Without those of the free motions on their weak springs. */
  private List<Pole> heldPoles() {
    List<Pole> known = poles;
    if (known == null) {
      List<Pole> all = Pole.all(state, damping, basis);
      known = new ArrayList<>(all.subList(Math.min(basis.free(), all.size()), all.size()));
      poles = known;
    }
    return known;
  }
}
