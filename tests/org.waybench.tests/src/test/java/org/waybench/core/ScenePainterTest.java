package org.waybench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waybench.core.drawing.Camera;
import org.waybench.core.drawing.Pen;
import org.waybench.core.drawing.Picks;
import org.waybench.core.drawing.Pixel;
import org.waybench.core.drawing.Projection;
import org.waybench.core.drawing.ScenePainter;
import org.waybench.core.drawing.Viewpoint;
import org.waybench.core.results.Sketch.Caption;
import org.waybench.core.scene.Scene;
import org.waybench.core.scene.Scene.Point;
import org.waybench.core.scene.Scene.Role;
import org.waybench.core.units.Kind;
import org.waybench.core.units.UnitSystem;

class ScenePainterTest {
  private static final Point ORIGIN = new Point(0, 0, 0);
  private static final ScenePainter PAINTER = ScenePainter.onPaper(UnitSystem.METRIC, 800, 600);

  private static final class Recorder implements Pen {
    final List<Path2D> shapes = new ArrayList<>();
    final List<Integer> colours = new ArrayList<>();
    final Map<String, Rectangle2D> texts = new LinkedHashMap<>();

    @Override
    public void fill(double[] points, int colour) {
      assertTrue(DoubleStream.of(points).allMatch(Double::isFinite));
      Path2D path = new Path2D.Double();
      path.moveTo(points[0], points[1]);
      for (int i = 2; i < points.length; i += 2) {
        path.lineTo(points[i], points[i + 1]);
      }
      shapes.add(path);
      colours.add(colour);
    }

    @Override
    public void line(double[] points, int colour, double width, boolean dashed) {
      assertTrue(DoubleStream.of(points).allMatch(Double::isFinite));
    }

    @Override
    public void text(String text, double x, double y, int colour) {
      texts.put(text, new Rectangle2D.Double(x - textWidth(text) / 2, y - 6, textWidth(text), 12));
    }

    @Override
    public double textWidth(String text) {
      return 7 * text.length();
    }

    @Override
    public double textHeight() {
      return 14;
    }

    /** The opaque colour that was painted last at a place, or −1. */
    int colourAt(Pixel at) {
      for (int i = shapes.size() - 1; i >= 0; i--) {
        if (shapes.get(i).contains(at.x(), at.y())) {
          return colours.get(i);
        }
      }
      return -1;
    }
  }

  @Test
  void theStandardViewsShowTheAxesThatTheyName() {
    Point point = new Point(1, 2, 3);
    assertEquals(500, view(Camera.FRONT).of(point).x(), 1e-9);
    assertEquals(0, view(Camera.FRONT).of(point).y(), 1e-9);
    assertEquals(600, view(Camera.SIDE).of(point).x(), 1e-9);
    assertEquals(0, view(Camera.SIDE).of(point).y(), 1e-9);
    assertEquals(500, view(Camera.TOP).of(point).x(), 1e-9);
    assertEquals(100, view(Camera.TOP).of(point).y(), 1e-9);
  }

  /** Seen from above, y follows x anticlockwise. Seen from below, it follows clockwise. */
  @Test
  void noViewIsMirrored() {
    for (int azimuth = 0; azimuth < 360; azimuth += 25) {
      for (int elevation : new int[] {-70, -10, 10, 70}) {
        Projection view = view(new Camera(azimuth, elevation));
        Pixel x = view.of(new Point(1, 0, 0));
        Pixel y = view.of(new Point(0, 1, 0));
        double area = (x.x() - 400) * (300 - y.y()) - (300 - x.y()) * (y.x() - 400);
        assertEquals(1e4 * Math.sin(Math.toRadians(elevation)), area, 1e-6);
      }
    }
  }

  /** Long bars and small blocks that cut through each other, against a ray through each pixel. */
  @Test
  void theNearestSolidIsPaintedLastAndPicked() {
    Random random = new Random(15);
    int hits = 0;
    for (int trial = 0; trial < 20; trial++) {
      List<Scene.Solid> solids = new ArrayList<>();
      for (int i = 0; i < 12; i++) {
        double[] size = random.doubles(3, 0.2, 0.9).toArray();
        size[i % 3] *= i < 6 ? 6 : 1;
        double[] at = random.doubles(3, -0.8, 0.8).toArray();
        solids.add(box("" + i, Role.BEARING, i % 2, new Point(at[0], at[1], at[2]), size));
      }
      Camera camera = new Camera(random.nextDouble(360), random.nextDouble(-89, 89));
      Recorder pen = new Recorder();
      Picks picks = PAINTER.paint(scene(solids), pen, view(camera));
      for (int ray = 0; ray < 200; ray++) {
        double[] through = random.doubles(3, -1, 1).toArray();
        Pixel pixel = view(camera).of(new Point(through[0], through[1], through[2]));
        Optional<Scene.Solid> nearest = nearest(solids, through, camera);
        assertEquals(
            nearest.map(Scene.Solid::elementId), picks.at(pixel).map(Picks.Pick::elementId));
        if (nearest.isPresent()) {
          int colour = pen.colourAt(pixel);
          assertEquals(nearest.get().level() == 1, colour >> 16 > (colour & 0xff), "red or blue");
          hits++;
        }
      }
    }
    assertTrue(hits > 2000);
  }

  @Test
  void aBlockIsSeenAndPickedThroughItsTable() {
    Scene scene =
        scene(
            List.of(
                box("table", Role.TABLE, Double.NaN, new Point(0, 0, 0.2), 2, 2, 0.2),
                box("block", Role.BEARING, 1, ORIGIN, 0.3, 0.2, 0.2),
                new Scene.Arrow(
                    "force",
                    true,
                    new Point(0.5, 0.5, 1),
                    new Point(0.5, 0.5, 0.3),
                    Caption.of("F"))));
    Recorder pen = new Recorder();
    Projection view = view(Camera.TOP);
    Picks picks = PAINTER.paint(scene, pen, view);
    assertTrue(pen.colourAt(view.of(ORIGIN)) >> 16 > 0xb0, "the block is red");
    assertEquals("block", picks.at(view.of(ORIGIN)).orElseThrow().elementId());
    assertEquals("table", picks.at(view.of(new Point(-0.5, 0, 0))).orElseThrow().elementId());
    assertEquals("force", picks.at(view.of(new Point(0.5, 0.5, 0))).orElseThrow().elementId());
    assertEquals(Optional.empty(), picks.at(view.of(new Point(1.1, 0, 0))));
  }

  @Test
  void anArrowSeenFromItsEndHasADotOnlyIfItPointsAtTheViewer() {
    for (int z : new int[] {1, -1}) {
      Recorder pen = new Recorder();
      Scene.Arrow arrow = new Scene.Arrow("", true, ORIGIN, new Point(0, 0, z), Caption.of("F"));
      PAINTER.paint(scene(List.of(arrow)), pen, view(Camera.TOP));
      assertEquals(z > 0, pen.colourAt(new Pixel(400, 300)) >= 0);
    }
  }

  @Test
  void labelsOfOnePlaceDoNotOverlap() {
    List<Scene.Arrow> arrows =
        IntStream.range(0, 8)
            .mapToObj(
                i -> new Scene.Arrow("", true, new Point(0, 0, 1), ORIGIN, Caption.of("F" + i)))
            .toList();
    Recorder pen = new Recorder();
    PAINTER.paint(scene(arrows), pen, view(Camera.OBLIQUE));
    assertEquals(8 + 3, pen.texts.size(), "the forces, and x, y and z");
    for (Rectangle2D one : pen.texts.values()) {
      pen.texts.values().forEach(other -> assertFalse(one != other && one.intersects(other)));
    }
  }

  @Test
  void dimensionsAndTheLegendAreInTheUnitsOnShow() {
    Scene scene =
        new Scene(
            "",
            List.of(
                new Scene.Dimension(
                    ORIGIN,
                    new Point(0.254, 0, 0),
                    new Point(0, 0, 0.1),
                    new Caption("", "", 0.254, Kind.LENGTH))),
            Optional.of(new Scene.Legend("Load", Kind.FORCE, 0, 444.82216)),
            List.of());
    Recorder pen = new Recorder();
    ScenePainter.onPaper(UnitSystem.INCH, 800, 600).paint(scene, pen, Camera.FRONT);
    assertTrue(pen.texts.keySet().containsAll(List.of("10 in", "100 lbf")), pen.texts.toString());
  }

  @Test
  void theScaleHoldsEveryPlaceOfACourseAndZoomingKeepsThePointUnderTheMouse() {
    List<Scene> course =
        DoubleStream.of(-3, 5)
            .mapToObj(x -> scene(List.of(box("", Role.TABLE, 0, new Point(x, 0, 0), 1, 1, 1))))
            .toList();
    Viewpoint whole = Viewpoint.of(Camera.FRONT);
    Point end = new Point(5.5, 0, 0.5);
    Pixel before = whole.projection(PAINTER, course).of(end);
    assertEquals(
        800 - before.x(), whole.projection(PAINTER, course).of(new Point(-3.5, 0, 0)).x(), 1e-9);
    assertTrue(before.x() > 700 && before.x() < 800);
    Pixel about = new Pixel(before.x() - 400, before.y() - 300);
    Pixel after = whole.zoomed(2, about).zoomed(1.5, about).projection(PAINTER, course).of(end);
    assertEquals(before.x(), after.x(), 1e-9);
    assertEquals(before.y(), after.y(), 1e-9);
  }

  @Test
  void partsWithoutASizeAreDrawnAtFinitePlaces() {
    Scene scene =
        scene(
            List.of(
                box("point", Role.MASS, Double.NaN, ORIGIN, 0, 0, 0),
                new Scene.Arrow("", true, ORIGIN, ORIGIN, Caption.of("F")),
                new Scene.Dimension(ORIGIN, ORIGIN, ORIGIN, Caption.of("a"))));
    Recorder pen = new Recorder();
    PAINTER.paint(scene, pen, Camera.OBLIQUE);
    assertTrue(pen.texts.containsKey("F"));
    assertFalse(pen.texts.containsKey("a"));
  }

  /** The solid that a ray to the viewer leaves last, by the intersection of its three slabs. */
  private static Optional<Scene.Solid> nearest(
      List<Scene.Solid> solids, double[] through, Camera camera) {
    double a = Math.toRadians(camera.azimuth());
    double e = Math.toRadians(camera.elevation());
    double[] ray = {Math.sin(a) * Math.cos(e), -Math.cos(a) * Math.cos(e), Math.sin(e)};
    Optional<Scene.Solid> nearest = Optional.empty();
    double last = Double.NEGATIVE_INFINITY;
    for (Scene.Solid solid : solids) {
      double enters = Double.NEGATIVE_INFINITY;
      double leaves = Double.POSITIVE_INFINITY;
      for (int i = 0; i < 3; i++) {
        double low = (coordinate(solid.corners().getFirst(), i) - through[i]) / ray[i];
        double high = (coordinate(solid.corners().getLast(), i) - through[i]) / ray[i];
        enters = Math.max(enters, Math.min(low, high));
        leaves = Math.min(leaves, Math.max(low, high));
      }
      if (enters < leaves && leaves > last) {
        last = leaves;
        nearest = Optional.of(solid);
      }
    }
    return nearest;
  }

  private static double coordinate(Point point, int index) {
    return new double[] {point.x(), point.y(), point.z()}[index];
  }

  private static Projection view(Camera camera) {
    return new Projection(camera, ORIGIN, new Pixel(400, 300), 100);
  }

  private static Scene scene(List<? extends Scene.Part> parts) {
    return new Scene("", List.copyOf(parts), Optional.empty(), List.of());
  }

  private static Scene.Solid box(String id, Role role, double level, Point at, double... size) {
    List<Point> corners =
        IntStream.range(0, 8)
            .mapToObj(
                i ->
                    new Point(
                        at.x() + ((i & 1) - 0.5) * size[0],
                        at.y() + ((i >> 1 & 1) - 0.5) * size[1],
                        at.z() + ((i >> 2) - 0.5) * size[2]))
            .toList();
    return new Scene.Solid(id, role, corners, level, Caption.of(id));
  }
}
