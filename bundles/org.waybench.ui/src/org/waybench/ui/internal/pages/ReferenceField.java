package org.waybench.ui.internal.pages;

import java.util.List;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.waybench.model.Element;
import org.waybench.model.edit.Elements;
import org.waybench.ui.internal.model.OpenDesign;

/** A row in which the designer picks the element that another one refers to. */
final class ReferenceField {
  private ReferenceField() {}

  /** A reference that may be empty offers "Everything" first. */
  static void add(
      Form form,
      OpenDesign design,
      String label,
      Element owner,
      EReference reference,
      List<Element> targets) {
    new Label(form.body(), SWT.NONE).setText(label);
    Combo combo = new Combo(form.body(), SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(combo);
    new Label(form.body(), SWT.NONE);
    int first = reference.isRequired() ? 0 : 1;
    if (first > 0) {
      combo.add("Everything");
    }
    targets.forEach(target -> combo.add(Elements.label(target)));
    combo.setEnabled(!design.isReadOnly());
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    combo.addListener(
        SWT.Selection,
        event -> {
          int index = combo.getSelectionIndex() - first;
          design.edit(label, () -> owner.eSet(reference, index < 0 ? null : targets.get(index)));
        });
    Runnable show = () -> combo.select(targets.indexOf(owner.eGet(reference)) + first);
    design.listen(combo, change -> show.run());
    show.run();
  }
}
