package org.waybench.type.bushing.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;
import org.waybench.materials.Material;
import org.waybench.materials.MaterialProperty;

/** The limits of a bushing and of its model, in words. */
final class Findings {
  private static final String FULL_CONTACT = "full-contact";
  private static final String BELOW_THRESHOLD = "below-wear-threshold";
  private static final String MODEL_ENDS = "wear-model-ends";

  /** Below this τ / τ0, an assumed limit, the life hangs on the threshold. */
  private static final double NEAR_THRESHOLD = 1.5;

  private Findings() {}

  static List<Finding> ofContact(Bushing bushing, Arc arc) {
    List<Finding> findings = new ArrayList<>();
    Pair pair = bushing.pair();
    if (arc.isFull()) {
      String message =
          ("The paper's model ends at %s, where the contact spans half the shaft, and the load is %s."
                  + " Beyond that the arc is held and the pressure scaled, which is Waybench's extension."
                  + " A radial clearance above %s stays inside the model.")
              .formatted(
                  Kind.LINE_LOAD.text(arc.fullLoad()),
                  Kind.LINE_LOAD.text(arc.lineLoad()),
                  Kind.FILM.text(arc.deflection()));
      findings.add(Finding.warning(FULL_CONTACT, clearanceName(bushing), message));
    }
    if (pair.strength().isEmpty()) {
      String message =
          pair.name()
              + " has no compressive strength, so the peak pressure is not checked and there is no static safety.";
      findings.add(Finding.warning("no-strength-data", "bushingMaterial", message));
    } else if (arc.maxPressure() > pair.strength().getAsDouble()) {
      String message =
          ("Peak pressure %s is above the compressive strength of %s, %s. Use a longer or wider"
                  + " bushing, or less clearance.")
              .formatted(
                  Kind.PRESSURE.text(arc.maxPressure()),
                  pair.name(),
                  Kind.PRESSURE.text(pair.strength().getAsDouble()));
      findings.add(Finding.error("overload", "load", message));
    }
    return findings;
  }

  /** What is assumed where the bushing's material gives no value. */
  static List<Finding> ofMaterial(Material material, boolean frictionGiven) {
    List<Finding> findings = new ArrayList<>();
    if (material.find(MaterialProperty.YOUNGS_MODULUS).isPresent()
        && material.find(MaterialProperty.POISSON).isEmpty()) {
      String message =
          "%s has no Poisson's ratio, so %s is assumed. From 0.3 to 0.5, the stiffness changes by up to 12 %%."
              .formatted(material.name(), Kind.NUMBER.text(Pair.ASSUMED_POISSON));
      findings.add(Finding.info("assumed-poisson", "bushingMaterial", message));
    }
    OptionalDouble highest = material.find(MaterialProperty.FRICTION_MAX);
    if (!frictionGiven
        && material.find(MaterialProperty.FRICTION).isEmpty()
        && highest.isPresent()) {
      String message =
          "The friction is taken as %s, the highest that is listed for %s. Give friction if you know it."
              .formatted(Kind.NUMBER.text(highest.getAsDouble()), material.name());
      findings.add(Finding.info("assumed-friction", "friction", message));
    }
    return List.copyOf(findings);
  }

  static Finding noElasticData(Bushing bushing) {
    String message =
        "%s has no Young's modulus, so only its maker's limits are checked. Peak pressure, contact angle, deflection, stiffness, %s are withheld.%s"
            .formatted(
                bushing.pair().name(),
                bushing.wearCoefficient().isPresent()
                    ? "and static safety"
                    : "static safety, wear and life",
                Double.isNaN(bushing.friction()) ? " For the friction force, give friction." : "");
    return Finding.warning("no-elastic-data", "bushingMaterial", message);
  }

  /** The limit at rest holds in motion too, unless a lower one is listed for that. */
  static List<Finding> ofMeanPressure(Pair pair, double meanPressure, double speed) {
    double atRest = pair.staticLimit().orElse(Double.POSITIVE_INFINITY);
    double limit = speed > 0 ? Math.min(atRest, pair.movingLimit().orElse(atRest)) : atRest;
    if (meanPressure <= limit) {
      return List.of();
    }
    String message =
        "Mean pressure %s is above the limit of %s %s, %s. Use a longer or wider bushing."
            .formatted(
                Kind.PRESSURE.text(meanPressure),
                pair.name(),
                limit < atRest ? "in motion" : "at rest",
                Kind.PRESSURE.text(limit));
    return List.of(Finding.error("pressure-limit", "load", message));
  }

  static List<Finding> ofSpeed(Pair pair, double meanPressure, double speed) {
    List<Finding> findings = new ArrayList<>();
    double pvLimit = pair.pvLimit().orElse(Double.POSITIVE_INFINITY);
    if (meanPressure * speed > pvLimit) {
      String message =
          "PV %s is above the dry limit of %s, %s. Use a larger bushing or a lower speed."
              .formatted(
                  Kind.PRESSURE_SPEED.text(meanPressure * speed),
                  pair.name(),
                  Kind.PRESSURE_SPEED.text(pvLimit));
      findings.add(Finding.warning("pv-limit", "speed", message));
    }
    double speedLimit = pair.speedLimit().orElse(Double.POSITIVE_INFINITY);
    if (speed > speedLimit) {
      String message =
          "Speed %s is above the dry limit of %s, %s. Slow down or change the material."
              .formatted(Kind.SPEED.text(speed), pair.name(), Kind.SPEED.text(speedLimit));
      findings.add(Finding.warning("speed-limit", "speed", message));
    }
    return findings;
  }

  static Finding noWearData(Pair pair) {
    return Finding.warning(
        "no-wear-data",
        "bushingMaterial",
        "There is no life: %s needs wearResistance, wearExponent and wearThreshold in its library. Or give wearCoefficient."
            .formatted(pair.name()));
  }

  static Finding belowThreshold(Wear wear) {
    String message =
        ("The friction stress of %s does not exceed the wear threshold of %s, so the model gives no"
                + " wear and an unbounded life. A real bushing still wears.")
            .formatted(
                Kind.PRESSURE.text(wear.stress()), Kind.PRESSURE.text(wear.law().threshold()));
    return Finding.info(BELOW_THRESHOLD, "load", message);
  }

  static Finding ended(Bushing bushing, Wear.Ended ended) {
    String parameter =
        ended.parameter().equals("radialClearance") ? clearanceName(bushing) : ended.parameter();
    String message =
        "The wear model does not reach the allowed wear of %s: %s. Go by the conservative life."
            .formatted(Kind.LENGTH.text(bushing.allowedWear()), ended.reason());
    return Finding.warning(MODEL_ENDS, parameter, message);
  }

  /** What a finite life rests on. */
  static List<Finding> ofLife(Wear wear) {
    List<Finding> findings = new ArrayList<>();
    Pair pair = wear.bushing().pair();
    String fitted =
        "The life rests on fitted constants: use it to compare designs, and confirm it by test."
            + (pair.wearSource().isBlank()
                ? ""
                : " Source for " + pair.name() + ": " + pair.wearSource() + ".");
    findings.add(Finding.info("fitted-life", "bushingMaterial", fitted));
    double ratio = wear.stress() / wear.law().threshold();
    if (ratio < NEAR_THRESHOLD) {
      String message =
          ("The friction stress is only %s times the wear threshold, so a little more friction or"
                  + " load shortens the life many times. Check with the highest friction to be expected.")
              .formatted(Kind.NUMBER.text(ratio));
      findings.add(Finding.info("near-wear-threshold", "friction", message));
    }
    if (pair.shaftWear().isEmpty()) {
      String message = "The shaft's material has no wear constants, so it is taken not to wear.";
      findings.add(Finding.info("no-shaft-wear-data", "shaftMaterial", message));
    }
    return findings;
  }

  /** Nothing if the bushing has no fit. */
  static List<Finding> ofFit(Bushing bushing) {
    if (bushing.tightest().isEmpty()) {
      return List.of();
    }
    double tightest = bushing.tightest().getAsDouble();
    String range =
        "The fit gives a radial clearance of %s to %s."
            .formatted(Kind.FILM.text(tightest), Kind.FILM.text(bushing.clearance()));
    Finding limits =
        Finding.info(
            "fit-limits",
            "fit",
            range + " The main results are those of the loosest limit, which is the worse.");
    if (tightest > 0) {
      return List.of(limits);
    }
    String advice = " Choose a looser fit, such as H9/d9.";
    return List.of(
        limits,
        tightest < 0
            ? Finding.error(
                "interference",
                "fit",
                "At its tightest the fit grips the shaft, by "
                    + Kind.FILM.text(-2 * tightest)
                    + " on the diameter."
                    + advice)
            : Finding.warning(
                "no-clearance",
                "fit",
                "At its tightest the fit has no clearance, so heat or swelling will bind it."
                    + advice));
  }

  /** Why results of the tightest limit are missing, unbounded or beyond the paper. */
  static List<Finding> ofTightest(Results limit) {
    return limit.findings().stream()
        .filter(each -> List.of(FULL_CONTACT, BELOW_THRESHOLD, MODEL_ENDS).contains(each.code()))
        .map(
            each ->
                Finding.info(
                    "tight-" + each.code(), "fit", "Tightest limit only. " + each.message()))
        .toList();
  }

  private static String clearanceName(Bushing bushing) {
    return bushing.tightest().isPresent() ? "fit" : "radialClearance";
  }
}
