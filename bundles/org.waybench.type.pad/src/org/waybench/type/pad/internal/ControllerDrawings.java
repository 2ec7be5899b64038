package org.waybench.type.pad.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Plot.Axis;
import org.waybench.core.results.Plot.Limit;
import org.waybench.core.results.Plot.Mark;
import org.waybench.core.results.Plot.Series;
import org.waybench.core.results.Sketch.Arrow;
import org.waybench.core.results.Sketch.Caption;
import org.waybench.core.results.Sketch.Label;
import org.waybench.core.results.Sketch.Point;
import org.waybench.core.results.Sketch.Polygon;
import org.waybench.core.results.Sketch.Shape;
import org.waybench.core.results.Sketch.Style;
import org.waybench.core.units.Kind;

/** A flow controller's curve as a plot, and the controller as a symbol in the pad's sketch. */
final class ControllerDrawings {
  private static final double BOX_WIDTH = 22;
  private static final double BOX_HEIGHT = 14;

  private ControllerDrawings() {}

  /** The curve as it is given, and the recess's point on it. The pressure is NaN if it has none. */
  static Plot plot(Feed.Controller feed, double pressure, double flow) {
    FlowCurve curve = feed.curve();
    List<Series> series = new ArrayList<>();
    series.add(Series.of("Controller", corners(curve), curve::flow));
    List<Mark> marks = new ArrayList<>();
    if (pressure > 0 && ControllerLimits.fault(feed, pressure).isEmpty()) {
      series.add(
          new Series(
              "Unstable if steeper than this", new double[] {0, pressure}, new double[] {0, flow}));
      marks.add(new Mark("Design", pressure, flow));
    }
    List<Limit> limits = new ArrayList<>();
    limits.add(new Limit("Supply", true, feed.supply()));
    List<FlowCurve.Range> unstable = curve.unstable();
    if (!unstable.isEmpty()) {
      limits.add(new Limit("Unstable from", true, unstable.getFirst().from()));
      limits.add(new Limit("Unstable to", true, unstable.getLast().to()));
    }
    return new Plot.Curves(
        "Flow against recess pressure",
        Axis.of("Recess pressure", Kind.OIL_PRESSURE),
        Axis.of("Flow", Kind.FLOW),
        series,
        marks,
        limits);
  }

  /**
   * A box that shows the curve, with the supply to its right. Other feeds draw nothing.
   *
   * @param outlet where the oil enters the pad. The box stands to the left of the width's caption
   */
  static List<Shape> symbol(Feed feed, Point outlet) {
    if (!(feed instanceof Feed.Controller controller)) {
      return List.of();
    }
    double pipe = outlet.x() - 30;
    double left = pipe - BOX_WIDTH / 2;
    double right = left + BOX_WIDTH;
    double bottom = outlet.y() + 14;
    double middle = bottom + BOX_HEIGHT / 2;
    FlowCurve curve = controller.curve();
    double most = DoubleStream.of(corners(curve)).map(curve::flow).max().orElseThrow();
    List<Point> line =
        DoubleStream.of(corners(curve))
            .mapToObj(
                p ->
                    new Point(
                        left + 2 + (BOX_WIDTH - 4) * p / controller.supply(),
                        bottom + 2 + (BOX_HEIGHT - 4) * curve.flow(p) / most))
            .toList();
    Caption name =
        controller.tabulated()
            ? new Caption(ControllerReader.TABLE, "flow table", Double.NaN, Kind.FLOW)
            : new Caption("initialFlow", "Q0", curve.flow(0), Kind.FLOW);
    return List.of(
        Polygon.of(
            Style.OUTLINE,
            pipe,
            bottom,
            pipe,
            outlet.y() + 2.5,
            outlet.x(),
            outlet.y() + 2.5,
            outlet.x(),
            outlet.y()),
        Polygon.box(Style.ACCENT, left, bottom, right, bottom + BOX_HEIGHT),
        new Polygon(Style.OUTLINE, line),
        new Arrow(
            Style.LOAD,
            new Point(right + 22, middle),
            new Point(right, middle),
            new Caption("supplyPressure", "supply", controller.supply(), Kind.OIL_PRESSURE)),
        new Label(new Point(pipe, bottom + BOX_HEIGHT + 5), name));
  }

  private static double[] corners(FlowCurve curve) {
    return DoubleStream.concat(
            DoubleStream.of(curve.start()),
            curve.pieces().stream().mapToDouble(FlowCurve.Piece::to))
        .toArray();
  }
}
