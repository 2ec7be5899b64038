package org.waybench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class StructureWizardTest {
  private static final Path FE =
      Bench.ROOT.resolve("tests/org.waybench.tests/src/test/resources/fe");

  @AfterEach
  void close() {
    Bench.page().closeAllEditors(false);
  }

  @Test
  void aTableIsMatchedImportedRemovedAndUndone() throws Throwable {
    IFile file = Bench.copyOfExample("milling-ball-guides");
    String before = Bench.text(file);
    IEditorPart editor = Bench.open(file);
    Bench.select("Table axis");
    assertFalse(Dialogs.button(Bench.shell(), "Import Table…").getParent().getVisible());
    Dialogs.answer(
        () -> Bench.command("org.waybench.ui.importStructure"),
        "Import FE Table or Bed",
        StructureWizardTest::fill);
    Bench.await(() -> Dialogs.button(Bench.shell(), "Remove Table").isEnabled());
    assertTrue(Dialogs.button(Bench.shell(), "Import Table…").getParent().getVisible());
    editor.doSave(null);
    String imported = Bench.text(file);
    assertTrue(imported.contains("star-table.pch"));
    Dialogs.press(Bench.shell(), "Remove Table");
    editor.doSave(null);
    assertEquals(before, Bench.text(file));
    for (String expected : new String[] {imported, before}) {
      Bench.select("Table axis");
      Bench.command(IWorkbenchCommandConstants.EDIT_UNDO);
      editor.doSave(null);
      assertEquals(expected, Bench.text(file));
    }
  }

  private static void fill(Shell wizard) {
    Dialogs.type(wizard, "Matrix file:", FE.resolve("star-table.pch").toString());
    Dialogs.type(wizard, "Node table:", FE.resolve("star-nodes.csv").toString());
    assertFalse(Dialogs.button(wizard, "Next >").isEnabled(), "The units are missing");
    Dialogs.type(wizard, "Units:", "N,m");
    Dialogs.press(wizard, "Next >");
    assertTrue(
        Bench.all(wizard, Text.class)
            .anyMatch(text -> text.getText().startsWith("star-table.pch: ")));
    assertFalse(Dialogs.button(wizard, "Finish").isEnabled(), "The units are wrong");
    Dialogs.type(wizard, "Units:", "N,mm");
    assertFalse(Dialogs.button(wizard, "Finish").isEnabled(), "The match is not yet shown");
    Dialogs.press(wizard, "Next >");
    Table match = Bench.all(wizard, Table.class).findFirst().orElseThrow();
    assertEquals("Block 2", match.getItem(1).getText(0));
    assertEquals("node 2", match.getItem(1).getText(4));
    Dialogs.press(wizard, "Finish");
  }
}
