package org.waybench.type.bushing.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Fit;
import org.waybench.core.units.Kind;
import org.waybench.core.units.ToleranceClass;
import org.waybench.engine.Inputs;
import org.waybench.materials.Material;
import org.waybench.materials.MaterialProperty;

/**
 * A bushing on its shaft, in SI.
 *
 * @param clearance ε, on the radius; with a fit, at its loosest limit, which has the higher
 *     pressure and the shorter life
 * @param tightest with a fit, the radial clearance at its other limit; negative if it interferes
 * @param shaftLength the length that the bushing sweeps
 * @param friction NaN if it is not known, which only a pair that is not elastic allows
 * @param allowedWear h*
 * @param wearCoefficient Archard's k, which takes the place of the material's wear law
 * @param assumptions the findings for what the material left open
 */
record Bushing(
    double diameter,
    double length,
    double clearance,
    OptionalDouble tightest,
    double shaftLength,
    double friction,
    double allowedWear,
    OptionalDouble wearCoefficient,
    Pair pair,
    List<Finding> assumptions) {
  /** The theory is for nearly equal radii. This limit on ε / R is an assumption. */
  static final double WIDEST_CLEARANCE = 0.1;

  static Bushing of(Inputs inputs) {
    double diameter = inputs.number("diameter");
    double length = inputs.number("length");
    double shaftLength = inputs.number("shaftLength");
    if (shaftLength < length * (1 - 1e-12)) {
      throw new InputException(
          "shaftLength",
          "shaftLength: %s is shorter than the bushing, %s. Give the bushing's length plus the stroke."
              .formatted(Kind.LENGTH.text(shaftLength), Kind.LENGTH.text(length)));
    }
    Optional<ToleranceClass.Limits> fit =
        inputs.has("fit") ? Optional.of(limits(inputs.word("fit"), diameter)) : Optional.empty();
    double clearance = fit.isPresent() ? fit.get().upper() / 2 : inputs.number("radialClearance");
    if (clearance > WIDEST_CLEARANCE * diameter / 2) {
      String name = fit.isPresent() ? "fit" : "radialClearance";
      throw new InputException(
          name,
          "%s: a radial clearance of %s is no close fit. It must be at most a tenth of the radius, %s."
              .formatted(
                  name,
                  Kind.LENGTH.text(clearance),
                  Kind.LENGTH.text(WIDEST_CLEARANCE * diameter / 2)));
    }
    Material material = inputs.material("bushingMaterial");
    Pair pair = Pair.of(material, inputs.material("shaftMaterial"));
    return new Bushing(
        diameter,
        length,
        clearance,
        fit.isPresent() ? OptionalDouble.of(fit.get().lower() / 2) : OptionalDouble.empty(),
        shaftLength,
        inputs.has("friction") ? inputs.number("friction") : frictionOf(material, pair),
        inputs.number("allowedWear"),
        inputs.has("wearCoefficient")
            ? OptionalDouble.of(inputs.number("wearCoefficient"))
            : OptionalDouble.empty(),
        pair,
        Findings.ofMaterial(material, inputs.has("friction")));
  }

  /** The contact under a load in N that is spread evenly along the length. */
  Arc arc(double load) {
    return new Arc(diameter / 2, clearance, pair.modulus(), load / length);
  }

  /** In N/m, once the shaft touches. */
  double stiffness() {
    if (!pair.isElastic()) {
      throw new InputException(
          "bushingMaterial",
          "bushingMaterial: %s has no value for youngsModulus, which a carriage needs. Check the bushing in a load case, or choose another material."
              .formatted(pair.name()));
    }
    return Arc.lineStiffness(pair.modulus()) * length;
  }

  /**
   * How it wears under a contact, if its material has a wear law and no coefficient replaces it.
   */
  Optional<Wear> wear(Arc arc) {
    return pair.bushingWear()
        .filter(law -> wearCoefficient.isEmpty())
        .map(law -> new Wear(this, law, arc));
  }

  /** The same bushing made to one exact size. */
  Bushing sized(double newDiameter, double newClearance) {
    return new Bushing(
        newDiameter,
        length,
        newClearance,
        OptionalDouble.empty(),
        shaftLength,
        friction,
        allowedWear,
        wearCoefficient,
        pair,
        assumptions);
  }

  private static ToleranceClass.Limits limits(String fit, double diameter) {
    try {
      return Fit.parse(fit).clearance(diameter);
    } catch (InputException e) {
      throw new InputException("fit", "fit: " + e.getMessage());
    }
  }

  /** The material's value, or else the top of its range. */
  private static double frictionOf(Material material, Pair pair) {
    double friction =
        material
            .find(MaterialProperty.FRICTION)
            .orElse(material.find(MaterialProperty.FRICTION_MAX).orElse(Double.NaN));
    if (Double.isNaN(friction) && pair.isElastic()) {
      throw new InputException(
          "friction", "friction is missing, and " + material.name() + " has no value for it.");
    }
    return friction;
  }
}
