package org.waybench.type.slideway.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.waybench.numerics.Axis;
import org.waybench.numerics.Segment;

/**
 * Lays elements over half a section, graded towards wherever the pressure changes fastest. The
 * constants are tuned so that level 0 is usually within 1e-4; they bear on speed, while the
 * refinement checks the accuracy.
 */
final class SectionGrid {
  private static final double QUARTER = Math.PI / 2;
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final double GROWTH = 1.25;
  private static final double FINEST_SCALE = 1e-9;

  private static final Orders TAPER = new Orders(3.64, 1.15, 15);
  private static final Orders LAND = new Orders(2.64, 1.15, 15);
  private static final Orders AROUND = new Orders(4.24, 1.77, 15);
  private static final Orders ROUGH_STRIPS = new Orders(3, 1.5, Segment.MAX_ORDER);
  private static final Orders STRIPS = new Orders(10, 4, Segment.MAX_ORDER);
  private static final Orders RUPTURING_STRIPS = new Orders(40, 4, Segment.MAX_ORDER);

  /** The order of an element at level 0, which rises with its {@link Segment#stretch}. */
  private record Orders(double base, double perStretch, int most) {}

  private final List<Segment> along = new ArrayList<>();
  private final List<Segment> around = new ArrayList<>();

  SectionGrid(Section section) {
    this(section, false);
  }

  /** The grid to start from where the film ruptures, with a break where the land is level. */
  static SectionGrid ruptured(Section section) {
    return new SectionGrid(section, true);
  }

  private SectionGrid(Section section, boolean ruptured) {
    double r = section.radius();
    double near = 0.9 * r * halfWidth(section, 1);
    double far = 0.9 * r * halfWidth(section, -1);
    // Side leakage confines the effect of an edge to about the width of the thin zone.
    double layer = Math.min(0.93 * r, Math.min(near, far));
    double inlet = Math.min(4 * layer, 0.54 * reach(section, 0, 1));
    cover(along, 0, 1, inlet, Math.min(layer, 0.54 * reach(section, 1, 0)), TAPER);
    double end = section.length();
    if (end > 1) {
      double outlet = Math.min(4 * layer, reach(section, end, 1));
      cover(along, 1, end, landScale(section, layer), outlet, LAND);
    }
    double from = 0;
    for (double to : breaks(section, section.grooved() || ruptured)) {
      cover(around, r * from, r * to, from == 0 ? near : NONE, to == Math.PI ? far : NONE, AROUND);
      from = to;
    }
  }

  /**
   * The angles at which elements end: 90° if asked for, where the taper is level, and the far side.
   */
  private static SortedSet<Double> breaks(Section section, boolean atQuarter) {
    SortedSet<Double> breaks = new TreeSet<>(List.of(Math.PI));
    if (atQuarter) {
      breaks.add(QUARTER);
    }
    double level = section.depth() / section.tilt();
    if (Math.abs(level) < 0.99 && !(atQuarter && Math.abs(level) < 0.01)) {
      breaks.add(Math.acos(level));
    }
    return breaks;
  }

  /** The finest scale at the start of the land, which may be the way to where the film ruptures. */
  private static double landScale(Section section, double layer) {
    double scale = Math.min(2.5 * layer, reach(section, 1, section.length()));
    for (int cos = -1; cos <= 1; cos += 2) {
      Strip strip = Strip.of(section, cos, 0);
      if (strip.cavity() > 0 && strip.land().length() > 0) {
        scale = Math.clamp(strip.land().length(), scale / 10, scale);
      }
    }
    return scale;
  }

  /** The axis along the travel, in taper lengths. */
  Axis along(int level) {
    return axis(along, level);
  }

  /** The axis round half the circumference, in taper lengths. */
  Axis around(int level) {
    return axis(around, level);
  }

  /** The number of elements times their orders, or the largest int if an order is too high. */
  int nodes(int level) {
    return (int) Math.min(Integer.MAX_VALUE, nodes(along, level) * nodes(around, level));
  }

  /** A quadrature rule in θ from 0 to π for the strips, with a break where the taper is level. */
  static Axis stripAngles(Section section, boolean rough) {
    double level = section.depth() / section.tilt();
    double middle = Math.abs(level) < 0.999999 ? Math.acos(level) : QUARTER;
    List<Segment> segments = new ArrayList<>();
    Orders fine = section.diverges() ? RUPTURING_STRIPS : STRIPS;
    Orders orders = rough ? ROUGH_STRIPS : fine;
    cover(segments, 0, middle, halfWidth(section, 1), NONE, orders);
    cover(segments, middle, Math.PI, NONE, halfWidth(section, -1), orders);
    return axis(segments, 0);
  }

  /** The angle from one side (cos θ = ±1) within which the thinnest film doubles. */
  private static double halfWidth(Section section, double cos) {
    double least = NONE;
    for (double x : new double[] {0, 1, section.length()}) {
      double closing = section.offset(x) * cos;
      if (closing > 0) {
        least = Math.min(least, Math.sqrt(2 * section.film(x, cos) / closing));
      }
    }
    return least;
  }

  /** How far beyond x the film would close if it ran on as it comes from {@code other}. */
  private static double reach(Section section, double x, double other) {
    double least = NONE;
    for (int cos = -1; cos <= 1; cos += 2) {
      double fall = section.film(other, cos) - section.film(x, cos);
      if (fall > 0) {
        least = Math.min(least, section.film(x, cos) * Math.abs(x - other) / fall);
      }
    }
    return least;
  }

  /** Covers a span with one element, or with two if both ends have a fine scale. */
  private static void cover(
      List<Segment> segments,
      double from,
      double to,
      double startScale,
      double endScale,
      Orders orders) {
    double length = to - from;
    if (Math.max(startScale, endScale) < 0.92 * length) {
      double middle = (from + to) / 2;
      cover(segments, from, middle, startScale, NONE, orders);
      cover(segments, middle, to, NONE, endScale, orders);
      return;
    }
    double scale = Math.max(Math.min(startScale, endScale), FINEST_SCALE * length);
    Segment segment =
        scale > 2 * length
            ? Segment.uniform(from, to, 1)
            : new Segment(from, to, 1, startScale < endScale ? from : to, scale);
    int order = (int) Math.round(orders.base + orders.perStretch * segment.stretch());
    segments.add(segment.withOrder(Math.min(order, orders.most)));
  }

  private static Axis axis(List<Segment> segments, int level) {
    List<Segment> refined = new ArrayList<>(segments.size());
    for (Segment segment : segments) {
      refined.add(segment.withOrder(order(segment, level)));
    }
    return new Axis(refined);
  }

  private static double nodes(List<Segment> segments, int level) {
    double sum = 0;
    for (Segment segment : segments) {
      int order = order(segment, level);
      sum += order > Segment.MAX_ORDER ? NONE : order;
    }
    return sum;
  }

  private static int order(Segment segment, int level) {
    int order = segment.order();
    for (int k = 0; k < level; k++) {
      order = Math.max(order + 2, (int) (GROWTH * order));
    }
    return order;
  }
}
