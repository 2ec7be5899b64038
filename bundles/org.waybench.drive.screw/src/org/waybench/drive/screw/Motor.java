package org.waybench.drive.screw;

/**
 * The motor, and what lies between it and the nut.
 *
 * @param efficiency of the screw, when the motor drives the load
 * @param byPowerFlow whether the efficiency follows the direction of the power, and not the makers'
 *     rule
 * @param inertia of the rotor
 * @param ratio turns of the motor for one turn of the screw
 * @param motorSideInertia of further parts that turn with the motor
 * @param screwSideInertia of further parts that turn with the screw
 * @param bearingFriction the torque of the screw's support bearings
 */
public record Motor(
    double efficiency,
    boolean byPowerFlow,
    double inertia,
    double ratio,
    double motorSideInertia,
    double screwSideInertia,
    double bearingFriction,
    Ratings ratings) {

  /** What the motor can give: torques in N m, and the speed in rad/s. */
  public record Ratings(double ratedTorque, double maxTorque, double maxSpeed) {}
}
