package org.waybench.type.bushing.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.waybench.materials.Material;
import org.waybench.materials.MaterialProperty;

/**
 * What the calculation needs of the two materials, read once, in SI.
 *
 * @param name the bushing material's
 * @param modulus the contact modulus E*
 * @param strength the bushing's, in compression
 * @param indicator the bushing's wear-rate indicator Ch
 * @param wearSource where the bushing's wear resistance comes from
 */
record Pair(
    String name,
    double modulus,
    OptionalDouble strength,
    OptionalDouble pvLimit,
    OptionalDouble speedLimit,
    Optional<WearLaw> bushingWear,
    Optional<WearLaw> shaftWear,
    OptionalDouble indicator,
    String wearSource) {

  static Pair of(Material bushing, Material shaft) {
    Material.Sourced resistance = bushing.values().get(MaterialProperty.WEAR_RESISTANCE.id());
    return new Pair(
        bushing.name(),
        1 / (compliance(bushing) + compliance(shaft)),
        bushing.find(MaterialProperty.COMPRESSIVE_STRENGTH),
        bushing.find(MaterialProperty.PV_LIMIT),
        bushing.find(MaterialProperty.SPEED_LIMIT),
        WearLaw.of(bushing),
        WearLaw.of(shaft),
        bushing.find(MaterialProperty.WEAR_RATE_INDICATOR),
        resistance == null ? "" : resistance.source());
  }

  private static double compliance(Material material) {
    double poisson = material.get(MaterialProperty.POISSON);
    return (1 - poisson * poisson) / material.get(MaterialProperty.YOUNGS_MODULUS);
  }
}
