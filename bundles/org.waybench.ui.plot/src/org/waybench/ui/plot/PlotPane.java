package org.waybench.ui.plot;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.waybench.core.results.Plot;
import org.waybench.core.units.UnitSystem;
import org.waybench.ui.plot.internal.ColourBar;
import org.waybench.ui.plot.internal.PlotChart;

/** Shows one plot: curves, or a colour map with its scale. */
public final class PlotPane extends Composite {
  private final Consumer<String> readOut;

  /** The read-out gets the values under the pointer, or the empty string. */
  public PlotPane(Composite parent, Consumer<String> readOut) {
    super(parent, SWT.NONE);
    this.readOut = readOut;
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(this);
  }

  public void show(Plot plot, UnitSystem system) {
    setRedraw(false);
    try {
      clear();
      PlotChart chart = new PlotChart(this, plot, system);
      GridDataFactory.fillDefaults().grab(true, true).applyTo(chart.control());
      chart.onPointer(readOut);
      if (plot instanceof Plot.Field field) {
        GridDataFactory.fillDefaults().applyTo(new ColourBar(this, field, system));
      }
      layout(true, true);
    } finally {
      setRedraw(true);
    }
  }

  public void clear() {
    Stream.of(getChildren()).forEach(Control::dispose);
  }
}
