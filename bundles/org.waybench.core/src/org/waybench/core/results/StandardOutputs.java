package org.waybench.core.results;

import org.waybench.core.units.Kind;

/**
 * The results that bearing types have in common. An axis finds them by name and knows how each
 * combines over a duty cycle. A type gives them its own words with {@link Output#describedAs}.
 *
 * @since 1.1
 */
public final class StandardOutputs {
  public static final Output LOAD =
      Output.key("load", "Load", Kind.FORCE, "The force that the bearing carries.");
  public static final Output EQUIVALENT_LOAD =
      Output.key(
          "equivalentLoad",
          "Equivalent load",
          Kind.FORCE,
          "The radial load that gives the same life.");
  public static final Output LIFE_DISTANCE =
      Output.key(
          "lifeDistance",
          "Life",
          Kind.DISTANCE,
          "The travel that the bearing reaches if this load never changes.");
  public static final Output LIFE_TIME =
      Output.key("lifeTime", "Life in hours", Kind.LIFE_TIME, "That travel at this speed.");
  public static final Output STATIC_SAFETY =
      Output.key(
          "staticSafety",
          "Static safety",
          Kind.NUMBER,
          "The allowed static load over the actual one.");
  public static final Output MOMENT_SAFETY =
      Output.key(
          "momentSafety",
          "Moment safety",
          Kind.NUMBER,
          "The least ratio of a moment rating to its moment.");
  public static final Output MIN_FILM =
      Output.key("minFilm", "Minimum film", Kind.FILM, "The thinnest film in the bearing.");
  public static final Output MAX_PRESSURE =
      Output.key(
          "maxPressure", "Peak pressure", Kind.PRESSURE, "The highest pressure in the bearing.");
  public static final Output STIFFNESS =
      Output.key("stiffness", "Stiffness", Kind.STIFFNESS, "The slope of load against deflection.");
  public static final Output DEFLECTION =
      Output.key(
          "deflection", "Deflection", Kind.FILM, "How far the bearing yields under the load.");
  public static final Output FRICTION_FORCE =
      Output.key("frictionForce", "Friction force", Kind.FORCE, "The resistance to motion.");
  public static final Output POWER_LOSS =
      Output.key("powerLoss", "Power loss", Kind.POWER, "The friction force times the speed.");
  public static final Output PUMPING_POWER =
      Output.key(
          "pumpingPower", "Pumping power", Kind.POWER, "The flow times the supply pressure.");

  public static final Output FLOW =
      Output.key("flow", "Flow", Kind.FLOW, "The oil that the supply delivers.");
  public static final Output RECESS_PRESSURE =
      Output.key(
          "recessPressure",
          "Recess pressure",
          Kind.OIL_PRESSURE,
          "The oil's pressure in the recess.");

  private StandardOutputs() {}
}
