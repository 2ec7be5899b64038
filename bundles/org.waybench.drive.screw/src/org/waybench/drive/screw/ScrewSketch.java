package org.waybench.drive.screw;

import java.util.ArrayList;
import java.util.List;
import org.waybench.core.results.Sketch;
import org.waybench.core.results.Sketch.Caption;
import org.waybench.core.results.Sketch.Point;
import org.waybench.core.results.Sketch.Polygon;
import org.waybench.core.results.Sketch.Style;
import org.waybench.core.units.Kind;

/**
 * The shaft with its ends, and the nut at both ends of its travel. The free length is drawn as 1,
 * and x grows to the right. Only distances along the shaft are to scale.
 */
public final class ScrewSketch {
  private static final double RADIUS = 0.016;
  private static final double NUT = 0.04;
  private static final double BEARING = 0.05;

  private final ScrewDrive drive;
  private final Shaft shaft;
  private final List<Sketch.Shape> shapes = new ArrayList<>();

  private ScrewSketch(ScrewDrive drive) {
    this.drive = drive;
    shaft = drive.screw().shaft();
  }

  /** Without a free length, it shows only the ends. */
  public static Sketch of(ScrewDrive drive) {
    ScrewSketch sketch = new ScrewSketch(drive);
    sketch.shaft();
    if (!Double.isNaN(sketch.shaft.freeLength())) {
      sketch.travel();
    }
    return new Sketch("Ball screw", sketch.shapes);
  }

  private void shaft() {
    shapes.add(Polygon.box(Style.ACCENT, -0.12, -RADIUS, 1.12, RADIUS));
    shapes.add(Polygon.of(Style.CENTRE_LINE, -0.15, 0, 1.15, 0));
    support(0, shaft.ends() != Ends.SUPPORTED_SUPPORTED, ", thrust");
    if (shaft.ends() == Ends.FIXED_FREE) {
      label(x(1.12), "Free");
    } else {
      boolean fixed = shaft.ends() == Ends.FIXED_FIXED;
      support(1, fixed, fixed ? ", thrust" : "");
    }
  }

  /** A fixed end is a pair of blocks, and a supported end a pair of wedges. Both clear the nut. */
  private void support(int end, boolean fixed, String more) {
    double middle = x(end == 0 ? -0.075 : 1.075);
    double half = BEARING / 2;
    for (int side : new int[] {-1, 1}) {
      double inner = side * RADIUS;
      double outer = side * (RADIUS + BEARING);
      shapes.add(
          fixed
              ? Polygon.box(Style.FIXED, middle - half, inner, middle + half, outer)
              : Polygon.of(Style.FIXED, middle, inner, middle - half, outer, middle + half, outer));
    }
    label(x(end == 0 ? -0.12 : 1.12), (fixed ? "Fixed" : "Supported") + more);
  }

  private void travel() {
    NutTravel travel = drive.travel();
    double from = x(travel.distance(travel.stroke().from()) / shaft.freeLength());
    double to = x(travel.distance(travel.stroke().to()) / shaft.freeLength());
    shapes.add(Polygon.box(Style.OUTLINE, to - NUT, -NUT, to + NUT, NUT));
    shapes.add(Polygon.box(Style.MOVING, from - NUT, -NUT, from + NUT, NUT));
    if (travel.stroke().length() > 0) {
      Caption caption =
          new Caption("nutDistance", "Travel of the nut", travel.stroke().length(), Kind.LENGTH);
      shapes.add(new Sketch.Dimension(new Point(from, NUT), new Point(to, NUT), 0.12, caption));
    }
    Caption free = new Caption("freeLength", "Free length", shaft.freeLength(), Kind.LENGTH);
    shapes.add(new Sketch.Dimension(new Point(0, -RADIUS), new Point(1, -RADIUS), -0.14, free));
  }

  private void label(double x, String words) {
    shapes.add(
        new Sketch.Label(new Point(x, -0.1), new Caption("ends", words, Double.NaN, Kind.NUMBER)));
  }

  /** Where a share of the free length is drawn, counted from the thrust bearing. */
  private double x(double share) {
    return drive.travel().sign() > 0 ? share : 1 - share;
  }
}
