package org.waybench.type.bushing.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Plot.Axis;
import org.waybench.core.results.Plot.Curves;
import org.waybench.core.results.Plot.Limit;
import org.waybench.core.results.Plot.Mark;
import org.waybench.core.results.Plot.Series;
import org.waybench.core.units.Kind;

/** The curves of a bushing under a load in N. */
record BushingPlots(Bushing bushing, double load) {
  private static final int POINTS = 81;
  private static final Axis PRESSURE = Axis.of("Peak pressure", Kind.PRESSURE);
  private static final Axis ANGLE = Axis.of("Contact half angle", Kind.ANGLE);
  private static final String HERE = "This design";

  /** One input varied about its value, with all else held. */
  private record Sweep(
      String name,
      Axis axis,
      double value,
      double[] steps,
      DoubleFunction<Arc> arc,
      List<Limit> limits) {}

  /** Nothing at no load, or without a modulus. */
  List<Plot> all() {
    if (load == 0 || !bushing.pair().isElastic()) {
      return List.of();
    }
    List<Plot> plots = new ArrayList<>();
    Optional<Wear> wear = bushing.wear(bushing.arc(load)).filter(Wear::wears);
    plots.add(distribution(wear));
    if (wear.isPresent() && wear.get().at(0) instanceof Wear.Worn) {
      plots.add(againstWear("Pressure against wear", PRESSURE, wear.get(), Wear.Worn::maxPressure));
      plots.add(againstWear("Contact angle against wear", ANGLE, wear.get(), Wear.Worn::halfAngle));
    }
    for (Sweep sweep : sweeps()) {
      if (wear.isPresent()) {
        plots.add(life(sweep));
      }
      Series pressure = series("New", sweep, Arc::maxPressure);
      plots.add(
          curves(
              "Pressure",
              sweep,
              PRESSURE,
              List.of(pressure),
              bushing.arc(load).maxPressure(),
              strength(pressure)));
      // The angle does not depend on the diameter.
      if (!sweep.name().equals("diameter")) {
        Series angle = series("New", sweep, Arc::halfAngle);
        plots.add(
            curves(
                "Contact angle",
                sweep,
                ANGLE,
                List.of(angle),
                bushing.arc(load).halfAngle(),
                List.of()));
      }
    }
    return plots;
  }

  private List<Sweep> sweeps() {
    double diameter = bushing.diameter();
    double clearance = bushing.clearance();
    double widest = clearance > 0 ? 2 * clearance : diameter / 500;
    List<Limit> fit =
        bushing.tightest().stream()
            .filter(each -> each >= 0)
            .mapToObj(each -> new Limit("Tightest limit", true, each))
            .toList();
    return List.of(
        new Sweep(
            "clearance",
            Axis.of("Radial clearance", Kind.FILM),
            clearance,
            Plot.steps(Math.min(clearance, widest / 8), widest, POINTS),
            each -> bushing.sized(diameter, each).arc(load),
            fit),
        new Sweep(
            "load",
            Axis.of("Load", Kind.FORCE),
            load,
            Plot.steps(load / 4, 2 * load, POINTS),
            bushing::arc,
            List.of()),
        new Sweep(
            "diameter",
            Axis.of("Diameter", Kind.LENGTH),
            diameter,
            Plot.steps(diameter / 2, 1.5 * diameter, POINTS),
            each -> bushing.sized(each, clearance).arc(load),
            List.of()));
  }

  private Plot distribution(Optional<Wear> wear) {
    Arc arc = bushing.arc(load);
    List<Series> series = new ArrayList<>();
    series.add(profile("New", arc.halfAngle(), arc.maxPressure()));
    if (wear.isPresent() && wear.get().at(bushing.allowedWear()) instanceof Wear.Worn worn) {
      series.add(profile("Worn: the paper's peak and arc", worn.halfAngle(), worn.maxPressure()));
    }
    double tightest = bushing.tightest().orElse(-1);
    if (tightest >= 0) {
      Arc tight = bushing.sized(bushing.diameter(), tightest).arc(load);
      series.add(profile("New, tightest limit", tight.halfAngle(), tight.maxPressure()));
    }
    return new Curves(
        "Pressure round the shaft",
        Axis.of("Angle from the load", Kind.ANGLE),
        Axis.of("Pressure", Kind.PRESSURE),
        series,
        List.of(new Mark("Peak", 0, arc.maxPressure())),
        strength(series.getFirst()));
  }

  /** The points crowd at the edges, where the pressure falls steeply. */
  private static Series profile(String label, double halfAngle, double peak) {
    double[] angles =
        Arrays.stream(Plot.steps(-Math.PI / 2, Math.PI / 2, POINTS))
            .map(each -> halfAngle * Math.sin(each))
            .toArray();
    return Series.of(label, angles, angle -> peak * Arc.shape(angle, halfAngle));
  }

  private Plot againstWear(String title, Axis y, Wear wear, ToDoubleFunction<Wear.Worn> value) {
    double allowed = bushing.allowedWear();
    DoubleUnaryOperator curve =
        depth -> wear.at(depth) instanceof Wear.Worn worn ? value.applyAsDouble(worn) : Double.NaN;
    Series series = Series.of(y.label(), Plot.steps(0, 1.25 * allowed, POINTS), curve);
    return new Curves(
        title,
        Axis.of("Wear of the bushing", Kind.LENGTH),
        y,
        List.of(series),
        mark("Worn", allowed, curve.applyAsDouble(allowed)),
        List.of(new Limit("Allowed wear", true, allowed)));
  }

  private Plot life(Sweep sweep) {
    ToDoubleFunction<Arc> life = arc -> bushing.wear(arc).orElseThrow().life().orElse(Double.NaN);
    ToDoubleFunction<Arc> conservative = arc -> bushing.wear(arc).orElseThrow().conservativeLife();
    Wear here = bushing.wear(bushing.arc(load)).orElseThrow();
    return curves(
        "Life",
        sweep,
        Axis.log("Life", Kind.DISTANCE),
        List.of(series("Life", sweep, life), series("Conservative life", sweep, conservative)),
        here.life().orElse(here.conservativeLife()),
        List.of());
  }

  /** The strength, unless it lies so far above the curve that it would flatten it. */
  private List<Limit> strength(Series pressure) {
    double highest = Arrays.stream(pressure.y()).max().orElse(0);
    return bushing.pair().strength().stream()
        .filter(strength -> strength < 4 * highest)
        .mapToObj(strength -> new Limit("Compressive strength", false, strength))
        .toList();
  }

  private static Series series(String label, Sweep sweep, ToDoubleFunction<Arc> value) {
    return Series.of(label, sweep.steps(), each -> value.applyAsDouble(sweep.arc().apply(each)));
  }

  private static Plot curves(
      String subject, Sweep sweep, Axis y, List<Series> series, double here, List<Limit> limits) {
    return new Curves(
        subject + " against " + sweep.name(),
        sweep.axis(),
        y,
        series,
        mark(HERE, sweep.value(), here),
        Stream.concat(sweep.limits().stream(), limits.stream()).toList());
  }

  private static List<Mark> mark(String label, double x, double y) {
    return Double.isFinite(y) ? List.of(new Mark(label, x, y)) : List.of();
  }
}
