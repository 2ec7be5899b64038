package org.waybench.drive.screw;

import java.util.ArrayList;
import java.util.List;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Severity;
import org.waybench.core.units.Kind;

/**
 * The makers' limits. Passing a maker's margin is a warning, and passing the limit itself an error.
 * A limit that lacks an input is NaN, and so is never passed.
 */
final class ScrewRules {
  /** THK's least for a machine tool with shock. */
  private static final double STATIC_SAFETY = 2.5;

  private static final double BUCKLING_SHARE = 0.5;
  private static final double SPEED_SHARE = 0.8;

  /** HIWIN pretensions a shaft up to this warming in K, and up to this diameter in m. */
  private static final double PRETENSION_WARMING = 5;

  private static final double PRETENSION_DIAMETER = 0.05;

  /** So that a value which is set exactly to its limit does not pass it by rounding. */
  private static final double ROUNDING = 1 + 1e-9;

  private final Shaft shaft;
  private final Nut nut;
  private final List<Finding> findings = new ArrayList<>();

  private ScrewRules(BallScrew screw) {
    shaft = screw.shaft();
    nut = screw.nut();
  }

  /** For the largest force in N, and the screw's highest speed in rad/s. */
  static List<Finding> of(BallScrew screw, double force, double speed) {
    ScrewRules rules = new ScrewRules(screw);
    rules.staticSafety(force);
    rules.shaftForce(force);
    rules.speed(speed);
    rules.preload(force);
    rules.warming();
    return rules.findings;
  }

  private void staticSafety(double force) {
    double safety = nut.staticRating() / force;
    if (safety * ROUNDING < STATIC_SAFETY) {
      add(
          safety < 1,
          "screw-static-safety",
          "staticRating",
          "The screw's static safety is %s under %s. THK asks for 1 to 1.5 in a machine tool, and for at least 2.5 with shock. Choose a larger nut."
              .formatted(Kind.NUMBER.text(safety), Kind.FORCE.text(force)));
    }
  }

  private void shaftForce(double force) {
    double buckling = shaft.bucklingLoad();
    if (force > BUCKLING_SHARE * buckling) {
      add(
          force > buckling,
          "screw-buckling",
          "rootDiameter",
          "The drive force of %s is more than half of the screw's buckling load, %s. Use a thicker or shorter shaft, or fix its ends."
              .formatted(Kind.FORCE.text(force), Kind.FORCE.text(buckling)));
    }
    if (force > shaft.allowedTension()) {
      warn(
          "screw-tension",
          "rootDiameter",
          "The drive force of %s is more than the %s that the shaft's root section may carry. Use a thicker shaft."
              .formatted(Kind.FORCE.text(force), Kind.FORCE.text(shaft.allowedTension())));
    }
  }

  private void speed(double speed) {
    double critical = shaft.criticalSpeed();
    if (speed > SPEED_SHARE * critical) {
      add(
          speed > critical,
          "screw-critical-speed",
          "freeLength",
          "The screw turns at %s, more than 80 %% of its critical speed, %s. Use a larger lead or a thicker shaft, or fix its ends."
              .formatted(Kind.ROTATION_SPEED.text(speed), Kind.ROTATION_SPEED.text(critical)));
    }
    if (speed > ROUNDING * nut.speedLimit()) {
      warn(
          "screw-dmn",
          "dmnLimit",
          "The screw turns at %s, and its Dm n limit of %d allows %s. Use a larger lead, or a nut for high speeds."
              .formatted(
                  Kind.ROTATION_SPEED.text(speed),
                  Math.round(nut.dmnLimit()),
                  Kind.ROTATION_SPEED.text(nut.speedLimit())));
    }
  }

  private void preload(double force) {
    if (nut.preload() == 0) {
      String message =
          "The nut has no preload, so it has backlash and its stiffness falls with the load. The lost motion and the frequencies leave the backlash out.";
      findings.add(Finding.info("screw-backlash", "preload", message));
    } else if (force > ROUNDING * nut.liftOffLoad()) {
      warn(
          "screw-preload-lost",
          "preload",
          "The drive force of %s takes the preload off the nut, which holds it up to %s. The nut is then softer than these results say. A preload of %s would hold."
              .formatted(
                  Kind.FORCE.text(force),
                  Kind.FORCE.text(nut.liftOffLoad()),
                  Kind.FORCE.text(nut.preload() * force / nut.liftOffLoad())));
    }
    double most = Nut.TABLE_PRELOAD * nut.dynamicRating();
    if (nut.preload() > ROUNDING * most) {
      warn(
          "screw-high-preload",
          "preload",
          "The nut's preload of %s is more than 10 %% of its dynamic rating, %s. It will run warm. Lower the preload or choose a larger nut."
              .formatted(Kind.FORCE.text(nut.preload()), Kind.FORCE.text(most)));
    }
  }

  private void warming() {
    double force = shaft.thermalForce();
    if (shaft.ends() != Ends.FIXED_FIXED || !(force > 0)) {
      return;
    }
    String message =
        "Both ends are fixed, so the warming compresses the shaft with %s unless it is pretensioned by as much. The check for buckling leaves this force out."
            .formatted(Kind.FORCE.text(force));
    if (shaft.warming() > PRETENSION_WARMING
        || shaft.diameter() > PRETENSION_DIAMETER
        || shaft.rootDiameter() > PRETENSION_DIAMETER) {
      String advice =
          " HIWIN advises pretension only up to 5 K and for shafts up to 50 mm. Cool the shaft, or let one end float.";
      warn("screw-pretension", "screwWarming", message + advice);
    } else {
      findings.add(Finding.info("screw-pretension", "screwWarming", message));
    }
  }

  private void warn(String code, String parameter, String message) {
    add(false, code, parameter, message);
  }

  private void add(boolean fails, String code, String parameter, String message) {
    findings.add(new Finding(fails ? Severity.ERROR : Severity.WARNING, code, message, parameter));
  }
}
