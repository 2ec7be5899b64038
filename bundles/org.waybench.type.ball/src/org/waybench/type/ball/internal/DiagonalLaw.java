package org.waybench.type.ball.internal;

import org.waybench.engine.support.Contact;

/**
 * One preloaded diagonal of one ball. Friction depends on both diagonals, and so is the support's.
 *
 * @param preloaded the squeeze under the preload alone, in m
 * @param rate K in Hertz's law Q = K δ^1.5, in N/m^1.5
 */
record DiagonalLaw(double rate, double preloaded, double lossFactor) implements Contact.Law {
  DiagonalLaw(Balls balls, double preloaded, double lossFactor) {
    this(balls.force(1), preloaded, lossFactor);
  }

  @Override
  public double force(double approach) {
    double squeeze = preloaded + approach;
    return squeeze <= 0 ? 0 : rate * squeeze * Math.sqrt(squeeze);
  }

  @Override
  public double stiffness(double approach) {
    double squeeze = preloaded + approach;
    return squeeze <= 0 ? 0 : 1.5 * rate * Math.sqrt(squeeze);
  }
}
