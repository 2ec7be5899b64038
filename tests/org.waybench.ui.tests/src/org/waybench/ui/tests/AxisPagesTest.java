package org.waybench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(ErrorLog.class)
class AxisPagesTest {
  @Test
  void forceTypedIntoTheCycleTableIsSolvedAndUndone() throws Exception {
    Bench.open(Bench.copyOfExample("milling-ball-guides"));
    Bench.await(() -> !Bench.result("Tool deflection").isEmpty());
    String before = Bench.result("Tool deflection");
    Bench.select("Duty cycle");
    Table table =
        Bench.all(Table.class)
            .filter(each -> headings(each).contains("End speed"))
            .findFirst()
            .orElseThrow();
    Bench.await(
        () ->
            table.getItem(1).getText().equals("Roughing")
                && table.getItem(1).getBounds().height > 0);
    table.select(1);
    Rectangle cell = table.getItem(1).getBounds(headings(table).indexOf("Force y"));
    Event click = new Event();
    click.button = 1;
    click.count = 1;
    click.x = cell.x + 5;
    click.y = cell.y + 5;
    table.notifyListeners(SWT.MouseDown, click);
    Text entry =
        Bench.all(table, Text.class)
            .filter(text -> text.getText().equals("1800 N"))
            .findFirst()
            .orElseThrow();
    entry.setText("30 kN");
    entry.notifyListeners(SWT.DefaultSelection, new Event());
    Bench.await(() -> Bench.verdict().equals("The design fails"));
    Bench.select("Table axis");
    Bench.command(IWorkbenchCommandConstants.EDIT_UNDO);
    Bench.await(() -> Bench.result("Tool deflection").equals(before));
  }

  @Test
  void compareFollowsTheOpenDesigns() throws Exception {
    IFile balls = Bench.copyOfExample("milling-ball-guides");
    IFile ways = Bench.copyOfExample("milling-sliding-ways");
    Bench.open(balls);
    Bench.open(ways);
    Bench.page().showView("org.waybench.ui.compare");
    try {
      Table table =
          Bench.all(Table.class)
              .filter(each -> headings(each).contains("milling-ball-guides"))
              .findFirst()
              .orElseThrow();
      Bench.await(
          () ->
              table.getItemCount() > 5
                  && table.getItem(0).getText(1).equals("passes")
                  && table.getItem(0).getText(2).equals("passes"));
      Bench.field("toolZ").setText("5000");
      Bench.await(() -> table.getItem(0).getText(2).equals("fails"));
      assertEquals("passes", table.getItem(0).getText(1));
    } finally {
      Bench.page().showView("org.waybench.ui.plots");
    }
  }

  private static List<String> headings(Table table) {
    return Stream.of(table.getColumns()).map(TableColumn::getText).toList();
  }
}
