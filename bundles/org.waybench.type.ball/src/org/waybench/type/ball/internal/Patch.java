package org.waybench.type.ball.internal;

/**
 * The sliding in one contact ellipse: equations 12 to 16, in closed form.
 *
 * <p>Lengths are in ball radii and speeds in units of the ball centre's. The ball turns at {@code
 * roll} about the ellipse's major axis and at {@code spin} about its normal. The slip at y is then
 * 1 − roll · (height − sag(y)) + spin · y, where the sag is that of the deformed surface.
 */
final class Patch {
  /** The longest semi-axis for which the slip has a meaning. Longer ones are cut to it. */
  static final double LONGEST = 0.99;

  /** Below this semi-axis the sag's closed form cancels, and its series is exact enough. */
  private static final double SHORT = 0.02;

  private final double semiAxis;
  private final double radius;
  private final double height;
  private final double sagToEdge;

  /**
   * A mean of the slip's size, which is linear in roll and spin between changes of sign.
   *
   * @param byRoll its derivative by the roll; likewise bySpin
   * @param rollRoll its second derivative by the roll; likewise rollSpin and spinSpin
   */
  record Loss(
      double value,
      double byRoll,
      double bySpin,
      double rollRoll,
      double rollSpin,
      double spinSpin) {}

  /** The ellipse of a race under a positive load in N. */
  Patch(Race race, double load) {
    double ball = race.diameter() / 2;
    semiAxis = Math.min(race.semiMajorAxis(load) / ball, LONGEST);
    radius = race.deformedRadius() / ball;
    height = Math.sqrt(1 - semiAxis * semiAxis) + sag(semiAxis);
    sagToEdge = sagIntegral(1);
  }

  double semiAxis() {
    return semiAxis;
  }

  /** The roll that leaves no slip, spin aside, at this share of the semi-axis. */
  double rollingAt(double share) {
    return 1 / (height - sag(share * semiAxis));
  }

  double slip(double y, double roll, double spin) {
    return 1 - roll * (height - sag(y)) + spin * y;
  }

  /** The mean size of the slip, weighted by the pressure. */
  Loss loss(double roll, double spin) {
    // The slip vanishes where a line cuts the surface's circle. A false root does no harm.
    double centre = 1 - roll * height;
    double constant = centre * (centre + 2 * radius * roll);
    double discriminant = radius * radius * spin * spin - constant;
    double first = 1;
    double second = 1;
    if (discriminant > 0) {
      double half = spin * (centre + radius * roll);
      double far = -half - Math.copySign(roll * Math.sqrt(discriminant), half);
      double one = far / (roll * roll + spin * spin) / semiAxis;
      double other = far == 0 ? 0 : constant / far / semiAxis;
      first = Math.clamp(Math.min(one, other), -1, 1);
      second = Math.clamp(Math.max(one, other), -1, 1);
    }
    double value = 0;
    double byRoll = 0;
    double bySpin = 0;
    double rollRoll = 0;
    double rollSpin = 0;
    double spinSpin = 0;
    double lastSign = 0;
    double from = -1;
    double sagFrom = -sagToEdge;
    for (int piece = 0; piece < 3; piece++) {
      double to = piece == 0 ? first : piece == 1 ? second : 1;
      if (to > from) {
        double sagTo = to == 1 ? sagToEdge : sagIntegral(to);
        double weight = weightIntegral(to) - weightIntegral(from);
        double arm = semiAxis * (armIntegral(to) - armIntegral(from));
        double slip = centre * weight + roll * (sagTo - sagFrom) + spin * arm;
        double sign = Math.signum(slip);
        value += sign * slip;
        byRoll += sign * (sagTo - sagFrom - height * weight);
        bySpin += sign * arm;
        if (sign * lastSign < 0) {
          // Only a change of sign curves the loss: by 2 w g gᵀ / |ds/dt|, with the slip's gradient
          // g.
          double y = from * semiAxis;
          double depth = Math.sqrt(radius * radius - y * y);
          double slipByRoll = radius - depth - height;
          double factor =
              1.5 * (1 - from * from) * depth / Math.abs(semiAxis * (roll * y + spin * depth));
          rollRoll += factor * slipByRoll * slipByRoll;
          rollSpin += factor * slipByRoll * y;
          spinSpin += factor * y * y;
        }
        lastSign = sign;
        from = to;
        sagFrom = sagTo;
      }
    }
    return new Loss(value, byRoll, bySpin, rollRoll, rollSpin, spinSpin);
  }

  private double sag(double y) {
    return y * y / (radius + Math.sqrt(radius * radius - y * y));
  }

  /** The integral from 0 to t of the weight ¾ (1 − t²), with t = y / semiAxis. */
  private static double weightIntegral(double t) {
    return 0.25 * t * (3 - t * t);
  }

  /** That of the weight times t. */
  private static double armIntegral(double t) {
    return 0.1875 * t * t * (2 - t * t);
  }

  /** That of the weight times the sag. */
  private double sagIntegral(double t) {
    double span = semiAxis / radius;
    double u = span * t;
    if (semiAxis < SHORT) {
      double square = t * t;
      double series = (1.0 / 3 - square / 5) / 2 + u * u * (0.2 - square / 7) / 8;
      return 0.75 * radius * u * u * t * series;
    }
    double root = Math.sqrt(1 - u * u);
    double arc = Math.asin(u);
    double circle = (u * root + arc) / 2 - (u * (2 * u * u - 1) * root + arc) / (8 * span * span);
    return radius * (weightIntegral(t) - 0.75 * circle / span);
  }
}
