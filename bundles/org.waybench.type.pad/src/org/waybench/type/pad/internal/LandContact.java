package org.waybench.type.pad.internal;

import org.waybench.engine.support.Contact;

/**
 * A part of a mounted pad's lands, which carries load once it touches the bed.
 *
 * @param area in m²
 */
record LandContact(double designFilm, double area) implements Contact.Law {
  /** Assumed for lands that touch, in N/m³: about that of ground cast iron at 1 MPa. */
  private static final double METAL_STIFFNESS = 1e12;

  /**
   * The sinkage over which the lands come into full contact, in m. It keeps the slope continuous.
   */
  private static final double BEDDING = 1e-7;

  /** Assumed for oiled lands that touch. */
  private static final double METAL_FRICTION = 0.1;

  /** How far the approach goes beyond the touch. */
  double sinkage(double approach) {
    return Math.max(approach - designFilm + Pad.LEAST_FILM, 0);
  }

  @Override
  public double force(double approach) {
    double sinkage = sinkage(approach);
    return METAL_STIFFNESS * area * sinkage * sinkage / (sinkage + BEDDING);
  }

  @Override
  public double stiffness(double approach) {
    double open = BEDDING / (sinkage(approach) + BEDDING);
    return METAL_STIFFNESS * area * (1 - open * open);
  }

  @Override
  public double friction(double approach, double force) {
    return METAL_FRICTION * force;
  }
}
