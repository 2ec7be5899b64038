package org.waybench.type.rail.internal;

import java.util.List;
import org.waybench.core.results.Output;
import org.waybench.core.results.StandardOutputs;
import org.waybench.core.units.Kind;
import org.waybench.engine.support.RollingOutputs;

/** The results of a block on a profile rail. */
final class Outputs {
  static final Output LOAD = RollingOutputs.LOAD;
  static final Output EQUIVALENT_LOAD =
      StandardOutputs.EQUIVALENT_LOAD.describedAs(
          "The downward load on a block without preload that gives the same life. It includes the preload, but not the load factor.");
  static final Output LIFE_DISTANCE =
      StandardOutputs.LIFE_DISTANCE.describedAs(
          "Rating life",
          "The travel that the chosen share of blocks reaches without fatigue, preload included.");
  static final Output MAKER_LIFE =
      Output.of(
          "makerLifeDistance",
          "Life by the maker's rule",
          Kind.DISTANCE,
          "From the same loads. It leaves the preload out where the part names no rule for it. A block given by its own values follows Rexroth's formula.");
  static final Output RATING_BASIS = RollingOutputs.RATING_BASIS;
  static final Output LIFE_TIME = RollingOutputs.LIFE_TIME;
  static final Output STATIC_SAFETY =
      StandardOutputs.STATIC_SAFETY.describedAs(
          "C0 over the downward load that is as hard on the most loaded element, preload included.");
  static final Output MOMENT_SAFETY = RollingOutputs.MOMENT_SAFETY;
  static final Output PRELOAD = RollingOutputs.PRELOAD;
  static final Output LIFT_OFF_LOAD =
      Output.of(
          "liftOffLoad",
          "Lift-off load",
          Kind.FORCE,
          "The radial load that releases the preload: downward, or pull-off if the load pulls.");
  static final Output LIFTED_SHARE =
      Output.of(
          "liftedShare", "Lifted contacts", Kind.SHARE, "The share of contacts without load.");
  static final Output DEFLECTION =
      StandardOutputs.DEFLECTION.minor().describedAs("The block's travel towards the rail.");
  static final Output LATERAL_DEFLECTION =
      Output.of(
          "lateralDeflection",
          "Lateral deflection",
          Kind.FILM,
          "The block's travel across the rail.");
  static final Output STIFFNESS =
      StandardOutputs.STIFFNESS.describedAs(
          "The slope of the radial load against the deflection, with the block's body.");
  static final Output LATERAL_STIFFNESS =
      Output.of(
          "lateralStiffness",
          "Lateral stiffness",
          Kind.STIFFNESS,
          "Against a small force across the rail.");
  static final Output ROLL_STIFFNESS =
      Output.of(
          "rollStiffness",
          "Roll stiffness",
          Kind.ANGULAR_STIFFNESS,
          "Against a small moment about the rail.");
  static final Output PITCH_STIFFNESS =
      Output.of(
          "pitchStiffness",
          "Pitch stiffness",
          Kind.ANGULAR_STIFFNESS,
          "Against a small moment about the axis across the rail.");
  static final Output YAW_STIFFNESS =
      Output.of(
          "yawStiffness",
          "Yaw stiffness",
          Kind.ANGULAR_STIFFNESS,
          "Against a small moment about the normal of the mounting face.");
  static final Output FRICTION_FORCE =
      StandardOutputs.FRICTION_FORCE.describedAs(
          "In motion: from the load and the preload, plus the seal drag.");
  static final Output POWER_LOSS = StandardOutputs.POWER_LOSS.minor();
  static final Output ELEMENT_DIAMETER =
      Output.of(
          "elementDiameter",
          "Element diameter",
          Kind.LENGTH,
          "Of the model's balls or rollers. It is estimated from the ratings, and is not the maker's.");
  static final Output ELEMENTS_PER_ROW =
      Output.of(
          "elementsPerRow",
          "Elements per row",
          Kind.NUMBER,
          "The model's loaded balls or rollers in one row, estimated from the ratings.");

  static final List<Output> ALL =
      List.of(
          LOAD,
          EQUIVALENT_LOAD,
          LIFE_DISTANCE,
          MAKER_LIFE,
          RATING_BASIS,
          LIFE_TIME,
          STATIC_SAFETY,
          MOMENT_SAFETY,
          PRELOAD,
          LIFT_OFF_LOAD,
          LIFTED_SHARE,
          DEFLECTION,
          LATERAL_DEFLECTION,
          STIFFNESS,
          LATERAL_STIFFNESS,
          ROLL_STIFFNESS,
          PITCH_STIFFNESS,
          YAW_STIFFNESS,
          FRICTION_FORCE,
          POWER_LOSS,
          ELEMENT_DIAMETER,
          ELEMENTS_PER_ROW);

  private Outputs() {}
}
