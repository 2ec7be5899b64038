package org.waybench.ui.internal.pages;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EReference;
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
    Picker.add(form, design, label, () -> options(owner, reference, "Everything", targets));
  }

  /** The targets, after the words for none if the reference may be empty. */
  static List<Picker.Option> options(
      Element owner, EReference reference, String none, List<Element> targets) {
    Object present = owner.eGet(reference);
    List<Picker.Option> options = new ArrayList<>();
    if (!reference.isRequired()) {
      options.add(new Picker.Option(none, present == null, () -> owner.eUnset(reference)));
    }
    for (Element target : targets) {
      options.add(
          new Picker.Option(
              Elements.path(target), target == present, () -> owner.eSet(reference, target)));
    }
    return options;
  }
}
