package org.waybench.engine.support;

/**
 * Friction that is higher at rest than in motion, so that a carriage on a soft drive can move in
 * jerks. All values are in SI.
 *
 * @since 1.1
 */
public interface Stiction {
  /** How far one bearing's friction falls after breakaway, if it has this friction at a speed. */
  double fall(double friction, double speed);

  /** One bearing's viscous drag per speed. */
  double dragRate();

  /**
   * The speed below which a mass on a drive of this stiffness may move in jerks.
   *
   * @param fall the sum over all bearings under the mass, like the drag rate
   */
  double stickSlipSpeed(double mass, double stiffness, double fall, double dragRate);
}
