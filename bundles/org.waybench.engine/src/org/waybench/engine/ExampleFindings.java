package org.waybench.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.results.Finding;
import org.waybench.model.Assembly;
import org.waybench.model.Element;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.ExampleValues;
import org.waybench.model.edit.Slot;

/** Names the values that nobody chose, in one finding for each element that has any. */
final class ExampleFindings {
  private ExampleFindings() {}

  static List<Solution.Placed> of(Assembly assembly) {
    List<Element> holders = new ArrayList<>(assembly.getBearings());
    holders.addAll(assembly.getCases());
    if (assembly.getCarriage() != null) {
      holders.add(assembly.getCarriage());
      holders.addAll(assembly.getCarriage().getMasses());
    }
    List<Solution.Placed> findings = new ArrayList<>();
    for (Element element : holders) {
      List<Slot> slots = ExampleValues.of(element);
      if (!slots.isEmpty()) {
        String message =
            "Nobody has chosen these example values: %s. Set your own, or confirm them in the editor or with 'waybench confirm'."
                .formatted(
                    slots.stream().map(ExampleFindings::words).collect(Collectors.joining(", ")));
        Finding finding = Finding.warning("example-values", "", message);
        findings.add(new Solution.Placed(element.getId(), "", Elements.label(element), finding));
      }
    }
    return findings;
  }

  private static String words(Slot slot) {
    Parameter parameter = slot.parameter();
    return parameter.name() + (parameter.form() == Parameter.Form.TABLE ? "" : " " + slot.text());
  }
}
