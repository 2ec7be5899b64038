package com.example.jewelpivot;

import org.waybench.core.InputException;
import org.waybench.core.units.Kind;
import org.waybench.engine.Inputs;
import org.waybench.materials.MaterialProperty;
import org.waybench.numerics.Hertz;

/** A sphere that spins in a spherical cup, or on a flat stone. All values are in SI. */
record Pivot(double radius, Hertz contact, double friction) {

  static Pivot of(Inputs inputs) {
    double radius = inputs.number("pivotRadius");
    double cupRadius = inputs.number("cupRadius", Double.POSITIVE_INFINITY);
    double curvature = 1 / radius - 1 / cupRadius;
    if (curvature <= 0) {
      throw new InputException(
          "cupRadius",
          "cupRadius: %s must be larger than the pivot's radius, %s."
              .formatted(Kind.LENGTH.text(cupRadius), Kind.LENGTH.text(radius)));
    }
    double modulus =
        Hertz.contactModulus(
            property(inputs, "pivotModulus", "pivotMaterial", MaterialProperty.YOUNGS_MODULUS),
            property(inputs, "pivotPoisson", "pivotMaterial", MaterialProperty.POISSON),
            property(inputs, "cupModulus", "cupMaterial", MaterialProperty.YOUNGS_MODULUS),
            property(inputs, "cupPoisson", "cupMaterial", MaterialProperty.POISSON));
    return new Pivot(radius, Hertz.sphere(1 / curvature, modulus), inputs.number("friction"));
  }

  /** The pressure at a distance r from the axis: p0 √(1 − r²/a²). */
  double pressure(double load, double r) {
    double share = r / contact.semiMajorAxis(load);
    return contact.maxPressure(load) * Math.sqrt(Math.max(0, 1 - share * share));
  }

  /** The integral of μ p r over the contact, all of which slips: 3π μ F a / 16. */
  double torque(double load) {
    return 3 * Math.PI / 16 * friction * load * contact.semiMajorAxis(load);
  }

  /** The load that causes this peak pressure, which grows with the load's cube root. */
  double loadAt(double pressure) {
    return Math.pow(pressure / contact.maxPressure(1), 3);
  }

  private static double property(
      Inputs inputs, String parameter, String material, MaterialProperty property) {
    return inputs.has(material)
        ? inputs.material(material).get(property)
        : inputs.number(parameter);
  }
}
