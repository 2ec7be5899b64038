package org.waybench.ui.plot.internal;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.waybench.core.drawing.Pen;
import org.waybench.ui.plot.colour.Colours;

/** Draws between the pixels too, so that the pieces of a slanted face meet without steps. */
public record FinePen(GC gc) implements Pen {
  private static final int OPAQUE = 255;

  @Override
  public void fill(double[] points, int colour) {
    gc.setBackground(Colours.of(colour));
    draw(points, gc::fillPath);
  }

  @Override
  public void tint(double[] points, int colour, double opacity) {
    gc.setAlpha((int) Math.round(OPAQUE * opacity));
    fill(points, colour);
    gc.setAlpha(OPAQUE);
  }

  @Override
  public void line(double[] points, int colour, double width, boolean dashed) {
    LineAttributes attributes = new LineAttributes((float) width, SWT.CAP_FLAT, SWT.JOIN_ROUND);
    attributes.style = dashed ? SWT.LINE_DASHDOT : SWT.LINE_SOLID;
    gc.setForeground(Colours.of(colour));
    gc.setLineAttributes(attributes);
    draw(points, gc::drawPath);
  }

  @Override
  public void text(String text, double x, double y, int colour) {
    new SwtPen(gc).text(text, x, y, colour);
  }

  @Override
  public double textWidth(String text) {
    return new SwtPen(gc).textWidth(text);
  }

  @Override
  public double textHeight() {
    return new SwtPen(gc).textHeight();
  }

  private void draw(double[] points, Consumer<Path> how) {
    Path path = new Path(gc.getDevice());
    path.moveTo((float) points[0], (float) points[1]);
    for (int i = 2; i < points.length; i += 2) {
      path.lineTo((float) points[i], (float) points[i + 1]);
    }
    how.accept(path);
    path.dispose();
  }
}
