package org.waybench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(ErrorLog.class)
class EditorTest {
  private static final String FILM = "Minimum film";

  private IFile file;
  private IEditorPart editor;
  private String original;
  private String film;

  @BeforeEach
  void openTheExample() throws Exception {
    file = Bench.copyOfExample("briquette-press");
    original = Bench.text(file);
    editor = Bench.open(file);
    film = filmOtherThan("");
  }

  @Test
  void clearanceChangedInPropertiesIsSolvedUndoneSavedAndReopened() throws Exception {
    Bench.page().showView(IPageLayout.ID_PROP_SHEET);
    Event enter = new Event();
    TreeItem row = Bench.select("Clearance", "0.36 mm");
    enter.item = row;
    Tree properties = row.getParent();
    properties.notifyListeners(SWT.DefaultSelection, enter);
    Text cell =
        Bench.all(properties, Text.class)
            .filter(text -> text.getText().equals("0.36 mm"))
            .findFirst()
            .orElseThrow();
    cell.setText("0,2mm");
    cell.notifyListeners(SWT.DefaultSelection, new Event());
    String changed = filmOtherThan(film);
    assertTrue(editor.isDirty());
    assertEquals("0.2", Bench.field("clearance").getText());

    Bench.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(film, filmOtherThan(changed));
    assertFalse(editor.isDirty());

    Bench.command(IWorkbenchCommandConstants.EDIT_REDO);
    Bench.page().activate(editor);
    Bench.command(IWorkbenchCommandConstants.FILE_SAVE);
    assertFalse(editor.isDirty());
    assertEquals(original.replace("\"0.36 mm\"", "\"0.2 mm\""), Bench.text(file));

    Bench.page().closeEditor(editor, false);
    Bench.await(() -> Bench.result(FILM).isEmpty());
    Bench.open(file);
    assertEquals(changed, filmOtherThan(""));
  }

  @Test
  void keystrokesInAFieldAreOneStepOfUndo() throws Exception {
    List.of("1", "15", "150").forEach(Bench.field("diameter")::setText);
    filmOtherThan(film);
    Bench.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals("160", Bench.field("diameter").getText());
    assertFalse(editor.isDirty());
  }

  @Test
  void badValueIsExplainedAtItsFieldAndTheLastGoodOneStays() {
    Bench.field("diameter").setText("160 N");
    assertTrue(Bench.shows("Still using 160 mm"));
    assertFalse(editor.isDirty());
    assertEquals(film, filmOtherThan(""));
  }

  @Test
  void findingIsListedAsAProblemAndLeadsToItsLoadCase() throws Exception {
    Bench.select("Pressing, hot and tilted");
    Bench.field("speed").setText("0");
    Bench.select("Briquette press");
    Bench.await(() -> Bench.verdict().equals("The design fails") && speedProblem().isPresent());
    IDE.gotoMarker(editor, speedProblem().orElseThrow());
    assertEquals("0", Bench.field("speed").getText());
  }

  @Test
  void fileChangedOutsideIsReloaded() throws Exception {
    file.setContents(
        original.replace("0.36 mm", "0.25 mm").getBytes(StandardCharsets.UTF_8),
        IResource.FORCE,
        null);
    filmOtherThan(film);
    assertEquals("0.25", Bench.field("clearance").getText());
  }

  @Test
  void clickOnTheFindingBesideTheFieldsLeadsToItsLoadCase() {
    Bench.select("Pressing, hot and tilted");
    Bench.field("speed").setText("0");
    Bench.select("Briquette press");
    Bench.await(() -> Bench.verdict().equals("The design fails"));
    Bench.all(Label.class)
        .filter(label -> label.isVisible() && label.getCursor() != null)
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.MouseUp, new Event());
    assertEquals("0", Bench.field("speed").getText());
  }

  @Test
  void inchDisplayConvertsFieldsAndResultsAndChangesNoFile() throws Exception {
    try {
      Bench.pick(Bench.shell().getMenuBar(), "Window", "Units", "Inch");
      assertTrue(filmOtherThan(film).endsWith(" mil"));
      assertEquals(160 / 25.4, Double.parseDouble(Bench.field("diameter").getText()), 1e-5);
      Bench.field("diameter").notifyListeners(SWT.FocusOut, new Event());
      assertFalse(editor.isDirty());
      Bench.field("diameter").setText("6.5");
      Bench.page().saveEditor(editor, false);
      assertEquals(original.replace("\"160 mm\"", "\"6.5 in\""), Bench.text(file));
      Bench.field("load").setText("45 kN");
      Bench.await(() -> Bench.shows("above 1450 psi"));
    } finally {
      Bench.pick(Bench.shell().getMenuBar(), "Window", "Units", "Metric");
    }
  }

  @Test
  void problemsViewHasAnIconForEachSeverity() {
    for (String severity : List.of("", "_ERROR", "_WARNING", "_INFO")) {
      Image icon =
          PlatformUI.getWorkbench()
              .getSharedImages()
              .getImage("IMG_ETOOL_PROBLEMS_VIEW" + severity);
      assertEquals(16, icon.getBounds().width, severity);
    }
  }

  private Optional<IMarker> speedProblem() {
    try {
      return Stream.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
          .filter(marker -> marker.getAttribute("parameter", "").equals("speed"))
          .findFirst();
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }

  private static String filmOtherThan(String old) {
    return Bench.resultOtherThan(FILM, old);
  }
}
