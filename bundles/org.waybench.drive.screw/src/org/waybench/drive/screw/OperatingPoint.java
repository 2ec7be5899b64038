package org.waybench.drive.screw;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.cycle.TraceStates;

/**
 * What the motor must give at one point of the cycle, in SI.
 *
 * @param duration its weight in the rms torque. With zero, it counts only for the peak.
 * @param force of the nut on the carriage
 * @param way in which the carriage moves or starts to move: 1 or −1, and 0 while it stands
 * @param slowest the magnitude of the carriage's speed at the slow end of the phase
 * @param fastest the same at its fast end
 */
record OperatingPoint(
    double duration,
    double force,
    double acceleration,
    double way,
    double slowest,
    double fastest) {

  /** One for each duty. A ramp is solved at its mean speed, and here gets its end speeds back. */
  static List<OperatingPoint> of(Axis axis, List<Duty> duties) {
    Map<String, Double> changes = new HashMap<>();
    for (Axis.State phase : axis.states()) {
      if (!TraceStates.isSample(phase.id())) {
        changes.put(phase.id(), Math.abs(phase.acceleration()) * phase.duration());
      }
    }
    return duties.stream()
        .map(duty -> of(duty, changes.getOrDefault(duty.state().id(), 0.0)))
        .toList();
  }

  private static OperatingPoint of(Duty duty, double speedChange) {
    Axis.State state = duty.state();
    double mean = Math.abs(state.speed());
    return new OperatingPoint(
        state.duration(),
        duty.force(),
        state.acceleration(),
        Math.signum(state.speed()),
        Math.max(0, mean - speedChange / 2),
        mean + speedChange / 2);
  }

  /** The magnitude of the motor's torque. */
  double torque(Transmission transmission) {
    return Math.abs(transmission.torque(force, acceleration, way));
  }
}
