package org.waybench.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.waybench.core.results.Finding;
import org.waybench.drive.screw.Nut;
import org.waybench.materials.PartProperty;
import org.waybench.materials.ScrewNut;

/** Completes a screw's inputs from its catalogue part. The design's own values go first. */
final class NutValues {
  private static final Map<String, PartProperty> LISTED =
      Map.of(
          "lead", PartProperty.LEAD,
          "diameter", PartProperty.SCREW_DIAMETER,
          "pitchDiameter", PartProperty.PITCH_DIAMETER,
          "rootDiameter", PartProperty.ROOT_DIAMETER,
          "dynamicRating", PartProperty.AXIAL_DYNAMIC_RATING,
          "staticRating", PartProperty.AXIAL_STATIC_RATING,
          "dmnLimit", PartProperty.DMN_LIMIT);

  /** That of THK and HIWIN for ordinary precision screws. */
  private static final double USUAL_DMN_LIMIT = 70_000;

  private NutValues() {}

  /** The inputs with what the part gives, and with the kind of nut and its Dm·n limit. */
  static Inputs complete(Inputs own) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    String kind = "";
    if (own.has("part")) {
      ScrewNut part = new ScrewNut(own.material("part"));
      LISTED.forEach((name, property) -> numbers.put(name, part.number(property)));
      numbers.put("nutStiffness", tableStiffness(part, own));
      numbers.values().removeIf(value -> value.isNaN());
      kind = part.kind();
    }
    numbers.putIfAbsent("dmnLimit", USUAL_DMN_LIMIT);
    Inputs all = own.has("nut") ? own : own.with("nut", kind.isEmpty() ? "single" : kind);
    for (Map.Entry<String, Double> number : numbers.entrySet()) {
      if (!own.has(number.getKey())) {
        all = all.with(number.getKey(), number.getValue());
      }
    }
    return all;
  }

  /** Warns if the part is made with preload, and the design gives none. */
  static Optional<Finding> missingPreload(Inputs own) {
    if (!own.has("part")
        || own.number("preload") > 0
        || !own.material("part").values().containsKey(PartProperty.TABLE_STIFFNESS_PRELOAD.id())) {
      return Optional.empty();
    }
    return Optional.of(
        Finding.warning(
            "nut-without-preload",
            "preload",
            "The nut is made with preload, but the design gives none. It is solved as a nut with play, which is softer, lives longer and needs less torque. Give the preload that you order."));
  }

  /**
   * The part's K at the preload or load for which {@link Nut} takes it. By Hertz's law, stiffness
   * grows with the cube root of the force. Without preload only one side carries, with half of K.
   */
  private static double tableStiffness(ScrewNut part, Inputs own) {
    double rating = part.number(PartProperty.AXIAL_DYNAMIC_RATING);
    double printedAt = part.number(PartProperty.TABLE_STIFFNESS_PRELOAD) * rating;
    boolean preloaded = own.number("preload") > 0;
    double wantedAt =
        (preloaded ? Nut.TABLE_PRELOAD : Nut.TABLE_LOAD) * own.number("dynamicRating", rating);
    return (preloaded ? 1 : 0.5)
        * part.number(PartProperty.TABLE_STIFFNESS)
        * Math.cbrt(wantedAt / printedAt);
  }
}
