package org.waybench.ui.plot.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ICustomPaintListener;
import org.waybench.core.results.Plot;
import org.waybench.ui.plot.colour.Colours;

/** Paints the operating point and the limits over a chart. */
record MarkLayer(Plot plot, ChartAxis x, ChartAxis y, Chart chart) implements ICustomPaintListener {
  private static final int RADIUS = 5;

  @Override
  public boolean drawBehindSeries() {
    return false;
  }

  @Override
  @NonNullByDefault({})
  public void paintControl(PaintEvent event) {
    GC gc = event.gc;
    gc.setAntialias(SWT.ON);
    gc.setFont(chart.getParent().getFont());
    int colour = Colours.palette(chart).highlight();
    List<Rectangle> taken = new ArrayList<>();
    for (Plot.Mark mark : plot.marks()) {
      if (x.shows(mark.x()) && y.shows(mark.y())) {
        Point at = new Point(x.pixel(mark.x()), y.pixel(mark.y()));
        gc.setBackground(Colours.of(colour));
        gc.fillOval(at.x - RADIUS, at.y - RADIUS, 2 * RADIUS, 2 * RADIUS);
        label(gc, mark.label(), at, taken);
      }
    }
    Point size = chart.getPlotArea().getSize();
    for (Plot.Limit limit :
        plot instanceof Plot.Curves curves ? curves.limits() : List.<Plot.Limit>of()) {
      ChartAxis scale = limit.vertical() ? x : y;
      if (scale.shows(limit.value())) {
        int at = scale.pixel(limit.value());
        double[] line =
            limit.vertical() ? new double[] {at, 0, at, size.y} : new double[] {0, at, size.x, at};
        new SwtPen(gc).line(line, colour, 1, true);
        label(gc, limit.label(), limit.vertical() ? new Point(at, 0) : new Point(0, at), taken);
      }
    }
  }

  /** Writes beside a point, inside the plot area and below any label that is there already. */
  private void label(GC gc, String text, Point at, List<Rectangle> taken) {
    Point size = chart.getPlotArea().getSize();
    if (at.x < -RADIUS || at.y < -RADIUS || at.x > size.x + RADIUS || at.y > size.y + RADIUS) {
      return;
    }
    Point extent = gc.stringExtent(text);
    int left =
        at.x + 2 * RADIUS + extent.x > size.x ? at.x - 2 * RADIUS - extent.x : at.x + 2 * RADIUS;
    int top = Math.max(0, Math.min(at.y + RADIUS / 2, size.y - extent.y));
    Rectangle box = new Rectangle(left, top, extent.x, extent.y);
    while (taken.stream().anyMatch(box::intersects)) {
      box.y += top > size.y / 2 ? -extent.y : extent.y;
    }
    taken.add(box);
    gc.setBackground(chart.getBackground());
    gc.setForeground(Colours.of(Colours.palette(chart).highlight()));
    gc.drawString(text, box.x, box.y, plot instanceof Plot.Curves);
  }
}
