package org.waybench.engine.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.machine.Pose;

/** A box whose edges follow the axes of a frame. Its corners are ordered as a solid's. */
record Box(Vector3D min, Vector3D max) {
  /** Between two values along each of x, y and z, in either order. */
  static Box of(double x0, double x1, double y0, double y1, double z0, double z1) {
    return new Box(
        new Vector3D(Math.min(x0, x1), Math.min(y0, y1), Math.min(z0, z1)),
        new Vector3D(Math.max(x0, x1), Math.max(y0, y1), Math.max(z0, z1)));
  }

  static Box centred(Vector3D centre, Vector3D size) {
    return new Box(centre.subtract(0.5, size), centre.add(0.5, size));
  }

  static Box cube(Vector3D centre, double side) {
    return centred(centre, new Vector3D(side, side, side));
  }

  /** The smallest that holds the points. There must be one at least. */
  static Box around(Stream<Vector3D> points) {
    return points.map(point -> new Box(point, point)).reduce(Box::union).orElseThrow();
  }

  Box union(Box other) {
    return of(
        Math.min(x0(), other.x0()),
        Math.max(x1(), other.x1()),
        Math.min(y0(), other.y0()),
        Math.max(y1(), other.y1()),
        Math.min(z0(), other.z0()),
        Math.max(z1(), other.z1()));
  }

  double x0() {
    return min.getX();
  }

  double x1() {
    return max.getX();
  }

  double y0() {
    return min.getY();
  }

  double y1() {
    return max.getY();
  }

  double z0() {
    return min.getZ();
  }

  double z1() {
    return max.getZ();
  }

  Box withX(double from, double to) {
    return of(from, to, y0(), y1(), z0(), z1());
  }

  Box withY(double from, double to) {
    return of(x0(), x1(), from, to, z0(), z1());
  }

  Box withZ(double from, double to) {
    return of(x0(), x1(), y0(), y1(), from, to);
  }

  Vector3D centre() {
    return new Vector3D(0.5, min, 0.5, max);
  }

  Vector3D size() {
    return max.subtract(min);
  }

  /** The point of the box that is nearest to another. */
  Vector3D nearest(Vector3D point) {
    return new Vector3D(
        Math.clamp(point.getX(), x0(), x1()),
        Math.clamp(point.getY(), y0(), y1()),
        Math.clamp(point.getZ(), z0(), z1()));
  }

  /** Whether both have a volume in common. */
  boolean overlaps(Box other) {
    return x0() < other.x1()
        && other.x0() < x1()
        && y0() < other.y1()
        && other.y0() < y1()
        && z0() < other.z1()
        && other.z0() < z1();
  }

  /** The corners in an outer frame, for a box that is given in this one. */
  List<Vector3D> corners(Pose frame) {
    return IntStream.range(0, 8)
        .mapToObj(
            i ->
                new Vector3D(
                    (i & 1) == 0 ? x0() : x1(),
                    (i & 2) == 0 ? y0() : y1(),
                    (i & 4) == 0 ? z0() : z1()))
        .map(frame::outwardPoint)
        .toList();
  }

  /** Cut into equal pieces along x and y. Neighbours have exactly the same corners. */
  List<Box> cut(int alongX, int alongY) {
    List<Box> pieces = new ArrayList<>();
    Vector3D size = size();
    for (int i = 0; i < alongX; i++) {
      Box slice = withX(x0() + size.getX() * i / alongX, x0() + size.getX() * (i + 1) / alongX);
      for (int j = 0; j < alongY; j++) {
        pieces.add(
            slice.withY(y0() + size.getY() * j / alongY, y0() + size.getY() * (j + 1) / alongY));
      }
    }
    return pieces;
  }
}
