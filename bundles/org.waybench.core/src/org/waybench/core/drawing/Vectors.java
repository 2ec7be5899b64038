package org.waybench.core.drawing;

import org.waybench.core.scene.Scene.Point;

/** Vector arithmetic on the points of a scene. */
final class Vectors {
  static final Point ZERO = new Point(0, 0, 0);

  private Vectors() {}

  /** a + factor · b. */
  static Point add(Point a, double factor, Point b) {
    return new Point(a.x() + factor * b.x(), a.y() + factor * b.y(), a.z() + factor * b.z());
  }

  static Point minus(Point a, Point b) {
    return add(a, -1, b);
  }

  static double dot(Point a, Point b) {
    return a.x() * b.x() + a.y() * b.y() + a.z() * b.z();
  }

  static Point cross(Point a, Point b) {
    return new Point(
        a.y() * b.z() - a.z() * b.y(),
        a.z() * b.x() - a.x() * b.z(),
        a.x() * b.y() - a.y() * b.x());
  }

  static double length(Point a) {
    return Math.sqrt(dot(a, a));
  }

  /** Not a number if the vector has no length. */
  static Point unit(Point a) {
    return add(ZERO, 1 / length(a), a);
  }
}
