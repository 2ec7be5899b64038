package org.waybench.ui.plot.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swtchart.Chart;

/** Zooms a chart with the wheel, round the pointer, and moves it by dragging. */
public final class Zoom {
  /** How much one step enlarges. */
  public static final double STEP = 1.25;

  private final Control area;
  private final Chart chart;
  private final ChartAxis x;
  private final ChartAxis y;
  private Point grip = new Point(0, 0);

  Zoom(Chart chart, ChartAxis x, ChartAxis y) {
    this.chart = chart;
    this.x = x;
    this.y = y;
    area = chart.getPlotArea().getControl();
    area.addListener(
        SWT.MouseVerticalWheel,
        event -> by(event.count > 0 ? STEP : 1 / STEP, new Point(event.x, event.y)));
    area.addListener(SWT.MouseDown, event -> grip = new Point(event.x, event.y));
    area.addListener(SWT.MouseMove, this::drag);
  }

  /** Zooms round the middle. */
  public void by(double factor) {
    by(factor, new Point(area.getSize().x / 2, area.getSize().y / 2));
  }

  private void by(double factor, Point fixed) {
    move(fixed, fixed, factor);
  }

  private void drag(Event event) {
    if ((event.stateMask & SWT.BUTTON1) != 0) {
      Point to = new Point(event.x, event.y);
      move(grip, to, 1);
      grip = to;
    }
  }

  /** Brings what is at one pixel to another, enlarged by the factor. */
  private void move(Point from, Point to, double factor) {
    Point size = area.getSize();
    if (size.x > 0 && size.y > 0) {
      x.move((double) from.x / size.x, (double) to.x / size.x, factor);
      y.move(1 - (double) from.y / size.y, 1 - (double) to.y / size.y, factor);
      chart.redraw();
    }
  }
}
