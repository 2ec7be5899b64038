package org.waybench.type.way.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.waybench.core.results.Plot;
import org.waybench.core.units.Kind;
import org.waybench.engine.Inputs;

/** The curves of a sliding way round its operating point. */
final class WayPlots {
  private static final int POINTS = 81;
  private static final String HERE = "Operating point";
  private static final Plot.Axis LOAD = Plot.Axis.of("Load", Kind.FORCE);
  private static final Plot.Axis STIFFNESS = Plot.Axis.of("Stiffness", Kind.STIFFNESS);

  private final Inputs inputs;
  private final Way way;
  private final Seating seating;

  private WayPlots(Inputs inputs, Way way, Seating seating) {
    this.inputs = inputs;
    this.way = way;
    this.seating = seating;
  }

  /** None if the carriage has left the way. */
  static List<Plot> of(Inputs inputs) {
    Way way = WayReader.read(inputs);
    return Seating.under(way, inputs.number("load"), inputs.number("moment"))
        .map(seating -> new WayPlots(inputs, way, seating).all())
        .orElse(List.of());
  }

  private List<Plot> all() {
    List<Plot> plots = new ArrayList<>();
    plots.add(pressure());
    plots.add(
        againstLoad(
            "Deflection against load",
            Plot.Axis.of("Deflection", Kind.FILM),
            Seating::deflection,
            Double.NaN));
    plots.add(againstLoad("Stiffness against load", STIFFNESS, Seating::stiffness, target()));
    plots.add(width());
    plots.add(friction());
    if (way.keeper() != Keeper.NONE && inputs.has("railHeight")) {
      plots.add(warming());
    }
    return plots;
  }

  private Plot pressure() {
    Pads pads = way.pads();
    double[] x =
        IntStream.range(0, pads.inLine())
            .mapToObj(
                i ->
                    Plot.steps(
                        pads.centre(i) - pads.length() / 2,
                        pads.centre(i) + pads.length() / 2,
                        POINTS))
            .flatMapToDouble(
                pad -> DoubleStream.concat(Arrays.stream(pad), DoubleStream.of(pad[POINTS - 1])))
            .toArray();
    List<Plot.Series> series = new ArrayList<>();
    List<Plot.Mark> marks = new ArrayList<>();
    double peak = seating.duty(0).maxPressure();
    for (Face face : way.fit().faces()) {
      double[] y = new double[x.length];
      // The repeated last place of each pad breaks the curve there.
      Arrays.setAll(y, i -> i % (POINTS + 1) == POINTS ? Double.NaN : seating.pressure(face, x[i]));
      series.add(new Plot.Series(face.sign() > 0 ? "Bearing pads" : "Keeper pads", x, y));
      double end = Math.copySign(pads.reach(), face.sign() * seating.tilt());
      if (marks.isEmpty() && seating.pressure(face, end) == peak) {
        marks.add(new Plot.Mark("Peak", end, peak));
      }
    }
    double limit = way.limits().pressure(inputs.number("speed"));
    return new Plot.Curves(
        "Pressure along the pads",
        Plot.Axis.of("Place along the travel", Kind.LENGTH),
        Plot.Axis.of("Pressure", Kind.PRESSURE),
        series,
        marks,
        limit("Limit", false, limit < 4 * peak ? limit : Double.NaN));
  }

  private Plot againstLoad(
      String title, Plot.Axis y, ToDoubleFunction<Seating> value, double wanted) {
    double load = inputs.number("load");
    double liftOff = way.liftOffLoad();
    double span = 1.5 * Math.max(Math.max(Math.abs(load), liftOff), seating.normalForce());
    double most = span > 0 ? span : 1e5 * way.pads().totalArea();
    double least =
        switch (way.keeper()) {
          case NONE, DOVETAIL -> 0;
          case SPRING -> Math.min(load, -liftOff);
          case GIB, RAIL -> -most;
        };
    List<Plot.Limit> limits = new ArrayList<>(limit("Wanted", false, wanted));
    if (liftOff > 0) {
      limits.add(new Plot.Limit("Lift-off", true, -liftOff));
      if (way.keeper() == Keeper.GIB) {
        limits.add(new Plot.Limit("Lift-off", true, liftOff));
      }
    }
    return new Plot.Curves(
        title,
        LOAD,
        y,
        List.of(
            Plot.Series.of(
                y.label(), Plot.steps(least, most, POINTS), at -> seated(way, at, value))),
        List.of(new Plot.Mark(HERE, load, value.applyAsDouble(seating))),
        limits);
  }

  private Plot width() {
    double width = way.pads().width();
    double load = inputs.number("load");
    DoubleFunction<Way> widened = at -> WayReader.read(inputs.with("padWidth", at));
    double[] widths = Plot.steps(width / 4, 2.5 * width, POINTS / 2);
    List<Plot.Series> series = new ArrayList<>();
    series.add(
        Plot.Series.of(
            "Under this load", widths, at -> seated(widened.apply(at), load, Seating::stiffness)));
    if (way.preload() > 0) {
      series.add(
          Plot.Series.of(
              "With no load", widths, at -> new Seating(widened.apply(at), 0, 0).stiffness()));
    }
    return new Plot.Curves(
        "Stiffness against pad width",
        Plot.Axis.of("Pad width", Kind.LENGTH),
        STIFFNESS,
        series,
        List.of(new Plot.Mark(HERE, width, seating.stiffness())),
        limit("Wanted", false, target()));
  }

  private Plot friction() {
    double speed = Math.abs(inputs.number("speed"));
    double normal = seating.normalForce();
    double slowest = Math.min(1e-5, way.friction().stribeckSpeed() / 100);
    double[] speeds =
        Plot.logSteps(
            speed > 0 ? Math.min(speed, slowest) : slowest,
            2 * Math.max(speed, DutyRules.TOP_SPEED),
            POINTS);
    List<Plot.Limit> limits = new ArrayList<>(limit("15 m/min", true, DutyRules.TOP_SPEED));
    double critical = Analysis.stickSlipSpeed(way, inputs, normal);
    if (critical > speeds[0]) {
      limits.add(new Plot.Limit("Stick-slip", true, critical));
    }
    return new Plot.Curves(
        "Friction against speed",
        Plot.Axis.log("Speed", Kind.SLOW_SPEED),
        Plot.Axis.of("Friction force", Kind.FORCE),
        List.of(Plot.Series.of("Friction force", speeds, at -> way.frictionForce(normal, at))),
        List.of(
            new Plot.Mark(
                speed > 0 ? HERE : "Breakaway",
                Math.max(speed, speeds[0]),
                way.frictionForce(normal, speed))),
        limits);
  }

  private Plot warming() {
    double warmer = inputs.number("railWarming", 0);
    double[] steps = Plot.steps(Math.min(warmer, 0) - 5, Math.max(warmer, 0) + 5, POINTS);
    return new Plot.Curves(
        "Preload against rail temperature",
        Plot.Axis.of("Rail warmer than the carriage by", Kind.TEMPERATURE_CHANGE),
        Plot.Axis.of("Preload", Kind.FORCE),
        List.of(
            Plot.Series.of(
                "Working preload",
                steps,
                at -> WayReader.read(inputs.with("railWarming", at)).preload())),
        List.of(new Plot.Mark(HERE, warmer, way.preload())),
        limit("As set", false, way.setPreload()));
  }

  private double seated(Way other, double load, ToDoubleFunction<Seating> value) {
    return Seating.under(other, load, inputs.number("moment")).stream()
        .mapToDouble(value)
        .findFirst()
        .orElse(Double.NaN);
  }

  private double target() {
    return inputs.number("targetStiffness", Double.NaN);
  }

  private static List<Plot.Limit> limit(String label, boolean vertical, double value) {
    return Double.isNaN(value) ? List.of() : List.of(new Plot.Limit(label, vertical, value));
  }
}
