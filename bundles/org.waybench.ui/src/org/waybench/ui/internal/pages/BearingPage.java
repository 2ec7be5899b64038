package org.waybench.ui.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.waybench.core.Extensions;
import org.waybench.engine.BearingType;
import org.waybench.engine.Outcome;
import org.waybench.model.Bearing;
import org.waybench.model.Element;
import org.waybench.model.LoadCase;
import org.waybench.model.MissingContent;
import org.waybench.model.edit.Slot;
import org.waybench.ui.BearingEditor;
import org.waybench.ui.Suggestion;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.OpenDesign;

/** The page of a bearing with one of its load cases: fields beside the verdict and the sketch. */
final class BearingPage {
  private static final String POINT = "org.waybench.ui.bearingEditors";

  private BearingPage() {}

  static void fill(
      SashForm sash, Form form, OpenDesign design, Bearing bearing, List<Element> subjects) {
    Optional<BearingType> type = design.catalogue().findType(bearing.getDesign());
    BearingEditor editor = type.flatMap(BearingPage::editor).orElse(new BearingEditor() {});
    form.fold(editor.foldedGroups());
    List<Slot> declared = new ArrayList<>();
    List<Slot> unused = new ArrayList<>();
    for (Element subject : subjects.reversed()) {
      List<Slot> own = Slot.of(subject).stream().filter(slot -> slot.holder() != subject).toList();
      declared.addAll(own);
      if (subject instanceof LoadCase) {
        form.addHeading("Load case");
        Slot.find(subject, "name").ifPresent(form::addField);
        unused.addAll(inEmptyGroups(own));
        own.stream().filter(slot -> !unused.contains(slot)).forEach(form::addField);
      } else {
        form.addFields(own);
      }
    }
    form.addFields(unused, "Load case: ");
    if (bearing.getDesign() instanceof MissingContent missing) {
      form.addHeading("Missing bearing type: " + missing.getType());
      form.addText("Its plug-in is not installed. This content is kept exactly as it is:");
      form.addText(missing.getSource());
    }
    form.addHeading(type.map(BearingType::label).orElse("Bearing"));
    if (!editor.introduction().isEmpty()) {
      form.addText(editor.introduction());
    }
    Slot.of(bearing).stream().filter(slot -> slot.holder() == bearing).forEach(form::addField);
    form.greyUnless(
        parameter ->
            editor.applies(parameter, given(declared)) && !isReplaced(parameter, declared));

    Summary summary = new Summary(sash, design);
    editor.suggestions().forEach(each -> addButton(summary.buttons(), design, each, declared));
    form.onFocus(summary::highlight);
    sash.setWeights(40, 60);
  }

  /**
   * The slots of later groups in which nothing is given. They would push the dimensions out of
   * sight.
   */
  private static List<Slot> inEmptyGroups(List<Slot> slots) {
    Set<String> used =
        slots.stream()
            .filter(slot -> slot == slots.getFirst() || !slot.text().isEmpty())
            .map(slot -> slot.parameter().group())
            .collect(Collectors.toSet());
    return slots.stream().filter(slot -> !used.contains(slot.parameter().group())).toList();
  }

  private static boolean isReplaced(String name, List<Slot> slots) {
    return slots.stream()
        .filter(slot -> slot.parameter().name().equals(name))
        .anyMatch(
            slot ->
                slots.stream()
                    .anyMatch(
                        other ->
                            !other.text().isEmpty()
                                && other.parameter().excludes(slot.parameter())));
  }

  private static Set<String> given(List<Slot> slots) {
    return slots.stream()
        .filter(slot -> !slot.text().isEmpty())
        .map(slot -> slot.parameter().name())
        .collect(Collectors.toSet());
  }

  private static void addButton(
      Composite parent, OpenDesign design, Suggestion suggestion, List<Slot> slots) {
    Supplier<Map<String, String>> changes =
        () -> design.outcome().map(Outcome::results).map(suggestion.changes()).orElse(Map.of());
    Runnable apply =
        () ->
            changes
                .get()
                .forEach(
                    (name, text) ->
                        slots.stream()
                            .filter(slot -> slot.parameter().name().equals(name))
                            .forEach(slot -> slot.set(text)));
    Button button =
        Look.button(parent, suggestion.label(), () -> design.edit(suggestion.label(), apply));
    button.setToolTipText(suggestion.help());
    Runnable enable =
        () -> {
          if (!design.isOutdated()) {
            button.setVisible(!changes.get().isEmpty());
          }
          button.setEnabled(!design.isReadOnly() && !design.isOutdated());
        };
    design.listen(button, change -> enable.run());
    enable.run();
  }

  private static Optional<BearingEditor> editor(BearingType type) {
    List<BearingEditor> found = new ArrayList<>();
    Extensions.each(
            POINT,
            element -> {
              if (type.id().equals(element.getAttribute("type"))) {
                found.add(Extensions.create(element, "class", BearingEditor.class));
              }
            })
        .forEach(problem -> ILog.get().error(problem.bundle() + ": " + problem.message()));
    return found.stream().findFirst();
  }
}
