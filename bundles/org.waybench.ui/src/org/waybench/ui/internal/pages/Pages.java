package org.waybench.ui.internal.pages;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.waybench.model.Bearing;
import org.waybench.model.Carriage;
import org.waybench.model.Conflict;
import org.waybench.model.DutyCycle;
import org.waybench.model.Element;
import org.waybench.model.EmbeddedMaterial;
import org.waybench.model.Mount;
import org.waybench.model.Requirement;
import org.waybench.model.Screw;
import org.waybench.model.Study;
import org.waybench.model.WayPackage;
import org.waybench.model.edit.OptionalGroups;
import org.waybench.model.edit.Slot;
import org.waybench.studies.selection.SelectionTarget;
import org.waybench.ui.internal.model.OpenDesign;

/** Picks the page for what is selected. */
public final class Pages {
  private Pages() {}

  /**
   * Creates the page of an element, or of a bearing with one load case.
   *
   * @return what puts the cursor in the field of a parameter
   */
  public static Consumer<String> create(
      Composite parent, OpenDesign design, List<Element> subjects) {
    if (subjects.getFirst() instanceof DutyCycle cycle) {
      CyclePage page = new CyclePage(parent, design, cycle);
      return parameter -> page.setFocus();
    }
    if (subjects.getFirst() instanceof EmbeddedMaterial material) {
      MaterialPage page = new MaterialPage(parent, design, material);
      return parameter -> page.setFocus();
    }
    if (subjects.getFirst() instanceof Study study) {
      return new StudyPage(parent, design, study)::focus;
    }
    if (SelectionTarget.takesPart(subjects.getFirst())) {
      return SelectionTabs.create(
          parent, design, subjects.getFirst(), tab -> form(tab, design, subjects));
    }
    return form(parent, design, subjects);
  }

  private static Consumer<String> form(
      Composite parent, OpenDesign design, List<Element> subjects) {
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    Form form = new Form(sash, design);
    switch (subjects.getFirst()) {
      case Bearing bearing -> BearingPage.fill(sash, form, design, bearing, subjects);
      case Screw screw -> ScrewPage.fill(sash, form, design, screw);
      case Conflict conflict -> ConflictPage.fill(sash, form, design, conflict);
      case Requirement requirement -> RequirementPage.fill(sash, form, design, requirement);
      default -> fill(sash, form, design, subjects.getFirst());
    }
    form.finish();
    return form::focus;
  }

  /** The plain form of an element's parameters, with its name and notes after the others. */
  private static void fill(SashForm sash, Form form, OpenDesign design, Element element) {
    if (element instanceof Mount mount) {
      ReferenceField.add(
          form,
          design,
          "Bearing",
          mount,
          WayPackage.Literals.MOUNT__BEARING,
          List.copyOf(design.assembly().getBearings()));
    }
    form.fold(OptionalGroups.of(element));
    List<Slot> slots =
        Slot.of(element).stream()
            .sorted(
                Comparator.comparing(
                    slot -> !slot.parameter().isNumeric() && slot.parameter().choices().isEmpty()))
            .toList();
    if (element instanceof Carriage carriage) {
      List<Slot> others = PlaceRows.addFields(form, design, carriage, slots);
      Predicate<Slot> general = slot -> slot.parameter().group().equals("General");
      form.addFields(others.stream().filter(general.negate()).toList());
      StructureRows.add(form, design, carriage);
      form.addFields(slots.stream().filter(general).toList());
    } else {
      form.addFields(slots);
    }
    new Summary(sash, design);
    sash.setWeights(36, 64);
  }
}
