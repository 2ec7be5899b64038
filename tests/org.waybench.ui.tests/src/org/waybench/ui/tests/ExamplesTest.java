package org.waybench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtendWith;
import org.waybench.ui.plot.PlotPane;

/** Every example opens solved, and each of its plots draws, with nothing in the error log. */
@ExtendWith(ErrorLog.class)
class ExamplesTest {
  @TestFactory
  Stream<DynamicTest> opensAndPlots() {
    return Stream.of(Bench.ROOT.resolve("examples").toFile().list())
        .filter(name -> name.endsWith(".way"))
        .sorted()
        .map(name -> DynamicTest.dynamicTest(name, () -> check(name.replace(".way", ""))));
  }

  private static void check(String example) throws Exception {

    IFile file = Bench.copyOfExample(example);
    Composite pane = Bench.all(PlotPane.class).findFirst().orElseThrow();
    Bench.await(() -> pane.getChildren().length == 0);
    Bench.open(file);
    Bench.await(() -> Bench.verdict().startsWith("The design") && pane.getChildren().length > 0);
    assertTrue(Bench.verdict().startsWith("The design passes"), Bench.verdict());
    Combo titles = Bench.all(pane.getParent(), Combo.class).findFirst().orElseThrow();
    for (int i = 0; i < titles.getItemCount(); i++) {
      titles.select(i);
      titles.notifyListeners(SWT.Selection, new Event());
      Bench.shell().update();
      Bench.settle();
      assertTrue(pane.getChildren().length > 0, titles.getText());
    }
  }
}
