package org.waybench.core.drawing;

import java.util.DoubleSummaryStatistics;

/** A pen that only measures what would be drawn. */
final class Extent implements Pen {
  private final Pen measure;
  private final boolean withText;
  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();

  Extent(Pen measure, boolean withText) {
    this.measure = measure;
    this.withText = withText;
  }

  double width() {
    return xs.getMax() - xs.getMin();
  }

  double height() {
    return ys.getMax() - ys.getMin();
  }

  double middleX() {
    return (xs.getMax() + xs.getMin()) / 2;
  }

  double middleY() {
    return (ys.getMax() + ys.getMin()) / 2;
  }

  @Override
  public void fill(double[] points, int colour) {
    for (int i = 0; i < points.length; i++) {
      (i % 2 == 0 ? xs : ys).accept(points[i]);
    }
  }

  @Override
  public void line(double[] points, int colour, double width, boolean dashed) {
    fill(points, colour);
  }

  @Override
  public void text(String text, double x, double y, int colour) {
    double dx = withText ? textWidth(text) / 2 : 0;
    double dy = withText ? textHeight() / 2 : 0;
    fill(new double[] {x - dx, y - dy, x + dx, y + dy}, colour);
  }

  @Override
  public double textWidth(String text) {
    return measure.textWidth(text);
  }

  @Override
  public double textHeight() {
    return measure.textHeight();
  }
}
