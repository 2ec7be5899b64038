package org.waybench.type.pad.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Plot.Axis;
import org.waybench.core.results.Plot.Limit;
import org.waybench.core.results.Plot.Mark;
import org.waybench.core.results.Plot.Series;
import org.waybench.core.units.Kind;

/** The diagrams of Salem's paper, drawn for one design. Sweeps hold the film, not the load. */
final class PadPlots {
  private static final int POINTS = 25;
  private static final int PROFILE_POINTS = 41;
  private static final Axis LOAD = Axis.of("Load", Kind.FORCE);
  private static final Axis FILM = Axis.of("Minimum film", Kind.FILM);
  private static final Axis PLACE = Axis.of("Distance from the thin edge", Kind.LENGTH);
  private static final Axis PRESSURE = Axis.of("Pressure", Kind.OIL_PRESSURE);
  private static final Axis STIFFNESS = Axis.of("Stiffness", Kind.STIFFNESS);

  /** Operating points along one variable, on which the design lies at {@code now}. */
  private record Sweep(
      String name, Axis axis, double now, double[] x, List<Operation> points, List<Limit> limits) {
    static Sweep of(
        String name,
        Axis axis,
        double now,
        double[] x,
        DoubleFunction<Operation> solve,
        List<Limit> limits) {
      return new Sweep(name, axis, now, x, Arrays.stream(x).mapToObj(solve).toList(), limits);
    }

    Series series(String label, ToDoubleFunction<Operation> value) {
      return new Series(
          label,
          x,
          points.stream()
              .mapToDouble(each -> isKnown(each) ? value.applyAsDouble(each) : Double.NaN)
              .toArray());
    }

    Plot plot(String what, Axis y, double design, List<Series> series) {
      return new Plot.Curves(
          what + " against " + name, axis, y, series, design(now, design), limits);
    }
  }

  private final Running running;
  private final Running rough;
  private final double film;
  private final Operation point;

  private PadPlots(Running running, double film) {
    this.running = running;
    this.rough = running.rough();
    this.film = film;
    point = running.at(film);
  }

  static List<Plot> of(Running running, double film) {
    PadPlots plots = new PadPlots(running, film);
    if (Rupture.isUnsolved(plots.point)) {
      return List.of();
    }
    return running.feed() instanceof Feed.Controller feed
            && ControllerLimits.fault(feed, plots.point.recessPressure()).isPresent()
        ? List.of(ControllerDrawings.plot(feed, Double.NaN, Double.NaN))
        : plots.all();
  }

  /** For a load that no film carries: the curve that shows how far it is off. */
  static Plot withoutFilm(Running running, double load) {
    Running rough = running.rough();
    DoubleFunction<PadFilm> films = rough.films();
    double[] x = Plot.logSteps(Pad.LEAST_FILM, running.pad().thickestFilm(), 2 * POINTS);
    return new Plot.Curves(
        "Load against film",
        Axis.log(FILM.label(), Kind.FILM),
        LOAD,
        List.of(Series.of("Load", x, h -> knownLoad(rough.on(films.apply(h))))),
        List.of(),
        List.of(new Limit("Given load", false, load)));
  }

  private List<Plot> all() {
    Sweep films = films();
    List<Plot> plots = new ArrayList<>();
    Map<String, Operation> speeds = landmarks();
    plots.add(pressure(speeds));
    if (running.feed() instanceof Feed.Controller feed) {
      plots.add(
          ControllerDrawings.plot(feed, point.recessPressure(), point.flowAtHighestPressure()));
    }
    if (running.pad().leaksSideways()) {
      plots.add(field());
    }
    double land = running.pad().endLand();
    plots.add(velocity("thin", land / 2, speeds));
    plots.add(velocity("thick", running.pad().width() - land / 2, speeds));
    if (!point.isStarved()) {
      stiffness(films, plots);
    }
    Sweep speed = speeds();
    plots.addAll(performance(speed));
    Sweep tilts = tilts();
    if (!running.pad().isPlainRectangle()) {
      plots.add(
          tilts.plot(
              "Moment",
              Axis.of("Tilt moment", Kind.MOMENT),
              ShapeResults.moment(point),
              List.of(tilts.series("Tilt moment", ShapeResults::moment))));
    }
    for (Sweep sweep : List.of(films, tilts, recesses())) {
      plots.addAll(performance(sweep));
      plots.add(criticalSpeeds(sweep));
    }
    return plots;
  }

  /**
   * The design, and the speeds that the paper compares, where they are near enough to share a
   * scale.
   */
  private Map<String, Operation> landmarks() {
    Map<String, Operation> points = new LinkedHashMap<>();
    points.put("Design", point);
    if (running.speed() != 0) {
      points.put("At rest", atSpeed(0));
    }
    points.put("First critical speed", atSpeed(point.firstCriticalSpeed()));
    if (showsSecondSpeed()) {
      points.put("Second critical speed", atSpeed(point.secondCriticalSpeed()));
    }
    return points;
  }

  private boolean showsSecondSpeed() {
    return point.secondCriticalSpeed()
        < 10 * Math.max(point.firstCriticalSpeed(), Math.abs(running.speed()));
  }

  private Operation atSpeed(double speed) {
    return Operation.of(point.film(), running.feed(), speed);
  }

  private Plot pressure(Map<String, Operation> speeds) {
    double[] x = places(0, running.pad().width(), running.pad().endLand());
    double row = running.pad().recessRow();
    double recess = running.pad().firstRecess();
    List<Series> series = new ArrayList<>();
    speeds.forEach(
        (label, each) ->
            series.add(Series.of(label, x, at -> each.state().pressure().applyAsDouble(at, row))));
    List<Limit> limits =
        running.feed() instanceof Feed.Restricted
            ? List.of(new Limit("Supply", false, running.feed().supply()))
            : List.of();
    return new Plot.Curves(
        "Pressure along the travel",
        PLACE,
        PRESSURE,
        series,
        List.of(new Mark("Recess", recess, point.state().pressure().applyAsDouble(recess, row))),
        limits);
  }

  private Plot field() {
    Pad pad = running.pad();
    double[] xs = places(0, pad.width(), pad.endLand());
    double[] ys = places(-pad.length() / 2, pad.length() / 2, pad.sideLand());
    double[][] values = new double[xs.length][];
    Arrays.setAll(
        values,
        i ->
            Arrays.stream(ys).map(y -> point.state().pressure().applyAsDouble(xs[i], y)).toArray());
    return new Plot.Field(
        "Pressure over the pad",
        PLACE,
        Axis.of("Across", Kind.LENGTH),
        PRESSURE,
        xs,
        ys,
        values,
        List.of());
  }

  /** Points on the lands at both ends; the recess between them needs fewer. */
  private static double[] places(double from, double to, double land) {
    return Stream.of(
            Arrays.stream(Plot.steps(from, from + land, PROFILE_POINTS)),
            Arrays.stream(Plot.steps(from + land, to - land, POINTS), 1, POINTS - 1),
            Arrays.stream(Plot.steps(to - land, to, PROFILE_POINTS)))
        .flatMapToDouble(part -> part)
        .toArray();
  }

  private static Plot velocity(String side, double x, Map<String, Operation> speeds) {
    double[] heights = Plot.steps(0, 1, PROFILE_POINTS);
    List<Series> series = new ArrayList<>();
    speeds.forEach(
        (label, each) ->
            series.add(
                new Series(
                    label,
                    Arrays.stream(heights).map(z -> each.velocity(x, z)).toArray(),
                    heights)));
    return new Plot.Curves(
        "Velocity in the middle of the " + side + " land",
        Axis.of("Oil speed towards the thick edge", Kind.SPEED),
        Axis.of("Height z/h", Kind.NUMBER),
        series,
        List.of(),
        List.of(new Limit("Flow reverses", true, 0)));
  }

  private void stiffness(Sweep films, List<Plot> plots) {
    Feed feed = running.feed();
    double now = Spring.of(running.films(), point).stiffness(feed);
    DoubleFunction<PadFilm> roughFilms = rough.films();
    plots.add(
        films.plot(
            "Stiffness",
            STIFFNESS,
            now,
            List.of(
                films.series("Stiffness", each -> Spring.of(roughFilms, each).stiffness(feed)))));
    if (feed instanceof Feed.Restricted restrictor && !(feed instanceof Feed.Controller)) {
      Spring spring = Spring.of(roughFilms, point);
      double[] factors = Plot.logSteps(0.05, 20, POINTS);
      plots.add(
          new Plot.Curves(
              "Stiffness against restrictor",
              Axis.log("Restrictor's flow over the present one's, at the same drop", Kind.NUMBER),
              STIFFNESS,
              List.of(
                  Series.of(
                      "Stiffness", factors, factor -> spring.stiffness(restrictor.opened(factor)))),
              design(1, now),
              List.of()));
    }
  }

  private List<Plot> performance(Sweep sweep) {
    List<Series> flows = new ArrayList<>();
    flows.add(sweep.series("Supply", Operation::flow));
    flows.add(sweep.series("Thin side", each -> each.state().totals().thinSide()));
    flows.add(sweep.series("Thick side", each -> each.state().totals().thickSide()));
    if (running.pad().leaksSideways() && !running.pad().round()) {
      flows.add(sweep.series("Side leakage", each -> each.state().totals().sides()));
    }
    return List.of(
        sweep.plot("Load", LOAD, point.load(), List.of(sweep.series("Load", Operation::load))),
        sweep.plot(
            "Shape factor",
            Axis.of("Shape factor", Kind.NUMBER),
            point.shapeFactor(),
            List.of(sweep.series("Shape factor", Operation::shapeFactor))),
        sweep.plot(
            "Flows",
            Axis.of("Flow", Kind.FLOW),
            point.isStarved() ? Double.NaN : point.flow(),
            flows));
  }

  private Plot criticalSpeeds(Sweep sweep) {
    List<Series> series = new ArrayList<>();
    series.add(sweep.series("First: hydrostatic below", Operation::firstCriticalSpeed));
    if (sweep.points().stream().anyMatch(each -> Double.isFinite(each.secondCriticalSpeed()))) {
      series.add(sweep.series("Second: hydrodynamic above", Operation::secondCriticalSpeed));
    }
    return sweep.plot(
        "Critical speeds",
        Axis.log("Speed", Kind.SPEED),
        running.speed() > 0 ? running.speed() : Double.NaN,
        series);
  }

  private Sweep films() {
    DoubleFunction<PadFilm> films = rough.films();
    double safe = Limits.safeFilm(running.pad());
    return Sweep.of(
        "film",
        FILM,
        film,
        Plot.steps(0.4 * film, 2 * film, POINTS),
        h -> rough.on(films.apply(h)),
        safe > 0.4 * film ? List.of(new Limit("Least safe film", true, safe)) : List.of());
  }

  private Sweep speeds() {
    List<Limit> limits = new ArrayList<>();
    limits.add(new Limit("First critical", true, point.firstCriticalSpeed()));
    if (showsSecondSpeed()) {
      limits.add(new Limit("Second critical", true, point.secondCriticalSpeed()));
    }
    double speed = running.speed();
    double top = 1.25 * Math.max(Math.abs(speed), limits.getLast().value());
    PadFilm same = rough.films().apply(film);
    return Sweep.of(
        "speed",
        Axis.of("Speed", Kind.SPEED),
        speed,
        Plot.steps(Math.min(-top / 3, 1.25 * speed), top, POINTS),
        value -> rough.withSpeed(value).on(same),
        limits);
  }

  private Sweep tilts() {
    double top = Math.max(2 * running.tilt(), film / running.pad().width());
    return Sweep.of(
        "tilt",
        Axis.of("Tilt", Kind.TILT),
        running.tilt(),
        Plot.steps(0, top, POINTS),
        value -> rough.withTilt(value).at(film),
        List.of());
  }

  private Sweep recesses() {
    Pad pad = running.pad();
    double now = pad.recessWidth() / pad.width();
    return Sweep.of(
        "recess ratio",
        Axis.of(
            pad.round() ? "Recess diameter over outer diameter" : "Recess width over pad width",
            Kind.NUMBER),
        now,
        Plot.steps(Math.min(now, 0.05 + pad.divider() / pad.width()), Math.max(now, 0.9), POINTS),
        ratio -> rough.withPad(pad.withRecessWidth(ratio * pad.width())).at(film),
        List.of());
  }

  /** A flow table is not extrapolated, so a sweep has a gap where it leaves the table. */
  private static boolean isKnown(Operation point) {
    return !point.isStarved()
        && !Rupture.isUnsolved(point)
        && ControllerLimits.fault(point.feed(), point.recessPressure()).isEmpty();
  }

  private static double knownLoad(Operation point) {
    return point.isStarved() || isKnown(point) ? point.load() : Double.NaN;
  }

  private static List<Mark> design(double x, double y) {
    return Double.isFinite(y) ? List.of(new Mark("Design", x, y)) : List.of();
  }
}
