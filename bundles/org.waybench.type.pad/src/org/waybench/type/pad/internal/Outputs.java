package org.waybench.type.pad.internal;

import java.util.List;
import org.waybench.core.results.Output;
import org.waybench.core.results.StandardOutputs;
import org.waybench.core.units.Kind;

/** The results of a pad. */
final class Outputs {
  static final Output LOAD =
      StandardOutputs.LOAD.describedAs("The force that presses the pad on the bed.");
  static final Output MIN_FILM =
      StandardOutputs.MIN_FILM.describedAs(
          "The film at the thin edge; under a carriage, at the lowest corner.");
  static final Output TILT =
      Output.of(
          "tilt",
          "Tilt",
          Kind.TILT,
          "Under a carriage: the size of the film's slope along the travel.");
  static final Output CROSS_TILT =
      Output.of(
          "crossTilt",
          "Tilt across",
          Kind.TILT,
          "Under a carriage: the size of the film's slope across the travel.");
  static final Output STIFFNESS =
      StandardOutputs.STIFFNESS.describedAs(
          "The rise of the load as the film thins, with the feed, at constant speed and tilt.");
  static final Output DAMPING =
      Output.of(
          "damping",
          "Damping",
          Kind.DAMPING,
          "Of the squeeze film with the feed, for incompressible oil. Left out if the film cavitates.");
  static final Output RECESS_PRESSURE =
      Output.key(
          "recessPressure",
          "Recess pressure",
          Kind.OIL_PRESSURE,
          "Above the supply's once the check valve has shut.");
  static final Output PRESSURE_RATIO =
      Output.of(
          "pressureRatio",
          "Pressure ratio",
          Kind.NUMBER,
          "The recess pressure over the supply pressure. Needs a restrictor.");
  static final Output MAX_PRESSURE =
      Output.of(
          StandardOutputs.MAX_PRESSURE.name(),
          "Peak pressure",
          Kind.OIL_PRESSURE,
          "The highest pressure in the film.");
  static final Output SHAPE_FACTOR =
      Output.of(
          "shapeFactor",
          "Shape factor",
          Kind.NUMBER,
          "The load over the recess pressure and the pad's area.");
  static final Output FLOW =
      Output.key("flow", "Flow", Kind.FLOW, "The oil that the supply delivers.");
  static final Output FLOW_THIN_SIDE =
      Output.of(
          "flowThinSide", "Flow, thin side", Kind.FLOW, "Over the thin edge, positive outwards.");
  static final Output FLOW_THICK_SIDE =
      Output.of(
          "flowThickSide",
          "Flow, thick side",
          Kind.FLOW,
          "Over the thick edge, positive outwards.");
  static final Output SIDE_LEAKAGE =
      Output.of(
          "sideLeakage",
          "Side leakage",
          Kind.FLOW,
          "Over both sides together. Needs the recess length.");
  static final Output FIRST_CRITICAL_SPEED =
      Output.of(
          "firstCriticalSpeed",
          "First critical speed",
          Kind.SPEED,
          "At which no oil crosses the thick edge, on the present film.");
  static final Output SECOND_CRITICAL_SPEED =
      Output.of(
          "secondCriticalSpeed",
          "Second critical speed",
          Kind.SPEED,
          "At which the supply stops, on the present film. A parallel film or a constant flow has none.");
  static final Output REGIME =
      Output.key(
          "regime",
          "Regime",
          Kind.NUMBER,
          "A word: hydrostatic, semi-hydrodynamic above the first critical speed, hydrodynamic above the second, or reverse.");
  static final Output FRICTION_FORCE =
      StandardOutputs.FRICTION_FORCE
          .minor()
          .describedAs(
              "The shear on the bed, positive against the motion. Under a tilted pad some remains at rest.");
  static final Output POWER_LOSS =
      StandardOutputs.POWER_LOSS
          .minor()
          .describedAs("Friction power", "The friction force times the speed.");
  static final Output PUMPING_POWER =
      StandardOutputs.PUMPING_POWER
          .minor()
          .describedAs("The flow times the supply's pressure, without the pump's own losses.");
  static final Output TEMPERATURE_RISE =
      Output.of(
          "temperatureRise",
          "Temperature rise",
          Kind.TEMPERATURE_CHANGE,
          "Of the oil, if it carries all friction and pumping heat away.");
  static final Output REYNOLDS_NUMBER =
      Output.of(
          "reynoldsNumber",
          "Reynolds number",
          Kind.NUMBER,
          "Of the film on the lands. Taken as laminar up to 1000.");
  static final Output BEST_RESISTANCE =
      Output.of(
          "bestRestrictorResistance",
          "Stiffest resistance",
          Kind.FLOW_RESISTANCE,
          "The capillary that is stiffest at the present film and supply pressure.");
  static final Output BEST_LENGTH =
      Output.of(
          "bestCapillaryLength",
          "Stiffest capillary length",
          Kind.LENGTH,
          "The length that gives the stiffest resistance with the present bore.");
  static final Output BEST_ORIFICE =
      Output.of(
          "bestOrificeDiameter",
          "Stiffest orifice bore",
          Kind.LENGTH,
          "The orifice that is stiffest at the present film and supply pressure.");
  static final Output BEST_STIFFNESS =
      Output.of(
          "bestStiffness",
          "Greatest stiffness",
          Kind.STIFFNESS,
          "With the stiffest restrictor, at the present film.");
  static final Output DISPLACEMENT =
      Output.of(
          "displacement", "Displacement", Kind.FILM, "The design film less the minimum film.");

  static final List<Output> ALL =
      List.of(
          LOAD,
          MIN_FILM,
          TILT,
          CROSS_TILT,
          STIFFNESS,
          DAMPING,
          RECESS_PRESSURE,
          PRESSURE_RATIO,
          MAX_PRESSURE,
          SHAPE_FACTOR,
          FLOW,
          FLOW_THIN_SIDE,
          FLOW_THICK_SIDE,
          SIDE_LEAKAGE,
          FIRST_CRITICAL_SPEED,
          SECOND_CRITICAL_SPEED,
          REGIME,
          FRICTION_FORCE,
          POWER_LOSS,
          PUMPING_POWER,
          TEMPERATURE_RISE,
          REYNOLDS_NUMBER,
          BEST_RESISTANCE,
          BEST_LENGTH,
          BEST_ORIFICE,
          BEST_STIFFNESS,
          ShapeResults.TILT_STIFFNESS,
          ShapeResults.ROLL_STIFFNESS,
          ShapeResults.MOMENT,
          ShapeResults.LEAST_PRESSURE,
          DISPLACEMENT);

  private Outputs() {}
}
