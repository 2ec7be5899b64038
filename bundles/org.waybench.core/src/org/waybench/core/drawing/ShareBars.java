package org.waybench.core.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.waybench.core.results.Grid;

/**
 * Draws a table of shares as stacked bars under a legend. Each row is a bar and each column a
 * colour. Negative shares extend to the left of the bars' common start.
 */
public record ShareBars(Grid shares, Palette palette) {
  /** The height of a row, in heights of the text. */
  private static final double ROW = 1.45;

  /** The colour of the numbers on the bars. */
  private static final int ON_BAR = 0xffffff;

  private record Entry(int column, double x, int row) {}

  /** The height in pixels that a drawing of this width needs. */
  public double height(Pen pen, double width) {
    return ROW * pen.textHeight() * (legend(pen, width).getLast().row() + 1 + shares.rows().size());
  }

  public void paint(Pen pen, double left, double top, double width) {
    double text = pen.textHeight();
    List<Entry> legend = legend(pen, width);
    for (Entry entry : legend) {
      double x = left + entry.x();
      double y = top + (entry.row() + 0.5) * ROW * text;
      box(pen, x, x + 0.7 * text, y, 0.7 * text, Palette.series(entry.column()));
      label(pen, shares.columns().get(entry.column() + 1), x + text, y);
    }
    double labels = greatest(row -> pen.textWidth(row.label())) + text / 2;
    double below = greatest(row -> sum(row, -1));
    double scale = (width - labels) / (below + greatest(row -> sum(row, 1)));
    double zero = left + labels + below * scale;
    double y = top + (legend.getLast().row() + 1.5) * ROW * text;
    for (Grid.Row row : shares.rows()) {
      label(pen, row.label(), left, y);
      bar(pen, row, zero, y, scale);
      if (below > 0) {
        double half = ROW * text / 2;
        pen.line(new double[] {zero, y - half, zero, y + half}, palette.ink(), 1, false);
      }
      y += ROW * text;
    }
  }

  private static void bar(Pen pen, Grid.Row row, double zero, double y, double scale) {
    double low = zero;
    double high = zero;
    for (int i = 0; i < row.cells().size(); i++) {
      double share = row.cells().get(i).si();
      double length = Math.abs(share) * scale;
      double from = share < 0 ? low - length : high;
      low = Math.min(low, from);
      high = Math.max(high, from + length);
      box(pen, from, from + length, y, 1.15 * pen.textHeight(), Palette.series(i));
      String percent = Math.round(100 * share) + " %";
      if (pen.textWidth(percent) + 4 < length) {
        pen.text(percent, from + length / 2, y, ON_BAR);
      }
    }
  }

  /** The legend's entries, wrapped into rows. A column without a share has none. */
  private List<Entry> legend(Pen pen, double width) {
    List<Entry> entries = new ArrayList<>();
    double x = 0;
    int row = 0;
    for (int i = 0; i < shares.columns().size() - 1; i++) {
      int column = i;
      if (greatest(bar -> Math.abs(bar.cells().get(column).si())) == 0) {
        continue;
      }
      double length = pen.textHeight() + pen.textWidth(shares.columns().get(i + 1));
      if (x > 0 && x + length > width) {
        x = 0;
        row++;
      }
      entries.add(new Entry(i, x, row));
      x += length + 0.7 * pen.textHeight();
    }
    return entries;
  }

  private double greatest(ToDoubleFunction<Grid.Row> measure) {
    return shares.rows().stream().mapToDouble(measure).max().orElse(0);
  }

  /** The magnitude of a row's shares that have this sign. */
  private static double sum(Grid.Row row, int sign) {
    return row.cells().stream().mapToDouble(cell -> Math.max(0, sign * cell.si())).sum();
  }

  private void label(Pen pen, String label, double left, double y) {
    pen.text(label, left + pen.textWidth(label) / 2, y, palette.ink());
  }

  private static void box(Pen pen, double from, double to, double y, double height, int colour) {
    double top = y - height / 2;
    pen.fill(new double[] {from, top, to, top, to, top + height, from, top + height}, colour);
  }
}
