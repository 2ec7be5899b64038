package org.waybench.core.drawing;

/** A surface to draw on, in pixels with y downwards. Colours are 0xRRGGBB. */
public interface Pen {
  /** Fills the polygon whose x and y are given by turns. */
  void fill(double[] points, int colour);

  /** Covers a polygon with a transparent colour, if the pen can. Opacity is from 0 to 1. */
  default void tint(double[] points, int colour, double opacity) {}

  /** Draws the open line whose x and y are given by turns. */
  void line(double[] points, int colour, double width, boolean dashed);

  /** Writes text centred on a point. */
  void text(String text, double x, double y, int colour);

  double textWidth(String text);

  double textHeight();
}
