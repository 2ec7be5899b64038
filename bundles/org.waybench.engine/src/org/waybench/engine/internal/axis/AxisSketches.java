package org.waybench.engine.internal.axis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Results;
import org.waybench.core.results.Sketch;
import org.waybench.core.units.Kind;
import org.waybench.engine.support.Support;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.cycle.CycleState;
import org.waybench.mechanics.structure.beam.Beam;
import org.waybench.mechanics.structure.plate.Plate;

/**
 * The carriage in plan and in section, with its bearings, forces and bearing loads in one state.
 */
final class AxisSketches {
  private static final double MARK = 0.035;
  private static final double ARROW = 0.3;
  private static final double MARGIN = 0.08;

  private final Axis axis;
  private final CycleState solved;
  private final String selected;
  private final double size;
  private final ElasticParts elastic;
  private final List<Sketch.Shape> shapes = new ArrayList<>();

  private AxisSketches(Axis axis, CycleState solved, String selected) {
    this.axis = axis;
    this.solved = solved;
    this.selected = selected;
    elastic = ElasticParts.of(axis.structure());
    size = 2 * axis.structure().length();
  }

  /** Both drawings; the mount with the given id, if any, is picked out. */
  static List<Sketch> of(Axis axis, CycleState state, String selected) {
    return List.of(
        new AxisSketches(axis, state, selected).plan(),
        new AxisSketches(axis, state, selected).section());
  }

  private Sketch plan() {
    Function<Vector3D, Sketch.Point> view = at -> new Sketch.Point(at.getX(), at.getY());
    double halfLength = extreme(mount -> mount.support().footprint().length() / 2);
    double x0 = -extreme(mount -> -mount.at().getX()) - halfLength - MARGIN * size;
    double x1 = extreme(mount -> mount.at().getX()) + halfLength + MARGIN * size;
    elastic
        .beams()
        .forEach(beam -> addBeamInPlan(beam, x0 - 2 * MARGIN * size, x1 + 2 * MARGIN * size));
    for (Axis.Mounted mount : axis.mounts()) {
      double half = halfWidth(mount) / 2;
      shapes.add(
          Sketch.Polygon.box(
              Sketch.Style.FIXED,
              x0 - MARGIN * size,
              mount.at().getY() - half,
              x1 + MARGIN * size,
              mount.at().getY() + half));
    }
    double y0 = -extreme(mount -> halfWidth(mount) - mount.at().getY()) - MARGIN * size / 2;
    double y1 = extreme(mount -> halfWidth(mount) + mount.at().getY()) + MARGIN * size / 2;
    shapes.add(
        elastic
            .plate()
            .map(AxisSketches::plateInPlan)
            .orElse(Sketch.Polygon.box(Sketch.Style.OUTLINE, x0, y0, x1, y1)));
    for (Axis.Mounted mount : axis.mounts()) {
      double dx = mount.support().footprint().length() / 2;
      double dy = halfWidth(mount);
      Vector3D at = mount.at();
      shapes.add(
          Sketch.Polygon.box(
              style(mount), at.getX() - dx, at.getY() - dy, at.getX() + dx, at.getY() + dy));
    }
    axis.mounts().stream().filter(Axis.Mounted::floating).forEach(this::addSlide);
    double edge = elastic.plate().map(plate -> plate.width() / 2).orElse(Double.NEGATIVE_INFINITY);
    addCornerLoads(Math.min(y0, -edge), Math.max(y1, edge));
    shapes.add(
        Sketch.Polygon.of(
            Sketch.Style.CENTRE_LINE,
            x0 - MARGIN * size,
            axis.drive().at().getY(),
            x1 + MARGIN * size,
            axis.drive().at().getY()));
    addLoads(view, force -> new Vector3D(force.getX(), force.getY(), 0));
    SketchMeasures measures = new SketchMeasures(shapes);
    measures.below(Spacing.points(axis).stream().mapToDouble(Vector3D::getX).summaryStatistics());
    measures.above("Tool x", view.apply(axis.toolIn(solved.state())));
    measures.axes("x", "y");
    return new Sketch("Plan, with loads along z: " + solved.title(), shapes);
  }

  private Sketch section() {
    Function<Vector3D, Sketch.Point> view = at -> new Sketch.Point(at.getY(), at.getZ());
    double top =
        extreme(
                mount ->
                    mount.at().getZ()
                        + mount.support().footprint().width()
                            / 2
                            * Math.abs(Math.sin(mount.angle())))
            + MARK * size;
    double reach = extreme(mount -> mount.support().footprint().width() / 2) + MARGIN * size / 2;
    elastic.beams().forEach(this::addBeamInSection);
    shapes.add(
        elastic
            .plate()
            .map(AxisSketches::plateInSection)
            .orElse(
                Sketch.Polygon.box(
                    Sketch.Style.MOVING,
                    -extreme(mount -> -mount.at().getY()) - reach,
                    top,
                    extreme(mount -> mount.at().getY()) + reach,
                    top + MARGIN * size)));
    Map<List<Double>, Vector3D> guideways = new LinkedHashMap<>();
    for (int i = 0; i < axis.mounts().size(); i++) {
      Axis.Mounted mount = axis.mounts().get(i);
      guideways.merge(List.of(mount.at().getY(), mount.at().getZ()), reaction(i), Vector3D::add);
    }
    axis.mounts().stream()
        .sorted(Comparator.comparing(mount -> mount.id().equals(selected)))
        .forEach(mount -> addProfile(mount, view));
    double largest = guideways.values().stream().mapToDouble(Vector3D::getNorm).max().orElse(0);
    guideways.forEach(
        (place, force) -> {
          if (force.getNorm() > largest / 50) {
            Vector3D tip =
                new Vector3D(0, place.get(0), place.get(1))
                    .subtract(MARK * size, force.normalize());
            arrow(
                Sketch.Style.REACTION,
                view,
                tip,
                force.normalize().scalarMultiply(0.3 + 0.4 * force.getNorm() / largest),
                Sketch.Caption.of(""));
          }
        });
    shapes.add(new Sketch.Circle(Sketch.Style.OUTLINE, view.apply(axis.drive().at()), MARK * size));
    addLoads(view, force -> new Vector3D(0, force.getY(), force.getZ()));
    SketchMeasures measures = new SketchMeasures(shapes);
    Sketch.Point tool = view.apply(axis.toolIn(solved.state()));
    measures.below(Spacing.points(axis).stream().mapToDouble(Vector3D::getY).summaryStatistics());
    measures.beside("Tool z", tool.x(), 0, tool.y());
    measures.above("Tool y", tool);
    measures.axes("y", "z");
    return new Sketch("Section, y to the right", shapes);
  }

  /** The part of a beam or a shaft that lies between two places along the carriage. */
  private void addBeamInPlan(Beam beam, double from, double to) {
    double middle = -solved.state().position();
    double half = beam.outline().width() / 2;
    shapes.add(
        Sketch.Polygon.box(
            Sketch.Style.FIXED,
            Math.max(from, middle - beam.span() / 2),
            beam.y() - half,
            Math.min(to, middle + beam.span() / 2),
            beam.y() + half));
  }

  private void addBeamInSection(Beam beam) {
    double y = beam.outline().width() / 2;
    double z = beam.outline().height() / 2;
    shapes.add(
        beam.outline().round()
            ? new Sketch.Circle(Sketch.Style.FIXED, new Sketch.Point(beam.y(), beam.z()), y)
            : Sketch.Polygon.box(
                Sketch.Style.FIXED, beam.y() - y, beam.z() - z, beam.y() + y, beam.z() + z));
  }

  private static Sketch.Polygon plateInPlan(Plate plate) {
    double x = plate.length() / 2;
    double y = plate.width() / 2;
    return Sketch.Polygon.box(Sketch.Style.OUTLINE, -x, -y, x, y);
  }

  private static Sketch.Polygon plateInSection(Plate plate) {
    double y = plate.width() / 2;
    return Sketch.Polygon.box(
        Sketch.Style.MOVING, -y, plate.underside(), y, plate.underside() + plate.thickness());
  }

  /** A double arrow along y marks a floating mount in plan. */
  private void addSlide(Axis.Mounted mount) {
    Sketch.Point centre = new Sketch.Point(mount.at().getX(), mount.at().getY());
    for (int side : new int[] {-1, 1}) {
      Sketch.Point tip =
          new Sketch.Point(centre.x(), centre.y() + side * (halfWidth(mount) + MARK * size));
      shapes.add(new Sketch.Arrow(Sketch.Style.OUTLINE, centre, tip, Sketch.Caption.of("")));
    }
  }

  private void addProfile(Axis.Mounted mount, Function<Vector3D, Sketch.Point> view) {
    double half = mount.support().footprint().width() / 2;
    if (mount.support().footprint().round()) {
      shapes.add(new Sketch.Circle(style(mount), view.apply(mount.at()), half + MARK * size / 2));
      shapes.add(new Sketch.Circle(Sketch.Style.FIXED, view.apply(mount.at()), half));
      return;
    }
    for (double side : new double[] {-1, 1}) {
      double depth = side * MARK * size * 0.7;
      List<Sketch.Point> corners =
          Stream.of(
                  mount.outward(0, -half, 0),
                  mount.outward(0, half, 0),
                  mount.outward(0, half, depth),
                  mount.outward(0, -half, depth))
              .map(mount.at()::add)
              .map(view)
              .toList();
      shapes.add(new Sketch.Polygon(side > 0 ? style(mount) : Sketch.Style.FIXED, corners));
    }
  }

  /**
   * Bearings can cover each other in plan, so each place on a side is labelled with their joint
   * load.
   */
  private void addCornerLoads(double y0, double y1) {
    if (!solved.holds()) {
      return;
    }
    Map<Sketch.Point, Vector3D> corners = new LinkedHashMap<>();
    for (int i = 0; i < axis.mounts().size(); i++) {
      Vector3D at = axis.mounts().get(i).at();
      double y = at.getY() > (y0 + y1) / 2 ? y1 + MARGIN * size : y0 - MARGIN * size;
      corners.merge(new Sketch.Point(at.getX(), y), reaction(i), Vector3D::add);
    }
    corners.forEach(
        (at, force) ->
            shapes.add(new Sketch.Label(at, new Sketch.Caption("", "", force.getZ(), Kind.FORCE))));
  }

  private void addLoads(Function<Vector3D, Sketch.Point> view, UnaryOperator<Vector3D> inPlane) {
    axis.bodies()
        .forEach(
            body ->
                shapes.add(
                    new Sketch.Circle(Sketch.Style.FIXED, view.apply(body.at()), MARK * size / 2)));
    double position = solved.state().position();
    Sketch.Point tool = view.apply(axis.toolIn(solved.state()));
    shapes.add(new Sketch.Circle(Sketch.Style.OIL, tool, MARK * size / 2));
    shapes.add(new Sketch.Circle(Sketch.Style.OUTLINE, tool, MARK * size / 2));
    List<Axis.Load> loads = axis.loads(solved.state());
    double largest =
        loads.stream().mapToDouble(load -> inPlane.apply(load.force()).getNorm()).max().orElse(0);
    List<Axis.Load> drawn =
        loads.stream()
            .filter(load -> inPlane.apply(load.force()).getNorm() > largest / 1000)
            .toList();
    for (Axis.Load load : drawn) {
      Vector3D force = inPlane.apply(load.force());
      Axis.Load outermost =
          Collections.max(
              drawn,
              Comparator.comparingDouble(
                  each -> inPlane.apply(each.point().onCarriage(position)).getNorm()));
      // Only the outermost has a caption: those of the others would lie on its arrow.
      Sketch.Caption caption =
          load == outermost
              ? new Sketch.Caption("", "", force.getNorm(), Kind.FORCE)
              : Sketch.Caption.of("");
      arrow(
          Sketch.Style.LOAD,
          view,
          load.point().onCarriage(position),
          force.normalize().scalarMultiply(0.35 + 0.65 * force.getNorm() / largest),
          caption);
    }
  }

  private void arrow(
      Sketch.Style style,
      Function<Vector3D, Sketch.Point> view,
      Vector3D tip,
      Vector3D along,
      Sketch.Caption caption) {
    shapes.add(
        new Sketch.Arrow(
            style, view.apply(tip.subtract(ARROW * size, along)), view.apply(tip), caption));
  }

  /** The force of a mount on the carriage. */
  private Vector3D reaction(int mount) {
    if (!solved.holds()) {
      return Vector3D.ZERO;
    }
    Results loads = solved.bearings().get(mount);
    return axis.mounts()
        .get(mount)
        .outward(
            0,
            -loads.si(AxisOutputs.LATERAL_LOAD.name()),
            loads.si(AxisOutputs.RADIAL_LOAD.name()));
  }

  private Sketch.Style style(Axis.Mounted mount) {
    return selected.isEmpty() || mount.id().equals(selected)
        ? Sketch.Style.ACCENT
        : Sketch.Style.MOVING;
  }

  private double halfWidth(Axis.Mounted mount) {
    Support.Footprint footprint = mount.support().footprint();
    return Math.max(
        footprint.width() / 2 * (footprint.round() ? 1 : Math.abs(Math.cos(mount.angle()))),
        MARK * size / 4);
  }

  private double extreme(ToDoubleFunction<Axis.Mounted> quantity) {
    return axis.mounts().stream().mapToDouble(quantity).max().orElseThrow();
  }
}
