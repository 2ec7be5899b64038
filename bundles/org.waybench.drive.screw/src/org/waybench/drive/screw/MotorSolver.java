package org.waybench.drive.screw;

import static org.waybench.drive.screw.MotorOutputs.BACKWARD_EFFICIENCY;
import static org.waybench.drive.screw.MotorOutputs.FORWARD_EFFICIENCY;
import static org.waybench.drive.screw.MotorOutputs.HOLDING_TORQUE;
import static org.waybench.drive.screw.MotorOutputs.INERTIA_RATIO;
import static org.waybench.drive.screw.MotorOutputs.LOAD_INERTIA;
import static org.waybench.drive.screw.MotorOutputs.LOAD_TORQUE;
import static org.waybench.drive.screw.MotorOutputs.MAX_SPEED_USED;
import static org.waybench.drive.screw.MotorOutputs.MAX_TORQUE_USED;
import static org.waybench.drive.screw.MotorOutputs.PEAK_TORQUE;
import static org.waybench.drive.screw.MotorOutputs.PRELOAD_TORQUE;
import static org.waybench.drive.screw.MotorOutputs.RATED_TORQUE_USED;
import static org.waybench.drive.screw.MotorOutputs.RMS_TORQUE;
import static org.waybench.drive.screw.MotorOutputs.SPEED;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.mechanics.Axis;

/** Finds the speed and the torques of a screw's motor over a solved cycle. */
public final class MotorSolver {
  private final Axis axis;
  private final Transmission transmission;
  private final List<OperatingPoint> points;
  private final Results values;

  public MotorSolver(BallScrew screw, Axis axis, List<Duty> duties) {
    this.axis = axis;
    transmission = new Transmission(screw, axis.drivenMass());
    points = OperatingPoint.of(axis, duties);
    values = values(screw.motor());
  }

  /** The findings name parameters of the screw. */
  public Results results() {
    double peakByPowerFlow =
        greatest(each -> transmission.byPowerFlow(each.force(), each.acceleration(), each.way()));
    return Results.builder()
        .addAll(values)
        .addAll(new MotorFindings(transmission, values).all(axis, peakByPowerFlow))
        .build();
  }

  /** The torque against the speed, if it is known and the axis moves. */
  public List<Plot> plots() {
    return values.find(PEAK_TORQUE.name()).isPresent() && values.si(SPEED.name()) > 0
        ? List.of(new TorquePlot(transmission, points).plot(axis, values))
        : List.of();
  }

  private Results values(Motor motor) {
    double speed = transmission.motorSpeed(greatest(OperatingPoint::fastest));
    double peak = greatest(each -> each.torque(transmission));
    double rms = rms(peak);
    Results.Builder results = Results.builder();
    putKnown(results, SPEED, speed);
    putKnown(results, PEAK_TORQUE, peak);
    putKnown(results, RMS_TORQUE, rms);
    putKnown(results, LOAD_TORQUE, greatest(this::steadyTorque));
    if (points.stream().anyMatch(each -> each.way() == 0)) {
      putKnown(results, HOLDING_TORQUE, greatest(each -> each.way() == 0 ? steadyTorque(each) : 0));
    }
    putKnown(results, LOAD_INERTIA, transmission.loadInertia());
    putKnown(results, INERTIA_RATIO, transmission.loadInertia() / motor.inertia());
    putKnown(results, PRELOAD_TORQUE, transmission.preloadTorque());
    putKnown(results, FORWARD_EFFICIENCY, transmission.forwardEfficiency());
    putKnown(results, BACKWARD_EFFICIENCY, Math.max(0, transmission.backwardEfficiency()));
    putKnown(results, RATED_TORQUE_USED, rms / motor.ratings().ratedTorque());
    putKnown(results, MAX_TORQUE_USED, peak / motor.ratings().maxTorque());
    putKnown(results, MAX_SPEED_USED, speed / motor.ratings().maxSpeed());
    return results.build();
  }

  /** √(Σ T² t / Σ t). An axis without a cycle holds its one torque all the time. */
  private double rms(double peak) {
    double time = 0;
    double sum = 0;
    for (OperatingPoint point : points) {
      double torque = point.torque(transmission);
      time += point.duration();
      sum += point.duration() * torque * torque;
    }
    return time == 0 ? peak : Math.sqrt(sum / time);
  }

  private double steadyTorque(OperatingPoint point) {
    return transmission.steadyTorque(point.force(), point.acceleration(), point.way());
  }

  /** The largest magnitude, or NaN if any value is not known. */
  private double greatest(ToDoubleFunction<OperatingPoint> value) {
    return points.stream().mapToDouble(value).map(Math::abs).max().orElse(Double.NaN);
  }

  private static void putKnown(Results.Builder results, Output output, double value) {
    if (!Double.isNaN(value)) {
      results.put(output, value);
    }
  }
}
