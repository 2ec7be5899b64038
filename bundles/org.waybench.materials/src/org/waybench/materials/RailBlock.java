package org.waybench.materials;

import java.util.List;
import java.util.Optional;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;

/**
 * A catalogue part as the block of a profile rail, in SI. A number that the entry does not have is
 * NaN, and a text is empty. {@link #number} and {@link #text} give the other properties.
 *
 * @param element "ball", "roller" or empty
 * @param ratingBasis the distance at which the dynamic rating holds
 * @param preloadClasses from the lightest to the heaviest
 * @since 1.1
 */
public record RailBlock(
    Material entry,
    String element,
    double rows,
    double dynamicRating,
    double staticRating,
    double ratingBasis,
    double rollMomentRating,
    double pitchMomentRating,
    double yawMomentRating,
    double bodyLength,
    double railWidth,
    Directions directions,
    List<PreloadClass> preloadClasses) {

  /** The ratings in other directions over those for a downward load; 1 where none is given. */
  public record Directions(
      double pullOff, double pullOffStatic, double lateral, double lateralStatic) {
    /** Whether the ratings are the same in every direction. */
    public boolean areEqual() {
      return pullOff == 1 && pullOffStatic == 1 && lateral == 1 && lateralStatic == 1;
    }
  }

  /**
   * Reads an entry of a library, or its copy in a design.
   *
   * @throws InputException if a value cannot be read or is out of its range
   */
  public static RailBlock of(Material entry) {
    return new RailBlock(
        entry,
        text(entry, PartText.ELEMENT),
        number(entry, PartProperty.ROWS, Double.NaN),
        entry.find(MaterialProperty.DYNAMIC_RATING).orElse(Double.NaN),
        entry.find(MaterialProperty.STATIC_RATING).orElse(Double.NaN),
        entry.find(MaterialProperty.RATING_BASIS).orElse(Double.NaN),
        entry.find(MaterialProperty.ROLL_MOMENT_RATING).orElse(Double.NaN),
        entry.find(MaterialProperty.PITCH_MOMENT_RATING).orElse(Double.NaN),
        entry.find(MaterialProperty.YAW_MOMENT_RATING).orElse(Double.NaN),
        number(entry, PartProperty.BODY_LENGTH, Double.NaN),
        number(entry, PartProperty.RAIL_WIDTH, Double.NaN),
        new Directions(
            number(entry, PartProperty.PULL_OFF_FACTOR, 1),
            number(entry, PartProperty.PULL_OFF_STATIC_FACTOR, 1),
            number(entry, PartProperty.LATERAL_FACTOR, 1),
            number(entry, PartProperty.LATERAL_STATIC_FACTOR, 1)),
        PreloadClass.of(entry));
  }

  /** A property of the whole part, such as the seal drag or the size. */
  public double number(PartProperty property) {
    return number(entry, property, Double.NaN);
  }

  /** A property such as the friction range or the speed limit. */
  public double number(MaterialProperty property) {
    return entry.find(property).orElse(Double.NaN);
  }

  public String text(PartText property) {
    return text(entry, property);
  }

  /** The class of this name, in any letter case. */
  public Optional<PreloadClass> findPreloadClass(String name) {
    return preloadClasses.stream().filter(each -> each.name().equalsIgnoreCase(name)).findFirst();
  }

  /**
   * The class of this name, in any letter case.
   *
   * @throws InputException for the parameter preloadClass, with the classes that the part has
   */
  public PreloadClass preloadClass(String name) {
    List<String> names = preloadClasses.stream().map(PreloadClass::name).toList();
    String advice =
        names.isEmpty()
            ? "Its library gives no figures for any class. Give preload instead."
            : "Its classes are " + String.join(", ", names) + ".";
    String message =
        "preloadClass: %s has no class %s. %s"
            .formatted(entry.name(), Spelling.quote(name), advice);
    return findPreloadClass(name).orElseThrow(() -> new InputException("preloadClass", message));
  }

  private static String text(Material entry, PartText property) {
    String text = property.of(entry);
    try {
      return text.isEmpty() ? text : property.checked(text);
    } catch (InputException e) {
      throw e.at(entry.name() + ", " + property.id());
    }
  }

  private static double number(Material entry, PartProperty property, double otherwise) {
    return entry.find(property.id(), property.declaration()).orElse(otherwise);
  }
}
