package org.waybench.ui.internal.pages;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.waybench.engine.structure.stored.EmbeddedStructure;
import org.waybench.engine.structure.stored.StructurePart;
import org.waybench.model.Carriage;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.OpenDesign;
import org.waybench.ui.internal.structure.StructureWizard;

/** A carriage's imported table or bed: what is stored, with buttons to import and remove it. */
final class StructureRows {
  private final Composite rows;
  private final OpenDesign design;
  private final Carriage carriage;
  private final StructurePart part;
  private final Label stored;
  private final Button remove;
  private Optional<String> shown;

  private StructureRows(Form form, OpenDesign design, Carriage carriage, StructurePart part) {
    rows = new Composite(form.body(), SWT.NONE);
    this.design = design;
    this.carriage = carriage;
    this.part = part;
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(rows);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, false).applyTo(rows);
    String name = part == StructurePart.TABLE ? "Table" : "Bed";
    stored = Look.paragraph(rows, "");
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(1, -1).applyTo(stored);
    Button read =
        Look.button(
            rows,
            "Import " + name + "…",
            () -> StructureWizard.open(rows.getShell(), design, part));
    read.setEnabled(!design.isReadOnly());
    remove =
        Look.button(
            rows,
            "Remove " + name,
            () -> design.edit("Remove " + part.word(), () -> carriage.eUnset(part.attribute())));
    List.of(read, remove).forEach(GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT)::applyTo);
    shown = part.textOf(carriage);
    show();
    design.listen(rows, change -> refresh(form));
  }

  /** Adds the rows of table and bed, which are folded away while neither is imported. */
  static void add(Form form, OpenDesign design, Carriage carriage) {
    List<StructurePart> parts = List.of(StructurePart.values());
    form.addFold(
        "Table or bed from FE",
        () -> parts.stream().anyMatch(part -> part.textOf(carriage).isPresent()),
        () -> parts.forEach(part -> new StructureRows(form, design, carriage, part)));
  }

  private void refresh(Form form) {
    if (!part.textOf(carriage).equals(shown)) {
      shown = part.textOf(carriage);
      show();
      rows.layout(true);
      form.reflow();
    }
  }

  private void show() {
    stored.setText(
        Look.literal(
            shown
                .map(
                    text ->
                        "The %s is %s.".formatted(part.word(), EmbeddedStructure.words(part, text)))
                .orElse("No " + part.word() + " is imported.")));
    remove.setEnabled(shown.isPresent() && !design.isReadOnly());
  }
}
