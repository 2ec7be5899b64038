package org.waybench.type.pad.internal;

import java.util.List;
import org.waybench.numerics.Axis;
import org.waybench.numerics.Drive;
import org.waybench.numerics.Field;
import org.waybench.numerics.Film;
import org.waybench.numerics.Pressure;
import org.waybench.numerics.ReynoldsSolver;
import org.waybench.numerics.Segment;

/**
 * The full film of a tilted round pad with one recess. The map to ln r and the angle is conformal,
 * so half the land becomes a rectangle on which the Reynolds equation keeps its form, with the
 * sources multiplied by r². The angle is zero at the thick edge.
 */
final class TiltedRoundFilm implements PadFilm {
  private final Gap gap;
  private final double outer;
  private final double inner;
  private final Axis radial;
  private final Axis around;
  private final Film film;
  private final ReynoldsSolver solver;
  private final Pressure pressed;

  /** The pressure of a film that thins at 1 m/s. The wedge acts as a squeeze of U θ / 2. */
  private final Pressure squeezed;

  private final Totals perPressure;
  private final Totals perSpeed;

  TiltedRoundFilm(Gap gap, int level) {
    this.gap = gap;
    outer = gap.pad().width() / 2;
    inner = gap.pad().recessWidth() / 2;
    // The points crowd where the film is thinnest, over the stretch in which it doubles.
    double zone = gap.minFilm() / (gap.minFilm() + gap.tilt() * outer);
    int order = 10 + 3 * level;
    radial = new Axis(List.of(new Segment(Math.log(inner / outer), 0, order, 0, zone)));
    around =
        new Axis(
            List.of(
                Segment.uniform(0, Math.PI / 2, order),
                new Segment(Math.PI / 2, Math.PI, order, Math.PI, 2 * Math.sqrt(zone))));
    film = new Film(radial, around, (i, j) -> gap.at(outer + along(i, j)), gap.viscosity());
    solver = new ReynoldsSolver(film, (i, j) -> i == 0 || onEdge(i));
    pressed = solver.solve(new Drive(0, Field.ZERO, (i, j) -> i == 0 ? 1 : 0));
    squeezed = solver.solve(squeeze((i, j) -> 1));
    perPressure = totals(pressed).plus(new Totals(gap.pad().recessArea(), 0, 0, 0, 0));
    double squeeze = gap.tilt() / 2;
    double through = outer * gap.at(outer);
    double wedge = squeeze * gap.pad().area() / 2;
    Totals dragged =
        new Totals(0, -squeeze * gap.pad().recessArea(), through - wedge, -through - wedge, 0);
    perSpeed = totals(squeezed).scaled(squeeze, squeeze).plus(dragged);
  }

  @Override
  public Gap gap() {
    return gap;
  }

  @Override
  public Totals perPressure() {
    return perPressure;
  }

  @Override
  public Totals perSpeed() {
    return perSpeed;
  }

  @Override
  public double landDamping() {
    return integral(squeezed::at);
  }

  @Override
  public FilmState fed(Feed feed, double speed) {
    double pressure = fullPressure(feed, speed);
    return state(pressure, speed, full(pressure, speed));
  }

  /** The full film with this recess pressure. It counts as ruptured if it falls below ambient. */
  FilmState state(double pressure, double speed, Totals totals) {
    double squeeze = speed * gap.tilt() / 2;
    Pressure field =
        solver.solve(
            new Drive(
                0, (i, j) -> -squeeze * radius(i) * radius(i), (i, j) -> i == 0 ? pressure : 0));
    return new FilmState(
        pressure,
        totals,
        squeeze < 0 && Rupture.occurs(field),
        (x, y) -> at(field, x - outer, y),
        field::max);
  }

  /** The moment ∫ p x dA about the centre in N m, with x towards the thick edge. */
  double moment(double recessPressure, double speed) {
    double squeeze = speed * gap.tilt() / 2;
    return integral(
        (i, j) -> along(i, j) * (recessPressure * pressed.at(i, j) + squeeze * squeezed.at(i, j)));
  }

  /** Of 1 Pa in the recess, at rest. */
  RecessFilm.Effect unitEffect() {
    return new RecessFilm.Effect(perPressure, moment(1, 0), 0, new double[] {perPressure.flow()});
  }

  /** The effects of a film that thins at the rates 1, x and y, with no pressure in the recess. */
  RecessFilm.Effect[] squeezes() {
    Field across = (i, j) -> radius(i) * Math.sin(around.position(j));
    Pressure pitched = solver.solve(squeeze(this::along));
    // This pressure changes its sign across the line of symmetry, so it is zero on that line.
    Pressure rolled =
        new ReynoldsSolver(film, (i, j) -> i == 0 || onEdge(i) || j == 0 || j == around.size() - 1)
            .solve(squeeze(across));
    double rollMoment = integral((i, j) -> across.at(i, j) * rolled.at(i, j));
    return new RecessFilm.Effect[] {
      symmetric(squeezed),
      symmetric(pitched),
      new RecessFilm.Effect(new Totals(0, 0, 0, 0, 0), 0, rollMoment, new double[1])
    };
  }

  private RecessFilm.Effect symmetric(Pressure field) {
    Totals totals = totals(field);
    return new RecessFilm.Effect(
        totals, integral((i, j) -> along(i, j) * field.at(i, j)), 0, new double[] {totals.flow()});
  }

  private Drive squeeze(Field rate) {
    return new Drive(0, (i, j) -> -rate.at(i, j) * radius(i) * radius(i), Field.ZERO);
  }

  private double at(Pressure field, double x, double y) {
    double radius = Math.hypot(x, y);
    if (radius >= outer) {
      return 0;
    }
    return field.interpolate(Math.log(Math.max(radius, inner) / outer), Math.atan2(Math.abs(y), x));
  }

  private Totals totals(Pressure field) {
    double all = field.outflow((i, j) -> onEdge(i));
    double thick = field.outflow((i, j) -> onEdge(i) && around.segment(j) == 0);
    double thin = field.outflow((i, j) -> onEdge(i) && around.segment(j) == 1);
    // Both quarters have counted the node between them. Each half of the pad takes it once.
    double shared = thick + thin - all;
    return new Totals(
        integral(field::at),
        -2 * field.outflow((i, j) -> i == 0),
        2 * thin - shared,
        2 * thick - shared,
        0);
  }

  /** Over the whole land. */
  private double integral(Field field) {
    return 2 * film.integral((i, j) -> field.at(i, j) * radius(i) * radius(i));
  }

  private boolean onEdge(int i) {
    return i == radial.size() - 1;
  }

  private double radius(int i) {
    return outer * Math.exp(radial.position(i));
  }

  private double along(int i, int j) {
    return radius(i) * Math.cos(around.position(j));
  }
}
