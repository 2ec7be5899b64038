package org.waybench.core.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.waybench.core.scene.Scene;
import org.waybench.core.scene.Scene.Point;

/** Paints arrows, coordinate axes and dimensions over the solids, and then their labels. */
final class MarkPainter {
  private static final double HEAD = 7;

  /** A line that is drawn shorter than this share of its length is seen from its end. */
  private static final double END_ON = 0.12;

  private static final double RING = 5.5;
  private static final int RING_STEPS = 16;

  private final Pen pen;
  private final Labels labels;
  private final List<Runnable> captions = new ArrayList<>();

  MarkPainter(Pen pen, Labels labels) {
    this.pen = pen;
    this.labels = labels;
  }

  /** Returns the area in which a click picks the arrow. */
  List<Pixel> arrow(Projection view, Scene.Arrow arrow, String text, int colour) {
    Pixel from = view.of(arrow.from());
    Pixel to = view.of(arrow.to());
    Pixel along = from.towards(to);
    Pixel back = to.towards(from);
    boolean seen = shaft(view, arrow.from(), arrow.to(), colour, arrow.isForce() ? 2.6 : 1.6);
    caption(text, seen ? from : to.plus(RING, back), back, colour);
    Pixel tail = from.plus(-RING, along);
    Pixel tip = to.plus(RING, along);
    Pixel across = along.across();
    return List.of(
        tail.plus(RING, across),
        tip.plus(RING, across),
        tip.plus(-RING, across),
        tail.plus(-RING, across));
  }

  void triad(Projection view, Scene.Triad triad, int colour) {
    Pixel origin = view.of(triad.origin());
    List<Point> tips = List.of(triad.x(), triad.y(), triad.z());
    for (int i = 0; i < tips.size(); i++) {
      String text = "xyz".charAt(i) + (triad.name().isEmpty() ? "" : " (" + triad.name() + ")");
      Pixel tip = view.of(tips.get(i));
      if (shaft(view, triad.origin(), tips.get(i), colour, 1.2)) {
        caption(text, tip, origin.towards(tip), colour);
      } else {
        Pixel side = new Pixel(-Math.sqrt(0.5), Math.sqrt(0.5));
        caption(text, tip.plus(RING, side), side, colour);
      }
    }
  }

  void dimension(Projection view, Scene.Dimension dimension, String text, int colour) {
    if (isEndOn(view, dimension.from(), dimension.to())) {
      return;
    }
    Pixel from = view.of(dimension.from());
    Pixel a = view.of(Vectors.add(dimension.from(), 1, dimension.offset()));
    Pixel b = view.of(Vectors.add(dimension.to(), 1, dimension.offset()));
    pen.line(Pixel.flat(from, a, b, view.of(dimension.to())), colour, 0.7, false);
    Pixel along = a.towards(b);
    // Heads that do not fit between the lines point at them from outside.
    double outwards = a.distance(b) < 2.5 * HEAD ? -HEAD : HEAD;
    head(a, along, -outwards, colour);
    head(b, along, outwards, colour);
    Pixel across = along.across();
    double away = (a.x() - from.x()) * across.x() + (a.y() - from.y()) * across.y();
    Pixel side = away < 0 ? across.across().across() : across;
    caption(text, a.plus(a.distance(b) / 2, along), side, colour);
  }

  /** Call this after all the marks, so that no label is written over an arrow. */
  void writeLabels() {
    captions.forEach(Runnable::run);
  }

  private void caption(String text, Pixel at, Pixel side, int colour) {
    captions.add(() -> labels.write(text, at, side, colour, 0));
  }

  /**
   * Draws an arrow, and tells whether it is seen from the side. Seen from its end it is a ring,
   * with a dot if it points at the viewer and a cross if it points away.
   */
  private boolean shaft(Projection view, Point start, Point end, int colour, double width) {
    Pixel from = view.of(start);
    Pixel to = view.of(end);
    if (isEndOn(view, start, end)) {
      double depth = Vectors.dot(Vectors.minus(end, start), view.camera().towardsViewer());
      pen.line(circle(to, RING), colour, 1.4, false);
      if (depth > 0) {
        pen.fill(circle(to, 2), colour);
      } else if (depth < 0) {
        List<Pixel> box = to.box(1.4 * RING, 1.4 * RING);
        pen.line(Pixel.flat(box.get(0), box.get(2)), colour, 1.4, false);
        pen.line(Pixel.flat(box.get(1), box.get(3)), colour, 1.4, false);
      }
      labels.reserve(to, 2 * RING, 2 * RING);
      return false;
    }
    Pixel along = from.towards(to);
    double head = Math.min(HEAD + 2 * width, 0.7 * from.distance(to));
    pen.line(Pixel.flat(from, to.plus(-0.8 * head, along)), colour, width, false);
    head(to, along, head, colour);
    labels.reserve(from, to);
    return true;
  }

  private void head(Pixel tip, Pixel along, double length, int colour) {
    Pixel base = tip.plus(-length, along);
    double half = 0.32 * length;
    pen.fill(
        Pixel.flat(tip, base.plus(half, along.across()), base.plus(-half, along.across())), colour);
  }

  private static boolean isEndOn(Projection view, Point from, Point to) {
    return !(view.of(from).distance(view.of(to))
        > END_ON * view.scale() * Vectors.length(Vectors.minus(to, from)));
  }

  private static double[] circle(Pixel middle, double radius) {
    return Pixel.flat(
        IntStream.rangeClosed(0, RING_STEPS)
            .mapToDouble(i -> 2 * Math.PI * i / RING_STEPS)
            .mapToObj(angle -> middle.plus(radius, new Pixel(Math.cos(angle), Math.sin(angle))))
            .toList());
  }
}
