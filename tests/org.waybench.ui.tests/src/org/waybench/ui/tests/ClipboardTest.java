package org.waybench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(ErrorLog.class)
class ClipboardTest {
  @Test
  void bearingPastedIntoAnotherDesignGivesTheSameResultsAndIsOneStepOfUndo() throws Exception {
    IFile press = Bench.copyOfExample("briquette-press");
    IFile table = Bench.copyOfExample("lined-table");
    Bench.open(press);
    String film = Bench.resultOtherThan("Minimum film", "");
    Bench.command(Bench.select("Ram guide"), IWorkbenchCommandConstants.EDIT_COPY);
    Bench.page().closeAllEditors(false);

    IEditorPart editor = Bench.open(table);
    Bench.await(
        () -> Bench.verdict().startsWith("The design") && Bench.result("Minimum film").isEmpty());
    Bench.command(Bench.select("Lined table"), IWorkbenchCommandConstants.EDIT_PASTE);
    assertEquals(film, Bench.resultOtherThan("Minimum film", ""));
    Bench.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertFalse(editor.isDirty());
  }

  @Test
  void duplicateAndCutWorkOnTheSelection() throws Exception {
    IFile file = Bench.copyOfExample("briquette-press");
    String original = Bench.text(file);
    IEditorPart editor = Bench.open(file);
    Bench.command(Bench.select("Pressing"), "org.waybench.ui.duplicate");
    assertEquals("Pressing 2", Bench.field("name").getText());
    Bench.command(Bench.select("Pressing 2"), IWorkbenchCommandConstants.EDIT_CUT);
    Bench.page().saveEditor(editor, false);
    assertEquals(original, Bench.text(file));
  }

  @Test
  void deletingAMountedBearingAsksFirst() throws Throwable {
    IEditorPart editor = Bench.open(Bench.copyOfExample("thk-horizontal"));
    TreeItem bearing = Bench.select("HSR35LA");
    Dialogs.answer(
        () -> Bench.command(bearing, IWorkbenchCommandConstants.EDIT_DELETE),
        "Delete",
        dialog -> Dialogs.press(dialog, "Cancel"));
    assertFalse(editor.isDirty());
  }

  @Test
  void resultsPasteIntoASpreadsheetWithItsDecimalMark() throws Exception {
    Bench.open(Bench.copyOfExample("briquette-press"));
    String film = Bench.resultOtherThan("Minimum film", "");
    Table results =
        Bench.all(Table.class)
            .filter(
                each -> each.getColumnCount() == 2 && each.getColumn(0).getText().equals("Result"))
            .findFirst()
            .orElseThrow();
    Locale locale = Locale.getDefault(Locale.Category.FORMAT);
    Clipboard clipboard = new Clipboard(results.getDisplay());
    try {
      Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
      Bench.pick(results.getMenu(), "Copy Table");
      String text = (String) clipboard.getContents(TextTransfer.getInstance());
      assertTrue(
          text.contains("\nMinimum film [µm]\t" + film.substring(0, 4).replace('.', ',')), text);
    } finally {
      Locale.setDefault(Locale.Category.FORMAT, locale);
      clipboard.dispose();
    }
  }
}
