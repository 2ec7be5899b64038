package org.waybench.ui.plot;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.waybench.core.Extensions;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
import org.waybench.core.results.Plot;
import org.waybench.core.units.UnitSystem;
import org.waybench.ui.plot.internal.ColourBar;
import org.waybench.ui.plot.internal.PlotChart;
import org.waybench.ui.plot.internal.Zoom;

/** Shows one plot: curves, or a colour map with its scale. Its menu zooms and exports. */
public final class PlotPane extends Composite {
  private final Consumer<String> readOut;
  private final Menu menu;
  private Optional<PlotChart> chart = Optional.empty();

  /** The read-out gets the values under the pointer, or the empty string. */
  public PlotPane(Composite parent, Consumer<String> readOut) {
    super(parent, SWT.NONE);
    this.readOut = readOut;
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(this);
    menu = new Menu(this);
    item("Zoom &In\tWheel", shown -> shown.zoom().by(Zoom.STEP));
    item("Zoom &Out", shown -> shown.zoom().by(1 / Zoom.STEP));
    item("Show &All\tDouble-click", PlotChart::fit);
    new MenuItem(menu, SWT.SEPARATOR);
    item("Save &Picture…", shown -> save(shown, "png", this::picture));
    item("Save &CSV…", shown -> save(shown, "csv", this::table));
    setMenu(menu);
  }

  public void show(Plot plot, UnitSystem system) {
    setRedraw(false);
    try {
      clear();
      PlotChart shown = new PlotChart(this, plot, system);
      chart = Optional.of(shown);
      GridDataFactory.fillDefaults().grab(true, true).applyTo(shown.control());
      shown.onPointer(readOut);
      shown.setMenu(menu);
      if (plot instanceof Plot.Field field) {
        GridDataFactory.fillDefaults().applyTo(new ColourBar(this, field, system));
      }
      layout(true, true);
    } finally {
      setRedraw(true);
    }
  }

  public void clear() {
    chart = Optional.empty();
    Stream.of(getChildren()).forEach(Control::dispose);
  }

  /** The plot as it is on show, as a PNG file. */
  public byte[] picture() {
    Image image = new Image(getDisplay(), getSize().x, getSize().y);
    GC gc = new GC(image);
    gc.setBackground(getBackground());
    gc.fillRectangle(image.getBounds());
    print(gc);
    gc.dispose();
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {image.getImageData(getMonitor().getZoom())};
    image.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    loader.save(bytes, SWT.IMAGE_PNG);
    return bytes.toByteArray();
  }

  /** Its numbers as a CSV file, with the byte-order mark by which spreadsheets know UTF-8. */
  public byte[] table() {
    return ("\ufeff" + chart.map(PlotChart::table).orElse("")).getBytes(StandardCharsets.UTF_8);
  }

  private void item(String label, Consumer<PlotChart> action) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(label);
    item.addListener(SWT.Selection, event -> chart.ifPresent(action));
    menu.addListener(SWT.Show, event -> item.setEnabled(chart.isPresent()));
  }

  private void save(PlotChart shown, String extension, Supplier<byte[]> content) {
    update();
    byte[] bytes = content.get();
    try {
      ExportDialog.ask(getShell(), shown.title(), extension)
          .ifPresent(file -> UserFiles.write(file, bytes));
    } catch (InputException e) {
      MessageDialog.openError(getShell(), "Save", Extensions.describe(e).replace("&", "&&"));
    }
  }
}
