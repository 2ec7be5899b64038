package org.waybench.ui.plot;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.waybench.core.drawing.Pen;
import org.waybench.core.drawing.ShareBars;
import org.waybench.core.results.Grid;
import org.waybench.ui.plot.colour.Colours;
import org.waybench.ui.plot.internal.SwtPen;

/** Shows a table of shares as stacked bars under its title. Without one it takes no room. */
public final class ShareCanvas extends Canvas {
  private static final int MARGIN = 6;

  /** The width in pixels that is asked for if the layout leaves it open. */
  private static final int PREFERRED_WIDTH = 300;

  private Optional<Grid> shares = Optional.empty();

  public ShareCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    addListener(SWT.Paint, event -> shares.ifPresent(grid -> paint(event.gc, grid)));
  }

  /** The parent must be laid out afterwards. */
  public void show(Optional<Grid> shown) {
    shares = shown;
    setToolTipText(shown.map(Grid::title).orElse(""));
    redraw();
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    int width = widthHint == SWT.DEFAULT ? PREFERRED_WIDTH : widthHint;
    if (shares.isEmpty()) {
      return new Point(width, 0);
    }
    GC gc = new GC(this);
    Pen pen = new SwtPen(gc);
    double height = pen.textHeight() + bars(shares.get()).height(pen, width - 2 * MARGIN);
    gc.dispose();
    return new Point(width, (int) height + MARGIN);
  }

  private void paint(GC gc, Grid grid) {
    Pen pen = new SwtPen(gc);
    ShareBars bars = bars(grid);
    double middle = MARGIN + pen.textWidth(grid.title()) / 2;
    pen.text(grid.title(), middle, (MARGIN + pen.textHeight()) / 2, bars.palette().ink());
    bars.paint(pen, MARGIN, MARGIN / 2 + pen.textHeight(), getClientArea().width - 2 * MARGIN);
  }

  private ShareBars bars(Grid grid) {
    return new ShareBars(grid, Colours.palette(this));
  }
}
