package org.waybench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(ErrorLog.class)
class ExampleValuesTest {
  @Test
  void theyShowUntilConfirmedAndUndoBringsThemBack() throws Exception {
    String text =
        Bench.text(Bench.copyOfExample("briquette-press"))
            .replace("<bearings", "<bearings exampleValues=\"clearance lubricant\"");
    IFile file = Bench.file("marked.way", text.getBytes(StandardCharsets.UTF_8));
    IEditorPart editor = Bench.open(file);
    Bench.await(() -> marks() == 2);

    Bench.field("clearance").notifyListeners(SWT.DefaultSelection, new Event());
    assertEquals(1, marks());
    Bench.all(Link.class)
        .filter(link -> link.getText().contains("Confirm") && link.isVisible())
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
    assertEquals(0, marks());

    Bench.command(IWorkbenchCommandConstants.EDIT_UNDO);
    Bench.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(2, marks());
    assertFalse(editor.isDirty());
  }

  private static long marks() {
    return Bench.all(Label.class).filter(label -> label.getText().equals("(example)")).count();
  }
}
