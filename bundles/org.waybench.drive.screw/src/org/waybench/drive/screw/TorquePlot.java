package org.waybench.drive.screw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.cycle.TraceStates;

/** The magnitudes of torque and speed, to lay over the curve in a motor's data sheet. */
record TorquePlot(Transmission transmission, List<OperatingPoint> points) {
  Plot plot(Axis axis, Results values) {
    boolean recorded = TraceStates.isSample(axis.states().getFirst().id());
    Motor.Ratings ratings = transmission.screw().motor().ratings();
    double meanSpeed =
        axis.states().stream().mapToDouble(Axis.State::distance).sum()
            / axis.states().stream().mapToDouble(Axis.State::duration).sum();
    return new Plot.Curves(
        "Motor torque against speed",
        Plot.Axis.of("Motor speed", Kind.ROTATION_SPEED),
        Plot.Axis.of("Torque", Kind.MOMENT),
        recorded ? List.of(envelope()) : List.of(envelope(), phases()),
        List.of(
            new Plot.Mark(
                "Rms torque at the mean speed",
                transmission.motorSpeed(meanSpeed),
                values.si(MotorOutputs.RMS_TORQUE.name()))),
        Stream.of(
                new Plot.Limit("Rated torque", false, ratings.ratedTorque()),
                new Plot.Limit("Maximum torque", false, ratings.maxTorque()),
                new Plot.Limit("Maximum speed", true, ratings.maxSpeed()))
            .filter(limit -> !Double.isNaN(limit.value()))
            .toList());
  }

  /** At each speed, the largest torque that occurs at this speed or a higher one. */
  private Plot.Series envelope() {
    List<OperatingPoint> falling = new ArrayList<>(points);
    falling.sort(Comparator.comparingDouble(OperatingPoint::fastest).reversed());
    DoubleStream.Builder speeds = DoubleStream.builder();
    DoubleStream.Builder torques = DoubleStream.builder();
    double highest = 0;
    for (OperatingPoint point : falling) {
      double torque = point.torque(transmission);
      if (torque > highest) {
        double speed = transmission.motorSpeed(point.fastest());
        speeds.add(speed).add(speed);
        torques.add(highest).add(torque);
        highest = torque;
      }
    }
    return new Plot.Series(
        "Needed", speeds.add(0).build().toArray(), torques.add(highest).build().toArray());
  }

  /** A line for each ramp, from one end speed to the other. */
  private Plot.Series phases() {
    DoubleStream.Builder speeds = DoubleStream.builder();
    DoubleStream.Builder torques = DoubleStream.builder();
    for (OperatingPoint point : points) {
      double torque = point.torque(transmission);
      speeds
          .add(transmission.motorSpeed(point.slowest()))
          .add(transmission.motorSpeed(point.fastest()))
          .add(Double.NaN);
      torques.add(torque).add(torque).add(Double.NaN);
    }
    return new Plot.Series("Phases", speeds.build().toArray(), torques.build().toArray());
  }
}
