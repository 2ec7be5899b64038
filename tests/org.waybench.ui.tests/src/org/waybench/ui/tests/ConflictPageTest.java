package org.waybench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.waybench.engine.Catalogue;
import org.waybench.git.Merge;
import org.waybench.model.io.Document;

@ExtendWith(ErrorLog.class)
class ConflictPageTest {
  private static Document read(String text) {
    return Catalogue.installed().read("press.way", text.getBytes(StandardCharsets.UTF_8));
  }

  private static void click(String label) {
    Bench.all(Button.class)
        .filter(button -> button.getText().equals(label))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
  }

  @Test
  void oneClickResolvesAndUndoBringsTheConflictBack() throws Exception {
    String base = Files.readString(Bench.ROOT.resolve("examples/briquette-press.way"));
    String theirs = base.replace("0.36 mm", "0.35 mm");
    Document ours = read(base.replace("0.36 mm", "0.37 mm"));
    Merge.into(
        Catalogue.installed(),
        Optional.of(read(base).assembly()),
        ours.assembly(),
        read(theirs).assembly());
    IFile file = Bench.file("conflict.way", ours.bytes());
    IEditorPart editor = Bench.open(file);
    Bench.await(() -> Bench.verdict().equals("The design fails"));
    assertTrue(Bench.shows("0.37 mm") && Bench.shows("0.35 mm"));

    click("Take &Theirs");
    Bench.await(() -> Bench.verdict().startsWith("The design passes"));
    Bench.page().saveEditor(editor, false);
    assertEquals(theirs, Bench.text(file));

    Bench.command(IWorkbenchCommandConstants.EDIT_UNDO);
    Bench.await(() -> Bench.verdict().equals("The design fails"));
    Bench.page().saveEditor(editor, false);
    assertEquals(new String(ours.bytes(), StandardCharsets.UTF_8), Bench.text(file));
  }
}
