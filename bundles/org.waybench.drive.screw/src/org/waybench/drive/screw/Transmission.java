package org.waybench.drive.screw;

/**
 * Turns the carriage's force and motion into those of the motor. A result is NaN if it needs a
 * number that the design does not give.
 *
 * @param mass all that the screw accelerates along the travel, in kg
 */
record Transmission(BallScrew screw, double mass) {
  /** What THK and Rexroth take in their examples. */
  static final double USUAL_EFFICIENCY = 0.9;

  /** The motor's speed in rad/s, at a speed of the carriage in m/s. */
  double motorSpeed(double speed) {
    return speed / travelPerRadian();
  }

  double forwardEfficiency() {
    return Double.isNaN(motor().efficiency()) ? USUAL_EFFICIENCY : motor().efficiency();
  }

  /**
   * When the load drives the screw: tan(β − ρ) / tan β, with the friction angle ρ that gives the
   * forward efficiency tan β / tan(β + ρ). Without a pitch diameter, the limit for a small lead
   * angle β. It is negative if the screw locks itself.
   */
  double backwardEfficiency() {
    double slope = leadSlope();
    if (Double.isNaN(slope)) {
      return 2 - 1 / forwardEfficiency();
    }
    double friction = Math.atan(slope / forwardEfficiency()) - Math.atan(slope);
    return Math.tan(Math.atan(slope) - friction) / slope;
  }

  /** At the screw in N m: 0.05 (tan β)^(−1/2) P Ph / 2π, from JIS B 1192. */
  double preloadTorque() {
    double preload = screw.nut().preload();
    return preload == 0
        ? 0
        : 0.05 / Math.sqrt(leadSlope()) * preload * screw.lead() / (2 * Math.PI);
  }

  /** Of all but the rotor, as the motor feels it, in kg m². */
  double loadInertia() {
    return mass * square(travelPerRadian()) + turningInertia();
  }

  /**
   * The motor's torque in N m, by the rule that the design chooses. It is positive where it pushes
   * the carriage towards +x.
   *
   * @param force of the nut on the carriage, with its inertia and the guides' friction
   * @param way in which the carriage moves or starts to move: 1 or −1, and 0 while it stands
   */
  double torque(double force, double acceleration, double way) {
    return motor().byPowerFlow()
        ? byPowerFlow(force, acceleration, way)
        : byCatalogue(force, acceleration, way);
  }

  /** The whole force passes the nut, whose losses hinder the motion and help to hold. */
  double byPowerFlow(double force, double acceleration, double way) {
    double backward = way == 0 ? Math.max(0, backwardEfficiency()) : backwardEfficiency();
    double factor = force * way > 0 ? 1 / forwardEfficiency() : backward;
    return factor * force * travelPerRadian() + ofTurningParts(acceleration, way);
  }

  /** The makers divide the load by the efficiency in every case, and the inertia in none. */
  private double byCatalogue(double force, double acceleration, double way) {
    double inertial = mass * acceleration;
    return ((force - inertial) / forwardEfficiency() + inertial) * travelPerRadian()
        + ofTurningParts(acceleration, way);
  }

  /** The torque without inertia, which needs no size of the shaft and no motor. */
  double steadyTorque(double force, double acceleration, double way) {
    return torque(force - mass * acceleration, 0, way);
  }

  private double ofTurningParts(double acceleration, double way) {
    double friction =
        way == 0 ? 0 : way * (preloadTorque() + motor().bearingFriction()) / motor().ratio();
    return acceleration == 0
        ? friction
        : friction + (turningInertia() + motor().inertia()) * acceleration / travelPerRadian();
  }

  /** The shaft counts as a steel cylinder of the outer diameter. */
  private double turningInertia() {
    Shaft shaft = screw.shaft();
    double own = Shaft.DENSITY * Math.PI / 32 * square(square(shaft.diameter())) * shaft.length();
    return (own + motor().screwSideInertia()) / square(motor().ratio())
        + motor().motorSideInertia();
  }

  /** In m, for a radian of the motor. */
  private double travelPerRadian() {
    return screw.lead() / (2 * Math.PI * motor().ratio());
  }

  /** tan β = Ph / (π Dm). */
  private double leadSlope() {
    return screw.lead() / (Math.PI * screw.nut().pitchDiameter());
  }

  private Motor motor() {
    return screw.motor();
  }

  private static double square(double value) {
    return value * value;
  }
}
