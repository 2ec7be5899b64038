package org.waybench.core.drawing;

import java.util.ArrayList;
import java.util.List;

/** Writes each label as near to its point as the earlier labels and the picture's edges allow. */
final class Labels {
  private static final int RINGS = 7;
  private static final int[] TURNS = {0, 1, -1, 2, -2, 3, -3, 4};
  private static final double GAP = 3;

  private record Taken(Pixel middle, double width, double height) {
    boolean overlaps(Taken other) {
      return 2 * Math.abs(middle.x() - other.middle.x()) < width + other.width
          && 2 * Math.abs(middle.y() - other.middle.y()) < height + other.height;
    }
  }

  private final Pen pen;
  private final int paper;
  private final Pixel size;
  private final List<Taken> taken = new ArrayList<>();

  Labels(Pen pen, int paper, Pixel size) {
    this.pen = pen;
    this.paper = paper;
    this.size = size;
  }

  /** Keeps labels out of a rectangle. */
  void reserve(Pixel middle, double width, double height) {
    taken.add(new Taken(middle, width, height));
  }

  /** Keeps labels off a line. */
  void reserve(Pixel from, Pixel to) {
    Pixel along = from.towards(to);
    double length = Math.min(from.distance(to), size.x() + size.y());
    for (double at = 2 * GAP; at < length - GAP; at += 2 * GAP) {
      reserve(from.plus(at, along), GAP, GAP);
    }
  }

  /**
   * Writes beside a point. A label that had to move away gets a leader line, and one that finds no
   * room is left out.
   *
   * @param side the preferred direction from the point, of length 1
   * @param firstRing 0 to try right beside the point, or more to keep a distance
   */
  void write(String text, Pixel at, Pixel side, int colour, int firstRing) {
    if (text.isEmpty() || !isInside(new Taken(at, 0, 0))) {
      return;
    }
    double width = pen.textWidth(text) + GAP;
    double height = pen.textHeight();
    for (int ring = firstRing; ring < firstRing + RINGS; ring++) {
      for (int turn : TURNS) {
        double angle = Math.atan2(side.y(), side.x()) + turn * Math.PI / 4;
        Pixel step = new Pixel(Math.cos(angle), Math.sin(angle));
        Pixel near = at.plus(GAP + ring * height, step);
        Pixel middle =
            new Pixel(
                near.x() + Math.clamp(2 * step.x(), -1, 1) * width / 2,
                near.y() + Math.clamp(2 * step.y(), -1, 1) * height / 2);
        Taken place = new Taken(middle, width, height);
        if (isInside(place) && taken.stream().noneMatch(place::overlaps)) {
          taken.add(place);
          if (ring > 0) {
            pen.line(Pixel.flat(at, near), colour, 1, false);
            pen.line(Pixel.flat(at, at.plus(GAP, step)), colour, GAP, false);
            reserve(at, near);
          }
          pen.tint(Pixel.flat(middle.box(width, height)), paper, 0.7);
          pen.text(text, middle.x(), middle.y(), colour);
          return;
        }
      }
    }
  }

  private boolean isInside(Taken place) {
    return Math.abs(2 * place.middle.x() - size.x()) + place.width <= size.x()
        && Math.abs(2 * place.middle.y() - size.y()) + place.height <= size.y();
  }
}
