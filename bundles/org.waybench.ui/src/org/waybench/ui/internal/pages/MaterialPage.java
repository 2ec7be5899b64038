package org.waybench.ui.internal.pages;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.waybench.core.results.Grid;
import org.waybench.engine.MaterialUpdate;
import org.waybench.materials.Libraries;
import org.waybench.materials.Material;
import org.waybench.materials.Standing;
import org.waybench.model.Assembly;
import org.waybench.model.EmbeddedMaterial;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Embedding;
import org.waybench.ui.internal.GridTable;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.MaterialGrids;
import org.waybench.ui.internal.model.Background;
import org.waybench.ui.internal.model.OpenDesign;

/**
 * The page of an embedded material: the values that the design uses, with their sources, and what
 * an update to the installed library would change.
 */
final class MaterialPage extends Composite {
  private final OpenDesign design;
  private final EmbeddedMaterial embedded;
  private final Label standing;
  private final Button update;
  private final Label effectHeading;
  private final GridTable changes;
  private final GridTable effects;
  private final GridTable values;
  private final Background<MaterialUpdate> preview = new Background<>("Previewing", this::explain);

  MaterialPage(Composite parent, OpenDesign design, EmbeddedMaterial embedded) {
    super(parent, SWT.NONE);
    this.design = design;
    this.embedded = embedded;
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 4).applyTo(this);
    standing = Look.paragraph(this, "");
    update = new Button(this, SWT.PUSH);
    update.setText("&Update to the Library");
    update.addListener(SWT.Selection, event -> Look.attempt(getShell(), "Update", this::take));
    SashForm parts = new SashForm(this, SWT.VERTICAL);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(1, 1).applyTo(parts);
    SashForm upper = new SashForm(parts, SWT.HORIZONTAL);
    changes = new GridTable(upper);
    values = new GridTable(upper);
    Composite lower = new Composite(parts, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(lower);
    effectHeading = Look.paragraph(lower, "");
    effectHeading.setFont(Look.bold());
    effects = new GridTable(lower);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(effects);
    upper.setWeights(60, 40);
    parts.setWeights(30, 70);
    addListener(SWT.Dispose, event -> preview.cancel());
    design.listen(
        this,
        change -> {
          if (change == OpenDesign.Change.EDITED) {
            refresh();
          }
        });
    refresh();
  }

  private void refresh() {
    Libraries libraries = design.catalogue().libraries();
    Material copy = Embedding.material(embedded);
    Standing now = Standing.of(copy, libraries);
    boolean changed = now.state() == Standing.State.CHANGED;
    standing.setText(Look.literal(now.text()));
    values.show(MaterialGrids.of(List.of(copy), libraries), false);
    update.setVisible(changed);
    update.setEnabled(false);
    Control upper = values.getParent();
    ((SashForm) upper).setMaximizedControl(changed ? null : values);
    ((SashForm) upper.getParent()).setMaximizedControl(changed ? null : upper);
    preview.cancel();
    if (changed) {
      explain("Solving with the new values…");
      Assembly snapshot = EcoreUtil.copy(design.assembly());
      Predicate<String> keys = keys();
      preview.request(() -> MaterialUpdate.preview(design.catalogue(), snapshot, keys), this::show);
    }
    layout(true, true);
  }

  private void show(MaterialUpdate found) {
    Grid effect = found.effectGrid();
    changes.show(found.valueGrid(design.catalogue().libraries()), false);
    effects.show(effect, false);
    explain(effect.rows().isEmpty() ? "No result would change." : effect.title());
    update.setEnabled(!design.isReadOnly());
  }

  private void explain(String text) {
    effectHeading.setText(Look.literal(text));
    effectHeading.requestLayout();
  }

  private Predicate<String> keys() {
    return Predicate.isEqual(embedded.getKey());
  }

  private void take() {
    design.edit(
        "Update " + Elements.label(embedded),
        () -> Embedding.update(design.assembly(), design.catalogue().libraries(), keys()));
  }
}
