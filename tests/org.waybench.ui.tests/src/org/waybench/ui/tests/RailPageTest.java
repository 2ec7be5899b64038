package org.waybench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.waybench.engine.Catalogue;

@ExtendWith(ErrorLog.class)
class RailPageTest {
  @Test
  void aFoldedGroupOpensOnAClickAndNeverHidesAValue() throws Throwable {
    String type = Catalogue.installed().type("profile-rail").label();
    Bench.page().closeAllEditors(false);
    Dialogs.answer(
        () -> Bench.wizard("org.waybench.ui.newBearing"),
        "New Bearing",
        wizard -> {
          Bench.choose(Bench.all(wizard, Combo.class).findFirst().orElseThrow(), type);
          Dialogs.press(wizard, "Finish");
        });
    Bench.await(() -> isShown("part") && isShown("preloadClass"));
    assertFalse(isShown("knownStiffness"));
    click("Stiffness");
    Bench.field("knownStiffness").setText("700");
    click("Stiffness");
    assertTrue(isShown("knownStiffness"));
    Bench.field("knownStiffness").setText("");
    click("Stiffness");
    assertFalse(isShown("knownStiffness"));
  }

  private static boolean isShown(String parameter) {
    return Bench.all(Control.class)
        .anyMatch(each -> each.isVisible() && parameter.equals(each.getData("parameter")));
  }

  private static void click(String group) {
    Bench.all(Link.class)
        .filter(link -> link.isVisible() && link.getText().endsWith("<a>" + group + "</a>"))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
  }
}
