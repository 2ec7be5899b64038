package org.waybench.type.slideway.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.waybench.core.results.Plot;
import org.waybench.core.units.Kind;

/** The film, the eccentricity, the load and the speed over one turn. */
final class StrokePlots {
  private static final Plot.Axis ANGLE = Plot.Axis.of("Angle in the turn", Kind.ANGLE);

  private final Stroke stroke;
  private final Orbit orbit;

  private StrokePlots(Stroke stroke, Orbit orbit) {
    this.stroke = stroke;
    this.orbit = orbit;
  }

  static List<Plot> of(Running running, Stroke stroke, Orbit orbit) {
    StrokePlots plots = new StrokePlots(stroke, orbit);
    Slideway way = running.way();
    List<Plot.Limit> mixed =
        way.roughness().stream()
            .mapToObj(ra -> new Plot.Limit("3 × Ra", false, DesignRules.LEAST_FILM_RATIO * ra))
            .toList();
    List<Plot> all = new ArrayList<>();
    if (orbit.isSettled()) {
      all.add(plots.curve("Film", Kind.FILM, state -> state.film() * way.radialClearance(), mixed));
      all.add(plots.curve("Eccentricity", Kind.NUMBER, Orbit.State::eccentricity, List.of()));
    }
    all.add(plots.curve("Side load", Kind.FORCE, Orbit.State::load, List.of()));
    all.add(plots.curve("Speed", Kind.SPEED, Orbit.State::speed, List.of()));
    return all;
  }

  private Plot curve(
      String label, Kind kind, ToDoubleFunction<Orbit.State> value, List<Plot.Limit> limits) {
    double[] x = orbit.states().stream().mapToDouble(state -> stroke.angle(state.time())).toArray();
    double[] y = orbit.states().stream().mapToDouble(value).toArray();
    Orbit.State thinnest = orbit.thinnest();
    Plot.Mark mark =
        new Plot.Mark(
            "Thinnest film", stroke.angle(thinnest.time()), value.applyAsDouble(thinnest));
    return new Plot.Curves(
        label + " over the turn",
        ANGLE,
        Plot.Axis.of(label, kind),
        List.of(new Plot.Series(label, x, y)),
        orbit.isSettled() ? List.of(mark) : List.of(),
        limits);
  }
}
