package org.waybench.drive.screw;

import java.util.List;
import org.waybench.core.results.Output;
import org.waybench.core.units.Kind;

/** The results that a ball screw adds to its axis. */
public final class ScrewOutputs {
  static final Output LIFE_TIME =
      Output.key(
          "screwLifeTime",
          "Screw life",
          Kind.LIFE_TIME,
          "Reached by 90 % of screws, if the whole cycle repeats with its stops.");
  static final Output REVOLUTIONS =
      Output.of(
          "screwRevolutions",
          "Screw life in revolutions",
          Kind.NUMBER,
          "With the load factor and the nut's preload.");
  static final Output LIFE_DISTANCE =
      Output.of(
          "screwLifeDistance",
          "Screw life in travel",
          Kind.DISTANCE,
          "The life in revolutions times the lead.");
  static final Output MEAN_LOAD =
      Output.of(
          "screwMeanLoad",
          "Screw mean load",
          Kind.FORCE,
          "The cubic mean over the whole travel, for the direction of load in which it is greater. Without load factor and preload.");
  static final Output STATIC_SAFETY =
      Output.of(
          "screwStaticSafety",
          "Screw static safety",
          Kind.NUMBER,
          "The static rating over the largest drive force.");
  static final Output SPEED =
      Output.of("screwSpeed", "Screw speed", Kind.ROTATION_SPEED, "The highest in the cycle.");
  static final Output CRITICAL_SPEED =
      Output.of(
          "criticalSpeed",
          "Critical speed",
          Kind.ROTATION_SPEED,
          "At which the shaft whirls, without a safety factor. The makers allow 80 % of it.");
  static final Output DMN_SPEED =
      Output.of(
          "dmnSpeed",
          "Speed limit by Dm n",
          Kind.ROTATION_SPEED,
          "The highest speed that the nut's ball return allows.");
  static final Output BUCKLING_LOAD =
      Output.of(
          "bucklingLoad",
          "Buckling load",
          Kind.FORCE,
          "Of the shaft, without a safety factor. The makers allow half of it.");
  static final Output ALLOWED_TENSION =
      Output.of(
          "screwAllowedTension",
          "Allowed shaft force",
          Kind.FORCE,
          "In tension or compression, for 147 MPa at the root diameter.");
  static final Output STIFFNESS =
      Output.of(
          "screwStiffness",
          "Screw stiffness",
          Kind.STIFFNESS,
          "Axial, of shaft, nut, bearings and brackets in series. The least along the stroke.");
  static final Output SHAFT_STIFFNESS =
      Output.of(
          "screwShaftStiffness",
          "Screw shaft stiffness",
          Kind.STIFFNESS,
          "Axial, of the shaft alone. The least along the stroke.");
  static final Output NUT_STIFFNESS =
      Output.of(
          "screwNutStiffness",
          "Screw nut stiffness",
          Kind.STIFFNESS,
          "At its preload or, with play, at the smallest drive force.");
  static final Output LOST_MOTION =
      Output.of(
          "lostMotion",
          "Lost motion",
          Kind.FILM,
          "Twice the drive's largest axial deflection: what is lost if that force reverses. Without backlash.");
  static final Output GROWTH =
      Output.of(
          "screwGrowth",
          "Screw growth",
          Kind.FILM,
          "Of the free length by the given warming, if nothing hinders it.");
  static final Output PRETENSION =
      Output.of(
          "screwPretension",
          "Screw pretension",
          Kind.FORCE,
          "The tension between two fixed ends that takes up the growth.");

  /** A requirement on one of these fails if the result is withheld. */
  public static final List<Output> ALL =
      List.of(
          LIFE_TIME,
          REVOLUTIONS,
          LIFE_DISTANCE,
          MEAN_LOAD,
          STATIC_SAFETY,
          SPEED,
          CRITICAL_SPEED,
          DMN_SPEED,
          BUCKLING_LOAD,
          ALLOWED_TENSION,
          STIFFNESS,
          SHAFT_STIFFNESS,
          NUT_STIFFNESS,
          LOST_MOTION,
          GROWTH,
          PRETENSION);

  private ScrewOutputs() {}
}
