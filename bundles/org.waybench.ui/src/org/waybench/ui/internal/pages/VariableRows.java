package org.waybench.ui.internal.pages;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.units.Fit;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;
import org.waybench.core.units.Range;
import org.waybench.core.units.ToleranceClass;
import org.waybench.model.Element;
import org.waybench.model.LoadCase;
import org.waybench.model.Study;
import org.waybench.model.Variable;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Slot;
import org.waybench.studies.Studies;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.OpenDesign;

/**
 * The rows of one variable of a study. Its settings are texts in the model; here they take the unit
 * and the limits of the parameter that is varied.
 */
record VariableRows(OpenDesign design, Study study, Variable variable) {
  private static final List<String> FOR_RANGES =
      List.of("from", "to", "steps", "spacing", "increment");
  private static final List<String> NOT_FIELDS = List.of("name", "notes", "parameter");

  void addTo(Form form) {
    List<Slot> all = Studies.parameters(study);
    List<Slot> own = of(all, variable.getSubject());
    List<Element> elements = all.stream().map(Slot::element).distinct().toList();
    Picker.add(
        form,
        design,
        "Element",
        () ->
            elements.stream()
                .map(
                    each ->
                        new Picker.Option(
                            Elements.path(each),
                            each == variable.getSubject(),
                            () -> moveTo(each, of(all, each))))
                .toList());
    Picker.add(
        form,
        design,
        "Parameter",
        () ->
            own.stream()
                .map(
                    slot ->
                        new Picker.Option(
                            caption(slot), isVaried(slot), () -> aim(variable.getSubject(), slot)))
                .toList());
    own.stream()
        .filter(this::isVaried)
        .findFirst()
        .ifPresentOrElse(
            slot -> addSettings(form, slot.parameter()),
            () -> form.addText("Pick an element and one of its parameters."));
  }

  /** An element's parameters. Those of a bearing include the conditions of all its load cases. */
  private static List<Slot> of(List<Slot> all, @Nullable Element element) {
    Set<String> names = new HashSet<>();
    return all.stream()
        .filter(
            slot ->
                slot.element() == element
                    || slot.element() instanceof LoadCase each && each.getBearing() == element)
        .filter(slot -> names.add(slot.parameter().name()))
        .toList();
  }

  private String caption(Slot slot) {
    return slot.parameter().label()
        + (slot.element() == variable.getSubject() ? "" : ", in every load case");
  }

  private boolean isVaried(Slot slot) {
    return slot.parameter().name().equals(variable.getParameter());
  }

  private void moveTo(Element element, List<Slot> slots) {
    slots.stream()
        .filter(this::isVaried)
        .findFirst()
        .ifPresentOrElse(
            same -> variable.setSubject(element), () -> aim(element, slots.getFirst()));
  }

  private void aim(Element element, Slot slot) {
    Studies.aim(variable, slot);
    variable.setSubject(element);
  }

  private void addSettings(Form form, Parameter varied) {
    boolean ranged = varied.isNumeric() && varied.choices().isEmpty();
    Kind difference = varied.kind() == Kind.TEMPERATURE ? Kind.TEMPERATURE_CHANGE : varied.kind();
    Parameter step = Parameter.quantity("step", "", difference, "(0,)", "", true);
    for (Slot slot : Slot.of(variable)) {
      String name = slot.parameter().name();
      boolean idle =
          !ranged && FOR_RANGES.contains(name)
              || name.equals("iso") && !varied.kind().sameDimension(Kind.LENGTH);
      if (NOT_FIELDS.contains(name) || idle && slot.text().isEmpty()) {
        continue;
      }
      switch (name) {
        case "from", "to" -> form.addField(like(slot, varied));
        case "increment" -> form.addField(like(slot, step));
        case "values" -> form.addField(slot, text -> values(text, varied));
        case "plusMinus" -> form.addField(slot, text -> deviation(text, difference));
        case "iso" -> form.addField(slot, VariableRows::iso);
        default -> form.addField(slot);
      }
    }
  }

  /** The setting, read as a value of the other parameter. */
  private static Slot like(Slot slot, Parameter other) {
    Parameter own = slot.parameter();
    return new Slot(
        slot.element(),
        slot.holder(),
        new Parameter(
            own.name(),
            own.label(),
            own.group(),
            own.help(),
            other.form(),
            other.kind(),
            other.range(),
            Range.ANY,
            List.of(),
            List.of(),
            "",
            "",
            false,
            own.replaces()));
  }

  /** A number alone has the unit of the last, and the last has the one on show. */
  private static String values(String text, Parameter varied) {
    List<String> items = Elements.listed(text);
    if (!varied.isNumeric() || items.isEmpty()) {
      return items.stream().map(varied::tidy).collect(Collectors.joining("; "));
    }
    String unit = Quantity.parse(items.getLast()).orUnit(varied.kind().unit(Look.units())).unit();
    return items.stream()
        .map(item -> Quantity.parse(item).orUnit(unit).toString())
        .map(item -> Look.units().inMessages(() -> varied.tidy(item)))
        .collect(Collectors.joining("; "));
  }

  private static String deviation(String text, Kind kind) {
    Quantity given = Quantity.parse(text).orUnit(kind.unit(Look.units()));
    if (!(given.si(given.unit().equals("%") ? Kind.SHARE : kind) > 0)) {
      throw new InputException("The deviation must be above zero.");
    }
    return given.toString();
  }

  private static String iso(String text) {
    if (text.contains("/")) {
      Fit.parse(text.strip());
    } else {
      ToleranceClass.parse(text.strip());
    }
    return text.strip();
  }
}
