package org.waybench.ui.plot;

import java.util.List;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.waybench.core.drawing.Palette;
import org.waybench.core.drawing.Pen;
import org.waybench.core.drawing.SketchPainter;
import org.waybench.core.results.Sketch;
import org.waybench.core.units.UnitSystem;
import org.waybench.ui.plot.colour.Colours;
import org.waybench.ui.plot.internal.SwtPen;

/** Shows sketches side by side, or one above the other where that makes them larger. */
public final class SketchCanvas extends Canvas {
  private List<Sketch> sketches = List.of();
  private UnitSystem system = UnitSystem.METRIC;
  private String highlighted = "";

  public SketchCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    addListener(SWT.Paint, event -> paint(event.gc));
  }

  public void show(List<Sketch> shown, UnitSystem units) {
    sketches = shown;
    system = units;
    redraw();
  }

  /** Picks out the shapes of a parameter; the empty string picks none. */
  public void highlight(String parameter) {
    highlighted = parameter;
    redraw();
  }

  private void paint(GC gc) {
    Rectangle area = getClientArea();
    gc.setAntialias(SWT.ON);
    Font small = FontDescriptor.createFrom(getFont()).increaseHeight(-1).createFont(getDisplay());
    gc.setFont(small);
    Palette palette = Colours.palette(this);
    Pen pen = new SwtPen(gc);
    boolean row = area.width > 1.6 * area.height;
    double width = (double) area.width / (row ? sketches.size() : 1);
    double height = (double) area.height / (row ? 1 : sketches.size());
    for (int i = 0; i < sketches.size(); i++) {
      double left = row ? i * width : 0;
      double top = row ? 0 : i * height;
      double title = pen.textHeight();
      pen.text(
          shortened(sketches.get(i).title(), pen, width),
          left + width / 2,
          top + height - title / 2,
          palette.ink());
      new SketchPainter(palette, system, highlighted)
          .paint(sketches.get(i), pen, left, top, width, height - title);
    }
    small.dispose();
  }

  /** A title without as many of its last words as would run into its neighbour's. */
  private static String shortened(String title, Pen pen, double width) {
    String shown = title;
    while (pen.textWidth(shown + "  ") > width && shown.contains(" ")) {
      shown = shown.substring(0, shown.lastIndexOf(' ')) + "…";
    }
    return shown;
  }
}
