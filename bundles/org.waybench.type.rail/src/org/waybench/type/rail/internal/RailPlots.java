package org.waybench.type.rail.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.waybench.core.results.Plot;
import org.waybench.core.units.Kind;
import org.waybench.engine.Inputs;
import org.waybench.engine.support.Loading;
import org.waybench.materials.PreloadClass;
import org.waybench.materials.RailBlock;

/** The diagrams of a block. Each curve is for a load in one direction alone, shown by its size. */
final class RailPlots {
  private static final int POINTS = 121;
  private static final Plot.Axis LOAD = Plot.Axis.of("Load", Kind.FORCE);
  private static final Plot.Axis DEFLECTION = Plot.Axis.of("Deflection", Kind.FILM);
  private static final Plot.Axis STIFFNESS = Plot.Axis.of("Stiffness", Kind.STIFFNESS);

  private enum Direction {
    DOWN("Downward"),
    PULL("Pull-off"),
    SIDE("Lateral");

    private final String label;

    Direction(String label) {
      this.label = label;
    }

    Loading loading(Block block, double load) {
      return this == SIDE
          ? block.under(0, load, 0)
          : block.under(this == DOWN ? load : -load, 0, 0);
    }

    double deflection(Block block, double load) {
      Loading loading = loading(block, load);
      return Math.abs(this == SIDE ? block.lateralDeflection(loading) : block.deflection(loading));
    }

    double stiffness(Block block, double load) {
      Block.Stiffness stiffness = block.stiffness(loading(block, load));
      return this == SIDE ? stiffness.lateral() : stiffness.radial();
    }
  }

  /** A result of a block under a load in N. */
  private interface Response {
    double of(Direction direction, Block block, double load);
  }

  private final Inputs inputs;
  private final Rail rail;
  private final Block block;
  private final double[] loads;

  /** That of the larger of the design's two loads. */
  private final Direction direction;

  /** The design's load, or NaN if it acts in two directions and so lies on no curve. */
  private final double load;

  RailPlots(Inputs inputs) {
    this.inputs = inputs;
    rail = RailReader.read(inputs);
    block = rail.block();
    double radial = inputs.number("load");
    double lateral = Math.abs(inputs.number("lateralLoad"));
    direction =
        lateral > Math.abs(radial) ? Direction.SIDE : radial < 0 ? Direction.PULL : Direction.DOWN;
    double larger = Math.max(Math.abs(radial), lateral);
    load = radial == 0 || lateral == 0 ? larger : Double.NaN;
    double most = Math.max(larger, block.liftOffLoad());
    loads = Plot.steps(0, Math.max(1.2 * most, 0.5 * rail.rating().dynamicRating()), POINTS);
  }

  List<Plot> all() {
    Map<String, Block> classes = classes();
    List<Plot> plots = new ArrayList<>();
    plots.add(byDirection(DEFLECTION, Direction::deflection));
    plots.add(byDirection(STIFFNESS, Direction::stiffness));
    if (classes.size() > 1) {
      plots.add(byClass(DEFLECTION, Direction::deflection, classes));
      plots.add(byClass(STIFFNESS, Direction::stiffness, classes));
    }
    plots.add(elementLoads());
    plots.add(life());
    return plots;
  }

  private Plot byDirection(Plot.Axis y, Response response) {
    List<Plot.Series> series = new ArrayList<>();
    for (Direction each : Direction.values()) {
      merge(series, Plot.Series.of(each.label, loads, at -> response.of(each, block, at)));
    }
    return new Plot.Curves(y.label() + " against load", LOAD, y, series, mark(response), liftOff());
  }

  private Plot byClass(Plot.Axis y, Response response, Map<String, Block> classes) {
    List<Plot.Series> series = new ArrayList<>();
    classes.forEach(
        (label, each) ->
            series.add(Plot.Series.of(label, loads, at -> response.of(direction, each, at))));
    return new Plot.Curves(
        y.label() + " by preload class", loadAxis(), y, series, mark(response), List.of());
  }

  /** The part's classes, and the design itself if it is none of them. */
  private Map<String, Block> classes() {
    Map<String, Block> classes = new LinkedHashMap<>();
    for (PreloadClass each : Parts.of(inputs).map(RailBlock::preloadClasses).orElse(List.of())) {
      classes.put("Class " + each.name(), Parts.inClass(inputs, each).block());
    }
    if (!classes.containsValue(block)) {
      classes.put("This design", block);
    }
    return classes;
  }

  private Plot elementLoads() {
    Response highest = (each, of, at) -> forces(each.loading(of, at)).getMax();
    return new Plot.Curves(
        "Element loads",
        loadAxis(),
        Plot.Axis.of("Force on one element", Kind.FORCE),
        List.of(
            along("Loaded rows", loading -> forces(loading).getMax()),
            along("Relieved rows", loading -> forces(loading).getMin())),
        mark(highest),
        liftOff());
  }

  private Plot life() {
    EquivalentLoads equivalent = new EquivalentLoads(rail);
    Response life = (each, of, at) -> rail.life(equivalent.of(each.loading(of, at)).dynamic());
    List<Plot.Series> series = new ArrayList<>();
    for (Direction each : Direction.values()) {
      merge(series, Plot.Series.of(each.label, loads, at -> life.of(each, block, at)));
    }
    Analysis analysis = new Analysis(rail);
    series.add(along(direction.label + ", by the maker's rule", analysis::makerLife));
    return new Plot.Curves(
        "Life against load",
        LOAD,
        Plot.Axis.log("Rating life", Kind.DISTANCE),
        series,
        mark(life),
        List.of(new Plot.Limit("0.5 C", true, 0.5 * rail.rating().dynamicRating())));
  }

  private Plot.Series along(String label, ToDoubleFunction<Loading> result) {
    return Plot.Series.of(label, loads, at -> result.applyAsDouble(direction.loading(block, at)));
  }

  private Plot.Axis loadAxis() {
    return Plot.Axis.of(direction.label + " load", Kind.FORCE);
  }

  private List<Plot.Mark> mark(Response response) {
    double value = Double.isNaN(load) ? Double.NaN : response.of(direction, block, load);
    return Double.isFinite(value)
        ? List.of(new Plot.Mark("Operating point", load, value))
        : List.of();
  }

  private List<Plot.Limit> liftOff() {
    if (rail.preload() == 0 || direction == Direction.SIDE) {
      return List.of();
    }
    double at = direction == Direction.DOWN ? block.liftOffLoad() : block.pullOffLiftOffLoad();
    return List.of(new Plot.Limit("Lift-off", true, at));
  }

  /** Adds a curve, or only its label if it would hide an equal one. */
  private static void merge(List<Plot.Series> series, Plot.Series next) {
    for (int i = 0; i < series.size(); i++) {
      Plot.Series old = series.get(i);
      if (areEqual(old.y(), next.y())) {
        String label = old.label() + ", " + next.label().toLowerCase(Locale.ROOT);
        series.set(i, new Plot.Series(label, old.x(), old.y()));
        return;
      }
    }
    series.add(next);
  }

  private static boolean areEqual(double[] one, double[] other) {
    for (int i = 1; i < one.length; i++) {
      if (Math.abs(one[i] - other[i]) > 1e-3 * Math.abs(one[i])) {
        return false;
      }
    }
    return true;
  }

  private static DoubleSummaryStatistics forces(Loading loading) {
    return loading.contacts().stream().mapToDouble(Loading.State::force).summaryStatistics();
  }
}
