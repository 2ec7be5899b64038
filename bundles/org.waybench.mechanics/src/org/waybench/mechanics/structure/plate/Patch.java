package org.waybench.mechanics.structure.plate;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A level rectangle on or in the plate, with its length along x. Sizes are in m. */
public record Patch(Vector3D centre, double length, double width) {
  /** Points that are closer than this, in m, are the same. */
  static final double SAME_PLACE = 1e-9;

  public double area() {
    return length * width;
  }

  /** The length along x that both cover. It is negative if there is a gap. */
  public double overlapX(Patch other) {
    return Math.min(toX(), other.toX()) - Math.max(fromX(), other.fromX());
  }

  /** The same along y. */
  public double overlapY(Patch other) {
    return Math.min(toY(), other.toY()) - Math.max(fromY(), other.fromY());
  }

  double fromX() {
    return centre.getX() - length / 2;
  }

  double toX() {
    return centre.getX() + length / 2;
  }

  double fromY() {
    return centre.getY() - width / 2;
  }

  double toY() {
    return centre.getY() + width / 2;
  }

  Patch atX(double x) {
    return new Patch(new Vector3D(x, centre.getY(), centre.getZ()), length, width);
  }

  /** The integrals over the area of the squares of its six unit motions about the centre. */
  double[] squares() {
    double aboutX = area() * width * width / 12;
    double aboutY = area() * length * length / 12;
    return new double[] {area(), area(), area(), aboutX, aboutY, aboutX + aboutY};
  }
}
