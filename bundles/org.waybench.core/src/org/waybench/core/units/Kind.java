package org.waybench.core.units;

import java.math.BigDecimal;

/** What a quantity is for. The purpose picks the display unit: a film is in µm, a rail in mm. */
public enum Kind {
  NUMBER("1", "", ""),
  SHARE("1", "%", "%"),
  LENGTH("m", "mm", "in"),
  FILM("m", "µm", "mil"),
  DISTANCE("m", "km", "mi"),
  AREA("m2", "mm²", "in²"),
  ANGLE("rad", "°", "°"),
  TILT("rad", "mrad", "mrad"),
  TIME("s", "s", "s"),
  LIFE_TIME("s", "h", "h"),
  FREQUENCY("Hz", "Hz", "Hz"),
  CYCLE_RATE("Hz", "1/min", "1/min"),
  SPEED("m/s", "m/s", "in/s"),
  SLOW_SPEED("m/s", "mm/s", "in/min"),
  ANGULAR_SPEED("rad/s", "rad/s", "rad/s"),
  ROTATION_SPEED("rad/s", "rpm", "rpm"),
  ACCELERATION("m/s2", "m/s²", "in/s²"),
  MASS("kg", "kg", "lb"),
  INERTIA("kg m2", "kg m²", "lb in²"),
  DENSITY("kg/m3", "kg/m³", "lb/in³"),
  FORCE("N", "N", "lbf"),
  LINE_LOAD("N/m", "N/mm", "lbf/in"),
  MOMENT("N m", "N m", "lbf in"),
  SMALL_MOMENT("N m", "N mm", "lbf in"),
  PRESSURE("Pa", "MPa", "psi"),
  OIL_PRESSURE("Pa", "bar", "psi"),
  PRESSURE_SPEED("Pa m/s", "MPa m/s", "psi ft/min"),
  STIFFNESS("N/m", "N/µm", "lbf/mil"),
  ANGULAR_STIFFNESS("N m/rad", "N m/mrad", "lbf in/mrad"),
  COUPLING_STIFFNESS("N/rad", "N/mrad", "lbf/mrad"),
  AREA_STIFFNESS("N/m3", "N/mm³", "lbf/in³"),
  COMPLIANCE("m/N", "m/N", "in/lbf"),
  PER_LENGTH("1/m", "1/m", "1/in"),
  DAMPING("N s/m", "N s/mm", "lbf s/in"),
  VISCOSITY("Pa s", "mPa s", "cP"),
  KINEMATIC_VISCOSITY("m2/s", "mm²/s", "cSt"),
  FLOW("m3/s", "l/min", "in³/min"),
  FLOW_RESISTANCE("Pa s/m3", "Pa s/m³", "psi s/in³"),
  POWER("W", "W", "W"),
  HEAT_FLUX("W/m2", "W/m²", "W/in²"),
  SPECIFIC_HEAT("J/(kg K)", "J/(kg K)", "J/(kg K)"),
  TEMPERATURE("K", "°C", "°F"),
  TEMPERATURE_CHANGE("K", "K", "°F"),
  EXPANSION("1/K", "µm/(m K)", "µin/(in °F)"),

  /**
   * A second moment of area, or a torsion constant.
   *
   * @since 1.1
   */
  SECOND_MOMENT("m4", "cm⁴", "in⁴"),
  /**
   * Displacement per harmonic force.
   *
   * @since 1.1
   */
  RECEPTANCE("m/N", "µm/N", "mil/lbf"),
  /**
   * The worn volume per force and sliding distance.
   *
   * @since 1.1
   */
  WEAR_COEFFICIENT("m2/N", "mm³/(N m)", "in³/(lbf ft)"),
  /**
   * The depth of wear per sliding distance.
   *
   * @since 1.1
   */
  WEAR_RATE("m/m", "µm/km", "mil/mi");

  /** The significant digits with which a result is shown. */
  public static final int DIGITS = 4;

  private final String siUnit;
  private final String metricUnit;
  private final String inchUnit;

  Kind(String siUnit, String metricUnit, String inchUnit) {
    this.siUnit = siUnit;
    this.metricUnit = metricUnit;
    this.inchUnit = inchUnit;
  }

  /** The unit of values inside the product and in JSON; "1" for a pure number. */
  public String siUnit() {
    return siUnit;
  }

  /** The workshop unit; empty for a pure number. */
  public String unit(UnitSystem system) {
    return system == UnitSystem.INCH ? inchUnit : metricUnit;
  }

  /** Whether values of the other kind can stand for values of this one. */
  public boolean sameDimension(Kind other) {
    return siUnit.equals(other.siUnit) || Unit.parse(siUnit).fits(Unit.parse(other.siUnit));
  }

  /** An SI value as a number of workshop units. */
  public double display(double si, UnitSystem system) {
    return in(si, unit(system));
  }

  /** An SI value as a number of the given units. */
  public double in(double si, String unit) {
    return (si - zero(unit).doubleValue()) / Unit.parse(unit).factor().doubleValue();
  }

  /** An SI value for a message, such as "2.1 µm", in {@link UnitSystem#ofMessages}. */
  public String text(double si) {
    return text(si, UnitSystem.ofMessages());
  }

  /** An SI value to four digits, with its workshop unit. */
  public String text(double si, UnitSystem system) {
    return text(si, system, DIGITS);
  }

  /** An SI value to so many significant digits, with its workshop unit. */
  public String text(double si, UnitSystem system, int digits) {
    return Quantity.join(Numbers.format(display(si, system), digits), unit(system));
  }

  /** Where the unit's scale begins, in SI. Only a temperature has another origin than zero. */
  BigDecimal zero(String unit) {
    return this == TEMPERATURE ? Unit.parse(unit).zero() : BigDecimal.ZERO;
  }
}
