package org.waybench.type.slideway.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.waybench.numerics.Axis;
import org.waybench.numerics.Drive;
import org.waybench.numerics.Field;
import org.waybench.numerics.Film;
import org.waybench.numerics.Pressure;
import org.waybench.numerics.Region;
import org.waybench.numerics.ReynoldsSolver;

/**
 * The damping of one untilted section's full film, from the Reynolds equation. It does not depend
 * on the speed. Its logarithm is interpolated in s = −ln(1 − ε), between knots that are solved when
 * they are first needed. Thread-safe.
 */
final class SqueezeFilm {
  private static final double STEP = 0.1;
  private static final int POINTS = 4;

  /** The logarithms of the damping without dimensions, along and across the displacement. */
  private record Knot(double along, double across) {}

  private final Slider slider;
  private final double limit;
  private final double scale;
  private final Map<Integer, Knot> knots = new ConcurrentHashMap<>();

  /** An eccentricity beyond the limit counts as the limit. */
  SqueezeFilm(Running section, double limit) {
    this.limit = limit;
    Slideway way = section.way();
    slider = way.slider();
    scale = section.squeezeScale() * way.taperLength() * way.taperLength() / way.radialClearance();
  }

  /** Along the displacement, in N s/m. */
  double along(double eccentricity) {
    return interpolated(eccentricity, Knot::along);
  }

  /** At right angles to the displacement, in N s/m. */
  double across(double eccentricity) {
    return interpolated(eccentricity, Knot::across);
  }

  private double interpolated(double eccentricity, ToDoubleFunction<Knot> direction) {
    double place = -Math.log1p(-Math.clamp(eccentricity, 0, limit)) / STEP;
    int first = Math.max((int) place - 1, 0);
    double[] places = new double[POINTS];
    double[] values = new double[POINTS];
    for (int k = 0; k < POINTS; k++) {
      places[k] = first + k;
      values[k] = direction.applyAsDouble(knots.computeIfAbsent(first + k, this::knot));
    }
    return scale * Math.exp(PolynomialFunctionLagrangeForm.evaluate(places, values, place));
  }

  /** On the half from θ = 0 to π. A motion across leaves no pressure on those two lines. */
  private Knot knot(int index) {
    Section section = slider.distinctSections(-Math.expm1(-index * STEP)).getFirst();
    SectionGrid grid = new SectionGrid(section);
    Axis x = grid.along(1);
    Axis y = grid.around(2);
    double radius = section.radius();
    Field cos = round(y, radius, Math::cos);
    Film film = new Film(x, y, (i, j) -> section.film(x.position(i), cos.at(i, j)), 1);
    Region ambient = ReynoldsFilm.ambient(section, x, y);
    Region still = (i, j) -> ambient.contains(i, j) || j == 0 || j == y.size() - 1;
    return new Knot(
        Math.log(damping(film, ambient, cos)),
        Math.log(damping(film, still, round(y, radius, Math::sin))));
  }

  private static Field round(Axis y, double radius, DoubleUnaryOperator ofAngle) {
    double[] values = new double[y.size()];
    for (int j = 0; j < values.length; j++) {
      values[j] = ofAngle.applyAsDouble(y.position(j) / radius);
    }
    return (i, j) -> values[j];
  }

  /** Of both halves, for a motion that thins the film at this rate. */
  private static double damping(Film film, Region ambient, Field thinning) {
    Pressure pressure =
        new ReynoldsSolver(film, ambient)
            .solve(new Drive(0, (i, j) -> -thinning.at(i, j), Field.ZERO));
    return 2 * film.integral((i, j) -> pressure.at(i, j) * thinning.at(i, j));
  }
}
