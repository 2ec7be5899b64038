package org.waybench.type.ball.internal;

import java.util.Arrays;
import org.waybench.engine.support.Contact;

/**
 * One preloaded diagonal of one ball.
 *
 * <p>A ball's friction depends on both its diagonals, and a law sees one. So the other is taken to
 * move the opposite way, as under any radial load, roll or pitch, and the two share the ball's
 * friction in proportion to their forces. That coefficient is tabulated.
 */
final class DiagonalLaw implements Contact.Law {
  private static final int STEPS = 80;

  /** The table ends where the ellipse spans this share of the ball, far beyond any rating. */
  private static final double LAST_SPAN = 0.8;

  private final Balls balls;
  private final double preloaded;
  private final double reach;
  private final double[] fourPoint = new double[STEPS + 1];
  private final double[] twoPoint = new double[STEPS + 1];

  DiagonalLaw(Balls balls, double preload) {
    this.balls = balls;
    preloaded = balls.squeeze(preload / balls.loadPerContact());
    reach = Math.max(balls.squeeze(balls.loadAtSpan(LAST_SPAN)) - 2 * preloaded, preloaded);
    Arrays.setAll(fourPoint, i -> coefficient(preloaded * i / STEPS));
    Arrays.setAll(twoPoint, i -> coefficient(preloaded + reach * i / STEPS));
  }

  @Override
  public double force(double approach) {
    return balls.force(preloaded + approach);
  }

  @Override
  public double stiffness(double approach) {
    return balls.stiffness(preloaded + approach);
  }

  @Override
  public double friction(double approach, double force) {
    double shift = Math.abs(approach);
    return force
        * (shift < preloaded
            ? read(fourPoint, shift / preloaded)
            : read(twoPoint, (shift - preloaded) / reach));
  }

  private double coefficient(double shift) {
    double heavy = force(shift);
    double light = force(-shift);
    Kinematics ball = new Kinematics(balls, heavy, light);
    return heavy == 0 ? 0 : ball.friction(ball.best()) / (heavy + light);
  }

  private static double read(double[] table, double share) {
    double place = Math.min(share, 1) * STEPS;
    int below = Math.min((int) place, STEPS - 1);
    return table[below] + (place - below) * (table[below + 1] - table[below]);
  }
}
