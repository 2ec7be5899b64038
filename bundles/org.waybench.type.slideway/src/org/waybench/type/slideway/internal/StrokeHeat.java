package org.waybench.type.slideway.internal;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;

/**
 * The heat of a stroke, taken on the safe side for the film: that of steady sliding at the top
 * speed, on the thinnest usable film.
 *
 * @param speed the top speed, in m/s
 * @param risePerViscosity in K/(Pa s); at a fixed film the rise is proportional to the viscosity
 */
record StrokeHeat(double speed, double risePerViscosity) {
  private static final int SAMPLES = 360;

  static StrokeHeat of(Running running, Stroke stroke) {
    double top =
        DoubleStream.concat(
                IntStream.range(0, SAMPLES).mapToDouble(i -> stroke.period() * i / SAMPLES),
                stroke.corners().stream().mapToDouble(Double::doubleValue))
            .map(time -> Math.abs(stroke.speed().applyAsDouble(time)))
            .max()
            .orElse(0);
    if (top == 0) {
      return new StrokeHeat(0, 0);
    }
    Slideway way = running.way();
    Running fastest = new Running(way, running.model(), running.oil(), top);
    double rise =
        Operation.of(fastest, new Demand.Eccentricity(SlidewaySupport.usableEccentricity(way)))
            .floating()
            .map(point -> fastest.temperatureRise(point.film()))
            .orElse(Double.NaN);
    return new StrokeHeat(top, rise / running.oil().viscosity());
  }

  /** In K. */
  double rise(Running running) {
    return risePerViscosity * running.oil().viscosity();
  }

  /** A stroke's results, with the rise and what it stands for. */
  Results addTo(Results ofStroke, Running running) {
    String message =
        "The film has one temperature for the whole turn: that of steady sliding at the top speed of %s, on the thinnest usable film. The heat of squeezing is left out."
            .formatted(Kind.SPEED.text(speed));
    return Results.builder()
        .addAll(ofStroke)
        .put(Outputs.TEMPERATURE_RISE, rise(running))
        .add(Finding.info("stroke-heat", "inletTemperature", message))
        .build();
  }
}
