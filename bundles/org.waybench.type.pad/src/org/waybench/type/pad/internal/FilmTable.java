package org.waybench.type.pad.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The {@link FilmResponse} of one shape over both tilts. Film, viscosity, feed and speed only scale
 * it, so one table serves them all. A point is solved when it is first needed. Thread-safe.
 *
 * <p>A tilt is given as the rise of the film from the centre to the edge, over the film at the
 * centre. The table runs over the sum and the difference of the two tilts, which are the rises to
 * the corners. So its square holds exactly the films that do not touch.
 */
final class FilmTable {
  /** The points from the middle outwards. They crowd where a corner comes close to the bed. */
  private static final double[] HALF = {
    0, 0.125, 0.25, 0.4, 0.55, 0.7, 0.8, 0.88, 0.94, 0.975, 0.99
  };

  private static final int MIDDLE = HALF.length - 1;
  private static final double[] POINTS = new double[2 * MIDDLE + 1];

  /** Cubic interpolation takes this many points each way. */
  private static final int STENCIL = 4;

  private static final int KEPT_SHAPES = 64;
  private static final Map<Shape, FilmTable> TABLES = new ConcurrentHashMap<>();

  static {
    Arrays.setAll(POINTS, i -> Math.copySign(HALF[Math.abs(i - MIDDLE)], i - MIDDLE));
  }

  private final Shape shape;
  private final AtomicReferenceArray<double[]> solved =
      new AtomicReferenceArray<>(POINTS.length * POINTS.length);

  /** A pad that is symmetric about x and about y. Equal shapes share a table. */
  interface Shape {
    /** The {@link FilmResponse} at two tilts. */
    double[] solve(double along, double across);

    /** The response with the opposite slope along x (axis 1) or y (axis 2). */
    default double[] mirrored(double[] response, int axis) {
      return FilmResponse.mirrored(response, axis);
    }
  }

  private FilmTable(Shape shape) {
    this.shape = shape;
    for (int i = 0; i < solved.length(); i++) {
      solved.set(i, new double[0]);
    }
  }

  /** An edit of anything but the pad's sizes finds its table again. */
  static FilmTable of(Shape shape) {
    if (TABLES.size() > KEPT_SHAPES) {
      TABLES.clear();
    }
    return TABLES.computeIfAbsent(shape, FilmTable::new);
  }

  /** The response at two tilts. Beyond the table it is that of the table's edge. */
  double[] at(double along, double across) {
    double[] bySum = new double[STENCIL];
    double[] byDifference = new double[STENCIL];
    int firstSum = weights(along + across, bySum);
    int firstDifference = weights(along - across, byDifference);
    double[] response = new double[point(0, 0).length];
    for (int i = 0; i < STENCIL; i++) {
      for (int j = 0; j < STENCIL; j++) {
        double weight = bySum[i] * byDifference[j];
        if (weight != 0) {
          double[] point = point(firstSum + i - MIDDLE, firstDifference + j - MIDDLE);
          for (int k = 0; k < response.length; k++) {
            response[k] += weight * point[k];
          }
        }
      }
    }
    return response;
  }

  /** The point with these numbers, counted from the middle. Three in four are mirror images. */
  private double[] point(int sum, int difference) {
    int index = (sum + MIDDLE) * POINTS.length + difference + MIDDLE;
    double[] point = solved.get(index);
    if (point.length == 0) {
      double u = POINTS[sum + MIDDLE];
      double v = POINTS[difference + MIDDLE];
      if (sum + difference < 0) {
        point = shape.mirrored(point(-difference, -sum), 1);
      } else if (sum < difference) {
        point = shape.mirrored(point(difference, sum), 2);
      } else {
        point = shape.solve((u + v) / 2, (u - v) / 2);
      }
      solved.set(index, point);
    }
    return point;
  }

  /** Sets Lagrange's weights, and returns the first of their points. */
  private static int weights(double place, double[] weights) {
    double at = Math.clamp(place, POINTS[0], POINTS[POINTS.length - 1]);
    int found = Arrays.binarySearch(POINTS, at);
    int below = found < 0 ? -found - 2 : found;
    int first = Math.clamp(below - 1L, 0, POINTS.length - STENCIL);
    for (int i = 0; i < STENCIL; i++) {
      double above = 1;
      double under = 1;
      for (int j = 0; j < STENCIL; j++) {
        if (j != i) {
          above *= at - POINTS[first + j];
          under *= POINTS[first + i] - POINTS[first + j];
        }
      }
      weights[i] = above / under;
    }
    return first;
  }
}
