package org.waybench.type.pad.internal;

import java.util.ArrayList;
import java.util.List;
import org.waybench.numerics.Axis;
import org.waybench.numerics.Drive;
import org.waybench.numerics.Field;
import org.waybench.numerics.Film;
import org.waybench.numerics.Pressure;
import org.waybench.numerics.ReynoldsSolver;
import org.waybench.numerics.Segment;

/** The film with side leakage, from the Reynolds equation on half the pad. */
final class FiniteFilm implements PadFilm {
  /** The level of resolution for curves and first guesses. */
  static final int ROUGH = 0;

  /** The level of resolution for results. */
  static final int FINE = 2;

  /** The number of shifted grids in {@link #smoothLoad}. */
  private static final int SHIFTS = 6;

  private final Gap gap;
  private final int level;
  private final Cavities cavities;
  private final Axis along;
  private final Axis across;
  private final Film film;
  private final ReynoldsSolver solver;
  private final Pressure pressed;
  private final Pressure dragged;
  private final Totals perPressure;
  private final Totals perSpeed;

  /** Found when first asked for, since the search for a film does not need it. */
  private volatile double landDamping = Double.NaN;

  FiniteFilm(Gap gap, int level) {
    this(gap, level, new Cavities());
  }

  /** One of several films of a pad at one level, which share their guesses of the cavity. */
  FiniteFilm(Gap gap, int level, Cavities cavities) {
    this.cavities = cavities;
    this.gap = gap;
    this.level = level;
    Axis x = along(gap, level);
    along = x;
    across = across(gap.pad(), level);
    film = new Film(x, across, (i, j) -> gap.at(x.position(i)), gap.viscosity());
    solver =
        new ReynoldsSolver(film, (i, j) -> inRecess(i, j) || onEnd(i) || j == across.size() - 1);
    pressed = solver.solve(drive(1, 0));
    dragged = solver.solve(drive(0, 1));
    perPressure = totals(pressed);
    perSpeed = totals(dragged);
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
    if (Double.isNaN(landDamping)) {
      landDamping = 2 * film.integral(solver.solve(new Drive(0, (i, j) -> -1, Field.ZERO))::at);
    }
    return landDamping;
  }

  @Override
  public FilmState fed(Feed feed, double speed) {
    double recessPressure = fullPressure(feed, speed);
    if (ruptures(recessPressure, speed)) {
      CellGrid grid = grid(0);
      Totals missed = missed(grid);
      return corrected(
          cavities.fed(new CavitatingFilm(grid, feed, -speed, missed.flow()), depth()), missed);
    }
    return new FilmState(
        recessPressure,
        full(recessPressure, speed),
        false,
        (x, y) ->
            recessPressure * pressed.interpolate(x, Math.abs(y))
                + speed * dragged.interpolate(x, Math.abs(y)),
        () ->
            speed * gap.tilt() > 0
                ? solver.solve(drive(recessPressure, speed)).max()
                : recessPressure);
  }

  /**
   * The edge of a cavity moves from cell to cell, which puts a ripple on the load. The mean over
   * grids that are shifted by equal parts of a cell has the ripple of a grid that many times finer,
   * and costs far less.
   */
  @Override
  public double smoothLoad(Feed feed, double speed) {
    if (level == ROUGH || !ruptures(fullPressure(feed, speed), speed)) {
      return PadFilm.super.smoothLoad(feed, speed);
    }
    Totals missed = missed(grid(0));
    List<CellState> states = new ArrayList<>();
    double sum = 0;
    for (int k = 0; k < SHIFTS; k++) {
      CavitatingFilm cells =
          new CavitatingFilm(grid((k + 0.5) / SHIFTS - 0.5), feed, -speed, missed.flow());
      states.add(
          k < 2
              ? cavities.fed(cells, depth())
              : cells.beyond(states.get(k - 2), states.get(k - 1)));
      sum += new Operation(this, feed, speed, corrected(states.get(k), missed)).load();
    }
    return sum / SHIFTS;
  }

  private boolean ruptures(double recessPressure, double speed) {
    return speed < 0 && gap.tilt() > 0 && -speed > onset() * recessPressure;
  }

  /** The reverse speed at which the film first ruptures, per Pa in the recess. */
  private double onset() {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < along.size(); i++) {
      for (int j = 0; j < across.size(); j++) {
        if (dragged.at(i, j) > 0) {
          least = Math.min(least, pressed.at(i, j) / dragged.at(i, j));
        }
      }
    }
    return Math.max(least, 0);
  }

  private CellGrid grid(double shift) {
    return new CellGrid(gap, depth(), shift);
  }

  private int depth() {
    return 1 + level / 2;
  }

  /** What finite volumes miss at the onset of rupture, per Pa: mostly at the recess's corners. */
  private Totals missed(CellGrid grid) {
    double onset = onset();
    return full(1, -onset).plus(cavities.atOnset(grid, onset).totals().scaled(-1, -1));
  }

  /**
   * Adds what the cells miss in proportion to the pressure, so that no result jumps at the onset.
   */
  private static FilmState corrected(CellState solution, Totals missed) {
    double pressure = solution.recessPressure();
    Totals sum = solution.totals().plus(missed.scaled(pressure, pressure));
    // No oil enters at the sides, which the correction could suggest where they have ruptured.
    double excess = Math.min(sum.sides(), 0);
    Totals totals =
        new Totals(
            sum.load(), sum.flow(), sum.thinSide(), sum.thickSide() + excess, sum.sides() - excess);
    return new FilmState(pressure, totals, true, solution::pressure, () -> pressure);
  }

  /** The solver's speed is along x, and the pad's against it. */
  private Drive drive(double recessPressure, double speed) {
    return new Drive(-speed, Field.ZERO, (i, j) -> inRecess(i, j) ? recessPressure : 0);
  }

  private boolean inRecess(int i, int j) {
    return gap.pad().inRecess(along.position(i), across.position(j));
  }

  private boolean onEnd(int i) {
    return i == 0 || i == along.size() - 1;
  }

  private Totals totals(Pressure field) {
    return new Totals(
            film.integral(field::at),
            -field.outflow(this::inRecess),
            field.outflow((i, j) -> i == 0),
            field.outflow((i, j) -> i == along.size() - 1),
            field.outflow((i, j) -> j == across.size() - 1 && !onEnd(i)))
        .scaled(2, 2);
  }

  /** Orders do not depend on the film, so that results are smooth in it. */
  private static Axis along(Gap gap, int level) {
    Pad pad = gap.pad();
    double start = pad.endLand();
    double end = pad.width() - start;
    double corner = pad.cornerZone();
    double wedge = 1 / (gap.tilt() / gap.minFilm() + 1 / start + 8 / pad.length());
    return new Axis(
        List.of(
            new Segment(0, start / 2, 4 + 2 * level, 0, wedge),
            graded(start / 2, start, start, corner, level),
            graded(start, pad.width() / 2, start, corner, level),
            graded(pad.width() / 2, end, end, corner, level),
            graded(end, end + start / 2, end, corner, level),
            graded(end + start / 2, pad.width(), pad.width(), pad.length() / 8, level)));
  }

  private static Axis across(Pad pad, int level) {
    double start = pad.recessLength() / 2;
    double edge = pad.length() / 2;
    double middle = (start + edge) / 2;
    return new Axis(
        List.of(
            graded(0, start, start, pad.cornerZone(), level),
            graded(start, middle, start, pad.cornerZone(), level),
            graded(middle, edge, edge, pad.endLand() / 8, level)));
  }

  private static Segment graded(double from, double to, double focus, double zone, int level) {
    Segment segment = new Segment(from, to, 1, focus, zone);
    return segment.withOrder(2 + level + (int) Math.round(0.6 * segment.stretch()));
  }
}
