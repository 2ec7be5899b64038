package org.waybench.type.slideway.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Plot.Axis;
import org.waybench.core.results.Plot.Limit;
import org.waybench.core.results.Plot.Mark;
import org.waybench.core.results.Plot.Series;
import org.waybench.core.units.Kind;

/** The diagrams of Holmdahl's report, drawn for one design. Curves are rough solutions. */
final class SlidewayPlots {
  private static final int POINTS = 33;
  private static final int FIELD_ANGLES = 73;
  private static final Axis LOAD = Axis.of("Load", Kind.FORCE);
  private static final Axis ECCENTRICITY = Axis.of("Eccentricity ε", Kind.NUMBER);
  private static final Axis DEPTH = Axis.log("Profile parameter κ", Kind.NUMBER);
  private static final Axis FRICTION = Axis.log("Friction number μ₀ = μ L / ψd", Kind.NUMBER);
  private static final List<Limit> DEPTH_RULE =
      List.of(new Limit("κ = 0.1", true, 0.1), new Limit("κ = 0.5", true, 0.5));

  /** Films along a variable; none where the film is closed. */
  private record Sweep(FilmModel model, double[] x, List<Optional<SliderFilm>> films) {
    Series series(ToDoubleFunction<SliderFilm> value) {
      double[] y = new double[x.length];
      Arrays.setAll(
          y, i -> films.get(i).isEmpty() ? Double.NaN : value.applyAsDouble(films.get(i).get()));
      return new Series(model == FilmModel.STRIP ? "Strip" : "Reynolds 2-D", x, y);
    }
  }

  private final Running running;
  private final Slider slider;

  private SlidewayPlots(Running running) {
    this.running = running;
    this.slider = running.way().slider();
  }

  /** All plots; of an overloaded slideway, only the curve that shows how far it is off. */
  static List<Plot> of(Running running, Demand demand) {
    Operation operation = Operation.of(running, demand);
    if (!Analysis.hasFilm(operation)) {
      return List.of();
    }
    SlidewayPlots plots = new SlidewayPlots(running);
    return operation instanceof Operation.Floating point
        ? plots.around(point)
        : List.of(plots.overloaded(demand));
  }

  private List<Plot> around(Operation.Floating point) {
    double e = point.eccentricity();
    double kappa = slider.depth();
    double mu = frictionNumber(point.film());
    List<Sweep> positions = positions(point.film().minFilm());
    double[] depths =
        Plot.logSteps(Math.min(kappa, point.film().minFilm() / 5), Math.max(2 * kappa, 5), POINTS);
    List<Sweep> profiles = sweeps(depths, slider::withDepth, e);
    List<Plot> plots = new ArrayList<>();
    plots.add(loadCurve(positions, design(e, point.load()), filmRule()));
    plots.add(pressure(point.film()));
    plots.add(
        new Plot.Curves(
            "Load against profile depth",
            DEPTH,
            LOAD,
            series(profiles, this::load),
            design(kappa, point.load()),
            DEPTH_RULE));
    tiltRatio(point).ifPresent(plots::add);
    plots.add(
        new Plot.Curves(
            "Friction number against eccentricity",
            ECCENTRICITY,
            FRICTION,
            series(positions, SlidewayPlots::frictionNumber),
            design(e, mu),
            filmRule()));
    if (point.load() > 0) {
      plots.add(
          new Plot.Curves(
              "Friction number against profile depth",
              DEPTH,
              FRICTION,
              series(profiles, SlidewayPlots::frictionNumber),
              design(kappa, mu),
              DEPTH_RULE));
    }
    return plots;
  }

  private Plot overloaded(Demand demand) {
    List<Limit> limits = new ArrayList<>(filmRule());
    if (demand instanceof Demand.Load load) {
      limits.add(new Limit("Given load", false, load.force()));
    }
    return loadCurve(positions(10 * Equilibrium.LEAST_FILM), List.of(), limits);
  }

  private Plot loadCurve(List<Sweep> positions, List<Mark> marks, List<Limit> limits) {
    List<Series> series = series(positions, this::load);
    return new Plot.Curves("Load against eccentricity", ECCENTRICITY, LOAD, series, marks, limits);
  }

  /** From the centre to beyond the given film, in steps that shrink with the film. */
  private List<Sweep> positions(double film) {
    double contact = slider.highestEccentricity();
    double room = (contact - slider.lowestEccentricity()) / 2;
    double least = Math.min(0.04 * room, film / 2);
    double[] x =
        Arrays.stream(Plot.steps(Math.cbrt(room), Math.cbrt(least), POINTS))
            .map(root -> contact - root * root * root)
            .toArray();
    List<Sweep> sweeps = new ArrayList<>();
    for (FilmModel model : models()) {
      sweeps.add(
          new Sweep(model, x, Arrays.stream(x).mapToObj(e -> solve(model, slider, e)).toList()));
    }
    return sweeps;
  }

  private List<Sweep> sweeps(double[] x, DoubleFunction<Slider> variant, double eccentricity) {
    List<Sweep> sweeps = new ArrayList<>();
    for (FilmModel model : models()) {
      List<Optional<SliderFilm>> films =
          Arrays.stream(x).mapToObj(v -> solve(model, variant.apply(v), eccentricity)).toList();
      sweeps.add(new Sweep(model, x, films));
    }
    return sweeps;
  }

  /** Holmdahl's Q0 over his range of ξ = αL/t, as far as the film stays open. */
  private Optional<Plot> tiltRatio(Operation.Floating point) {
    double e = point.eccentricity();
    if (!(e > 0 && 1 - e >= Operation.CLOSED_FILM)) {
      return Optional.empty();
    }
    Slider parallel = slider.withTilt(0);
    double perTilt = running.way().radialClearance() / running.way().taperLength();
    double from = Math.min(slider.tilt(), openTilt(-slider.depth() / 2, e));
    double to = Math.max(slider.tilt(), openTilt(slider.depth(), e));
    double[] tilts = Plot.steps(from * perTilt, to * perTilt, POINTS / 2 + 1);
    List<Series> series = new ArrayList<>();
    for (Sweep sweep : sweeps(tilts, tilt -> slider.withTilt(tilt / perTilt), e)) {
      double level = sweep.model().rough(parallel, e).load();
      series.add(sweep.series(film -> film.load() / level));
    }
    double ratio = point.film().load() / running.model().solve(parallel, e).load();
    return Optional.of(
        new Plot.Curves(
            "Tilt ratio",
            Axis.of("Tilt", Kind.TILT),
            Axis.of("Load over that without tilt, at the same ε", Kind.NUMBER),
            series,
            design(running.way().tilt(), ratio),
            List.of()));
  }

  /** The given tilt, or less if that would leave under a fifth of the parallel slider's film. */
  private double openTilt(double tilt, double eccentricity) {
    double open = tilt;
    while (slider.withTilt(open).minFilm(eccentricity) < (1 - eccentricity) / 5) {
      open *= 0.9;
    }
    return open;
  }

  /** The section with the highest pressure, unrolled, with the loaded side in the middle. */
  private Plot pressure(SliderFilm film) {
    SectionFilm section = film.films().get(0);
    for (SectionFilm other : film.films()) {
      section = other.maxPressure() > section.maxPressure() ? other : section;
    }
    double[] along = Plot.steps(0, 1 + slider.land(), 2 * POINTS - 1);
    double[] angles = new double[FIELD_ANGLES];
    for (int j = 0; j < angles.length; j++) {
      double share = 2.0 * j / (angles.length - 1) - 1;
      angles[j] = Math.PI * share * (1 + 3 * share * share) / 4;
    }
    double[][] values = new double[along.length][angles.length];
    for (int i = 0; i < along.length; i++) {
      for (int j = 0; j <= angles.length / 2; j++) {
        values[i][j] = section.pressure(along[i], -angles[j]) * running.pressureScale();
        values[i][angles.length - 1 - j] = values[i][j];
      }
    }
    return new Plot.Field(
        "Pressure field",
        Axis.of("Distance from the deep end", Kind.LENGTH),
        Axis.of("Angle from the loaded side", Kind.ANGLE),
        Axis.of("Pressure", Kind.PRESSURE),
        Arrays.stream(along).map(x -> x * running.way().taperLength()).toArray(),
        angles,
        values,
        List.of());
  }

  /** The chosen method first, then the other. */
  private List<FilmModel> models() {
    return running.model() == FilmModel.STRIP
        ? List.of(FilmModel.STRIP, FilmModel.REYNOLDS)
        : List.of(FilmModel.REYNOLDS, FilmModel.STRIP);
  }

  private List<Limit> filmRule() {
    Slideway way = running.way();
    double film = DesignRules.LEAST_FILM_RATIO * way.roughness().orElse(0) / way.radialClearance();
    double eccentricity = slider.highestEccentricity() - film;
    return film > 0 && slider.minFilm(eccentricity) > film / 2
        ? List.of(new Limit("Film = 3 × Ra", true, eccentricity))
        : List.of();
  }

  private double load(SliderFilm film) {
    return film.load() * running.loadScale();
  }

  /** Holmdahl's μ0. It has no bound at the centre, so films near there are left out. */
  private static double frictionNumber(SliderFilm film) {
    boolean loaded = film.load() > 1e-6 * Math.abs(film.stiffness()) * film.minFilm();
    return loaded ? film.friction() / (2 * film.load()) : Double.NaN;
  }

  private static Optional<SliderFilm> solve(FilmModel model, Slider variant, double eccentricity) {
    return variant.minFilm(eccentricity) < Operation.CLOSED_FILM
        ? Optional.empty()
        : Optional.of(model.rough(variant, eccentricity));
  }

  private static List<Series> series(List<Sweep> sweeps, ToDoubleFunction<SliderFilm> value) {
    return sweeps.stream().map(sweep -> sweep.series(value)).toList();
  }

  private static List<Mark> design(double x, double y) {
    return Double.isFinite(y) ? List.of(new Mark("This design", x, y)) : List.of();
  }
}
