package org.waybench.type.way.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

/**
 * A side view of one rail, with a section through one pad set beside it. Not to scale in height.
 */
final class WaySketch {
  private static final int MOST_DRAWN = 6;
  private static final double LENGTH = 130;
  private static final double RAIL = 12;
  private static final double PAD = 3;
  private static final double TOP = 14;
  private static final double SECTION = 170;
  private static final double WIDTH = 26;

  private final Inputs inputs;
  private final Way way;
  private final double keeperTop;
  private final double backing;
  private final double bottom;
  private final List<Shape> shapes = new ArrayList<>();

  private WaySketch(Inputs inputs) {
    this.inputs = inputs;
    way = WayReader.read(inputs);
    keeperTop = -RAIL - (way.fit().clearance() > 0 ? 2 : 0);
    backing = keeperTop - PAD - (way.keeper() == Keeper.SPRING ? 6 : 0);
    bottom = way.keeper() == Keeper.NONE ? -RAIL : backing - (way.keeper() == Keeper.RAIL ? 3 : 7);
  }

  static Sketch of(Inputs inputs) {
    WaySketch sketch = new WaySketch(inputs);
    sketch.side();
    sketch.section();
    sketch.loads();
    return new Sketch("Side view of one rail, and section through a pad set", sketch.shapes);
  }

  private void side() {
    Pads pads = way.pads();
    int count = Math.min(pads.inLine(), MOST_DRAWN);
    double scale = LENGTH / ((count - 1) * pads.spacing() + pads.length());
    double length = scale * pads.length();
    double pitch = scale * pads.spacing();
    shapes.add(Polygon.box(Style.FIXED, -10, -RAIL, LENGTH + 10, 0));
    shapes.add(Polygon.box(Style.MOVING, 0, PAD, LENGTH, TOP));
    if (way.keeper() != Keeper.NONE) {
      shapes.add(Polygon.box(Style.MOVING, 0, bottom, LENGTH, backing));
    }
    for (int i = 0; i < count; i++) {
      pads(i * pitch, i * pitch + length);
    }
    Caption caption = new Caption("padLength", "Pad", pads.length(), Kind.LENGTH);
    if (count == 1) {
      shapes.add(new Dimension(new Point(0, bottom), new Point(length, bottom), -9, caption));
    } else {
      shapes.add(new Dimension(new Point(0, TOP), new Point(length, TOP), 6, caption));
      Caption spacing = new Caption("padSpacing", "Spacing", pads.spacing(), Kind.LENGTH);
      shapes.add(
          new Dimension(
              new Point(length / 2, bottom), new Point(length / 2 + pitch, bottom), -9, spacing));
    }
  }

  private void section() {
    double edge = SECTION + WIDTH;
    double web = edge + 3;
    double outside = web + 9;
    shapes.add(Polygon.box(Style.FIXED, SECTION - 10, -RAIL, edge, 0));
    if (way.keeper() == Keeper.NONE) {
      shapes.add(Polygon.box(Style.MOVING, SECTION - 10, PAD, outside, TOP));
    } else {
      shapes.add(
          Polygon.of(
              Style.MOVING,
              SECTION - 10,
              PAD,
              web,
              PAD,
              web,
              backing,
              SECTION,
              backing,
              SECTION,
              bottom,
              outside,
              bottom,
              outside,
              TOP,
              SECTION - 10,
              TOP,
              SECTION - 10,
              PAD));
    }
    pads(SECTION, edge);
    Caption width = new Caption("padWidth", "Width", way.pads().width(), Kind.LENGTH);
    shapes.add(new Dimension(new Point(SECTION, TOP), new Point(edge, TOP), 6, width));
    shapes.add(new Label(new Point(SECTION + WIDTH / 2, bottom - 9), keeper()));
    liner(inputs, new Point(SECTION + WIDTH / 2, bottom - 17)).ifPresent(shapes::add);
  }

  /** The label of a liner whose thickness gives the contact law. */
  static Optional<Label> liner(Inputs inputs, Point at) {
    return BondedLiner.of(inputs)
        .map(
            liner ->
                new Label(
                    at,
                    new Caption("linerThickness", "Bonded liner", liner.thickness(), Kind.LENGTH)));
  }

  private Caption keeper() {
    String name =
        switch (way.keeper()) {
          case GIB, DOVETAIL -> "Gib";
          case SPRING -> "Springs";
          case RAIL -> "Keeper rail";
          case NONE -> "No keeper";
        };
    if (way.keeper() == Keeper.NONE) {
      return new Caption("keeper", name, Double.NaN, Kind.NUMBER);
    }
    return inputs.has("clearance")
        ? new Caption("clearance", name + ", play", inputs.number("clearance"), Kind.FILM)
        : new Caption("preload", name + ", preload", way.setPreload(), Kind.FORCE);
  }

  private void pads(double from, double to) {
    shapes.add(Polygon.box(Style.ACCENT, from, 0, to, PAD));
    if (way.keeper() != Keeper.NONE) {
      shapes.add(Polygon.box(Style.ACCENT, from, keeperTop - PAD, to, keeperTop));
    }
    if (way.keeper() == Keeper.SPRING) {
      double x = (from + to) / 2;
      double y = backing;
      shapes.add(
          Polygon.of(Style.OUTLINE, x, y, x + 4, y + 1, x - 4, y + 3, x + 4, y + 5, x, y + 6));
    }
  }

  private void loads() {
    double load = inputs.number("load");
    double x = LENGTH / 2;
    Point near = new Point(x, TOP);
    Point far = new Point(x, near.y() + 14);
    Caption none = new Caption("load", "", Double.NaN, Kind.NUMBER);
    shapes.add(
        load < 0 ? new Arrow(Style.LOAD, near, far, none) : new Arrow(Style.LOAD, far, near, none));
    shapes.add(new Label(new Point(x, far.y() + 5), new Caption("load", "Load", load, Kind.FORCE)));
    double moment = inputs.number("moment");
    if (moment != 0) {
      Caption caption = new Caption("moment", "Moment", moment, Kind.MOMENT);
      shapes.add(new Label(new Point(LENGTH + 15, far.y() + 5), caption));
    }
  }
}
