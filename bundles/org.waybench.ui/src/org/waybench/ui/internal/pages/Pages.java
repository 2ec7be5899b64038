package org.waybench.ui.internal.pages;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.waybench.model.Bearing;
import org.waybench.model.Element;
import org.waybench.model.EmbeddedMaterial;
import org.waybench.model.Requirement;
import org.waybench.model.edit.Slot;
import org.waybench.ui.internal.model.OpenDesign;

/** Picks the page for what is selected. */
public final class Pages {
  private Pages() {}

  /** Creates the page of an element, or of a bearing with one load case, and returns its form. */
  public static Form create(Composite parent, OpenDesign design, List<Element> subjects) {
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    Form form = new Form(sash, design);
    switch (subjects.getFirst()) {
      case Bearing bearing -> BearingPage.fill(sash, form, design, bearing, subjects);
      case Requirement requirement -> RequirementPage.fill(sash, form, design, requirement);
      case EmbeddedMaterial material -> MaterialPage.fill(form, material);
      default -> {
        form.addFields(Slot.of(subjects.getFirst()));
        new Summary(sash, design);
      }
    }
    form.finish();
    return form;
  }
}
