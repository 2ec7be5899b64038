package org.waybench.ui.internal.pages;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Label;
import org.waybench.core.results.Output;
import org.waybench.core.units.Quantity;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.model.Requirement;
import org.waybench.model.WayPackage;
import org.waybench.model.edit.Slot;
import org.waybench.studies.Studies;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.OpenDesign;

/** The page of a requirement: what it limits, where, and how the design stands against it. */
final class RequirementPage {
  private RequirementPage() {}

  static void fill(SashForm sash, Form form, OpenDesign design, Requirement requirement) {
    List<String> results = outputs(design).map(Output::name).distinct().toList();
    form.addHeading("Requirement");
    ReferenceField.add(
        form,
        design,
        "Applies to",
        requirement,
        WayPackage.Literals.REQUIREMENT__SUBJECT,
        Studies.subjects(design.assembly()));
    Function<String, Slot> slot = name -> Slot.find(requirement, name).orElseThrow();
    form.addField(slot.apply("name"));
    form.addField(slot.apply("result"), results);
    form.addField(slot.apply("atLeast"), text -> limit(text, output(design, requirement)));
    form.addField(slot.apply("atMost"), text -> limit(text, output(design, requirement)));
    Label meaning = form.addText("");
    Runnable explain =
        () -> {
          meaning.setText(
              Look.literal(output(design, requirement).map(RequirementPage::meaning).orElse("")));
          meaning.requestLayout();
        };
    design.listen(meaning, change -> explain.run());
    explain.run();
    form.addField(slot.apply("notes"));
    new Summary(sash, design);
    sash.setWeights(40, 60);
  }

  private static Stream<Output> outputs(OpenDesign design) {
    return Stream.concat(
            design.solution().outcomes().stream(),
            design.solution().axes().stream().flatMap(AxisSolution::all))
        .flatMap(outcome -> outcome.outputs().stream());
  }

  private static Optional<Output> output(OpenDesign design, Requirement requirement) {
    return outputs(design).filter(each -> each.name().equals(requirement.getResult())).findFirst();
  }

  private static String meaning(Output output) {
    String unit = output.kind().unit(Look.units());
    return output.label()
        + ": "
        + output.help()
        + (unit.isEmpty() ? "" : " A number alone is in " + unit + ".");
  }

  /** The limit with its unit, which must suit the result if that is known. */
  private static String limit(String text, Optional<Output> output) {
    Quantity limit =
        Quantity.parse(text).orUnit(output.map(each -> each.kind().unit(Look.units())).orElse(""));
    output.ifPresent(each -> limit.si(each.kind()));
    return limit.toString();
  }
}
