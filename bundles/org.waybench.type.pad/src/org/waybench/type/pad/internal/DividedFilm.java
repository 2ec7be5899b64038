package org.waybench.type.pad.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.waybench.numerics.Roots;

/**
 * The full film of a pad with two or four recesses. Each has a feed of its own, and all feeds are
 * alike. The recess pressure that stands for them all is the highest. Under a carriage a round pad
 * takes this form too, with one recess.
 *
 * @param lands solved for this film, or for a parallel one of another thickness
 * @param scale this film over the one that the lands were solved for
 * @param thinnest the film at the lowest point of the edge, in m
 */
record DividedFilm(Gap gap, RecessFilm recesses, Lands lands, double scale, double thinnest)
    implements PadFilm {
  /** What needs the pressure between the recesses and the edges. */
  interface Lands {
    /** In N s/m, with the recess pressures held. */
    double landDamping();

    /**
     * The full film with these recess pressures. It counts as ruptured if it falls below ambient.
     */
    FilmState state(double[] pressures, double speed, Totals totals);
  }

  static DividedFilm of(Gap gap, int level) {
    RecessGrid grid = new RecessGrid(gap, 0, level);
    return new DividedFilm(gap, grid.coefficients(), grid, 1, gap.minFilm());
  }

  @Override
  public PadFilm parallel(double film) {
    double factor = film / gap.minFilm();
    return new DividedFilm(
        gap.withFilm(film), recesses.scaled(factor), lands, scale * factor, film);
  }

  /** With 1 Pa in every recess. */
  @Override
  public Totals perPressure() {
    double[] ones = new double[recesses.recesses()];
    Arrays.fill(ones, 1);
    return recesses.at(ones, 0).totals();
  }

  @Override
  public Totals perSpeed() {
    double dragged = gap.pad().length() * gap.minFilm() / 2;
    return gap.tilt() > 0 ? recesses.perSpeed().totals() : new Totals(0, 0, dragged, -dragged, 0);
  }

  @Override
  public double landDamping() {
    return lands.landDamping() / (scale * scale * scale);
  }

  /** The pressure in each recess. */
  double[] pressures(Feed feed, double speed) {
    return recesses.pressures(feed, wedgeSpeed(speed));
  }

  @Override
  public double fullPressure(Feed feed, double speed) {
    return Arrays.stream(pressures(feed, speed)).max().orElseThrow();
  }

  @Override
  public double fullLoad(Feed feed, double speed) {
    return totals(pressures(feed, speed), speed).load();
  }

  @Override
  public FilmState fed(Feed feed, double speed) {
    double[] pressures = pressures(feed, speed);
    return lands.state(pressures, wedgeSpeed(speed), totals(pressures, speed));
  }

  /** Where no oil crosses the thick edge. */
  double firstCriticalSpeed(Feed feed) {
    return Roots.ofRising(speed -> -totals(pressures(feed, speed), speed).thickSide(), 1);
  }

  /** Where the last feed stops. Infinite if it never does. */
  double secondCriticalSpeed(Feed feed) {
    if (gap.tilt() == 0) {
      return Double.POSITIVE_INFINITY;
    }
    RealVector dragged = new ArrayRealVector(recesses.perSpeed().flows()).mapMultiply(-1);
    double least = solve(new double[recesses.recesses()], dragged).getMinValue();
    return least > 0 ? feed.supply() / least : Double.POSITIVE_INFINITY;
  }

  /**
   * The damping that the recesses add to the lands', Aᵀ (G + g)⁻¹ A, between the approach and the
   * two tilts. A holds each recess's effective area and its two moments.
   *
   * @param feedConductance g at a recess pressure; infinite where the pressure is held
   */
  double[][] recessDamping(Feed feed, double speed, DoubleUnaryOperator feedConductance) {
    double[] feeds = Arrays.stream(pressures(feed, speed)).map(feedConductance).toArray();
    RealMatrix areas =
        MatrixUtils.createRealMatrix(
            recesses.perPressure().stream()
                .map(RecessFilm.Effect::forces)
                .toArray(double[][]::new));
    double[][] damping = new double[areas.getColumnDimension()][];
    Arrays.setAll(
        damping, i -> areas.preMultiply(solve(feeds, areas.getColumnVector(i))).toArray());
    return damping;
  }

  /** The pressures at which these flows leave through the film and these conductances. */
  private RealVector solve(double[] feeds, RealVector flows) {
    RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(feeds.length);
    RealVector right = flows.copy();
    for (int i = 0; i < feeds.length; i++) {
      // Each row is divided by its diagonal, which also holds a pressure whose feed is infinite.
      double diagonal = recesses.conductance(i, i) + feeds[i];
      right.setEntry(i, flows.getEntry(i) / diagonal);
      for (int j = 0; j < feeds.length; j++) {
        matrix.setEntry(i, j, i == j ? 1 : recesses.conductance(i, j) / diagonal);
      }
    }
    return new LUDecomposition(matrix, 0).getSolver().solve(right);
  }

  private Totals totals(double[] pressures, double speed) {
    return recesses.at(pressures, 0).totals().plus(perSpeed().scaled(speed, speed));
  }

  /** Sliding makes no pressure in a parallel film. */
  private double wedgeSpeed(double speed) {
    return gap.tilt() > 0 ? speed : 0;
  }
}
