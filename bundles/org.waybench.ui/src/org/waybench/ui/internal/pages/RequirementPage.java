package org.waybench.ui.internal.pages;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.custom.SashForm;
import org.waybench.core.results.Output;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.model.Bearing;
import org.waybench.model.Carriage;
import org.waybench.model.Element;
import org.waybench.model.LoadCase;
import org.waybench.model.Mount;
import org.waybench.model.Phase;
import org.waybench.model.Requirement;
import org.waybench.model.WayPackage;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Slot;
import org.waybench.ui.internal.model.OpenDesign;

/** The page of a requirement: what it limits, where, and how the design stands against it. */
final class RequirementPage {
  private RequirementPage() {}

  static void fill(SashForm sash, Form form, OpenDesign design, Requirement requirement) {
    List<String> results =
        Stream.concat(
                design.solution().outcomes().stream(),
                design.solution().axis().stream().flatMap(AxisSolution::all))
            .flatMap(outcome -> outcome.outputs().stream())
            .map(Output::name)
            .distinct()
            .toList();
    form.addHeading("Requirement");
    List<Element> subjects =
        Elements.all(design.assembly()).stream()
            .filter(
                each ->
                    Stream.of(
                            Bearing.class, LoadCase.class, Carriage.class, Mount.class, Phase.class)
                        .anyMatch(kind -> kind.isInstance(each)))
            .toList();
    ReferenceField.add(
        form,
        design,
        "Applies to",
        requirement,
        WayPackage.Literals.REQUIREMENT__SUBJECT,
        subjects);
    for (Slot slot : Slot.of(requirement)) {
      if (!slot.parameter().name().equals("notes")) {
        form.addField(slot, slot.parameter().name().equals("result") ? results : List.of());
      }
    }
    Slot.find(requirement, "notes").ifPresent(form::addField);
    new Summary(sash, design);
  }
}
