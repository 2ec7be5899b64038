package org.waybench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.waybench.core.drawing.Palette;
import org.waybench.core.results.Plot;
import org.waybench.core.units.Kind;
import org.waybench.core.units.UnitSystem;
import org.waybench.ui.plot.PlotPane;
import org.waybench.ui.plot.colour.Colours;

@ExtendWith(ErrorLog.class)
class PlotPaneTest {
  private Shell shell;
  private PlotPane pane;
  private Control area;
  private String readOut = "";

  /** A line from 1 N at 0 mm to 10 kN at 100 mm, straight on the logarithmic axis. */
  @BeforeEach
  void showALine() {
    shell = new Shell(Bench.shell());
    shell.setLayout(new FillLayout());
    pane = new PlotPane(shell, text -> readOut = text);
    Plot.Series line = new Plot.Series("=line", new double[] {0, 0.1}, new double[] {1, 1e4});
    pane.show(
        new Plot.Curves(
            "Line",
            Plot.Axis.of("Travel", Kind.LENGTH),
            Plot.Axis.log("Load", Kind.FORCE),
            List.of(line),
            List.of(),
            List.of()),
        UnitSystem.METRIC);
    shell.setSize(600, 400);
    shell.open();
    findArea();
  }

  private void findArea() {
    Bench.settle();
    area =
        Bench.all(pane, Control.class)
            .filter(each -> each.isListening(SWT.MouseVerticalWheel))
            .findFirst()
            .orElseThrow();
  }

  @AfterEach
  void close() {
    shell.dispose();
  }

  @Test
  void wheelZoomsRoundThePointerAndADoubleClickShowsAll() {
    double[] fixed = valuesAt(0.25);
    assertEquals(25, fixed[0], 0.5);
    mouse(SWT.MouseVerticalWheel, 0.25);
    assertEquals(fixed[0], valuesAt(0.25)[0], 0.5);
    assertEquals(1, valuesAt(0.25)[1] / fixed[1], 0.05);
    assertEquals(25 + 50 / 1.25, valuesAt(0.75)[0], 0.5);
    mouse(SWT.MouseDoubleClick, 0.5);
    assertEquals(75, valuesAt(0.75)[0], 0.5);
    Bench.pick(pane.getMenu(), "Zoom Out");
    assertEquals(50 + 25 * 1.25, valuesAt(0.75)[0], 0.5);
  }

  @Test
  void drawsATinyTrendAsFlatAsTheReportDoes() {
    Plot.Series line =
        new Plot.Series("line", new double[] {0, 0.1}, new double[] {1000, 1000.001});
    pane.show(
        new Plot.Curves(
            "Flat",
            Plot.Axis.of("Travel", Kind.LENGTH),
            Plot.Axis.of("Load", Kind.FORCE),
            List.of(line),
            List.of(),
            List.of()),
        UnitSystem.METRIC);
    findArea();
    // 1 % of 1000 N, and 4 % of that at each end.
    assertEquals(1005.4, valuesAt(0)[1], 0.6);
  }

  @Test
  void exportsThePictureAndTheNumbersWithTheirUnits() {
    ImageData picture = new ImageData(new ByteArrayInputStream(pane.picture()));
    assertTrue(Pictures.colours(picture).contains(Colours.of(Palette.series(0)).getRGB()));
    assertEquals(
        "\ufeffCurve,Travel [mm],Load [N]\n'=line,0.0,1.0\n'=line,100.0,10000.0\n",
        new String(pane.table(), StandardCharsets.UTF_8));
  }

  private double[] valuesAt(double share) {
    mouse(SWT.MouseMove, share);
    return Stream.of(readOut.split(","))
        .mapToDouble(each -> Double.parseDouble(each.strip().split(" ")[0]))
        .toArray();
  }

  private void mouse(int type, double share) {
    Event event = new Event();
    event.x = (int) (share * area.getSize().x);
    event.y = (int) (share * area.getSize().y);
    event.count = 1;
    area.notifyListeners(type, event);
  }
}
