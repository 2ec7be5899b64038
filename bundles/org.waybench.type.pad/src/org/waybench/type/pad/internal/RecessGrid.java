package org.waybench.type.pad.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.numerics.Axis;
import org.waybench.numerics.Drive;
import org.waybench.numerics.Field;
import org.waybench.numerics.Film;
import org.waybench.numerics.Pressure;
import org.waybench.numerics.ReynoldsSolver;
import org.waybench.numerics.Segment;

/**
 * Solves the Reynolds equation over the whole of a rectangular pad with one, two or four recesses.
 * x and y count from the pad's centre. The recesses are numbered along x first.
 */
final class RecessGrid implements DividedFilm.Lands {
  private static final int LAND = -1;

  private final Pad pad;
  private final Axis along;
  private final Axis across;
  private final Film film;
  private final ReynoldsSolver solver;

  /** For each point along and across: the row of recesses that it lies in, or {@link #LAND}. */
  private final int[] columns;

  private final int[] rows;

  /** The gap gives the film along the centre line, and the roll its slope across. */
  RecessGrid(Gap gap, double roll, int level) {
    pad = gap.pad();
    double zone = pad.cornerZone();
    along = axis(pad.width(), pad.recessWidth(), pad.divider(), zone, level);
    across =
        pad.leaksSideways()
            ? axis(pad.length(), pad.recessLength(), pad.sideDivider(), zone, level)
            : new Axis(List.of(Segment.uniform(-pad.length() / 2, pad.length() / 2, 6)));
    columns = bands(along, pad.recessWidth(), pad.divider());
    rows = bands(across, pad.recessLength(), pad.sideDivider());
    film =
        new Film(
            along,
            across,
            (i, j) -> gap.at(pad.width() / 2 + along.position(i)) + roll * across.position(j),
            gap.viscosity());
    solver = new ReynoldsSolver(film, (i, j) -> recess(i, j) != LAND || onEnd(i) || onSide(j));
  }

  /** The load, moments and flows for each recess and for the speed. */
  RecessFilm coefficients() {
    List<RecessFilm.Effect> effects = new ArrayList<>();
    for (int k = 0; k < pad.recesses(); k++) {
      double[] unit = new double[pad.recesses()];
      unit[k] = 1;
      effects.add(effect(pressure(unit, 0)));
    }
    return new RecessFilm(List.copyOf(effects), effect(pressure(new double[pad.recesses()], 1)));
  }

  /** The full film with these pressures in the recesses. */
  private Pressure pressure(double[] recesses, double speed) {
    return solver.solve(
        new Drive(-speed, Field.ZERO, (i, j) -> recess(i, j) == LAND ? 0 : recesses[recess(i, j)]));
  }

  @Override
  public FilmState state(double[] pressures, double speed, Totals totals) {
    double highest = Arrays.stream(pressures).max().orElseThrow();
    // The field is solved when first asked for, since the search for a film does not need it.
    Map<Double, Pressure> fields = new ConcurrentHashMap<>();
    Supplier<Pressure> solved =
        () -> fields.computeIfAbsent(speed, key -> pressure(pressures, key));
    boolean ruptured =
        speed < 0
            && (Arrays.stream(pressures).anyMatch(p -> p == 0) || Rupture.occurs(solved.get()));
    return new FilmState(
        highest,
        totals,
        ruptured,
        (x, y) -> solved.get().interpolate(x - pad.width() / 2, y),
        () -> speed > 0 ? solved.get().max() : highest);
  }

  /** The effects of a film that thins at the rates 1, x and y, with no pressure in the recesses. */
  RecessFilm.Effect[] squeezes() {
    return Stream.<Field>of(
            (i, j) -> -1, (i, j) -> -along.position(i), (i, j) -> -across.position(j))
        .map(opening -> effect(solver.solve(new Drive(0, opening, Field.ZERO))))
        .toArray(RecessFilm.Effect[]::new);
  }

  @Override
  public double landDamping() {
    return film.integral(solver.solve(new Drive(0, (i, j) -> -1, Field.ZERO))::at);
  }

  private RecessFilm.Effect effect(Pressure field) {
    double[] flows =
        IntStream.range(0, pad.recesses())
            .mapToDouble(k -> -field.outflow((i, j) -> recess(i, j) == k))
            .toArray();
    double flow = Arrays.stream(flows).sum();
    double thin = field.outflow((i, j) -> i == 0);
    double thick = field.outflow((i, j) -> i == along.size() - 1);
    double sides = pad.leaksSideways() ? flow - thin - thick : 0;
    return new RecessFilm.Effect(
        new Totals(film.integral(field::at), flow, thin, thick, sides),
        film.integral((i, j) -> field.at(i, j) * along.position(i)),
        film.integral((i, j) -> field.at(i, j) * across.position(j)),
        flows);
  }

  private int recess(int i, int j) {
    return columns[i] == LAND || rows[j] == LAND ? LAND : columns[i] + 2 * rows[j];
  }

  private boolean onEnd(int i) {
    return i == 0 || i == along.size() - 1;
  }

  private boolean onSide(int j) {
    return pad.leaksSideways() && (j == 0 || j == across.size() - 1);
  }

  private static int[] bands(Axis axis, double outline, double divider) {
    double slack = 1e-12 * outline;
    return IntStream.range(0, axis.size())
        .map(
            point -> {
              double distance = Math.abs(axis.position(point));
              if (distance > outline / 2 + slack || distance < divider / 2 - slack) {
                return LAND;
              }
              return divider > 0 && axis.position(point) > 0 ? 1 : 0;
            })
        .toArray();
  }

  /** Symmetric about zero, with the points crowded at each edge of a recess. */
  private static Axis axis(double size, double outline, double divider, double zone, int level) {
    double edge = outline / 2;
    double start = divider / 2;
    List<Segment> half = new ArrayList<>();
    if (divider > 0) {
      half.add(graded(0, start, start, zone, level));
      half.add(graded(start, (start + edge) / 2, start, zone, level));
    }
    half.add(graded(divider > 0 ? (start + edge) / 2 : 0, edge, edge, zone, level));
    double middle = (edge + size / 2) / 2;
    half.add(graded(edge, middle, edge, zone, level));
    half.add(graded(middle, size / 2, size / 2, (size / 2 - edge) / 4, level));
    List<Segment> all = new ArrayList<>();
    for (Segment each : half.reversed()) {
      all.add(new Segment(-each.to(), -each.from(), each.order(), -each.focus(), each.width()));
    }
    all.addAll(half);
    return new Axis(all);
  }

  private static Segment graded(double from, double to, double focus, double zone, int level) {
    Segment segment = new Segment(from, to, 1, focus, zone);
    return segment.withOrder(2 + level / 2 + (int) Math.round(0.6 * segment.stretch()));
  }
}
