package org.waybench.type.pad.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.waybench.numerics.Pressure;
import org.waybench.numerics.Roots;

/**
 * The full film of a pad with two or four recesses. Each has a feed of its own, and all feeds are
 * alike. The recess pressure that stands for them all is the highest.
 *
 * @param grid solved for this film, or for a parallel one of another thickness
 * @param scale this film over the grid's
 */
record DividedFilm(Gap gap, RecessFilm recesses, RecessGrid grid, double scale) implements PadFilm {
  static DividedFilm of(Gap gap, int level) {
    RecessGrid grid = new RecessGrid(gap, 0, level);
    return new DividedFilm(gap, grid.coefficients(), grid, 1);
  }

  @Override
  public PadFilm parallel(double film) {
    double factor = film / gap.minFilm();
    return new DividedFilm(gap.withFilm(film), recesses.scaled(factor), grid, scale * factor);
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
    return grid.landDamping() / (scale * scale * scale);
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
    double highest = Arrays.stream(pressures).max().orElseThrow();
    double wedge = wedgeSpeed(speed);
    // The field is solved when first asked for, since the search for a film does not need it.
    Map<Double, Pressure> fields = new ConcurrentHashMap<>();
    Supplier<Pressure> solved =
        () -> fields.computeIfAbsent(wedge, key -> grid.pressure(pressures, key));
    boolean ruptured =
        wedge < 0
            && (Arrays.stream(pressures).anyMatch(p -> p == 0) || Rupture.occurs(solved.get()));
    return new FilmState(
        highest,
        totals(pressures, speed),
        ruptured,
        (x, y) -> solved.get().interpolate(x - gap.pad().width() / 2, y),
        () -> wedge > 0 ? solved.get().max() : highest);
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
   * The damping that the recesses add to the lands', Aᵀ (G + g)⁻¹ A, in N s/m.
   *
   * @param feedConductance g at a recess pressure; infinite where the pressure is held
   */
  double recessDamping(Feed feed, double speed, DoubleUnaryOperator feedConductance) {
    double[] feeds = Arrays.stream(pressures(feed, speed)).map(feedConductance).toArray();
    RealVector areas =
        new ArrayRealVector(
            recesses.perPressure().stream().mapToDouble(each -> each.totals().load()).toArray());
    return areas.dotProduct(solve(feeds, areas));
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
