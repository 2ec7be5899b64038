package org.waybench.type.bushing.internal;

import java.util.List;
import org.waybench.core.results.Output;
import org.waybench.core.results.StandardOutputs;
import org.waybench.core.units.Kind;

/** The results of a bushing. */
final class Outputs {
  static final Output MAX_PRESSURE =
      StandardOutputs.MAX_PRESSURE.describedAs("The highest contact pressure in the new bushing.");
  static final Output CONTACT_HALF_ANGLE =
      Output.key(
          "contactHalfAngle",
          "Contact half angle",
          Kind.ANGLE,
          "Half the arc over which the new bushing touches, α0.");
  static final Output LIFE_DISTANCE =
      StandardOutputs.LIFE_DISTANCE.describedAs(
          "The sliding distance to the allowed wear, as the pressure falls with wear. It rests on fitted constants.");
  static final Output LIFE_TIME =
      StandardOutputs.LIFE_TIME.describedAs("That distance at the mean speed.");
  static final Output CONSERVATIVE_LIFE_DISTANCE =
      Output.key(
          "conservativeLifeDistance",
          "Conservative life",
          Kind.DISTANCE,
          "The distance to the allowed wear if the pressure kept its initial value.");
  static final Output CONSERVATIVE_LIFE_TIME =
      Output.of(
          "conservativeLifeTime",
          "Conservative life in hours",
          Kind.LIFE_TIME,
          "That distance at the mean speed.");
  static final Output STATIC_SAFETY =
      StandardOutputs.STATIC_SAFETY.describedAs(
          "The compressive strength over the peak pressure. Left out at no load.");
  static final Output LOAD = StandardOutputs.LOAD.minor().describedAs("The force across the axis.");
  static final Output RADIAL_CLEARANCE =
      Output.of(
          "radialClearance",
          "Radial clearance",
          Kind.FILM,
          "The clearance of the main results: with a fit, its loosest limit.");
  static final Output MEAN_PRESSURE =
      Output.of(
          "meanPressure", "Mean pressure", Kind.PRESSURE, "The load over diameter times length.");
  static final Output WORN_MAX_PRESSURE =
      Output.of(
          "wornMaxPressure",
          "Peak pressure, worn",
          Kind.PRESSURE,
          "The paper's peak pressure at the allowed wear.");
  static final Output WORN_CONTACT_HALF_ANGLE =
      Output.of(
          "wornContactHalfAngle",
          "Contact half angle, worn",
          Kind.ANGLE,
          "The half angle at the allowed wear.");
  static final Output SHAFT_WEAR =
      Output.of(
          "shaftWear",
          "Shaft wear",
          Kind.FILM,
          "The depth that the shaft loses during the bushing's life.");
  static final Output DEFLECTION =
      StandardOutputs.DEFLECTION
          .minor()
          .describedAs(
              "How far the shaft sinks in after it touches. An estimate beyond the paper.");
  static final Output STIFFNESS =
      StandardOutputs.STIFFNESS
          .minor()
          .describedAs("The load over that deflection. There is none within the clearance.");
  static final Output FRICTION_FORCE =
      StandardOutputs.FRICTION_FORCE
          .minor()
          .describedAs("The coefficient of friction times the load.");
  static final Output PV =
      Output.of("pv", "PV", Kind.PRESSURE_SPEED, "The mean pressure times the speed.");
  static final Output TIGHT_RADIAL_CLEARANCE =
      Output.of(
          "tightRadialClearance",
          "Tightest: radial clearance",
          Kind.FILM,
          "At the tightest limit of the fit; negative if it interferes.");
  static final Output TIGHT_CONTACT_HALF_ANGLE =
      Output.of(
          "tightContactHalfAngle",
          "Tightest: half angle",
          Kind.ANGLE,
          "The contact half angle at the tightest limit of the fit.");
  static final Output TIGHT_MAX_PRESSURE =
      Output.of(
          "tightMaxPressure",
          "Tightest: peak pressure",
          Kind.PRESSURE,
          "The peak pressure at the tightest limit of the fit.");
  static final Output TIGHT_LIFE_DISTANCE =
      Output.of(
          "tightLifeDistance",
          "Tightest: life",
          Kind.DISTANCE,
          "The life at the tightest limit of the fit.");
  static final Output TIGHT_CONSERVATIVE_LIFE_DISTANCE =
      Output.of(
          "tightConservativeLifeDistance",
          "Tightest: conservative life",
          Kind.DISTANCE,
          "The conservative life at the tightest limit of the fit.");
  static final Output TILT =
      Output.of("tilt", "Tilt", Kind.TILT, "On a free shaft: the angle between shaft and bushing.");

  static final List<Output> ALL =
      List.of(
          MAX_PRESSURE,
          CONTACT_HALF_ANGLE,
          LIFE_DISTANCE,
          LIFE_TIME,
          CONSERVATIVE_LIFE_DISTANCE,
          CONSERVATIVE_LIFE_TIME,
          STATIC_SAFETY,
          LOAD,
          RADIAL_CLEARANCE,
          MEAN_PRESSURE,
          WORN_MAX_PRESSURE,
          WORN_CONTACT_HALF_ANGLE,
          SHAFT_WEAR,
          DEFLECTION,
          STIFFNESS,
          FRICTION_FORCE,
          PV,
          TIGHT_RADIAL_CLEARANCE,
          TIGHT_CONTACT_HALF_ANGLE,
          TIGHT_MAX_PRESSURE,
          TIGHT_LIFE_DISTANCE,
          TIGHT_CONSERVATIVE_LIFE_DISTANCE,
          TILT);

  private Outputs() {}
}
