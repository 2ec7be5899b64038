package org.waybench.type.ball.internal;

import org.waybench.engine.support.Contact;

/**
 * One preloaded diagonal of one ball. Friction depends on both diagonals, and so is the support's.
 *
 * @param preloaded the squeeze under the preload alone, in m
 */
record DiagonalLaw(Balls balls, double preloaded) implements Contact.Law {
  @Override
  public double force(double approach) {
    return balls.force(preloaded + approach);
  }

  @Override
  public double stiffness(double approach) {
    return balls.stiffness(preloaded + approach);
  }
}
