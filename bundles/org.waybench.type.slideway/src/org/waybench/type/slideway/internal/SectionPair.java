package org.waybench.type.slideway.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.waybench.numerics.Axis;
import org.waybench.numerics.Drive;
import org.waybench.numerics.Field;
import org.waybench.numerics.Film;
import org.waybench.numerics.Pressure;
import org.waybench.numerics.ReynoldsSolver;
import org.waybench.numerics.Segment;

/**
 * Two parallel sections that face opposite ways, at one eccentricity, sliding and sinking. Both
 * films rupture at ambient pressure. Rates are per second: the sliding is v/L and the sinking
 * dε/dt. So pressures are in η (L/c)² per second, and loads in that times L d.
 */
final class SectionPair {
  /** A radius, in taper lengths, at which no oil flows round the slider. */
  private static final double STRIP_RADIUS = 1e5;

  private final double radius;
  private final double[] cos;
  private final Film film;
  private final ReynoldsSolver solver;

  /** Lays a grid whose orders are raised by {@code level}, which is 0 for results. */
  SectionPair(Slider slider, FilmModel model, double eccentricity, int level) {
    boolean strip = model == FilmModel.STRIP;
    radius = strip ? STRIP_RADIUS : slider.radius();
    Section section = slider.distinctSections(eccentricity).getFirst();
    double thinnest = slider.minFilm(eccentricity);
    double zone = radius * Math.sqrt(2 * thinnest);
    Axis x = along(section, Math.min(zone, 0.7 * thinnest / slider.depth()), zone, level);
    double quarter = radius * Math.PI / 2;
    double none = Double.POSITIVE_INFINITY;
    Axis y =
        new Axis(
            List.of(
                graded(0, quarter, 0, eccentricity > 0 ? zone : none, 4 + level),
                graded(
                    quarter, 2 * quarter, 2 * quarter, eccentricity < 0 ? zone : none, 4 + level)));
    cos = IntStream.range(0, y.size()).mapToDouble(j -> Math.cos(y.position(j) / radius)).toArray();
    film = new Film(x, y, (i, j) -> section.film(x.position(i), cos[j]), 1);
    double groove = slider.grooved() && !strip ? quarter : -1;
    solver =
        new ReynoldsSolver(film, (i, j) -> i == 0 || i == x.size() - 1 || y.position(j) == groove);
  }

  /** The load of both sections. */
  double load(double sliding, double sinking) {
    if (sinking == 0) {
      return load(solver.solve(Drive.sliding(Math.abs(sliding))));
    }
    double ahead = load(pressure(sliding, sinking));
    return ahead + (sliding == 0 ? ahead : load(pressure(-sliding, sinking)));
  }

  private double load(Pressure pressure) {
    return film.integral((i, j) -> pressure.at(i, j) * cos[j]) / radius;
  }

  /** The peak, which lies on the section that faces the travel. */
  double maxPressure(double sliding, double sinking) {
    return pressure(Math.abs(sliding), sinking).max();
  }

  private Pressure pressure(double sliding, double sinking) {
    return solver.solveCavitating(new Drive(sliding, (i, j) -> -sinking * cos[j], Field.ZERO));
  }

  private static Axis along(Section section, double taperZone, double landZone, int level) {
    List<Segment> segments = new ArrayList<>(List.of(graded(0, 1, 1, taperZone, 5 + level)));
    double end = section.length();
    if (end > 1) {
      int order = 4 + (int) Math.min(2 * Math.sqrt(section.land() / landZone), 12);
      segments.add(Segment.uniform(1, end, order + level));
    }
    return new Axis(segments);
  }

  private static Segment graded(double from, double to, double focus, double zone, int order) {
    Segment segment = new Segment(from, to, 1, focus, zone);
    return segment.withOrder(order + (int) Math.min(Math.round(1.2 * segment.stretch()), 12));
  }
}
