package org.waybench.type.ball.internal;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The motion of one ball that wastes the least power.
 *
 * <p>The slip is linear in the components of the ball's angular velocity, so the power is convex in
 * them, and a point where its slope changes sign is the global minimum. Newton's method finds it
 * quickly near four-point or two-point rolling. Between them it lies in a narrow valley with kinks,
 * where descent methods stall; nested bracketing of the slopes does not.
 */
final class Kinematics {
  private static final int MAX_EVALUATIONS = 30;

  /** A Newton step this short leaves an error of about its square. */
  private static final double LAST_STEP = 1e-9;

  /** A determinant below this share of its terms is rounding. */
  private static final double SINGULAR = 1e-10;

  /** The rise of the loss that rounding may cause, as a share of the load. */
  private static final double ROUNDING = 1e-13;

  /** Pure rolling has least loss with no slip at this share of the semi-axis: 2 sin 10°. */
  private static final double HEATHCOTE = 0.3473;

  private final Balls balls;
  private final double heavyLoad;
  private final double lightLoad;
  private final List<Patch> heavy;
  private final List<Patch> light;
  private final double cos;
  private final double sin;

  /**
   * A ball's angular velocity, in units of its centre's speed over its radius.
   *
   * @param roll the component across a contact's diagonal
   * @param spin the component along it
   */
  record Motion(double roll, double spin) {
    double size() {
      return Math.hypot(roll, spin);
    }
  }

  /** A ball with these loads on its diagonals, in N. The first is at least the second. */
  Kinematics(Balls balls, double heavyLoad, double lightLoad) {
    this.balls = balls;
    this.heavyLoad = heavyLoad;
    this.lightLoad = lightLoad;
    heavy = patches(heavyLoad);
    light = patches(lightLoad);
    cos = Math.cos(2 * balls.angle());
    sin = Math.sin(2 * balls.angle());
  }

  /** The motion of least power, as contact 1 sees it. A ball without load just rolls. */
  Motion best() {
    if (heavy.isEmpty()) {
      return new Motion(1, 0);
    }
    return byNewton().orElseGet(this::byBracketing);
  }

  /** The motion of least power of a loaded ball, if damped Newton steps reach it. */
  Optional<Motion> byNewton() {
    Motion motion = new Motion(heavy.getFirst().rollingAt(HEATHCOTE), 0);
    Patch.Loss loss = loss(motion);
    if (!light.isEmpty()) {
      Motion fourPoint = fourPoint();
      Patch.Loss other = loss(fourPoint);
      if (other.value() < loss.value()) {
        motion = fourPoint;
        loss = other;
      }
    }
    double share = 1;
    for (int i = 0; i < MAX_EVALUATIONS; i++) {
      double diagonal = loss.rollRoll() * loss.spinSpin();
      double determinant = diagonal - loss.rollSpin() * loss.rollSpin();
      if (!(determinant > SINGULAR * diagonal)) {
        break;
      }
      double roll =
          (loss.rollSpin() * loss.bySpin() - loss.spinSpin() * loss.byRoll()) / determinant;
      double spin =
          (loss.rollSpin() * loss.byRoll() - loss.rollRoll() * loss.bySpin()) / determinant;
      if (Math.abs(roll) + Math.abs(spin) < LAST_STEP) {
        Motion least = new Motion(motion.roll() + roll, light.isEmpty() ? 0 : motion.spin() + spin);
        return Optional.of(least).filter(each -> each.spin() >= 0);
      }
      Motion next = new Motion(motion.roll() + share * roll, motion.spin() + share * spin);
      Patch.Loss there = loss(next);
      if (there.value() <= loss.value() + ROUNDING * heavyLoad) {
        motion = next;
        loss = there;
        share = 1;
      } else {
        share /= 3;
      }
    }
    return Optional.empty();
  }

  /** The motion of least power of a loaded ball. It never fails, but takes many more steps. */
  Motion byBracketing() {
    UnivariateFunction slope = spin -> loss(new Motion(bestRoll(spin), spin)).bySpin();
    double spin = 0;
    if (!light.isEmpty() && slope.value(0) < 0) {
      double fourPoint = fourPoint().spin();
      spin = root(slope, 0, 1.02 * Math.abs(fourPoint), 1e-8);
    }
    return new Motion(bestRoll(spin), spin);
  }

  /** The ball's resistance to the block's travel in N: its power over the block's speed. */
  double friction(Motion motion) {
    return balls.friction() * loss(motion).value();
  }

  /** β in rad: 0 when both diagonals roll alike, α when contact 1 rolls without spin. */
  double axisAngle(Motion motion) {
    return balls.angle() - Math.atan2(motion.spin(), motion.roll());
  }

  /** The same motion as contact 2 sees it. */
  Motion atLight(Motion motion) {
    return new Motion(
        motion.roll() * cos + motion.spin() * sin, motion.roll() * sin - motion.spin() * cos);
  }

  /** The motion without slip at the centre of either ellipse. */
  private Motion fourPoint() {
    double roll = heavy.getFirst().rollingAt(0);
    return new Motion(roll, (light.getFirst().rollingAt(0) - roll * cos) / sin);
  }

  private double bestRoll(double spin) {
    Patch patch = heavy.getFirst();
    double rolling = patch.rollingAt(0);
    double reach = patch.semiAxis() * (patch.semiAxis() + spin) / 2;
    return root(
        roll -> loss(new Motion(roll, spin)).byRoll(), rolling - reach, rolling + reach, 1e-11);
  }

  /** Where a rising function changes sign. The interval is widened until it holds that place. */
  private static double root(UnivariateFunction slope, double from, double to, double accuracy) {
    double low = from;
    double high = to;
    for (double step = to - from + accuracy; slope.value(low) > 0; step *= 2) {
      low -= step;
    }
    for (double step = to - from + accuracy; slope.value(high) < 0; step *= 2) {
      high += step;
    }
    return high - low > accuracy
        ? new BrentSolver(1e-15, accuracy, 0).solve(1000, slope, low, high)
        : low;
  }

  /** Load times mean slip, summed over the diagonals, in N: equation 23 without μ. */
  private Patch.Loss loss(Motion motion) {
    Patch.Loss one = loss(heavy, heavyLoad, motion);
    Patch.Loss two = loss(light, lightLoad, atLight(motion));
    double mixed = 2 * two.rollSpin() * cos * sin;
    return new Patch.Loss(
        one.value() + two.value(),
        one.byRoll() + two.byRoll() * cos + two.bySpin() * sin,
        one.bySpin() + two.byRoll() * sin - two.bySpin() * cos,
        one.rollRoll() + two.rollRoll() * cos * cos + mixed + two.spinSpin() * sin * sin,
        one.rollSpin()
            + (two.rollRoll() - two.spinSpin()) * cos * sin
            + two.rollSpin() * (sin * sin - cos * cos),
        one.spinSpin() + two.rollRoll() * sin * sin - mixed + two.spinSpin() * cos * cos);
  }

  /** The mean over the races, since there are two and each slides at half the block's speed. */
  private Patch.Loss loss(List<Patch> patches, double load, Motion motion) {
    double value = 0;
    double byRoll = 0;
    double bySpin = 0;
    double rollRoll = 0;
    double rollSpin = 0;
    double spinSpin = 0;
    for (Patch patch : patches) {
      Patch.Loss loss = patch.loss(motion.roll(), motion.spin());
      double arm = balls.spinTerms() ? 0.375 * patch.semiAxis() : 0;
      double share = load / patches.size();
      value += share * (loss.value() + arm * Math.abs(motion.spin()));
      byRoll += share * loss.byRoll();
      bySpin += share * (loss.bySpin() + (motion.spin() < 0 ? -arm : arm));
      rollRoll += share * loss.rollRoll();
      rollSpin += share * loss.rollSpin();
      spinSpin += share * loss.spinSpin();
    }
    return new Patch.Loss(value, byRoll, bySpin, rollRoll, rollSpin, spinSpin);
  }

  private List<Patch> patches(double load) {
    if (load <= 0) {
      return List.of();
    }
    Patch rail = new Patch(balls.rail(), load);
    return balls.rail().conformity() == balls.carriage().conformity()
        ? List.of(rail)
        : List.of(rail, new Patch(balls.carriage(), load));
  }
}
