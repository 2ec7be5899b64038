package org.waybench.engine.support;

import java.util.List;

/**
 * The state of one mounted bearing in equilibrium. The loads are those that the carriage puts on
 * the bearing's contacts, about its centre, without friction.
 *
 * @param radial positive when it presses on the rail, along -z
 * @param lateral along y
 * @param roll the moment about x
 * @param pitch the moment about y
 * @param yaw the moment about z
 * @param friction the size of all its resistance to motion, drag included
 * @param contacts in the order of {@link Support#contacts}
 */
public record Loading(
    double speed,
    double radial,
    double lateral,
    double roll,
    double pitch,
    double yaw,
    double friction,
    List<State> contacts) {

  /** Where one contact stands on its law. */
  public record State(double approach, double force) {}

  /** The size of the force across the travel. */
  public double resultant() {
    return Math.hypot(radial, lateral);
  }
}
