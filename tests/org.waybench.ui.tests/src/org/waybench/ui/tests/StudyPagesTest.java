package org.waybench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(ErrorLog.class)
class StudyPagesTest {
  private static boolean says(String words) {
    return Bench.all(CLabel.class)
        .anyMatch(label -> String.valueOf(label.getText()).startsWith(words));
  }

  private static void run(String expected) {
    Dialogs.press(Bench.shell(), "Run");
    Bench.await(() -> says(expected));
  }

  private static boolean offers(String button) {
    return Dialogs.button(Bench.shell(), button).isEnabled();
  }

  private static Combo combo(String name) {
    return Bench.all(Combo.class)
        .filter(each -> name.equals(each.getData("parameter")))
        .findFirst()
        .orElseThrow();
  }

  private static void pick(String name, String item) {
    Combo combo = combo(name);
    assertTrue(combo.indexOf(item) >= 0, List.of(combo.getItems()).toString());
    combo.select(combo.indexOf(item));
    combo.notifyListeners(SWT.Selection, new Event());
    Bench.settle();
  }

  private static void enter(String parameter, String text) {
    Text field = Bench.field(parameter);
    field.setText(text);
    field.notifyListeners(SWT.DefaultSelection, new Event());
    Bench.settle();
  }

  /** Draws every plot and table of the result, and returns their titles. */
  private static List<String> browse() {
    List<String> titles = List.of(combo("Show").getItems());
    for (String title : titles) {
      pick("Show", title);
      Bench.shell().update();
    }
    return titles;
  }

  private static IEditorPart open(IFile file, String study) throws Exception {
    IEditorPart editor = Bench.open(file);
    Bench.await(() -> Bench.verdict().startsWith("The design"));
    Bench.select(study);
    Bench.await(() -> says("Not run yet"));
    return editor;
  }

  @Test
  void aMapIsOutdatedByAnEditAndCurrentAgainAfterUndo() throws Exception {
    open(Bench.copyOfExample("press-studies"), "Film over clearance and depth");
    enter("steps", "3");
    run("Points: 63,");
    assertTrue(browse().containsAll(List.of("Plot: Minimum film", "Table: Points")));
    assertTrue(offers("Export CSV…"));
    enter("to", "0.7 mm");
    Bench.await(() -> says("Outdated"));
    assertFalse(offers("Export CSV…"));
    Bench.command(IWorkbenchCommandConstants.EDIT_UNDO);
    Bench.await(() -> says("Points: 63,"));
  }

  @Test
  void anOptimumIsAppliedAndUndoneInOneStep() throws Exception {
    IFile file = Bench.copyOfExample("press-studies");
    IEditorPart editor = open(file, "Least friction");
    enter("increment", "0.2 mm");
    editor.doSave(new NullProgressMonitor());
    String before = Bench.text(file);
    assertFalse(offers("Apply Optimum"));
    run("Friction force at the optimum");
    browse();
    Dialogs.press(Bench.shell(), "Apply Optimum");
    editor.doSave(new NullProgressMonitor());
    String applied = Bench.text(file);
    assertTrue(
        applied.contains("clearance=\"0.4 mm\"") && applied.contains("key=\"iso-vg-68\""), applied);
    Bench.command(IWorkbenchCommandConstants.EDIT_UNDO);
    editor.doSave(new NullProgressMonitor());
    assertEquals(before, Bench.text(file));
  }

  @Test
  void nothingFeasibleCannotBeApplied() throws Exception {
    open(Bench.copyOfExample("press-studies"), "Least friction");
    enter("to", "3 mm");
    enter("from", "2 mm");
    enter("increment", "1 mm");
    run("Nothing is feasible");
    assertFalse(offers("Apply Optimum"));
  }

  @Test
  void aLongRunShowsProgressAndStopsWhenCancelled() throws Exception {
    open(Bench.copyOfExample("press-studies"), "As made and run");
    enter("samples", "200000");
    run("Running");
    Bench.await(
        () -> Thread.getAllStackTraces().keySet().stream().anyMatch(StudyPagesTest::isSolving));
    assertTrue(
        Bench.all(Dialogs.button(Bench.shell(), "Cancel").getParent(), ProgressBar.class)
            .anyMatch(ProgressBar::getVisible));
    Dialogs.press(Bench.shell(), "Cancel");
    Bench.await(
        () -> Thread.getAllStackTraces().keySet().stream().noneMatch(StudyPagesTest::isSolving));
    assertTrue(says("Not run yet"));
    enter("samples", "20");
    run("Worst case: passes");
    assertTrue(browse().contains("Table: Samples"));
  }

  @Test
  void closingTheEditorStopsARun() throws Exception {
    IEditorPart editor = open(Bench.copyOfExample("press-studies"), "As made and run");
    enter("samples", "200000");
    run("Running");
    Bench.await(
        () -> Thread.getAllStackTraces().keySet().stream().anyMatch(StudyPagesTest::isSolving));
    Bench.page().closeEditor(editor, false);
    Bench.await(
        () -> Thread.getAllStackTraces().keySet().stream().noneMatch(StudyPagesTest::isSolving));
  }

  @Test
  void aVariableIsAddedAndAimedAtAnotherParameter() throws Exception {
    open(Bench.copyOfExample("popescu-figures"), "Friction against load");
    Dialogs.press(Bench.shell(), "Remove");
    Bench.await(
        () -> Bench.all(Button.class).anyMatch(each -> each.getText().equals("Add Variable")));
    run("Points: 2,");
    browse();
    pick("Parameter", "Ball diameter");
    run("Points: 21,");
    Dialogs.press(Bench.shell(), "Add Variable");
    run("Points: 441,");
    browse();
  }

  private static boolean isSolving(Thread thread) {
    return Stream.of(thread.getStackTrace())
        .anyMatch(frame -> frame.getClassName().startsWith("org.waybench.studies."));
  }
}
