package org.waybench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(ErrorLog.class)
class SelectionPageTest {
  private static final String DESIGN =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <way:Assembly xmlns:ball-guide="urn:waybench:type:ball-guide" xmlns:way="urn:waybench:way"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" name="One block" formatVersion="1" id="design">
        <bearings name="Block" id="block">
          <design xsi:type="ball-guide:Guide" part="hiwin-hgh65ha" preloadClass="ZA"
              sealDrag="7 N" version="1"/>
        </bearings>
        <cases name="Work" bearing="block" id="work">
          <conditions xsi:type="ball-guide:Conditions" load="5 kN" version="1"/>
        </cases>
        <requirements name="Life" result="lifeDistance" atLeast="10000 km" id="life"/>
      </way:Assembly>
      """;

  private static boolean says(String words) {
    return Bench.all(CLabel.class)
        .anyMatch(label -> label.isVisible() && String.valueOf(label.getText()).contains(words));
  }

  private static boolean explains(String words) {
    return Bench.all(Text.class)
        .anyMatch(text -> text.isVisible() && text.getText().contains(words));
  }

  private static void choose(String name, String item) {
    Bench.choose(
        Bench.all(Combo.class)
            .filter(each -> each.isVisible() && name.equals(each.getData("parameter")))
            .findFirst()
            .orElseThrow(),
        item);
  }

  private static Table table() {
    return Bench.all(Table.class)
        .filter(each -> each.getColumnCount() > 0 && each.getColumn(0).getText().equals("Part"))
        .findFirst()
        .orElseThrow();
  }

  private static boolean canApply() {
    return Dialogs.button(Bench.shell(), "Apply").isEnabled();
  }

  private static void run(String expected) {
    Dialogs.press(Bench.shell(), "Run");
    Bench.await(() -> says(expected));
  }

  private static IEditorPart open(IFile file) throws Exception {
    IEditorPart editor = Bench.open(file);
    Bench.command("org.waybench.ui.selectPart");
    Bench.await(() -> says("Run tries every part"));
    return editor;
  }

  private static IFile file() throws Exception {
    return Bench.file("selection.way", DESIGN.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void aRowIsAppliedInOneStepAndTheOthersStayValid() throws Exception {
    IFile file = file();
    IEditorPart editor = open(file);
    assertFalse(canApply());
    choose("series", "HG");
    run("candidates pass");
    assertTrue(explains("sealDrag 7 N"));
    String first = table().getItem(0).getText(0);
    Dialogs.press(Bench.shell(), "Apply");
    editor.doSave(null);
    assertTrue(Bench.text(file).contains("material-" + first));
    assertFalse(Bench.text(file).contains("sealDrag="));

    Bench.command(IWorkbenchCommandConstants.EDIT_UNDO);
    editor.doSave(null);
    assertTrue(Bench.text(file).contains("sealDrag="));
    assertFalse(Bench.text(file).contains(first));
    assertTrue(canApply());

    Bench.command(IWorkbenchCommandConstants.EDIT_REDO);
    run("candidates pass");
    assertFalse(canApply(), "the design has the first row");
    Table table = table();
    int last = table.getItemCount() - 1;
    table.setSelection(last);
    table.notifyListeners(SWT.Selection, new Event());
    table.notifyListeners(SWT.DefaultSelection, new Event());
    editor.doSave(null);
    assertTrue(Bench.text(file).contains("material-" + table.getItem(last).getText(0)));
    assertTrue(says("candidates pass"));
    assertEquals(last, table.getSelectionIndex());

    choose("Show", "Near misses");
    assertTrue(table.getItem(0).getText(table.getColumnCount() - 1).startsWith("misses Life by"));
  }

  @Test
  void aScrewIsAddedAndItsNutIsSelected() throws Exception {
    IFile file = Bench.copyOfExample("thk-horizontal");
    IEditorPart editor = Bench.open(file);
    Tree tree =
        Bench.all(Tree.class)
            .filter(
                each ->
                    Bench.all(each.getParent(), ToolBar.class)
                        .anyMatch(
                            bar ->
                                bar.getItemCount() == 1
                                    && bar.getItem(0).getText().equals("Add or remove")))
            .findFirst()
            .orElseThrow();
    Bench.pick(tree.getMenu(), "Add Screw");
    Bench.await(() -> Bench.shows("Screw speed"));
    Bench.command("org.waybench.ui.selectPart");
    Bench.await(() -> says("Run tries every nut"));
    choose("lead", "20 mm");
    run("of 8 candidates pass");
    String first = table().getItem(0).getText(0);
    Dialogs.press(Bench.shell(), "Apply");
    editor.doSave(null);
    assertTrue(Bench.text(file).contains("material-" + first));
    assertFalse(Bench.text(file).contains("bnfn"));
  }

  @Test
  void aFilterOutdatesTheResultAndARunCanBeCancelled() throws Exception {
    open(file());
    Dialogs.button(Bench.shell(), "Run").notifyListeners(SWT.Selection, new Event());
    Dialogs.button(Bench.shell(), "Cancel").notifyListeners(SWT.Selection, new Event());
    Bench.await(() -> says("Run tries every part"));
    choose("series", "EG");
    run("candidates pass");
    assertTrue(canApply());
    choose("element", "roller");
    assertTrue(says("Outdated"));
    assertFalse(canApply());
    run("cannot be run");
    assertTrue(explains("No part has element roller and series EG."));
  }
}
