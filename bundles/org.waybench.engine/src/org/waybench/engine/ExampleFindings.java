package org.waybench.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.results.Finding;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.DutyCycle;
import org.waybench.model.Element;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.ExampleValues;
import org.waybench.model.edit.Slot;

/**
 * Names the values that nobody chose, in one finding for each element that has any. The mounts
 * share one finding, and so do the phases.
 */
final class ExampleFindings {
  private ExampleFindings() {}

  static List<Solution.Placed> of(Assembly assembly) {
    List<Element> holders = new ArrayList<>(assembly.getBearings());
    holders.addAll(assembly.getCases());
    for (Carriage carriage : Axes.of(assembly)) {
      holders.add(carriage);
      holders.addAll(carriage.getMasses());
      if (carriage.getScrew() != null) {
        holders.add(carriage.getScrew());
      }
    }
    List<Solution.Placed> findings = new ArrayList<>();
    for (Element element : holders) {
      List<Slot> slots = ExampleValues.of(element);
      if (!slots.isEmpty()) {
        findings.add(
            finding(
                element,
                slots.stream().map(ExampleFindings::words).collect(Collectors.joining(", "))));
      }
    }
    for (Carriage carriage : Axes.of(assembly)) {
      shared(carriage, List.copyOf(carriage.getMounts()), "mounts").ifPresent(findings::add);
      DutyCycle cycle = carriage.getCycle();
      if (cycle != null) {
        shared(cycle, List.copyOf(cycle.getPhases()), "phases").ifPresent(findings::add);
      }
    }
    return findings;
  }

  private static Optional<Solution.Placed> shared(
      Element parent, List<Element> parts, String plural) {
    List<Slot> slots = parts.stream().flatMap(part -> ExampleValues.of(part).stream()).toList();
    if (slots.isEmpty()) {
      return Optional.empty();
    }
    String names =
        slots.stream()
            .map(slot -> slot.parameter().name())
            .distinct()
            .collect(Collectors.joining(", "));
    long count = slots.stream().map(Slot::element).distinct().count();
    String holders = count == 1 ? Elements.label(slots.getFirst().element()) : count + " " + plural;
    return Optional.of(finding(parent, names + " of " + holders));
  }

  private static Solution.Placed finding(Element element, String values) {
    String message =
        "Nobody has chosen these example values: %s. Set your own, or confirm them in the editor or with 'waybench confirm'."
            .formatted(values);
    Finding finding = Finding.warning("example-values", "", message);
    return new Solution.Placed(element.getId(), "", Elements.label(element), finding);
  }

  private static String words(Slot slot) {
    Parameter parameter = slot.parameter();
    return parameter.name() + (parameter.form() == Parameter.Form.TABLE ? "" : " " + slot.text());
  }
}
