package org.waybench.type.ball.internal;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.waybench.core.results.Results;

/** One block under a load normal to the rail. */
final class Analysis {
  private Analysis() {}

  /** The results at a load in N and a speed in m/s; with advice, also the transition load. */
  static Results of(Guide guide, double load, double speed, boolean advice) {
    Split split = guide.split(load);
    Results.Builder results = Results.builder().put(Outputs.LOAD, load);
    Checks.life(results, guide, split.heavy(), speed);
    Checks.stroke(results, guide);
    Checks.safety(results, guide, split.heavy());
    results.put(Outputs.PRELOAD, guide.preload()).put(Outputs.LIFT_OFF_LOAD, guide.liftOffLoad());
    Checks.liftOff(guide, load).ifPresent(results::add);
    if (guide.balls().isPresent()) {
      Balls balls = guide.balls().get();
      elastic(results, balls, split, load);
      double contactLoad = split.heavy() / balls.loadPerContact();
      Checks.contact(results, guide, balls, contactLoad);
      results.put(Outputs.CONTACT_LOAD_2, split.light() / balls.loadPerContact());
      if (Checks.fits(balls, contactLoad)) {
        motion(results, guide, balls, split, Math.abs(speed));
        if (advice) {
          transitionLoad(guide, balls).ifPresent(at -> results.put(Outputs.TRANSITION_LOAD, at));
        }
      }
    }
    return results.addAll(guide.assumptions()).build();
  }

  /** The load in N at which the ball's axis has turned halfway to α. It needs a preload. */
  static OptionalDouble transitionLoad(Guide guide, Balls balls) {
    double end = guide.liftOffLoad();
    if (end == 0 || !Checks.fits(balls, end / balls.loadPerContact())) {
      return OptionalDouble.empty();
    }
    DoubleUnaryOperator excess = share -> axisAngle(guide, balls, share * end) - balls.angle() / 2;
    return excess.applyAsDouble(0) < 0
        ? OptionalDouble.of(end * new BrentSolver(1e-6).solve(500, excess::applyAsDouble, 0, 1))
        : OptionalDouble.empty();
  }

  /** β in rad, under a load in N. */
  static double axisAngle(Guide guide, Balls balls, double load) {
    Kinematics ball = balls.kinematics(guide.split(load));
    return ball.axisAngle(ball.best());
  }

  /** The block's friction with its seals in N, under a load in N. */
  static double friction(Guide guide, Balls balls, double load) {
    Kinematics ball = balls.kinematics(guide.split(load));
    return balls.count() * ball.friction(ball.best()) + guide.sealDrag();
  }

  private static void elastic(Results.Builder results, Balls balls, Split split, double load) {
    double stiffness = balls.stiffness(split);
    double meanSquareArm = Math.pow(balls.pitch(), 2) * (Math.pow(balls.perRow(), 2) - 1) / 12;
    results
        .put(Outputs.DEFLECTION, load == 0 ? 0 : Math.signum(load) * balls.deflection(split))
        .put(Outputs.STIFFNESS, stiffness)
        .put(Outputs.ROLL_STIFFNESS, stiffness * Math.pow(balls.width() / 2, 2))
        .put(Outputs.PITCH_STIFFNESS, stiffness * meanSquareArm);
  }

  private static void motion(
      Results.Builder results, Guide guide, Balls balls, Split split, double speed) {
    Kinematics ball = balls.kinematics(split);
    Kinematics.Motion motion = ball.best();
    double friction = balls.count() * ball.friction(motion);
    Checks.friction(results, balls, friction, split.heavy());
    results
        .put(Outputs.FRICTION_FORCE, friction + guide.sealDrag())
        .put(Outputs.POWER_LOSS, friction * speed)
        .put(Outputs.BALL_AXIS_ANGLE, ball.axisAngle(motion))
        .put(Outputs.BALL_ANGULAR_SPEED, motion.size() * speed / balls.diameter())
        .put(Outputs.SPIN_MOMENT_1, balls.spinMoment(split.heavy() / balls.loadPerContact()))
        .put(Outputs.SPIN_MOMENT_2, balls.spinMoment(split.light() / balls.loadPerContact()));
  }
}
