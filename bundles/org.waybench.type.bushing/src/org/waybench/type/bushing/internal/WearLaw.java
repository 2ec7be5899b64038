package org.waybench.type.bushing.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.waybench.materials.Material;
import org.waybench.materials.MaterialProperty;

/**
 * A material's wear for each metre of sliding, ((τ − τ0) / τ0)^m / B, under a friction stress τ.
 *
 * @param resistance B
 * @param exponent m
 * @param threshold τ0, in Pa, up to which nothing wears
 */
record WearLaw(double resistance, double exponent, double threshold) {
  static Optional<WearLaw> of(Material material) {
    OptionalDouble resistance = material.find(MaterialProperty.WEAR_RESISTANCE);
    OptionalDouble exponent = material.find(MaterialProperty.WEAR_EXPONENT);
    OptionalDouble threshold = material.find(MaterialProperty.WEAR_THRESHOLD);
    return resistance.isPresent() && exponent.isPresent() && threshold.isPresent()
        ? Optional.of(
            new WearLaw(resistance.getAsDouble(), exponent.getAsDouble(), threshold.getAsDouble()))
        : Optional.empty();
  }

  double rate(double stress) {
    return stress <= threshold ? 0 : Math.pow(stress / threshold - 1, exponent) / resistance;
  }
}
