package org.waybench.core.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.waybench.core.scene.Scene;
import org.waybench.core.scene.Scene.Point;

/**
 * A flat, convex piece of a solid's face.
 *
 * @param normal of length 1, and out of the solid
 */
record Facet(Scene.Solid solid, Point normal, List<Corner> corners) {
  /** Points closer to a plane than this, in m, lie in it. */
  static final double IN_PLANE = 1e-7;

  /** The corners of each face, anticlockwise when seen from outside. */
  private static final int[][] FACES = {
    {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}
  };

  /**
   * A corner of a facet.
   *
   * @param startsEdge whether the side to the next corner is an edge of the solid, and not a cut
   */
  record Corner(Point at, boolean startsEdge) {}

  /** The faces of a solid that are turned to the viewer. A twisted face gives two triangles. */
  static List<Facet> facing(Scene.Solid solid, Camera camera) {
    List<Facet> facets = new ArrayList<>();
    for (int[] face : FACES) {
      List<Point> p = IntStream.of(face).mapToObj(solid.corners()::get).toList();
      Facet whole =
          new Facet(
              solid,
              normal(p.get(0), p.get(2), p.get(1), p.get(3)),
              p.stream().map(point -> new Corner(point, true)).toList());
      if (Math.abs(whole.heightOf(p.get(1))) < IN_PLANE) {
        facets.add(whole);
      } else {
        facets.add(triangle(solid, p.get(0), p.get(1), p.get(2)));
        facets.add(triangle(solid, p.get(2), p.get(3), p.get(0)));
      }
    }
    Point viewer = camera.towardsViewer();
    // A face without an area has no normal, and fails this test too.
    return facets.stream().filter(facet -> Vectors.dot(facet.normal, viewer) > 1e-6).toList();
  }

  private static Facet triangle(Scene.Solid solid, Point a, Point b, Point c) {
    return new Facet(
        solid,
        normal(a, b, a, c),
        List.of(new Corner(a, true), new Corner(b, true), new Corner(c, false)));
  }

  private static Point normal(Point from, Point to, Point otherFrom, Point otherTo) {
    return Vectors.unit(Vectors.cross(Vectors.minus(to, from), Vectors.minus(otherTo, otherFrom)));
  }

  /** How far a point lies in front of this facet's plane. */
  double heightOf(Point point) {
    return Vectors.dot(normal, Vectors.minus(point, corners.getFirst().at));
  }

  /** Whether a part of this lies in front of another's plane (side 1), or behind it (side −1). */
  boolean reaches(Facet plane, int side) {
    for (Corner corner : corners) {
      if (side * plane.heightOf(corner.at) > IN_PLANE) {
        return true;
      }
    }
    return false;
  }

  /** The part of this on one side of another's plane. */
  Facet clipped(Facet plane, int side) {
    List<Corner> kept = new ArrayList<>();
    Corner from = corners.getLast();
    for (Corner to : corners) {
      double start = side * plane.heightOf(from.at);
      double end = side * plane.heightOf(to.at);
      if (start > 0) {
        kept.add(from);
      }
      if (start > 0 != end > 0) {
        Point cut = Vectors.add(from.at, start / (start - end), Vectors.minus(to.at, from.at));
        kept.add(new Corner(cut, end > 0 && from.startsEdge));
      }
      from = to;
    }
    return new Facet(solid, normal, kept);
  }

  /** The parts of this that lie outside the outline of another facet, as the camera sees them. */
  List<Facet> beside(Facet cover, Camera camera) {
    List<Facet> parts = new ArrayList<>();
    Facet rest = this;
    Corner from = cover.corners.getLast();
    for (Corner to : cover.corners) {
      Point outwards = normal(from.at, to.at, Vectors.ZERO, camera.towardsViewer());
      Facet wall = new Facet(solid, outwards, List.of(from));
      if (rest.reaches(wall, 1)) {
        if (!rest.reaches(wall, -1)) {
          return List.of(this);
        }
        parts.add(rest.clipped(wall, 1));
        rest = rest.clipped(wall, -1);
      }
      from = to;
    }
    return parts;
  }

  List<Pixel> outline(Projection projection) {
    return corners.stream().map(corner -> projection.of(corner.at)).toList();
  }
}
