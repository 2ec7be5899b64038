package org.waybench.materials;

import java.util.Comparator;
import java.util.List;

/**
 * One preload class of one part, in SI. A figure that the maker does not print is NaN. A class has
 * either a force or an interference.
 *
 * @param force the preload, at the top of the class's band. A share of C or C0 is multiplied out
 * @param lowestForce the bottom of the band; equal to the force if the maker prints one figure
 * @param interference the radial clearance with its sign reversed, at the top of the band
 * @param lowestInterference the bottom of the band; negative for play
 * @param stiffness the printed radial stiffness
 * @param parallelismLimit the permitted error in the distance between two rails
 * @param slopeLimitAcross the permitted height error between two rails, over their distance
 * @param slopeLimitAlong the permitted height error between two blocks of a rail, over their
 *     distance
 * @since 1.1
 */
public record PreloadClass(
    String name,
    double force,
    double lowestForce,
    double interference,
    double lowestInterference,
    double stiffness,
    double parallelismLimit,
    double slopeLimitAcross,
    double slopeLimitAlong) {
  /** The distances, in m, for which a table gives the height errors. */
  private static final double RAIL_DISTANCE = 0.5;

  private static final double BLOCK_DISTANCE = 1;

  /** The entry's classes, from the lightest to the heaviest. */
  static List<PreloadClass> of(Material entry) {
    return names(entry).stream()
        .map(name -> of(entry, name))
        .sorted(
            Comparator.comparingDouble(PreloadClass::force)
                .thenComparingDouble(PreloadClass::interference))
        .toList();
  }

  /** The names of the entry's classes, in the order of its values. */
  public static List<String> names(Material entry) {
    return entry.values().keySet().stream()
        .map(PartProperty::preloadClass)
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  private static PreloadClass of(Material entry, String name) {
    double dynamicRating = entry.find(MaterialProperty.DYNAMIC_RATING).orElse(Double.NaN);
    double staticRating = entry.find(MaterialProperty.STATIC_RATING).orElse(Double.NaN);
    double force =
        either(
            number(entry, PartProperty.PRELOAD_FORCE, name),
            either(
                number(entry, PartProperty.PRELOAD_OF_C, name) * dynamicRating,
                number(entry, PartProperty.PRELOAD_OF_C0, name) * staticRating));
    double interference = number(entry, PartProperty.INTERFERENCE, name);
    return new PreloadClass(
        name,
        force,
        either(number(entry, PartProperty.PRELOAD_OF_C_MIN, name) * dynamicRating, force),
        interference,
        either(number(entry, PartProperty.INTERFERENCE_MIN, name), interference),
        number(entry, PartProperty.PRINTED_STIFFNESS, name),
        number(entry, PartProperty.PARALLELISM_LIMIT, name),
        number(entry, PartProperty.HEIGHT_LIMIT_ACROSS, name) / RAIL_DISTANCE,
        number(entry, PartProperty.HEIGHT_LIMIT_ALONG, name) / BLOCK_DISTANCE);
  }

  private static double number(Material entry, PartProperty property, String name) {
    return entry.find(property.key(name), property.declaration()).orElse(Double.NaN);
  }

  private static double either(double given, double otherwise) {
    return Double.isNaN(given) ? otherwise : given;
  }
}
