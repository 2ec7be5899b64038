package org.waybench.type.ball.internal;

/**
 * The two rows of a block. Each ball is squeezed along two diagonals, each from rail to carriage.
 *
 * @param angle α, between a diagonal and the plane of the rows, in rad
 * @param width between the rows, in m
 * @param pitch between the balls of a row, in m
 * @param friction the coefficient of sliding friction in the contacts
 * @param spinTerms whether the paper's equations 17 to 22 add to the power
 */
record Balls(
    Race rail,
    Race carriage,
    int perRow,
    double angle,
    double width,
    double pitch,
    double friction,
    boolean spinTerms) {

  double diameter() {
    return rail.diameter();
  }

  int count() {
    return 2 * perRow;
  }

  /** The load normal to the rail for 1 N on one diagonal of every ball: 2 Z sin α. */
  double loadPerContact() {
    return count() * Math.sin(angle);
  }

  /** The approach of rail and carriage along a diagonal in m, under its load in N. */
  double squeeze(double load) {
    double root = Math.cbrt(load);
    return compliance() * root * root;
  }

  /** The load on a diagonal in N, at a squeeze in m. */
  double force(double squeeze) {
    double ratio = Math.max(squeeze, 0) / compliance();
    return ratio * Math.sqrt(ratio);
  }

  /** The slope of {@link #force}, in N/m. */
  double stiffness(double squeeze) {
    return 1.5 * Math.sqrt(Math.max(squeeze, 0) / compliance()) / compliance();
  }

  /** That of the longer of a diagonal's two ellipses, in m. */
  double semiMajorAxis(double load) {
    return Math.max(rail.semiMajorAxis(load), carriage.semiMajorAxis(load));
  }

  /** The higher of a diagonal's two peak pressures, in Pa. */
  double maxPressure(double load) {
    return Math.max(rail.maxPressure(load), carriage.maxPressure(load));
  }

  /** The load in N at which a diagonal's longer ellipse reaches this share of the ball's width. */
  double loadAtSpan(double share) {
    return Math.pow(share * diameter() / 2 / semiMajorAxis(1), 3);
  }

  /** The moment that resists pure spin on the longer ellipse, in N m: equations 17 and 18. */
  double spinMoment(double load) {
    return 0.375 * friction * load * semiMajorAxis(load);
  }

  /** The block's travel normal to the rail, in m, from where the preload alone holds it. */
  double deflection(Split split) {
    double preloaded = squeeze(split.preload() / loadPerContact());
    return (squeeze(split.heavy() / loadPerContact()) - preloaded) / Math.sin(angle);
  }

  /** The block's tangent stiffness normal to the rail, in N/m. */
  double stiffness(Split split) {
    double heavy = stiffness(squeeze(split.heavy() / loadPerContact()));
    double light = stiffness(squeeze(split.light() / loadPerContact()));
    return loadPerContact() * Math.sin(angle) * (heavy + light);
  }

  Kinematics kinematics(Split split) {
    return new Kinematics(this, split.heavy() / loadPerContact(), split.light() / loadPerContact());
  }

  private double compliance() {
    return rail.compliance() + carriage.compliance();
  }
}
