package org.waybench.ui.internal;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.waybench.core.results.Grid;

/** Shows a table of results. Ctrl+C copies it whole, ready to paste into a spreadsheet. */
public final class GridTable extends Composite {
  private static final int MEASURED_ROWS = 60;
  private static final int PADDING = 24;

  private final Table table;
  private Grid grid = new Grid("", List.of(), List.of());
  private ObjIntConsumer<TableItem> decoration = (item, index) -> {};
  private int iconWidth;

  public GridTable(Composite parent) {
    super(parent, SWT.NONE);
    setLayout(new FillLayout());
    table = new Table(this, SWT.VIRTUAL | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    fillOnDemand(
        table,
        (item, index) -> {
          item.setText(cells(index));
          decoration.accept(item, index);
        });
    Keys.copyTable(table, () -> grid);
  }

  /**
   * Fills a virtual table's rows. GTK also asks for rows that are being removed; they are skipped.
   */
  public static void fillOnDemand(Table table, ObjIntConsumer<TableItem> fill) {
    table.addListener(
        SWT.SetData,
        event -> {
          if (event.index >= 0) {
            fill.accept((TableItem) event.item, event.index);
          }
        });
  }

  /** Gives each row an icon or a font when it is filled. */
  public void decorate(ObjIntConsumer<TableItem> next) {
    decoration = next;
    iconWidth = PADDING + PADDING / 2;
  }

  /** Fills the rows anew, for a decoration that has changed. */
  public void redrawRows() {
    table.clearAll();
  }

  /** Runs the action on each event of this type on a row. */
  public void onRow(int eventType, Runnable action) {
    table.addListener(eventType, event -> action.run());
  }

  /** The index of the selected row, or -1. */
  public int selectedRow() {
    return table.getSelectionIndex();
  }

  public void selectRow(int index) {
    table.setSelection(index);
  }

  public void show(Grid shown, boolean outdated) {
    Look.onceStyled(table, () -> Look.dim(table, outdated));
    if (shown == grid) {
      return;
    }
    table.setItemCount(0);
    grid = shown;
    int columns = shown.columns().size();
    while (table.getColumnCount() > columns) {
      table.getColumn(table.getColumnCount() - 1).dispose();
    }
    List<String[]> sample =
        IntStream.range(0, Math.min(MEASURED_ROWS, shown.rows().size()))
            .mapToObj(this::cells)
            .toList();
    GC gc = new GC(table);
    for (int i = 0; i < columns; i++) {
      TableColumn column =
          i < table.getColumnCount() ? table.getColumn(i) : new TableColumn(table, SWT.LEFT);
      column.setText(shown.columns().get(i));
      int width = gc.stringExtent(column.getText()).x * 8 / 7;
      for (String[] row : sample) {
        width = Math.max(width, gc.stringExtent(row[i]).x);
      }
      column.setWidth(width + PADDING + (i == 0 ? iconWidth : 0));
    }
    gc.dispose();
    table.setItemCount(shown.rows().size());
  }

  private String[] cells(int index) {
    Grid.Row row = grid.rows().get(index);
    return Stream.concat(
            Stream.of(row.label()), row.cells().stream().map(cell -> cell.text(Look.units())))
        .toArray(String[]::new);
  }
}
