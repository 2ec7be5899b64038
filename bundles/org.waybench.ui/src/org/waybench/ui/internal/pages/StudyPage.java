package org.waybench.ui.internal.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.results.Output;
import org.waybench.model.Optimization;
import org.waybench.model.Study;
import org.waybench.model.Sweep;
import org.waybench.model.Variable;
import org.waybench.model.WayPackage;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Slot;
import org.waybench.studies.Studies;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.OpenDesign;

/** The page of a sweep, an optimization or a tolerance study: its settings beside its results. */
final class StudyPage extends SashForm {
  private final OpenDesign design;
  private final Study study;
  private final Composite holder;
  private Form form;
  private List<String> built = List.of();

  StudyPage(Composite parent, OpenDesign design, Study study) {
    super(parent, SWT.HORIZONTAL);
    this.design = design;
    this.study = study;
    holder = new Composite(this, SWT.NONE);
    holder.setLayout(new FillLayout());
    form = new Form(holder, design);
    fill();
    new StudyPanel(this, design, design.run(study));
    setWeights(36, 64);
    // Later, because the widget that made the change may be among those replaced.
    design.listen(this, change -> getDisplay().asyncExec(this::rebuildIfNeeded));
  }

  void focus(String parameter) {
    form.focus(parameter);
  }

  /** What decides the rows of the form. */
  private List<String> shape() {
    return Studies.variables(study).stream()
        .map(
            each ->
                each.getId()
                    + " "
                    + each.getParameter()
                    + " "
                    + (each.getSubject() == null ? "" : each.getSubject().getId()))
        .toList();
  }

  private void rebuildIfNeeded() {
    if (isDisposed() || study.eContainer() == null || shape().equals(built)) {
      return;
    }
    Point origin = form.getOrigin();
    int focused =
        List.of(form.body().getChildren())
            .indexOf(Objects.requireNonNullElse(getDisplay().getFocusControl(), this));
    form.dispose();
    form = new Form(holder, design);
    fill();
    holder.layout(true, true);
    Stream.of(form.body().getChildren())
        .skip(Math.max(0, focused))
        .limit(focused < 0 ? 0 : 1)
        .forEach(Control::setFocus);
    form.setOrigin(origin);
  }

  private void fill() {
    built = shape();
    form.addHeading(
        study instanceof Sweep
            ? "Sweep"
            : study instanceof Optimization ? "Optimization" : "Tolerance study");
    Picker.add(form, design, "Results of", this::subjects);
    for (Slot slot : Slot.of(study)) {
      switch (slot.parameter().name()) {
        case "name", "notes" -> {}
        case "objective" -> Picker.add(form, design, "Objective", () -> objectives(slot));
        case "results" -> {
          form.addField(slot, this::checkResults);
          Picker.add(form, design, "Show or hide", () -> toggles(slot));
        }
        default -> form.addField(slot);
      }
    }
    List<Variable> variables = Studies.variables(study);
    for (int i = 0; i < variables.size(); i++) {
      Variable variable = variables.get(i);
      Label heading =
          form.addText(
              study instanceof Sweep ? i == 0 ? "Along x" : "Curves or y" : "Variable " + (i + 1));
      heading.setFont(Look.bold());
      GridDataFactory.swtDefaults().indent(0, 6).applyTo(heading);
      addButton("Remove", 2, () -> Elements.delete(variable));
      new VariableRows(design, study, variable).addTo(form);
    }
    if (!(study instanceof Sweep) || variables.size() < 2) {
      addButton("Add Variable", 3, () -> Studies.addVariable(study, unused()));
    }
    form.addHeading("Name and notes");
    Slot.find(study, "name").ifPresent(form::addField);
    Slot.find(study, "notes").ifPresent(form::addField);
    form.finish();
  }

  private void addButton(String label, int span, Runnable edit) {
    Button button = Look.button(form.body(), label, () -> design.edit(label, edit));
    button.setEnabled(!design.isReadOnly());
    GridDataFactory.swtDefaults()
        .align(SWT.END, SWT.CENTER)
        .span(span, 1)
        .indent(0, 6)
        .applyTo(button);
  }

  /** A parameter that is not varied yet: a number that is given, near the others if possible. */
  private Slot unused() {
    List<Variable> variables = Studies.variables(study);
    return Studies.parameters(study).stream()
        .filter(
            slot ->
                variables.stream()
                    .noneMatch(each -> slot.parameter().name().equals(each.getParameter())))
        .min(
            Comparator.comparing(
                    (Slot slot) -> !slot.parameter().isNumeric() || slot.text().isEmpty())
                .thenComparing(
                    slot ->
                        slot.element() != study.getSubject()
                            && variables.stream()
                                .noneMatch(each -> each.getSubject() == slot.element())))
        .orElseThrow(() -> new InputException("The design has no further parameter to vary."));
  }

  private List<Picker.Option> subjects() {
    return ReferenceField.options(
        study,
        WayPackage.Literals.STUDY__SUBJECT,
        "What is varied",
        Studies.subjects(design.assembly()));
  }

  private List<Output> outputs() {
    try {
      return study.eContainer() == null ? List.of() : Studies.results(study, design.solution());
    } catch (InputException e) {
      // A run tells why the study has nothing to read.
      return List.of();
    }
  }

  private List<Picker.Option> objectives(Slot slot) {
    Map<String, String> labels = new LinkedHashMap<>();
    outputs()
        .forEach(
            each -> labels.putIfAbsent(each.name(), Picker.caption(each.label(), each.kind())));
    Studies.variables(study).stream()
        .filter(each -> each.getParameter() != null && each.getSubject() != null)
        .forEach(
            each -> labels.putIfAbsent(Studies.name(each), Studies.name(each) + ", as varied"));
    if (!slot.text().isEmpty()) {
      labels.putIfAbsent(slot.text(), slot.text());
    }
    return labels.entrySet().stream()
        .map(
            each ->
                new Picker.Option(
                    each.getValue(),
                    each.getKey().equals(slot.text()),
                    () -> slot.set(each.getKey())))
        .toList();
  }

  private List<Picker.Option> toggles(Slot slot) {
    List<Picker.Option> options = new ArrayList<>();
    for (Output output : outputs()) {
      List<String> names = new ArrayList<>(Studies.resultNames(slot.text()));
      boolean shown = names.remove(output.name());
      if (!shown) {
        names.add(output.name());
      }
      options.add(
          new Picker.Option(
              (shown ? "Hide " : "") + Picker.caption(output.label(), output.kind()),
              false,
              () -> slot.set(String.join(" ", names))));
    }
    return options;
  }

  private String checkResults(String text) {
    List<String> known = outputs().stream().map(Output::name).toList();
    for (String name : Studies.resultNames(text)) {
      if (!known.isEmpty() && !known.contains(name)) {
        throw new InputException(
            "There is no result " + Spelling.quote(name) + "." + Spelling.hint(name, known));
      }
    }
    return String.join(" ", Studies.resultNames(text));
  }
}
