package org.waybench.materials;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waybench.core.units.Kind;

/**
 * The numbers of a catalogue part, beside the ratings, friction range and speed limit of {@link
 * MaterialProperty}. A property of a preload class is stored once for each class, under a key such
 * as "preloadOfC.ZA".
 *
 * @since 1.1
 */
public enum PartProperty {
  SIZE("size", "Size", Kind.NUMBER, "(0, )"),
  ROWS("rows", "Rows of rolling elements", Kind.NUMBER, "[2, 8]"),
  CONTACT_ANGLE("contactAngle", "Contact angle", Kind.ANGLE, "(0, 90°)"),
  BLOCK_HEIGHT("blockHeight", "Height with the rail", Kind.LENGTH, "(0, 1 m]"),
  BLOCK_WIDTH("blockWidth", "Block width", Kind.LENGTH, "(0, 1 m]"),
  BLOCK_LENGTH("blockLength", "Block length", Kind.LENGTH, "(0, 2 m]"),
  BODY_LENGTH("bodyLength", "Length of the steel body", Kind.LENGTH, "(0, 2 m]"),
  BLOCK_MASS("blockMass", "Block mass", Kind.MASS, "(0, )"),
  RAIL_WIDTH("railWidth", "Rail width", Kind.LENGTH, "(0, 1 m]"),
  RAIL_HOLE_PITCH("railHolePitch", "Pitch of the rail's holes", Kind.LENGTH, "(0, 1 m]"),
  RAIL_MASS_PER_METRE("railMassPerMetre", "Mass of 1 m of rail", Kind.MASS, "(0, )"),
  SEAL_DRAG("sealDrag", "Seal drag of one block", Kind.FORCE, "[0, )"),
  PULL_OFF_FACTOR("pullOffFactor", "C in pull-off, over C", Kind.NUMBER, "(0, 2]"),
  PULL_OFF_STATIC_FACTOR("pullOffStaticFactor", "C0 in pull-off, over C0", Kind.NUMBER, "(0, 2]"),
  LATERAL_FACTOR("lateralFactor", "Lateral C, over C", Kind.NUMBER, "(0, 2]"),
  LATERAL_STATIC_FACTOR("lateralStaticFactor", "Lateral C0, over C0", Kind.NUMBER, "(0, 2]"),
  LATERAL_WEIGHT_DOWN(
      "lateralWeightDown", "Weight of lateral load with a downward load", Kind.NUMBER, "(0, )"),
  LATERAL_WEIGHT_PULL_OFF(
      "lateralWeightPullOff", "Weight of lateral load with pull-off", Kind.NUMBER, "(0, )"),
  ACCELERATION_LIMIT("accelerationLimit", "Acceleration limit", Kind.ACCELERATION, "(0, )"),
  TEMPERATURE_MIN("temperatureMin", "Temperature, lowest", Kind.TEMPERATURE, "(0 K, )"),
  TEMPERATURE_MAX("temperatureMax", "Temperature, highest", Kind.TEMPERATURE, "(0 K, )"),
  SCREW_DIAMETER("screwDiameter", "Nominal diameter of the screw", Kind.LENGTH, "(0, 1 m]"),
  LEAD("lead", "Lead", Kind.LENGTH, "(0, 1 m]"),
  PITCH_DIAMETER("pitchDiameter", "Pitch circle diameter", Kind.LENGTH, "(0, 1 m]"),
  ROOT_DIAMETER("rootDiameter", "Root diameter", Kind.LENGTH, "(0, 1 m]"),
  AXIAL_DYNAMIC_RATING("axialDynamicRating", "Dynamic axial rating Ca", Kind.FORCE, "(0, )"),
  AXIAL_STATIC_RATING("axialStaticRating", "Static axial rating C0a", Kind.FORCE, "(0, )"),
  TABLE_STIFFNESS("tableStiffness", "Stiffness K in the maker's table", Kind.STIFFNESS, "(0, )"),
  TABLE_STIFFNESS_PRELOAD(
      "tableStiffnessPreload", "Preload over Ca at which K holds", Kind.SHARE, "(0, 0.3]"),
  DMN_LIMIT("dmnLimit", "Dm·n limit, in mm × rpm", Kind.NUMBER, "[1000, )"),
  PRICE("price", "Price", Kind.NUMBER, "[0, )"),

  // This constant and all after it belong to a preload class.
  PRELOAD_OF_C_MIN("preloadOfCMin", "Preload over C, lowest", Kind.SHARE, "[0, 0.3]"),
  PRELOAD_OF_C("preloadOfC", "Preload over C", Kind.SHARE, "[0, 0.3]"),
  PRELOAD_OF_C0("preloadOfC0", "Preload over C0", Kind.SHARE, "[0, 0.3]"),
  PRELOAD_FORCE("preloadForce", "Preload", Kind.FORCE, "[0, )"),
  INTERFERENCE_MIN("interferenceMin", "Interference, lowest", Kind.FILM, "[-0.2 mm, 0.2 mm]"),
  INTERFERENCE("interference", "Interference", Kind.FILM, "[-0.2 mm, 0.2 mm]"),
  PRINTED_STIFFNESS("printedStiffness", "Printed stiffness", Kind.STIFFNESS, "(0, )"),
  PARALLELISM_LIMIT("parallelismLimit", "Permitted parallelism error", Kind.FILM, "(0, 5 mm]"),
  HEIGHT_LIMIT_ACROSS(
      "heightLimitAcross", "Permitted height error, rails 500 mm apart", Kind.FILM, "(0, 5 mm]"),
  HEIGHT_LIMIT_ALONG(
      "heightLimitAlong", "Permitted height error, blocks 1 m apart", Kind.FILM, "(0, 5 mm]");

  private static final Map<String, PartProperty> BY_ID =
      Stream.of(values()).collect(Collectors.toMap(PartProperty::id, Function.identity()));

  private final Property declaration;

  PartProperty(String id, String label, Kind kind, String range) {
    declaration = new Property(id, label, kind, range);
  }

  /** The property that an entry stores under this key, with or without a preload class. */
  public static Optional<PartProperty> named(String key) {
    int dot = key.indexOf('.');
    return Optional.ofNullable(BY_ID.get(dot < 0 ? key : key.substring(0, dot)));
  }

  /** The preload class in a key; empty for a property of the whole part. */
  public static String preloadClass(String key) {
    int dot = key.indexOf('.');
    return dot < 0 ? "" : key.substring(dot + 1);
  }

  /** The heading in tables. */
  public String id() {
    return declaration.id();
  }

  /** The key of this property's value for one preload class. */
  public String key(String preloadClass) {
    return id() + "." + preloadClass;
  }

  public boolean isOfPreloadClass() {
    return compareTo(PRELOAD_OF_C_MIN) >= 0;
  }

  public Property declaration() {
    return declaration;
  }
}
