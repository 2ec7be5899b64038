package org.waybench.ui.plot.internal;

import java.text.DecimalFormat;
import java.text.FieldPosition;
import java.text.ParsePosition;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.waybench.core.drawing.FieldSampler;
import org.waybench.core.drawing.Palette;
import org.waybench.core.drawing.PlotScale;
import org.waybench.core.results.Plot;
import org.waybench.core.results.PlotTable;
import org.waybench.core.units.Numbers;
import org.waybench.core.units.UnitSystem;
import org.waybench.ui.plot.colour.Colours;

/** One plot as an SWTChart, with its values in workshop units. */
public final class PlotChart {
  private static final int X_TICK_PIXELS = 70;
  private static final int Y_TICK_PIXELS = 28;
  private static final int GRID_LIGHT = 0xdfe3e8;
  private static final int GRID_DARK = 0x4a515a;

  private final Chart chart;
  private final Plot plot;
  private final ChartAxis x;
  private final ChartAxis y;
  private final Zoom zoom;

  public PlotChart(Composite parent, Plot plot, UnitSystem system) {
    this.plot = plot;
    chart = new Chart(parent, SWT.NONE);
    x = new ChartAxis(chart.getAxisSet().getXAxis(0), plot.x(), system);
    y = new ChartAxis(chart.getAxisSet().getYAxis(0), plot.y(), system);
    chart.getTitle().setVisible(false);
    chart.getLegend().setPosition(SWT.RIGHT);
    chart.getLegend().setVisible(plot instanceof Plot.Curves curves && curves.series().size() > 1);
    if (plot instanceof Plot.Curves curves) {
      for (int i = 0; i < curves.series().size(); i++) {
        add(curves.series().get(i), i);
      }
    } else if (plot instanceof Plot.Field field) {
      chart
          .getPlotArea()
          .addCustomPaintListener(new FieldLayer(FieldSampler.of(field), x, y, chart));
    }
    chart.getPlotArea().addCustomPaintListener(new MarkLayer(plot, x, y, chart));
    style(parent);
    fit();
    chart.addListener(SWT.Resize, event -> foldTitle());
    zoom = new Zoom(chart, x, y);
    chart.getPlotArea().getControl().addListener(SWT.MouseDoubleClick, event -> fit());
  }

  public Zoom zoom() {
    return zoom;
  }

  public String title() {
    return plot.title();
  }

  /** The plot's numbers as CSV. */
  public String table() {
    return PlotTable.of(plot, x.system()).toString();
  }

  /** Gives the chart a menu that outlives it. */
  public void setMenu(Menu menu) {
    for (Control part : List.of(chart, chart.getPlotArea().getControl())) {
      part.addListener(SWT.MenuDetect, event -> menu.setVisible(true));
    }
  }

  public Control control() {
    return chart;
  }

  /** Calls back with the values under the pointer, and with the empty string when it leaves. */
  public void onPointer(Consumer<String> readOut) {
    Control area = chart.getPlotArea().getControl();
    area.addListener(SWT.MouseExit, event -> readOut.accept(""));
    area.addListener(SWT.MouseMove, event -> readOut.accept(at(x.si(event.x), y.si(event.y))));
  }

  private String at(double atX, double atY) {
    String place = x.text(atX) + ",  " + y.text(atY);
    return plot instanceof Plot.Field field
        ? place + ":  " + field.z().kind().text(FieldSampler.of(field).at(atX, atY), x.system())
        : place;
  }

  /** Shows all of the data. */
  public void fit() {
    x.fit(PlotScale.horizontal(plot, x.system()));
    y.fit(PlotScale.vertical(plot, y.system()));
    chart.redraw();
  }

  /** The chart cannot leave a gap, so each unbroken run of points is a series of its own. */
  private void add(Plot.Series series, int index) {
    boolean first = true;
    int start = 0;
    for (int end = 0; end <= series.x().length; end++) {
      if (end < series.x().length && x.shows(series.x()[end]) && y.shows(series.y()[end])) {
        continue;
      }
      if (end > start) {
        ILineSeries<?> line =
            (ILineSeries<?>)
                chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, index + "." + start);
        line.setXSeries(Arrays.stream(series.x(), start, end).map(x::shown).toArray());
        line.setYSeries(Arrays.stream(series.y(), start, end).map(y::shown).toArray());
        line.setDescription(series.label().replace("&", "&&"));
        line.setVisibleInLegend(first);
        line.setLineColor(Colours.of(Palette.series(index)));
        line.setSymbolColor(line.getLineColor());
        line.setLineStyle(index < Palette.SERIES_COLOURS ? LineStyle.SOLID : LineStyle.DASH);
        line.setLineWidth(2);
        line.setAntialias(SWT.ON);
        line.setSymbolType(
            end - start > 1 ? ILineSeries.PlotSymbolType.NONE : ILineSeries.PlotSymbolType.CIRCLE);
        first = false;
      }
      start = end + 1;
    }
  }

  /** Breaks the upright title in two where one line would lose its end, which is the unit. */
  private void foldTitle() {
    String caption = y.declared().caption(y.system());
    GC gc = new GC(chart.getParent());
    boolean fits =
        gc.stringExtent(caption).x < chart.getSize().y - 3 * gc.getFontMetrics().getHeight();
    gc.dispose();
    int space = caption.indexOf(' ', caption.length() * 2 / 5);
    y.axis()
        .getTitle()
        .setText(
            fits || space < 0
                ? caption
                : caption.substring(0, space) + "\n" + caption.substring(space + 1));
  }

  private void style(Composite parent) {
    Palette palette = Colours.palette(parent);
    Color ink = Colours.of(palette.ink());
    chart.setBackground(parent.getBackground());
    chart.getPlotArea().setBackground(parent.getBackground());
    chart.getLegend().setBackground(parent.getBackground());
    chart.getLegend().setForeground(ink);
    chart.getLegend().setFont(parent.getFont());
    for (ChartAxis scale : List.of(x, y)) {
      IAxis axis = scale.axis();
      axis.getTitle().setText(scale.declared().caption(scale.system()));
      axis.getTitle().setFont(parent.getFont());
      axis.getTitle().setForeground(ink);
      axis.getTick().setFont(parent.getFont());
      axis.getTick().setForeground(ink);
      axis.getTick().setFormat(new TickFormat());
      axis.getTick().setTickMarkStepHint(scale == y ? Y_TICK_PIXELS : X_TICK_PIXELS);
      axis.getGrid().setForeground(Colours.of(palette == Palette.DARK ? GRID_DARK : GRID_LIGHT));
      axis.getGrid().setStyle(plot instanceof Plot.Field ? LineStyle.NONE : LineStyle.SOLID);
    }
  }

  /** Tick labels in the product's own number format, whatever the locale. */
  @NonNullByDefault({})
  private static final class TickFormat extends DecimalFormat {
    private static final long serialVersionUID = 1L;

    @Override
    public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
      return text.append(Numbers.format(number, 6));
    }

    @Override
    public Number parse(String text, ParsePosition position) {
      position.setIndex(text.length());
      return Double.valueOf(text);
    }
  }
}
