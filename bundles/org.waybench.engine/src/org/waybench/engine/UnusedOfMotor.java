package org.waybench.engine;

import org.waybench.core.results.Results;
import org.waybench.mechanics.Axis;

/** Names the inputs of a screw's motor that cannot count. */
final class UnusedOfMotor {
  private UnusedOfMotor() {}

  /** The results are those of the axis. They hold the motor's speed unless a phase fails. */
  static Unused addTo(Unused unused, Axis axis, Results results) {
    boolean solved = results.find("motorSpeed").isPresent();
    boolean stands = axis.states().stream().allMatch(state -> state.speed() == 0);
    return unused
        .when(
            solved && results.find("loadInertia").isEmpty(),
            "it needs the shaft's inertia. Give diameter and screwLength.",
            "motorInertia",
            "motorSideInertia",
            "screwSideInertia",
            "screwLength")
        .when(
            solved && results.find("peakTorque").isEmpty(),
            "the torque is not known. Give diameter, screwLength and motorInertia.",
            "ratedTorque",
            "maxTorque")
        .when(stands, "the axis does not move.", "bearingFriction", "maxMotorSpeed")
        .when(
            results.find("peakTorque").filter(torque -> torque.si() == 0).isPresent(),
            "the motor gives no torque.",
            "efficiencyRule",
            "ratedTorque",
            "maxTorque");
  }
}
