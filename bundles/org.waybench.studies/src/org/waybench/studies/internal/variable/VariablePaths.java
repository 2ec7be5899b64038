package org.waybench.studies.internal.variable;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.model.Assembly;
import org.waybench.model.Element;
import org.waybench.model.LoadCase;
import org.waybench.model.Mount;
import org.waybench.model.Study;
import org.waybench.model.Variable;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Slot;

/** Finds the parameter that a path means to a study. */
public final class VariablePaths {
  private VariablePaths() {}

  /** Adds a variable on that parameter, with no values. */
  public static Variable add(Study study, String path) {
    Assembly assembly = (Assembly) study.eContainer();
    int dot = path.lastIndexOf('.');
    String name = path.substring(dot + 1);
    List<Slot> all =
        dot < 0
            ? Factor.slots(assembly)
            : Elements.called(assembly, path.substring(0, dot)).stream()
                .flatMap(element -> Factor.reach(element).stream())
                .toList();
    List<Slot> found = all.stream().filter(slot -> slot.parameter().name().equals(name)).toList();
    if (found.isEmpty()) {
      throw new InputException(
          "there is no parameter %s to vary.%s"
              .formatted(
                  Spelling.quote(path),
                  Spelling.hint(
                      name,
                      all.stream().map(slot -> slot.parameter().name()).distinct().toList())));
    }
    List<Slot> near = found.stream().filter(slot -> isNear(slot, study.getSubject())).toList();
    Element subject = owner(dot < 0 && !near.isEmpty() ? near : found, path);
    Variable variable = Ranges.blank(study);
    variable.setName(found.getFirst().parameter().label());
    variable.setSubject(subject);
    variable.setParameter(name);
    return variable;
  }

  private static boolean isNear(Slot slot, @Nullable Element subject) {
    Element element = slot.element();
    return element == subject
        || subject instanceof LoadCase loadCase && element == loadCase.getBearing()
        || subject instanceof Mount mount && element == mount.getBearing()
        || element instanceof LoadCase each && each.getBearing() == subject;
  }

  private static Element owner(List<Slot> slots, String path) {
    Element first = slots.getFirst().element();
    if (slots.size() == 1) {
      return first;
    }
    if (first instanceof LoadCase loadCase
        && Elements.cases(loadCase.getBearing())
            .equals(slots.stream().map(Slot::element).toList())) {
      return loadCase.getBearing();
    }
    String paths = slots.stream().limit(8).map(Slot::path).collect(Collectors.joining(", "));
    throw new InputException(path + " is ambiguous. Write one of: " + paths + ".");
  }
}
