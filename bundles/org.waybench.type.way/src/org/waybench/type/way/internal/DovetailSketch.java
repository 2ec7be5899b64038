package org.waybench.type.way.internal;

import java.util.ArrayList;
import java.util.List;
import org.waybench.core.results.Sketch;
import org.waybench.core.results.Sketch.Arrow;
import org.waybench.core.results.Sketch.Caption;
import org.waybench.core.results.Sketch.Dimension;
import org.waybench.core.results.Sketch.Label;
import org.waybench.core.results.Sketch.Point;
import org.waybench.core.results.Sketch.Polygon;
import org.waybench.core.results.Sketch.Shape;
import org.waybench.core.results.Sketch.Style;
import org.waybench.core.units.Kind;
import org.waybench.engine.Inputs;

/** A section through a dovetail and its gib. Not to scale: the mounts give the sizes. */
final class DovetailSketch {
  private DovetailSketch() {}

  static Sketch of(Inputs inputs) {
    List<Shape> shapes = new ArrayList<>();
    shapes.add(mirrored(Style.FIXED, 90, -12, 90, 0, 36, 0, 50, 20));
    shapes.add(mirrored(Style.MOVING, 90, 38, 90, 3, 48, 3, 62, 23));
    for (int side : new int[] {-1, 1}) {
      shapes.add(Polygon.box(Style.ACCENT, side < 0 ? -86 : 54, 0, side < 0 ? -54 : 86, 3));
      shapes.add(strip(Style.ACCENT, side, 0, 4));
    }
    shapes.add(strip(Style.MOVING, -1, 4, 10));
    shapes.add(strip(Style.OUTLINE, 1, 4, 10));
    Caption gib =
        inputs.has("clearance")
            ? new Caption("clearance", "Gib, play", inputs.number("clearance"), Kind.FILM)
            : new Caption("preload", "Gib, preload", inputs.number("preload"), Kind.FORCE);
    Caption none = new Caption(gib.parameter(), "", Double.NaN, Kind.NUMBER);
    shapes.add(new Arrow(Style.LOAD, new Point(70, 7), new Point(56, 14), none));
    shapes.add(new Label(new Point(55, 45), gib));
    Caption width = new Caption("padWidth", "Width", inputs.number("padWidth"), Kind.LENGTH);
    shapes.add(new Dimension(new Point(-86, -12), new Point(-54, -12), -7, width));
    WaySketch.liner(inputs, new Point(20, -20)).ifPresent(shapes::add);
    return new Sketch("Section through the dovetail, with the gib on the right", shapes);
  }

  /** A strip along a flank, between two distances across from it. */
  private static Polygon strip(Style style, int side, double from, double to) {
    double low = side * (38.1 + from);
    double high = side * (50 + from);
    double width = side * (to - from);
    return Polygon.of(style, low, 3, low + width, 3, high + width, 20, high, 20, low, 3);
  }

  /** A closed outline from the x and y of its right half. */
  private static Polygon mirrored(Style style, double... half) {
    double[] all = new double[2 * half.length + 2];
    for (int i = 0; i < half.length; i += 2) {
      all[i] = half[i];
      all[i + 1] = half[i + 1];
      all[2 * half.length - 2 - i] = -half[i];
      all[2 * half.length - 1 - i] = half[i + 1];
    }
    all[all.length - 2] = half[0];
    all[all.length - 1] = half[1];
    return Polygon.of(style, all);
  }
}
