package org.waybench.type.way.internal;

import java.util.List;
import org.waybench.core.results.Output;
import org.waybench.core.results.StandardOutputs;
import org.waybench.core.units.Kind;

/** The results of a sliding way. */
final class Outputs {
  static final Output LOAD =
      StandardOutputs.LOAD.minor().describedAs("Positive on the bearing pads.");
  static final Output STIFFNESS =
      StandardOutputs.STIFFNESS.describedAs(
          "The slope of load against deflection under this load, at the centre of stiffness.");
  static final Output DEFLECTION =
      StandardOutputs.DEFLECTION.describedAs(
          "Of the middle of the way, from where it stands with no load. It includes any play that is crossed.");
  static final Output TILT =
      Output.of("tilt", "Tilt", Kind.TILT, "The pitch angle under the moment.");
  static final Output PITCH_STIFFNESS =
      Output.of(
          "pitchStiffness",
          "Pitch stiffness",
          Kind.ANGULAR_STIFFNESS,
          "The slope of moment against tilt under this load. It counts the pad spacing if that is given.");
  static final Output CONTACT_PRESSURE =
      Output.key(
          "contactPressure",
          "Contact pressure",
          Kind.PRESSURE,
          "The mean over the most loaded pad, preload included.");
  static final Output MAX_PRESSURE =
      StandardOutputs.MAX_PRESSURE.minor().describedAs("At the most loaded edge of any pad.");
  static final Output CONTACT_SHARE =
      Output.of(
          "contactShare",
          "Length in contact",
          Kind.SHARE,
          "The share of the bearing pads' length that presses on the rail.");
  static final Output STATIC_SAFETY =
      StandardOutputs.STATIC_SAFETY
          .minor()
          .describedAs("The pressure limit at rest over the peak pressure.");
  static final Output LIFT_OFF_LOAD =
      Output.key(
          "liftOffLoad",
          "Lift-off load",
          Kind.FORCE,
          "The least centred load that overcomes the preload: either way with a gib, a pull with a spring or keeper rail.");
  static final Output WORKING_PRELOAD =
      Output.of(
          "workingPreload",
          "Working preload",
          Kind.FORCE,
          "Of all sets, after temperature and shrinkage.");
  static final Output WORKING_CLEARANCE =
      Output.of(
          "workingClearance",
          "Working clearance",
          Kind.FILM,
          "The play after temperature and shrinkage.");
  static final Output PRELOAD_SHARE =
      Output.of(
          "preloadShare",
          "Preload share",
          Kind.SHARE,
          "The preload as set, over the allowable load.");
  static final Output KEEPER_STIFFNESS =
      Output.of(
          "keeperStiffness",
          "Keeper rate",
          Kind.STIFFNESS,
          "Of the spring or keeper rail behind one pad.");
  static final Output LINER_SHRINKAGE =
      Output.of(
          "linerShrinkage",
          "Liner shrinkage",
          Kind.FILM,
          "The thickness that one replicated liner loses as it cures.");
  static final Output REQUIRED_PAD_AREA =
      Output.of(
          "requiredPadArea",
          "Required pad area",
          Kind.AREA,
          "Of one pad, for the wanted stiffness with the preload as set and no load. With no preload, the load presses the pads in its place.");
  static final Output REQUIRED_PAD_WIDTH =
      Output.of(
          "requiredPadWidth",
          "Required pad width",
          Kind.LENGTH,
          "The required pad area over the pad length.");
  static final Output FRICTION_FORCE =
      StandardOutputs.FRICTION_FORCE.describedAs(
          "Of bearing and keeper pads at this speed, with the drag of the oil.");
  static final Output BREAKAWAY_FORCE =
      Output.of("breakawayForce", "Breakaway force", Kind.FORCE, "The friction force at rest.");
  static final Output STICK_SLIP_SPEED =
      Output.of(
          "stickSlipSpeed",
          "Stick-slip speed",
          Kind.SLOW_SPEED,
          "Below this the carriage may move in jerks. Needs the mass and the drive stiffness.");
  static final Output LOST_MOTION =
      Output.of(
          "lostMotion",
          "Lost motion",
          Kind.FILM,
          "The drive's travel at a slow reversal before the carriage follows, without backlash.");
  static final Output DAMPING =
      Output.of(
          "damping",
          "Damping",
          Kind.DAMPING,
          "Of the squeeze film normal to the pads: an upper estimate, for full films with no grooves on a rigid liner. The vibration of an axis uses lossFactor instead. Needs an oil.");
  static final Output POWER_LOSS =
      StandardOutputs.POWER_LOSS
          .minor()
          .describedAs("Frictional heat", "Friction force times speed.");
  static final Output HEAT_FLUX =
      Output.of(
          "heatFlux",
          "Heat flux",
          Kind.HEAT_FLUX,
          "The frictional heat per area of the most loaded pad.");
  static final Output PV =
      Output.of("pv", "PV", Kind.PRESSURE_SPEED, "Contact pressure times speed.");

  static final List<Output> ALL =
      List.of(
          LOAD,
          STIFFNESS,
          DEFLECTION,
          TILT,
          PITCH_STIFFNESS,
          CONTACT_PRESSURE,
          MAX_PRESSURE,
          CONTACT_SHARE,
          FRICTION_FORCE,
          POWER_LOSS,
          HEAT_FLUX,
          PV,
          STATIC_SAFETY,
          BREAKAWAY_FORCE,
          LOST_MOTION,
          STICK_SLIP_SPEED,
          DAMPING,
          LIFT_OFF_LOAD,
          WORKING_PRELOAD,
          WORKING_CLEARANCE,
          PRELOAD_SHARE,
          KEEPER_STIFFNESS,
          LINER_SHRINKAGE,
          REQUIRED_PAD_AREA,
          REQUIRED_PAD_WIDTH,
          WayWear.RATE,
          WayWear.LIFE_DISTANCE,
          WayWear.LIFE_TIME);

  private Outputs() {}
}
