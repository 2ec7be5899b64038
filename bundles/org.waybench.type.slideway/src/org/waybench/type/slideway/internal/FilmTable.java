package org.waybench.type.slideway.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.waybench.core.results.Plot;

/**
 * The film of one untilted section against its eccentricity, in SI at a speed of 1 m/s. It is
 * interpolated in s = −ln(1 − ε), in which it stays gentle as the film closes. An eccentricity
 * beyond the table counts as its end.
 */
final class FilmTable {
  private static final double LONGEST_STEP = 0.1;
  private static final int LEAST_STEPS = 8;

  private final double end;
  private final PolynomialSplineFunction load;
  private final PolynomialSplineFunction slope;
  private final PolynomialSplineFunction logFriction;
  private final PolynomialSplineFunction logFlow;
  private final PolynomialSplineFunction logPressure;

  /** Solves the film from ε = 0 to a limit between 0 and 1. */
  FilmTable(Running section, double limit) {
    end = -Math.log1p(-limit);
    double[] knots =
        Plot.steps(0, end, 1 + Math.max(LEAST_STEPS, (int) Math.ceil(end / LONGEST_STEP)));
    knots[knots.length - 1] = end;
    Slider slider = section.way().slider();
    List<SliderFilm> films =
        Arrays.stream(knots).mapToObj(s -> section.model().solve(slider, -Math.expm1(-s))).toList();
    load = hermite(knots, films, section.loadScale());
    slope = load.polynomialSplineDerivative();
    logFriction = logSpline(knots, films, section::friction);
    logFlow = logSpline(knots, films, section::flow);
    logPressure = logSpline(knots, films, film -> film.maxPressure() * section.pressureScale());
  }

  double load(double eccentricity) {
    return load.value(place(eccentricity));
  }

  /** The derivative of {@link #load} by the eccentricity. */
  double slope(double eccentricity) {
    double s = place(eccentricity);
    return slope.value(s) * Math.exp(s);
  }

  double friction(double eccentricity) {
    return Math.exp(logFriction.value(place(eccentricity)));
  }

  double flow(double eccentricity) {
    return Math.exp(logFlow.value(place(eccentricity)));
  }

  double maxPressure(double eccentricity) {
    return Math.exp(logPressure.value(place(eccentricity)));
  }

  private double place(double eccentricity) {
    return Math.min(-Math.log1p(-Math.clamp(eccentricity, 0, 1)), end);
  }

  /** Cubics through the solved loads and stiffnesses, with slopes capped so that none can fall. */
  private static PolynomialSplineFunction hermite(
      double[] knots, List<SliderFilm> films, double scale) {
    PolynomialFunction[] pieces = new PolynomialFunction[knots.length - 1];
    double from = 0;
    for (int i = 0; i < pieces.length; i++) {
      double step = knots[i + 1] - knots[i];
      double to = Math.max(from, films.get(i + 1).load() * scale);
      double chord = (to - from) / step;
      double a = Math.clamp(films.get(i).stiffness() * scale * Math.exp(-knots[i]), 0, 3 * chord);
      double b =
          Math.clamp(films.get(i + 1).stiffness() * scale * Math.exp(-knots[i + 1]), 0, 3 * chord);
      pieces[i] =
          new PolynomialFunction(
              new double[] {
                from, a, (3 * chord - 2 * a - b) / step, (a + b - 2 * chord) / (step * step)
              });
      from = to;
    }
    return new PolynomialSplineFunction(knots, pieces);
  }

  private static PolynomialSplineFunction logSpline(
      double[] knots, List<SliderFilm> films, ToDoubleFunction<SliderFilm> value) {
    return new SplineInterpolator()
        .interpolate(knots, films.stream().mapToDouble(value).map(Math::log).toArray());
  }
}
