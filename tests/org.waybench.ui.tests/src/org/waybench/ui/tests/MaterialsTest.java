package org.waybench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(ErrorLog.class)
class MaterialsTest {
  private static Table table(String heading) {
    return Bench.all(Table.class)
        .filter(
            each ->
                Stream.of(each.getColumns()).anyMatch(column -> column.getText().equals(heading)))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void thePickerOffersWhatServesAndWaitsForAWholeId() throws Exception {
    IEditorPart editor = Bench.open(Bench.copyOfExample("packer-slide"));
    Combo picker =
        Bench.all(Combo.class)
            .filter(each -> "bushingMaterial".equals(each.getData("parameter")))
            .findFirst()
            .orElseThrow();
    assertTrue(List.of(picker.getItems()).contains("DK6 (standard)"));
    assertFalse(String.join("", picker.getItems()).contains("oil"));
    picker.setText("dk");
    assertFalse(Bench.shows("no library has") || editor.isDirty());
    picker.notifyListeners(SWT.DefaultSelection, new Event());
    assertEquals("DK6 (standard)", picker.getText());
    Bench.await(editor::isDirty);
    picker.setText("zzz");
    assertTrue(Bench.shows("no library has"));
  }

  @Test
  void aPartIsChosenFromASearchedAndSortedTable() throws Exception {
    IEditorPart editor = Bench.open(Bench.copyOfExample("ball-guide-block"));
    Link link =
        Bench.all(Link.class)
            .filter(each -> each.getText().contains("catalogue"))
            .findFirst()
            .orElseThrow();
    List<String> seen = new ArrayList<>();
    link.getDisplay()
        .asyncExec(
            () -> {
              Shell dialog =
                  Stream.of(link.getDisplay().getShells())
                      .filter(each -> each.getText().equals("Choose a Part"))
                      .findFirst()
                      .orElseThrow();
              Bench.all(dialog, Text.class).findFirst().orElseThrow().setText("hiwin egh");
              Table table = Bench.all(dialog, Table.class).findFirst().orElseThrow();
              TableColumn rating =
                  Stream.of(table.getColumns())
                      .filter(each -> each.getText().equals("C"))
                      .findFirst()
                      .orElseThrow();
              for (int click = 0; click < 2; click++) {
                rating.notifyListeners(SWT.Selection, new Event());
                seen.add(table.getItemCount() + " from " + table.getItem(0).getText());
              }
              Event pick = new Event();
              pick.item = table.getItem(0);
              table.notifyListeners(SWT.Selection, pick);
              table.notifyListeners(SWT.DefaultSelection, pick);
            });
    link.notifyListeners(SWT.Selection, new Event());
    assertEquals(List.of("10 from HIWIN EGH15SA", "10 from HIWIN EGH35CA"), seen);
    Bench.await(editor::isDirty);
    assertTrue(Bench.all(Combo.class).anyMatch(each -> each.getText().startsWith("HIWIN EGH35CA")));
  }

  @Test
  void anUpdateIsPreviewedAndIsOneUndoableStep() throws Exception {
    String old =
        Files.readString(Bench.ROOT.resolve("examples/packer-slide.way"))
            .replace("11200 MPa", "9000 MPa");
    IEditorPart editor = Bench.open(Bench.file("old.way", old.getBytes(StandardCharsets.UTF_8)));
    Bench.select("Moglice");
    Bench.await(() -> Bench.shows("Effect on the results"));
    assertEquals("9000 MPa", table("New source").getItem(0).getText(1));
    assertEquals("11200 MPa", table("New source").getItem(0).getText(2));
    assertFalse(editor.isDirty());
    Bench.all(Button.class)
        .filter(each -> each.getText().contains("Update"))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
    Bench.await(() -> Bench.shows("has the same values") && editor.isDirty());
    Bench.page().activate(editor);
    Bench.command(IWorkbenchCommandConstants.EDIT_UNDO);
    Bench.await(() -> Bench.shows("The library has changed") && !editor.isDirty());
  }

  @Test
  void theViewFindsEntriesAndSetsThemSideBySide() throws Exception {
    Bench.page().closeAllEditors(false);
    Bench.page().showView("org.waybench.ui.materials");
    Bench.all(Text.class)
        .filter(each -> each.getMessage().equals("Search materials"))
        .findFirst()
        .orElseThrow()
        .setText("chernets fitted");
    Table list = table("Library");
    assertEquals(2, list.getItemCount());
    list.selectAll();
    list.notifyListeners(SWT.Selection, new Event());
    Table detail = table("Source of dk6");
    assertEquals("11200 MPa", detail.getItem(0).getText(1));
    assertEquals("6500 MPa", detail.getItem(0).getText(2));
    Bench.page().showView("org.waybench.ui.plots");
  }

  @Test
  void theWizardNamesFaultsAndThenWritesThePlugIn() throws Exception {
    String table = "id,category,source,poisson\nx,solid,s,0.7";
    Path file =
        Bench.file("acme.csv", table.getBytes(StandardCharsets.UTF_8)).getLocation().toPath();
    IWorkbenchWizard wizard =
        PlatformUI.getWorkbench()
            .getNewWizardRegistry()
            .findWizard("org.waybench.ui.newMaterials")
            .createWizard();
    wizard.init(PlatformUI.getWorkbench(), null);
    WizardDialog dialog = new WizardDialog(Bench.shell(), wizard);
    dialog.create();
    List<Text> texts = Bench.all(dialog.getShell(), Text.class).toList();
    texts.stream()
        .filter(each -> "table".equals(each.getData("parameter")))
        .forEach(each -> each.setText(file.toString()));
    assertFalse(wizard.performFinish());
    assertTrue(texts.stream().anyMatch(each -> each.getText().contains("row 2, column D")));
    Files.writeString(file, table.replace("0.7", "0.3"));
    wizard.performFinish();
    assertTrue(Files.exists(file.resolveSibling("acme.jar")));
    assertTrue(texts.stream().anyMatch(each -> each.getText().contains("To install it")));
    dialog.close();
  }
}
