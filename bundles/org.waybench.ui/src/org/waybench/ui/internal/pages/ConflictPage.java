package org.waybench.ui.internal.pages;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.waybench.git.Conflicts;
import org.waybench.git.Conflicts.Choice;
import org.waybench.model.Conflict;
import org.waybench.model.edit.Elements;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.OpenDesign;

/** The page of a conflict that a merge left: what each version has, and a button for each. */
final class ConflictPage {
  private ConflictPage() {}

  static void fill(SashForm sash, Form form, OpenDesign design, Conflict conflict) {
    form.addHeading("Merge conflict: " + Elements.label(conflict));
    form.addText("Before either change: " + conflict.getBase());
    form.addHeading("Ours");
    form.addText(String.valueOf(conflict.getOurs()));
    addButton(form, design, conflict, "Take &Ours", Choice.OURS);
    form.addHeading("Theirs");
    form.addText(String.valueOf(conflict.getTheirs()));
    addButton(form, design, conflict, "Take &Theirs", Choice.THEIRS);
    if (Conflicts.offers(conflict, Choice.BOTH)) {
      form.addHeading("Both");
      form.addText("If they are two things, theirs is added under a numbered name.");
      addButton(form, design, conflict, "Keep &Both", Choice.BOTH);
    }
    form.addHeading("Neither");
    form.addText(
        "Edit the design first, then come back. Until you choose, it holds our values and every"
            + " element whose deletion is disputed.");
    addButton(form, design, conflict, "&Keep as It Is Now", Choice.KEEP);
    new Summary(sash, design);
    sash.setWeights(50, 50);
  }

  private static void addButton(
      Form form, OpenDesign design, Conflict conflict, String label, Choice choice) {
    Button button = new Button(form.body(), SWT.PUSH);
    button.setText(label);
    button.setEnabled(!design.isReadOnly());
    GridDataFactory.swtDefaults().span(3, 1).applyTo(button);
    Runnable resolve =
        () -> {
          design.edit(
              "Resolve Conflict", () -> Conflicts.resolve(design.catalogue(), conflict, choice));
          design.assembly().getConflicts().stream().findFirst().ifPresent(design::select);
        };
    button.addListener(SWT.Selection, event -> Look.attempt(button.getShell(), "Resolve", resolve));
  }
}
