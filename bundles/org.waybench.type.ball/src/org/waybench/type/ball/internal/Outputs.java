package org.waybench.type.ball.internal;

import java.util.List;
import org.waybench.core.results.Output;
import org.waybench.core.results.StandardOutputs;
import org.waybench.core.units.Kind;
import org.waybench.engine.support.RollingOutputs;

/** The results of a ball guide. */
final class Outputs {
  static final Output LOAD = RollingOutputs.LOAD;
  static final Output EQUIVALENT_LOAD =
      StandardOutputs.EQUIVALENT_LOAD.describedAs(
          "The radial load on a block without preload that gives the same life. It includes the preload, but not the load factor.");
  static final Output LIFE_DISTANCE =
      StandardOutputs.LIFE_DISTANCE.describedAs(
          "Rating life", "The travel that the chosen share of blocks reaches without fatigue.");
  static final Output RATING_BASIS = RollingOutputs.RATING_BASIS;
  static final Output LIFE_TIME = RollingOutputs.LIFE_TIME;
  static final Output STATIC_SAFETY =
      StandardOutputs.STATIC_SAFETY.describedAs(
          "C0 over the radial load that gives the same highest ball load, preload included.");
  static final Output MOMENT_SAFETY = RollingOutputs.MOMENT_SAFETY;
  static final Output PRELOAD = RollingOutputs.PRELOAD;
  static final Output LIFT_OFF_LOAD =
      Output.of("liftOffLoad", "Lift-off load", Kind.FORCE, "The load that releases the preload.");
  static final Output LIFTED_SHARE =
      Output.of(
          "liftedShare",
          "Lifted contacts",
          Kind.SHARE,
          "Under a carriage: the share of ball diagonals without load.");
  static final Output DEFLECTION =
      StandardOutputs.DEFLECTION
          .minor()
          .describedAs("The block's travel towards the rail, from the ball contacts alone.");
  static final Output STIFFNESS =
      StandardOutputs.STIFFNESS.describedAs(
          "The slope of load against deflection. A real block, which bends, is softer.");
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
  static final Output CONTACT_LOAD_1 =
      Output.of(
          "contactLoad1",
          "Contact load Q1",
          Kind.FORCE,
          "On the most heavily loaded diagonal of one ball.");
  static final Output SEMI_MAJOR_AXIS =
      Output.of(
          "semiMajorAxis",
          "Ellipse semi-axis",
          Kind.LENGTH,
          "The semi-major axis of contact 1, on the race where it is longer.");
  static final Output MAX_PRESSURE =
      StandardOutputs.MAX_PRESSURE.describedAs("At contact 1, on the race where it is higher.");
  static final Output CONTACT_LOAD_2 =
      Output.of(
          "contactLoad2", "Contact load Q2", Kind.FORCE, "On the relieved diagonal of one ball.");
  static final Output FRICTION_FORCE =
      StandardOutputs.FRICTION_FORCE.describedAs(
          "From the sliding in all contacts, plus the seal drag.");
  static final Output POWER_LOSS =
      StandardOutputs.POWER_LOSS
          .minor()
          .describedAs("The sliding power on both races of all balls, without the seals.");
  static final Output BALL_AXIS_ANGLE =
      Output.of(
          "ballAxisAngle",
          "Ball axis angle β",
          Kind.ANGLE,
          "0 when both diagonals roll alike; the contact angle when contact 1 rolls without spin.");
  static final Output BALL_ANGULAR_SPEED =
      Output.of(
          "ballAngularSpeed",
          "Ball speed ωb",
          Kind.ANGULAR_SPEED,
          "How fast a ball turns about its axis.");
  static final Output SPIN_MOMENT_1 =
      Output.of(
          "spinMoment1",
          "Spin moment 1",
          Kind.SMALL_MOMENT,
          "The moment with which contact 1 would resist pure spin.");
  static final Output SPIN_MOMENT_2 =
      Output.of(
          "spinMoment2",
          "Spin moment 2",
          Kind.SMALL_MOMENT,
          "The moment with which contact 2 would resist pure spin.");
  static final Output TRANSITION_LOAD =
      Output.of(
          "transitionLoad",
          "Transition load",
          Kind.FORCE,
          "The load at which the balls change from rolling on four points to two: β is half the contact angle.");
  static final Output STROKE_RATIO =
      Output.of(
          "strokeRatio",
          "Stroke over loaded length",
          Kind.NUMBER,
          "The rating life holds only above 2.");

  static final List<Output> ALL =
      List.of(
          LOAD,
          EQUIVALENT_LOAD,
          LIFE_DISTANCE,
          RATING_BASIS,
          LIFE_TIME,
          STATIC_SAFETY,
          MOMENT_SAFETY,
          PRELOAD,
          LIFT_OFF_LOAD,
          LIFTED_SHARE,
          DEFLECTION,
          STIFFNESS,
          ROLL_STIFFNESS,
          PITCH_STIFFNESS,
          CONTACT_LOAD_1,
          SEMI_MAJOR_AXIS,
          MAX_PRESSURE,
          CONTACT_LOAD_2,
          FRICTION_FORCE,
          POWER_LOSS,
          BALL_AXIS_ANGLE,
          BALL_ANGULAR_SPEED,
          SPIN_MOMENT_1,
          SPIN_MOMENT_2,
          TRANSITION_LOAD,
          STROKE_RATIO);

  private Outputs() {}
}
