package org.waybench.ui.plot.internal;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ICustomPaintListener;
import org.waybench.core.drawing.ContourPainter;
import org.waybench.core.drawing.FieldSampler;
import org.waybench.core.drawing.Palette;
import org.waybench.core.drawing.PlotScale;

/** Paints a field as a colour map with contour lines, behind a chart's plot area. */
record FieldLayer(FieldSampler field, ChartAxis x, ChartAxis y, Chart chart)
    implements ICustomPaintListener {
  private static final PaletteData RGB_ORDER = new PaletteData(0xff0000, 0xff00, 0xff);

  @Override
  public boolean drawBehindSeries() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  public void paintControl(PaintEvent event) {
    Point size = chart.getPlotArea().getSize();
    if (size.x < 1 || size.y < 1) {
      return;
    }
    ImageData data = new ImageData(size.x, size.y, 24, RGB_ORDER);
    int blank = RGB_ORDER.getPixel(chart.getBackground().getRGB());
    DoubleUnaryOperator shares = PlotScale.colour(field.field(), x.system()).shares();
    double[] xs = IntStream.range(0, size.x).mapToDouble(x::si).toArray();
    for (int row = 0; row < size.y; row++) {
      double atY = y.si(row);
      for (int column = 0; column < size.x; column++) {
        double share = shares.applyAsDouble(field.at(xs[column], atY));
        data.setPixel(column, row, Double.isFinite(share) ? Palette.map(share) : blank);
      }
    }
    Image image = new Image(event.display, data);
    event.gc.drawImage(image, 0, 0);
    image.dispose();
    event.gc.setAntialias(SWT.ON);
    event.gc.setFont(chart.getParent().getFont());
    new ContourPainter(new SwtPen(event.gc), field, x::pixel, y::pixel).paint(x.system());
  }
}
