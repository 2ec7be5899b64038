package org.waybench.core.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.waybench.core.scene.Scene;
import org.waybench.core.scene.Scene.Point;

/**
 * An orthographic projection.
 *
 * @param centre the point about which the picture turns
 * @param middle where the centre is drawn
 * @param scale in pixels for each m
 */
public record Projection(Camera camera, Point centre, Pixel middle, double scale) {
  /** The largest at which all the scenes fit a box with the given middle and size. */
  static Projection fitting(
      List<Scene> scenes, Camera camera, Pixel middle, double width, double height) {
    List<Point> points =
        scenes.stream()
            .flatMap(scene -> scene.parts().stream())
            .flatMap(Projection::points)
            .filter(point -> Double.isFinite(Vectors.length(point)))
            .toList();
    if (points.isEmpty()) {
      return new Projection(camera, Vectors.ZERO, middle, 1);
    }
    Point centre = Vectors.ZERO;
    for (Point direction : List.of(camera.right(), camera.up(), camera.towardsViewer())) {
      DoubleSummaryStatistics range = along(points, direction);
      centre = Vectors.add(centre, (range.getMin() + range.getMax()) / 2, direction);
    }
    double scale =
        Math.min(width / span(points, camera.right()), height / span(points, camera.up()));
    return new Projection(camera, centre, middle, Double.isFinite(scale) ? scale : 1);
  }

  public Pixel of(Point point) {
    Point from = Vectors.minus(point, centre);
    return new Pixel(
        middle.x() + scale * Vectors.dot(from, camera.right()),
        middle.y() - scale * Vectors.dot(from, camera.up()));
  }

  private static double span(List<Point> points, Point direction) {
    DoubleSummaryStatistics range = along(points, direction);
    return range.getMax() - range.getMin();
  }

  private static DoubleSummaryStatistics along(List<Point> points, Point direction) {
    return points.stream().mapToDouble(point -> Vectors.dot(point, direction)).summaryStatistics();
  }

  private static Stream<Point> points(Scene.Part part) {
    return switch (part) {
      case Scene.Solid solid -> solid.corners().stream();
      case Scene.Arrow arrow -> Stream.of(arrow.from(), arrow.to());
      case Scene.Triad triad -> Stream.of(triad.origin(), triad.x(), triad.y(), triad.z());
      case Scene.Dimension dimension ->
          Stream.of(dimension.from(), dimension.to())
              .flatMap(end -> Stream.of(end, Vectors.add(end, 1, dimension.offset())));
    };
  }
}
