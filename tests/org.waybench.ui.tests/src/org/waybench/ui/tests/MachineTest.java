package org.waybench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Building and editing a design with several axes. */
@ExtendWith(ErrorLog.class)
class MachineTest {
  private static final String MACHINE_ONLY = "Least stiffness x (drive and bearings only)";

  @Test
  void resultsAndCommandsFollowTheSelectedAxis() throws Throwable {
    IEditorPart editor = Bench.open(Bench.copyOfExample("three-axis-mill"));
    Bench.resultOtherThan(MACHINE_ONLY, "");
    Bench.select("Head");
    assertEquals("", Bench.result(MACHINE_ONLY));
    String ofMass = Bench.result("Peak load");
    TreeItem z = Bench.select("Z");
    assertEquals(ofMass, Bench.resultOtherThan("Peak load", ""));
    Bench.pick(z.getParent().getMenu(), "Add Mass");
    assertEquals("Z", z.getParent().getSelection()[0].getParentItem().getText());

    TreeItem y = Bench.select("Y");
    assertEquals(List.of("The ground", "Z"), List.of(list(Bench.shell(), "The ground").getItems()));
    Dialogs.answer(
        () -> Bench.command(y, IWorkbenchCommandConstants.EDIT_DELETE),
        "Delete",
        dialog -> {
          assertTrue(
              Bench.all(dialog, Label.class).anyMatch(each -> each.getText().contains("stays")));
          Dialogs.press(dialog, "Delete");
        });
    String text = saved(editor);
    assertFalse(text.contains("Saddle") || text.contains("carriedBy"), text);
    assertTrue(text.contains("name=\"Table\"") && text.contains("carries=\"workpiece\""), text);

    Dialogs.answer(
        () -> Bench.pick(Bench.select("Z").getParent().getMenu(), "Add Axis…"),
        "Add Axis",
        dialog -> Dialogs.press(dialog, "OK"));
    assertTrue(saved(editor).contains("carriedBy=\"z\""));
    Bench.choose(list(Bench.shell(), "The ground"), "X");
    assertTrue(saved(editor).contains("carriedBy=\"x\""));
  }

  @Test
  void wizardMakesAGantry() throws Throwable {
    Bench.page().closeAllEditors(false);
    Dialogs.answer(
        () -> Bench.wizard("org.waybench.ui.newAxis"),
        "New Machine Axis",
        wizard -> {
          Bench.field(wizard, "mass").setText("heavy");
          Bench.choose(list(wizard, "Machine: Gantry"), "Machine: Gantry");
          Dialogs.press(wizard, "Next >");
          Bench.field(wizard, "mass").setText("77");
          Dialogs.press(wizard, "Next >");
          Bench.field(wizard, "toolDeflection").setText("1");
          Dialogs.press(wizard, "Finish");
        });
    Bench.await(() -> Bench.verdict().equals("The design fails"));
    Bench.resultOtherThan("Least stiffness x (partly rigid)", "");
    Bench.select("Ram");
    assertEquals("77", Bench.field("mass").getText());
  }

  private static Combo list(Control root, String item) {
    return Bench.all(root, Combo.class)
        .filter(each -> each.indexOf(item) >= 0)
        .findFirst()
        .orElseThrow();
  }

  private static String saved(IEditorPart editor) throws Exception {
    Bench.page().saveEditor(editor, false);
    return Bench.text(editor.getEditorInput().getAdapter(IFile.class));
  }
}
