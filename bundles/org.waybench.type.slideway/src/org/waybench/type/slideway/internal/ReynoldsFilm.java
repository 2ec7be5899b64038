package org.waybench.type.slideway.internal;

import java.util.Optional;
import org.waybench.numerics.Axis;
import org.waybench.numerics.Drive;
import org.waybench.numerics.Field;
import org.waybench.numerics.Film;
import org.waybench.numerics.GridError;
import org.waybench.numerics.Pressure;
import org.waybench.numerics.Region;
import org.waybench.numerics.ReynoldsSolver;

/** The two-dimensional solution at one resolution, on the half from θ = 0 to π. */
final class ReynoldsFilm implements SectionFilm {
  private final Section section;
  private final double radius;
  private final double[] loadWeights;
  private final Film film;
  private final Pressure pressure;
  private final double[] cos;
  private final double load;

  /** Found when first asked for, since a search for the best depth needs only the load. */
  private volatile double stiffness = Double.NaN;

  ReynoldsFilm(Section section, SectionGrid grid, int level) {
    this(section, grid.along(level), grid.around(level), Optional.empty());
  }

  /** Solves on two axes. The search for a cavity starts from that of a coarser film, if given. */
  ReynoldsFilm(Section section, Axis x, Axis y, Optional<ReynoldsFilm> coarser) {
    this.section = section;
    radius = section.radius();
    cos = new double[y.size()];
    double sum = 0;
    double arc = 0;
    for (int j = 0; j < cos.length; j++) {
      cos[j] = Math.cos(y.position(j) / radius);
      sum += y.weight(j) * cos[j];
      arc += y.weight(j);
    }
    film = new Film(x, y, (i, j) -> section.film(x.position(i), cos[j]), 1);
    Region ambient = ambient(section, x, y);
    Drive drive = Drive.sliding(1);
    if (!section.diverges()) {
      pressure = new ReynoldsSolver(film, ambient).solve(drive);
    } else if (coarser.isPresent()) {
      pressure = ReynoldsSolver.solveCavitatingFrom(coarser.get().pressure, film, ambient, drive);
    } else {
      pressure = new ReynoldsSolver(film, ambient).solveCavitating(drive);
    }
    // The rule's own mean of cos θ is taken out, so that a uniform pressure carries exactly
    // nothing.
    double mean = sum / arc;
    loadWeights = new double[cos.length];
    for (int j = 0; j < cos.length; j++) {
      loadWeights[j] = (cos[j] - mean) / radius;
    }
    load = force(pressure::at);
  }

  /** Where the pressure is zero: at both ends, and in the grooves. */
  static Region ambient(Section section, Axis x, Axis y) {
    double groove = section.grooved() ? section.radius() * (Math.PI / 2) : -1;
    return (i, j) -> i == 0 || i == x.size() - 1 || y.position(j) == groove;
  }

  private double force(Field field) {
    Axis x = film.axisX();
    Axis y = film.axisY();
    double sum = 0;
    for (int j = 0; j < y.size(); j++) {
      double line = 0;
      for (int i = 0; i < x.size(); i++) {
        line += x.weight(i) * field.at(i, j);
      }
      sum += y.weight(j) * loadWeights[j] * line;
    }
    return sum;
  }

  /** The estimated error of the load, and where on the grid it arises. */
  GridError loadError() {
    return new GridError(pressure, (i, j) -> loadWeights[j]);
  }

  /** The same section, with the elements split that add most to this film's error. */
  ReynoldsFilm refined(GridError error) {
    return new ReynoldsFilm(section, error.refinedX(), error.refinedY(), Optional.of(this));
  }

  @Override
  public double load() {
    return load;
  }

  @Override
  public double stiffness() {
    if (Double.isNaN(stiffness)) {
      stiffness = force(pressure.sensitivity((i, j) -> -cos[j]));
    }
    return stiffness;
  }

  @Override
  public double friction() {
    Field shear =
        (i, j) -> 1 / film.thickness(i, j) + film.thickness(i, j) * pressure.slopeX(i, j) / 2;
    return film.integral(shear) / radius;
  }

  @Override
  public double flow() {
    return -pressure.outflow((i, j) -> i == 0) / radius;
  }

  @Override
  public double maxPressure() {
    return pressure.max();
  }

  @Override
  public double pressure(double x, double angle) {
    return Math.max(0, pressure.interpolate(x, angle * radius));
  }

  @Override
  public double cavitatedShare() {
    if (!pressure.isRuptured()) {
      return 0;
    }
    return film.integral((i, j) -> pressure.isCavitated(i, j) ? 1 : 0) / film.integral((i, j) -> 1);
  }
}
