package org.waybench.ui.plot.internal;

import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.waybench.core.drawing.Palette;
import org.waybench.core.drawing.PlotScale;
import org.waybench.core.results.Plot;
import org.waybench.core.units.UnitSystem;
import org.waybench.ui.plot.colour.Colours;

/** The scale beside a colour map. */
public final class ColourBar extends Canvas {
  private static final int BAR = 14;
  private static final int GAP = 5;
  private static final int TICKS = 4;

  private final Plot.Field field;
  private final PlotScale scale;

  public ColourBar(Composite parent, Plot.Field field, UnitSystem system) {
    super(parent, SWT.NO_FOCUS);
    this.field = field;
    scale = PlotScale.colour(field, system);
    setBackground(parent.getBackground());
    addListener(SWT.Paint, event -> paint(event.gc));
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    GC gc = new GC(this);
    int widest =
        IntStream.rangeClosed(0, TICKS).map(i -> gc.stringExtent(tick(i)).x).max().orElse(0);
    int width = Math.max(BAR + GAP + widest, gc.stringExtent(field.z().label()).x);
    width = Math.max(width, gc.stringExtent(key()).x);
    gc.dispose();
    return new Point(width + GAP, 1);
  }

  private String key() {
    return field.failing().length > 0 ? "Hatched: fails" : "";
  }

  private String tick(int index) {
    return field.z().kind().text(scale.si((double) index / TICKS), scale.units());
  }

  private void paint(GC gc) {
    int line = gc.getFontMetrics().getHeight();
    int top = 2 * line;
    int height = getSize().y - top - (key().isEmpty() ? line : 2 * line);
    for (int row = 0; row < height; row++) {
      gc.setBackground(Colours.of(Palette.map(1 - (double) row / height)));
      gc.fillRectangle(0, top + row, BAR, 1);
    }
    gc.setForeground(Colours.of(Colours.palette(this).ink()));
    gc.drawString(field.z().label(), 0, 0, true);
    gc.drawString(key(), 0, getSize().y - line, true);
    for (int i = 0; i <= TICKS; i++) {
      gc.drawString(tick(i), BAR + GAP, top + height - height * i / TICKS - line / 2, true);
    }
  }
}
