package org.waybench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtendWith;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.units.Kind;
import org.waybench.engine.BearingType;
import org.waybench.engine.Catalogue;
import org.waybench.ui.plot.SketchCanvas;
import org.waybench.ui.plot.colour.Colours;

/** The page of each bearing type, on a new design from the wizard. */
@ExtendWith(ErrorLog.class)
class TypePagesTest {
  @TestFactory
  Stream<DynamicTest> pageFollowsTyping() {
    return Catalogue.installed().types().stream()
        .map(type -> DynamicTest.dynamicTest(type.id(), () -> check(type)));
  }

  private static void check(BearingType type) throws Throwable {
    Bench.page().closeAllEditors(false);
    Dialogs.answer(
        () -> Bench.wizard("org.waybench.ui.newBearing"),
        "New Bearing",
        wizard -> {
          Bench.choose(Bench.all(wizard, Combo.class).findFirst().orElseThrow(), type.label());
          if (!type.proposedPart().isEmpty()) {
            // Without a part, the bearing has the example's dimensions to type over.
            Bench.field(wizard, "part").setText("");
          }
          Dialogs.press(wizard, "Finish");
        });
    Bench.await(() -> Bench.verdict().startsWith("The design passes"));
    for (Parameter parameter : type.parameters()) {
      assertTrue(
          Bench.all(Control.class)
              .anyMatch(
                  each ->
                      parameter.name().equals(each.getData("parameter"))
                          && each.getToolTipText().startsWith(parameter.help())),
          parameter.name());
    }
    assertNothingIsClipped();

    SketchCanvas sketch =
        Bench.all(SketchCanvas.class).filter(Control::isVisible).findFirst().orElseThrow();
    Bench.await(() -> colours(sketch).size() > 20);
    // A spring has no length, and its sketch shows its stiffness.
    Parameter shown =
        Stream.of(Kind.LENGTH, Kind.STIFFNESS)
            .flatMap(kind -> type.parameters().stream().filter(each -> each.kind() == kind))
            .filter(each -> !each.example().isEmpty())
            .findFirst()
            .orElseThrow();
    Text dimension = Bench.field(shown.name());
    dimension.notifyListeners(SWT.FocusOut, new Event());
    RGB highlight = Colours.of(Colours.palette(sketch).highlight()).getRGB();
    assertFalse(colours(sketch).contains(highlight));
    dimension.notifyListeners(SWT.FocusIn, new Event());
    assertTrue(colours(sketch).contains(highlight));

    Text load = Bench.field("load");
    List<String> before = keyResults();
    load.setText(Double.parseDouble(load.getText()) / 2 + "0000");
    assertEquals("Solving…", Bench.verdict());
    Bench.await(() -> Bench.verdict().startsWith("The design"));
    assertNotEquals(before, keyResults());
    Bench.command(IWorkbenchCommandConstants.EDIT_UNDO);
    Bench.await(() -> keyResults().equals(before));
  }

  private static List<String> keyResults() {
    return Bench.all(Label.class)
        .filter(label -> label.isVisible() && label.getText().matches("[\\d.]+ .{1,6}"))
        .map(Label::getText)
        .toList();
  }

  private static void assertNothingIsClipped() {
    Bench.all(Control.class)
        .filter(
            each ->
                each.isVisible()
                    && (each instanceof Label || each instanceof Button || each instanceof Link))
        .forEach(
            each -> {
              Rectangle room = each.getBounds();
              Point needed =
                  each.computeSize(
                      (each.getStyle() & SWT.WRAP) == 0 ? SWT.DEFAULT : room.width, SWT.DEFAULT);
              assertTrue(
                  needed.x <= room.width && needed.y <= room.height || needed.x == 0,
                  each + " in " + room);
              assertTrue(room.x + room.width <= each.getParent().getSize().x, each + " sticks out");
            });
  }

  private static Set<RGB> colours(Control control) {
    Image image = new Image(control.getDisplay(), control.getSize().x, control.getSize().y);
    GC gc = new GC(image);
    Event paint = new Event();
    paint.gc = gc;
    control.notifyListeners(SWT.Paint, paint);
    gc.dispose();
    ImageData data = image.getImageData();
    image.dispose();
    return Pictures.colours(data);
  }
}
