package org.waybench.drive.screw;

/**
 * A ball screw as the design gives it. Only the lead is always known.
 *
 * @param id that of the element which findings point at
 * @param loadFactor fw, which multiplies the load in the life
 */
public record BallScrew(
    String id, String name, double lead, Shaft shaft, Nut nut, double loadFactor, Motor motor) {
  /** The screw's speed in rad/s, at a speed of the carriage in m/s. */
  public double angularSpeed(double speed) {
    return 2 * Math.PI * speed / lead;
  }
}
