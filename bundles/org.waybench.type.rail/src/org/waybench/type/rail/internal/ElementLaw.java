package org.waybench.type.rail.internal;

import org.waybench.engine.support.Contact;

/**
 * One ball or roller with its two contacts, in series with its share of the block's body.
 *
 * @param unitForce the force in N under which the contacts and the body yield equally
 * @param unitSqueeze how far each of them then yields, in m
 * @param preloaded the squeeze under the preload alone, in m
 */
record ElementLaw(
    SeriesCurve curve, double unitForce, double unitSqueeze, double preloaded, double lossFactor)
    implements Contact.Law {
  /**
   * The law without preload.
   *
   * @param contactApproach of both contacts together under 1 N, in m
   * @param bodyCompliance in m/N
   */
  static ElementLaw of(RollingElement element, double contactApproach, double bodyCompliance) {
    double n = element.exponent();
    double unitForce = Math.pow(contactApproach / bodyCompliance, n / (n - 1));
    return new ElementLaw(element.curve(), unitForce, bodyCompliance * unitForce, 0, 0);
  }

  /** The same element, under a force in N at no approach. */
  ElementLaw preloadedBy(double force) {
    return new ElementLaw(curve, unitForce, unitSqueeze, squeeze(force), lossFactor);
  }

  /** The same element, a number of times as stiff under every force. */
  ElementLaw stiffened(double factor) {
    return new ElementLaw(curve, unitForce, unitSqueeze / factor, preloaded / factor, lossFactor);
  }

  ElementLaw withLossFactor(double value) {
    return new ElementLaw(curve, unitForce, unitSqueeze, preloaded, value);
  }

  /** The whole squeeze in m under a force in N. */
  double squeeze(double force) {
    return unitSqueeze * curve.squeeze(force / unitForce);
  }

  /** The approach in m at which the element carries a force in N. */
  double approach(double force) {
    return squeeze(force) - preloaded;
  }

  @Override
  public double force(double approach) {
    return unitForce * curve.force((preloaded + approach) / unitSqueeze);
  }

  @Override
  public double stiffness(double approach) {
    return unitForce / unitSqueeze * curve.slope((preloaded + approach) / unitSqueeze);
  }
}
