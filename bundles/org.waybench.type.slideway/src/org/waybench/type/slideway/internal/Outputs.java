package org.waybench.type.slideway.internal;

import java.util.List;
import org.waybench.core.results.Output;
import org.waybench.core.results.StandardOutputs;
import org.waybench.core.units.Kind;
import org.waybench.engine.HeatBalance;

/** The results of a slideway. */
final class Outputs {
  static final Output LOAD =
      StandardOutputs.LOAD.describedAs(
          "The force across the axis that the film carries; in a stroke, the largest.");
  static final Output ECCENTRICITY =
      Output.key(
          "eccentricity",
          "Eccentricity ε",
          Kind.NUMBER,
          "The slider's offset over the radial clearance, at the middle of its tapers; in a stroke, signed and at the thinnest film.");
  static final Output MIN_FILM =
      StandardOutputs.MIN_FILM.describedAs(
          "The thinnest film on the slider; in a stroke, of the whole turn.");
  static final Output MIN_FILM_ANGLE =
      Output.key(
          "minFilmAngle",
          "Thinnest at angle",
          Kind.ANGLE,
          "Stroke only. The crank angle of the thinnest film; a tabulated period counts as 360°.");
  static final Output MIN_FILM_TIME =
      Output.of(
          "minFilmTime",
          "Thinnest at time",
          Kind.TIME,
          "Stroke only. Counted from the start of the turn.");
  static final Output MIN_FILM_TRAVEL =
      Output.of(
          "minFilmTravel",
          "Thinnest at travel",
          Kind.LENGTH,
          "Stroke only. The distance from where the turn starts.");
  static final Output MIXED_SHARE =
      Output.key(
          "mixedShare",
          "Mixed lubrication, of the time",
          Kind.SHARE,
          "Stroke only. The share of the turn with a film below 3 × Ra. Needs the roughness.");
  static final Output MIXED_TRAVEL_SHARE =
      Output.of(
          "mixedTravelShare",
          "Mixed lubrication, of the way",
          Kind.SHARE,
          "Stroke only. The share of the sliding distance with a film below 3 × Ra.");
  static final Output MAX_SPEED =
      Output.of("maxSpeed", "Top speed", Kind.SPEED, "Stroke only. The highest sliding speed.");
  static final Output FILM_RATIO =
      Output.of(
          "filmRatio", "Film over Ra", Kind.NUMBER, "Should exceed 3 to 5. Needs the roughness.");
  static final Output MAX_PRESSURE =
      StandardOutputs.MAX_PRESSURE.minor().describedAs("The highest pressure in the film.");
  static final Output STIFFNESS =
      StandardOutputs.STIFFNESS.describedAs(
          "The rise of the load with the offset, at constant speed and tilt.");
  static final Output FRICTION_FORCE =
      StandardOutputs.FRICTION_FORCE.describedAs(
          "The drag on the bushing from the sections that face the travel.");
  static final Output FRICTION_COEFFICIENT =
      Output.of(
          "frictionCoefficient",
          "Friction coefficient",
          Kind.NUMBER,
          "The friction force over the load. Left out at no load.");
  static final Output POWER_LOSS = StandardOutputs.POWER_LOSS.minor();
  static final Output OIL_FLOW =
      Output.of(
          "oilFlow",
          "Oil flow",
          Kind.FLOW,
          "The oil that enters the tapers, summed over the sections as if each were fed afresh.");
  static final Output TEMPERATURE_RISE =
      Output.of(
          "temperatureRise",
          "Temperature rise",
          Kind.TEMPERATURE_CHANGE,
          "The mean rise of that oil, if it takes all the heat of friction.");
  static final Output RELATIVE_CLEARANCE =
      Output.of(
          "relativeClearance",
          "Relative clearance ψ",
          Kind.NUMBER,
          "The clearance over the diameter.");
  static final Output PROFILE_PARAMETER =
      Output.of(
          "profileParameter",
          "Profile parameter κ",
          Kind.NUMBER,
          "The profile depth over the radial clearance.");
  static final Output LOAD_ERROR =
      Output.of(
          "loadError",
          "Numerical error of the load",
          Kind.NUMBER,
          "An estimate, relative to the load, from two resolutions. Method reynolds only.");
  static final Output ALLOWED_LOAD =
      Output.of(
          "allowedLoad",
          "Load at a film of 3 × Ra",
          Kind.FORCE,
          "The most that design rule c allows. Needs the roughness.");
  static final Output BEST_PROFILE_DEPTH =
      Output.of(
          "bestProfileDepth",
          "Best profile depth",
          Kind.FILM,
          "The depth that carries the given load at the least eccentricity, or the most load at"
              + " the given eccentricity.");
  static final Output TILT =
      Output.of(
          "tilt", "Tilt", Kind.TILT, "On a free shaft: the angle between slider and bushing.");

  static final List<Output> ALL =
      List.of(
          LOAD,
          ECCENTRICITY,
          MIN_FILM,
          MIN_FILM_ANGLE,
          MIN_FILM_TIME,
          MIN_FILM_TRAVEL,
          MIXED_SHARE,
          MIXED_TRAVEL_SHARE,
          MAX_SPEED,
          FILM_RATIO,
          MAX_PRESSURE,
          STIFFNESS,
          FRICTION_FORCE,
          FRICTION_COEFFICIENT,
          POWER_LOSS,
          OIL_FLOW,
          TEMPERATURE_RISE,
          RELATIVE_CLEARANCE,
          PROFILE_PARAMETER,
          LOAD_ERROR,
          ALLOWED_LOAD,
          BEST_PROFILE_DEPTH,
          TILT,
          HeatBalance.FILM_TEMPERATURE,
          HeatBalance.FILM_VISCOSITY);

  private Outputs() {}
}
