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
  /** A smaller tilt, in rad, is only rounding. */
  private static final double LEAST_TILT = 1e-8;

  /** Where one contact stands on its law. */
  public record State(double approach, double force) {}

  /** The size of the force across the travel. */
  public double resultant() {
    return Math.hypot(radial, lateral);
  }

  /**
   * The angle in rad between a sleeve and its shaft. The square of a round contact's approach is a
   * parabola in x, whose leading coefficient is the square of that angle.
   *
   * @param rings the sleeve's contacts: at least three round ones, from one end to the other
   * @since 1.1
   */
  public double tilt(List<Contact> rings) {
    int middle = rings.size() / 2;
    int last = rings.size() - 1;
    double square =
        (chord(rings, middle, last) - chord(rings, 0, middle))
            / (x(rings.get(last)) - x(rings.get(0)));
    return square > LEAST_TILT * LEAST_TILT ? Math.sqrt(square) : 0;
  }

  /** The mean slope of the squared approach between two rings. */
  private double chord(List<Contact> rings, int from, int to) {
    double a = contacts.get(from).approach();
    double b = contacts.get(to).approach();
    return (b - a) * (b + a) / (x(rings.get(to)) - x(rings.get(from)));
  }

  private static double x(Contact ring) {
    return ((Contact.Round) ring).x();
  }
}
