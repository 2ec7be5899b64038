package org.waybench.ui.plot.internal;

import java.util.Arrays;
import org.eclipse.swt.graphics.GC;
import org.waybench.core.drawing.Pen;
import org.waybench.ui.plot.colour.Colours;

/** Draws on an SWT graphics context. */
public record SwtPen(GC gc) implements Pen {
  @Override
  public void fill(double[] points, int colour) {
    gc.setBackground(Colours.of(colour));
    gc.fillPolygon(pixels(points));
  }

  @Override
  public void line(double[] points, int colour, double width, boolean dashed) {
    gc.setForeground(Colours.of(colour));
    gc.setLineWidth((int) Math.round(width));
    gc.setLineDash(dashed ? new int[] {8, 3, 2, 3} : null);
    gc.drawPolyline(pixels(points));
  }

  @Override
  public void text(String text, double x, double y, int colour) {
    gc.setForeground(Colours.of(colour));
    gc.drawString(
        text,
        (int) Math.round(x - textWidth(text) / 2),
        (int) Math.round(y - textHeight() / 2),
        true);
  }

  @Override
  public double textWidth(String text) {
    return gc.stringExtent(text).x;
  }

  @Override
  public double textHeight() {
    return gc.getFontMetrics().getHeight();
  }

  private static int[] pixels(double[] points) {
    return Arrays.stream(points).mapToInt(value -> (int) Math.round(value)).toArray();
  }
}
