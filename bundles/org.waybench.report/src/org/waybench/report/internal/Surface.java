package org.waybench.report.internal;

import org.waybench.core.drawing.Pen;

/** A pen that can also align text. */
public interface Surface extends Pen {
  /** The size of text. */
  double FONT = 12;

  /** Where text lies along its line, as the share of it that is left of the given point. */
  enum Anchor {
    START,
    MIDDLE,
    END;

    double share() {
      return ordinal() / 2.0;
    }
  }

  /** Writes text whose middle height is y. */
  void text(String text, double x, double y, int colour, Anchor anchor);

  @Override
  default void text(String text, double x, double y, int colour) {
    text(text, x, y, colour, Anchor.MIDDLE);
  }

  @Override
  default double textHeight() {
    return 1.25 * FONT;
  }

  default void box(double x0, double y0, double x1, double y1, int colour) {
    fill(new double[] {x0, y0, x1, y0, x1, y1, x0, y1}, colour);
  }
}
