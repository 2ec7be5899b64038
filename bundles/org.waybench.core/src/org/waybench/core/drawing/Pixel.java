package org.waybench.core.drawing;

import java.util.List;

/** A place on a pen's surface, or a step from one place to another. y runs downwards. */
public record Pixel(double x, double y) {
  Pixel plus(double factor, Pixel step) {
    return new Pixel(x + factor * step.x, y + factor * step.y);
  }

  double distance(Pixel other) {
    return Math.hypot(other.x - x, other.y - y);
  }

  /** The step of length 1 towards another place; upwards if that is the same place. */
  Pixel towards(Pixel other) {
    double length = distance(other);
    return length < 1e-6
        ? new Pixel(0, -1)
        : new Pixel((other.x - x) / length, (other.y - y) / length);
  }

  /** This step, turned by a right angle. */
  Pixel across() {
    return new Pixel(-y, x);
  }

  /** x and y by turns, as a pen takes them. */
  static double[] flat(List<Pixel> pixels) {
    double[] flat = new double[2 * pixels.size()];
    for (int i = 0; i < pixels.size(); i++) {
      flat[2 * i] = pixels.get(i).x;
      flat[2 * i + 1] = pixels.get(i).y;
    }
    return flat;
  }

  static double[] flat(Pixel... pixels) {
    return flat(List.of(pixels));
  }

  /** The corners of the rectangle whose middle is here. */
  List<Pixel> box(double width, double height) {
    return List.of(
        new Pixel(x - width / 2, y - height / 2),
        new Pixel(x + width / 2, y - height / 2),
        new Pixel(x + width / 2, y + height / 2),
        new Pixel(x - width / 2, y + height / 2));
  }

  /** Whether this lies in a convex polygon. */
  boolean isIn(List<Pixel> polygon) {
    boolean left = false;
    boolean right = false;
    Pixel from = polygon.getLast();
    for (Pixel to : polygon) {
      double side = (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
      left |= side < 0;
      right |= side > 0;
      from = to;
    }
    return left != right;
  }
}
