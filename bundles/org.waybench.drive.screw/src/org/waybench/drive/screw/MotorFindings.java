package org.waybench.drive.screw;

import static org.waybench.drive.screw.MotorOutputs.BACKWARD_EFFICIENCY;
import static org.waybench.drive.screw.MotorOutputs.HOLDING_TORQUE;
import static org.waybench.drive.screw.MotorOutputs.INERTIA_RATIO;
import static org.waybench.drive.screw.MotorOutputs.PEAK_TORQUE;
import static org.waybench.drive.screw.MotorOutputs.RMS_TORQUE;
import static org.waybench.drive.screw.MotorOutputs.SPEED;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.Value;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;

/** Judges the results of a motor. A comparison with a result that is withheld is false. */
final class MotorFindings {
  /** THK allows a load of 3 to 10 times the rotor's inertia, depending on the motor. */
  private static final double MAX_INERTIA_RATIO = 10;

  /** The designer is told if the makers' rule gives a peak that is too low by this share. */
  private static final double NOTABLE = 0.02;

  private final Transmission transmission;
  private final Motor motor;
  private final Results values;
  private final List<Finding> findings = new ArrayList<>();

  MotorFindings(Transmission transmission, Results values) {
    this.transmission = transmission;
    this.values = values;
    motor = transmission.screw().motor();
  }

  List<Finding> all(Axis axis, double peakByPowerFlow) {
    addMissingInputs();
    Motor.Ratings ratings = motor.ratings();
    addOverload(
        "motor-rms-torque",
        RMS_TORQUE,
        "ratedTorque",
        ratings.ratedTorque(),
        "The motor overheats. Choose a larger motor or a smaller lead, or lengthen the dwells.");
    addOverload(
        "motor-peak-torque",
        PEAK_TORQUE,
        "maxTorque",
        ratings.maxTorque(),
        "Choose a larger motor, or reduce the acceleration or the load.");
    addOverload(
        "motor-speed",
        SPEED,
        "maxMotorSpeed",
        ratings.maxSpeed(),
        "Choose a larger lead or a smaller ratio.");
    if (value(INERTIA_RATIO) > MAX_INERTIA_RATIO) {
      String message =
          "The load has %s times the rotor's inertia. THK allows 3 to 10 times, depending on the motor. Choose a motor with more inertia, or a larger ratio."
              .formatted(Kind.NUMBER.text(value(INERTIA_RATIO)));
      findings.add(Finding.warning("inertia-ratio", "motorInertia", message));
    }
    if (peakByPowerFlow > (1 + NOTABLE) * value(PEAK_TORQUE)) {
      String message =
          "The makers' rule counts no loss in the nut for accelerating the carriage. With that loss, the peak torque is %s and not %s. Set efficiencyRule=power-flow to count it."
              .formatted(Kind.MOMENT.text(peakByPowerFlow), Kind.MOMENT.text(value(PEAK_TORQUE)));
      findings.add(Finding.info("inertia-loss", "efficiencyRule", message));
    }
    if (axis.gravity().getX() != 0 && value(HOLDING_TORQUE) > 0 && value(BACKWARD_EFFICIENCY) > 0) {
      String message =
          "The screw does not lock itself, so the axis can run away under its weight when the motor is off. It needs a brake for the holding torque of %s."
              .formatted(Kind.MOMENT.text(value(HOLDING_TORQUE)));
      findings.add(Finding.info("needs-brake", "", message));
    }
    return findings;
  }

  private void addMissingInputs() {
    if (Double.isNaN(motor.efficiency())) {
      String message =
          "The torques assume an efficiency of %s, which is usual for a ball screw. Give efficiency if you know it."
              .formatted(Kind.SHARE.text(Transmission.USUAL_EFFICIENCY));
      findings.add(Finding.info("assumed-efficiency", "efficiency", message));
    }
    if (Double.isNaN(value(PEAK_TORQUE) + value(INERTIA_RATIO))) {
      Shaft shaft = transmission.screw().shaft();
      List<String> missing =
          Stream.of(
                  Double.isNaN(shaft.diameter()) ? "diameter" : "",
                  Double.isNaN(shaft.length()) ? "screwLength" : "",
                  Double.isNaN(motor.inertia()) ? "motorInertia" : "")
              .filter(name -> !name.isEmpty())
              .toList();
      String message =
          "For %s, give the screw's %s."
              .formatted(
                  Double.isNaN(value(PEAK_TORQUE))
                      ? "the motor's peak torque, rms torque and inertia ratio"
                      : "the motor's inertia ratio",
                  String.join(" and ", missing));
      findings.add(Finding.info("motor-incomplete", missing.getFirst(), message));
    }
  }

  private void addOverload(String code, Output output, String rating, double limit, String advice) {
    if (value(output) > limit) {
      String message =
          "%s %s is above the motor's %s of %s. %s"
              .formatted(
                  output.label(),
                  output.kind().text(value(output)),
                  rating,
                  output.kind().text(limit),
                  advice);
      findings.add(Finding.warning(code, rating, message));
    }
  }

  private double value(Output output) {
    return values.find(output.name()).map(Value::si).orElse(Double.NaN);
  }
}
