package org.waybench.type.bushing.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.waybench.materials.Material;
import org.waybench.materials.MaterialProperty;

/**
 * What the calculation needs of the two materials, read once, in SI.
 *
 * @param name the bushing material's
 * @param modulus the contact modulus E*; NaN if the bushing has no Young's modulus
 * @param strength the bushing's, in compression
 * @param staticLimit the maker's limit on the mean pressure at rest; likewise in motion
 * @param indicator the bushing's wear-rate indicator Ch
 * @param wearSource where the bushing's wear resistance comes from
 */
record Pair(
    String name,
    double modulus,
    OptionalDouble strength,
    OptionalDouble staticLimit,
    OptionalDouble movingLimit,
    OptionalDouble pvLimit,
    OptionalDouble speedLimit,
    Optional<WearLaw> bushingWear,
    Optional<WearLaw> shaftWear,
    OptionalDouble indicator,
    String wearSource,
    OptionalDouble shaftModulus,
    OptionalDouble shaftDensity) {
  /** Assumed for a bushing that lists none: that of both polymers in the paper. */
  static final double ASSUMED_POISSON = 0.4;

  static Pair of(Material bushing, Material shaft) {
    Material.Sourced resistance = bushing.values().get(MaterialProperty.WEAR_RESISTANCE.id());
    return new Pair(
        bushing.name(),
        1 / (compliance(bushing) + compliance(shaft)),
        bushing.find(MaterialProperty.COMPRESSIVE_STRENGTH),
        bushing.find(MaterialProperty.STATIC_PRESSURE_LIMIT),
        bushing.find(MaterialProperty.MOVING_PRESSURE_LIMIT),
        bushing.find(MaterialProperty.PV_LIMIT),
        bushing.find(MaterialProperty.SPEED_LIMIT),
        WearLaw.of(bushing),
        WearLaw.of(shaft),
        bushing.find(MaterialProperty.WEAR_RATE_INDICATOR),
        resistance == null ? "" : resistance.source(),
        shaft.find(MaterialProperty.YOUNGS_MODULUS),
        shaft.find(MaterialProperty.DENSITY));
  }

  /** Whether the contact can be solved. Otherwise only the maker's limits can be checked. */
  boolean isElastic() {
    return !Double.isNaN(modulus);
  }

  private static double compliance(Material material) {
    double poisson = material.find(MaterialProperty.POISSON).orElse(ASSUMED_POISSON);
    return (1 - poisson * poisson)
        / material.find(MaterialProperty.YOUNGS_MODULUS).orElse(Double.NaN);
  }
}
