package org.waybench.materials;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waybench.core.units.Kind;

/** The properties that the product itself knows. The id is the constant's name in camel case. */
public enum MaterialProperty {
  YOUNGS_MODULUS("Young's modulus", Kind.PRESSURE),
  POISSON("Poisson's ratio", Kind.NUMBER, "[0, 0.5]"),
  COMPRESSIVE_STRENGTH("Compressive strength", Kind.PRESSURE),
  EXPANSION("Thermal expansion", Kind.EXPANSION, "(,)"),
  DENSITY("Density", Kind.DENSITY),
  WEAR_RESISTANCE("Wear resistance B", Kind.NUMBER),
  WEAR_EXPONENT("Wear exponent m", Kind.NUMBER),
  WEAR_THRESHOLD("Wear threshold τ0", Kind.PRESSURE),
  WEAR_RATE_INDICATOR("Wear-rate indicator Ch", Kind.NUMBER),
  FRICTION("Friction on steel", Kind.NUMBER),
  FRICTION_MIN("Friction, lowest", Kind.NUMBER),
  FRICTION_MAX("Friction, highest", Kind.NUMBER),
  FRICTION_OILED_MIN("Friction, oiled, lowest", Kind.NUMBER),
  FRICTION_OILED_MAX("Friction, oiled, highest", Kind.NUMBER),
  DEFLECTION_AT_1MPA("Sinkage at 1 MPa", Kind.FILM),
  DEFLECTION_EXPONENT("Sinkage exponent", Kind.NUMBER, "(0, 1]"),
  STIFFNESS_A("Contact stiffness a", Kind.AREA_STIFFNESS),
  STIFFNESS_B("Contact stiffness b", Kind.PER_LENGTH, "(,)"),
  STIFFNESS_C("Contact stiffness c", Kind.COMPLIANCE, "(,)"),
  STATIC_PRESSURE_LIMIT("Pressure limit at rest", Kind.PRESSURE),
  MOVING_PRESSURE_LIMIT("Pressure limit in motion", Kind.PRESSURE),
  FAST_PRESSURE_LIMIT("Pressure limit at cutting speed", Kind.PRESSURE),
  PV_LIMIT("PV limit", Kind.PRESSURE_SPEED),
  PV_LIMIT_OILED("PV limit, oiled", Kind.PRESSURE_SPEED),
  SPEED_LIMIT("Speed limit", Kind.SPEED),
  SPEED_LIMIT_OILED("Speed limit, oiled", Kind.SPEED),
  VISCOSITY_40("Kinematic viscosity at 40 °C", Kind.KINEMATIC_VISCOSITY, "[2 cSt, )"),
  VISCOSITY_100("Kinematic viscosity at 100 °C", Kind.KINEMATIC_VISCOSITY, "[0.5 cSt, )"),
  SPECIFIC_HEAT("Specific heat", Kind.SPECIFIC_HEAT),
  DYNAMIC_RATING("Dynamic load rating C", Kind.FORCE),
  STATIC_RATING("Static load rating C0", Kind.FORCE),
  RATING_BASIS("Distance at which C is rated", Kind.DISTANCE),
  ROLL_MOMENT_RATING("Static roll moment rating", Kind.MOMENT),
  PITCH_MOMENT_RATING("Static pitch moment rating", Kind.MOMENT),
  YAW_MOMENT_RATING("Static yaw moment rating", Kind.MOMENT),
  BALL_DIAMETER("Ball diameter", Kind.LENGTH),
  BALLS_PER_ROW("Loaded balls in a row", Kind.NUMBER),
  CONFORMITY("Groove radius over ball diameter", Kind.NUMBER, "(0.5, )");

  private final String id;
  private final String label;
  private final Kind kind;
  private final String range;

  MaterialProperty(String label, Kind kind) {
    this(label, kind, "(0, )");
  }

  MaterialProperty(String label, Kind kind, String range) {
    this.label = label;
    this.kind = kind;
    this.range = range;
    id =
        Pattern.compile("_(.)")
            .matcher(name().toLowerCase(Locale.ROOT))
            .replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT))
            .replace("1mpa", "1MPa");
  }

  public static Optional<MaterialProperty> named(String id) {
    return Stream.of(values()).filter(property -> property.id.equals(id)).findFirst();
  }

  /** The name in tables and documents. */
  public String id() {
    return id;
  }

  public String label() {
    return label;
  }

  public Kind kind() {
    return kind;
  }

  /** Refuses an SI value that the property cannot have. */
  public void check(double si) {
    declaration().check(si);
  }

  Property declaration() {
    return new Property(id, label, kind, range);
  }
}
