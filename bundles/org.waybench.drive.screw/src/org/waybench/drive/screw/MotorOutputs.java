package org.waybench.drive.screw;

import java.util.List;
import org.waybench.core.results.Output;
import org.waybench.core.units.Kind;

/** The results that a screw's motor adds to its axis. */
public final class MotorOutputs {
  static final Output SPEED =
      Output.of("motorSpeed", "Motor speed", Kind.ROTATION_SPEED, "The highest in the cycle.");
  static final Output PEAK_TORQUE =
      Output.key(
          "peakTorque",
          "Peak torque",
          Kind.MOMENT,
          "The motor's largest in the cycle, with all inertia and friction.");
  static final Output RMS_TORQUE =
      Output.key(
          "rmsTorque",
          "Rms torque",
          Kind.MOMENT,
          "The root mean square over the cycle's time, with its dwells. It must not exceed the motor's rated torque.");
  static final Output LOAD_TORQUE =
      Output.of(
          "loadTorque",
          "Load torque",
          Kind.MOMENT,
          "The motor's largest torque without the inertia.");
  static final Output HOLDING_TORQUE =
      Output.of(
          "holdingTorque",
          "Holding torque",
          Kind.MOMENT,
          "The largest that the motor or its brake holds while the axis stands.");
  static final Output LOAD_INERTIA =
      Output.of(
          "loadInertia",
          "Load inertia",
          Kind.INERTIA,
          "Of all moving parts but the rotor, as the motor feels it.");
  static final Output INERTIA_RATIO =
      Output.of("inertiaRatio", "Inertia ratio", Kind.NUMBER, "The load inertia over the rotor's.");
  static final Output PRELOAD_TORQUE =
      Output.of(
          "preloadTorque",
          "Preload torque",
          Kind.MOMENT,
          "The nut's friction from its preload, at the screw. By JIS B 1192.");
  static final Output FORWARD_EFFICIENCY =
      Output.of(
          "forwardEfficiency",
          "Efficiency, forward",
          Kind.SHARE,
          "Of the screw, when the motor drives the load.");
  static final Output BACKWARD_EFFICIENCY =
      Output.of(
          "backwardEfficiency",
          "Efficiency, backward",
          Kind.SHARE,
          "Of the screw, when the load drives it. Zero if the screw locks itself.");
  static final Output RATED_TORQUE_USED =
      Output.of(
          "ratedTorqueUsed",
          "Rated torque used",
          Kind.SHARE,
          "The rms torque over the motor's rated torque.");
  static final Output MAX_TORQUE_USED =
      Output.of(
          "maxTorqueUsed",
          "Maximum torque used",
          Kind.SHARE,
          "The peak torque over the motor's maximum torque.");
  static final Output MAX_SPEED_USED =
      Output.of(
          "maxSpeedUsed",
          "Maximum speed used",
          Kind.SHARE,
          "The motor speed over its maximum speed.");

  /** A requirement on one of these fails if the result is withheld. */
  public static final List<Output> ALL =
      List.of(
          SPEED,
          PEAK_TORQUE,
          RMS_TORQUE,
          LOAD_TORQUE,
          HOLDING_TORQUE,
          LOAD_INERTIA,
          INERTIA_RATIO,
          PRELOAD_TORQUE,
          FORWARD_EFFICIENCY,
          BACKWARD_EFFICIENCY,
          RATED_TORQUE_USED,
          MAX_TORQUE_USED,
          MAX_SPEED_USED);

  private MotorOutputs() {}
}
