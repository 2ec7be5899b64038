package org.waybench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceWizardTest {
  @AfterEach
  void close() {
    Bench.page().closeAllEditors(false);
  }

  @Test
  void aTraceIsMappedImportedAndUndoneInOneStep(@TempDir Path folder) throws Throwable {
    Path trace =
        Files.writeString(
            folder.resolve("run.csv"),
            IntStream.rangeClosed(0, 100)
                .mapToObj(i -> i + ",5;7\n")
                .collect(Collectors.joining("", "# Axis X\nPos;Tool\n", "")));
    IFile file = Bench.copyOfExample("milling-ball-guides");
    String before = Bench.text(file);
    IEditorPart editor = Bench.open(file);
    Dialogs.answer(
        () ->
            Dialogs.answer(
                () -> Bench.command("org.waybench.ui.importTrace"),
                "Import Trace",
                wizard -> fill(wizard, trace)),
        "Trace Imported",
        account ->
            assertTrue(
                Bench.all(account, Label.class)
                    .anyMatch(label -> label.getText().contains("travel of 100 mm"))));
    editor.doSave(null);
    assertTrue(Bench.text(file).contains("run.csv"));
    Bench.select("Table axis");
    Bench.command(IWorkbenchCommandConstants.EDIT_UNDO);
    editor.doSave(null);
    assertEquals(before, Bench.text(file));
  }

  @Test
  void aTraceIsRemovedAndComesBackWithUndo() throws Exception {
    IFile file = Bench.copyOfExample("milling-trace");
    IEditorPart editor = Bench.open(file);
    Bench.select("Duty cycle");
    assertFalse(Dialogs.button(Bench.shell(), "Add Phase").getVisible());
    Dialogs.press(Bench.shell(), "Remove Trace");
    Bench.await(() -> Dialogs.button(Bench.shell(), "Add Phase").getVisible());
    editor.doSave(null);
    assertFalse(Bench.text(file).contains("crc32"));
    Bench.select("Duty cycle");
    Bench.command(IWorkbenchCommandConstants.EDIT_UNDO);
    Bench.await(() -> Dialogs.button(Bench.shell(), "Remove Trace").getVisible());
    editor.doSave(null);
    assertTrue(Bench.text(file).contains("crc32"));
  }

  private static void fill(Shell wizard, Path trace) {
    Dialogs.type(wizard, "Recording:", trace.toString());
    assertEquals(
        "1,5", Bench.all(wizard, Table.class).findFirst().orElseThrow().getItem(1).getText(0));
    Bench.choose(
        Bench.all(wizard, Combo.class)
            .filter(each -> "position".equals(each.getData("channel")))
            .findFirst()
            .orElseThrow(),
        "1: Pos");
    Dialogs.type(wizard, "Period:", "100 ms");
    assertFalse(Dialogs.button(wizard, "Finish").isEnabled(), "The unit is missing");
    Bench.field(wizard, "position").setText("mm");
    Dialogs.press(wizard, "Finish");
  }
}
