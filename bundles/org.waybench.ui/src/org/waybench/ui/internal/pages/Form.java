package org.waybench.ui.internal.pages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.Element;
import org.waybench.model.edit.ExampleValues;
import org.waybench.model.edit.Slot;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.OpenDesign;

/** A scrolling column of fields under headings, which follows the model. */
public final class Form extends ScrolledComposite {
  private static final int COLUMNS = 3;

  private record Lead(BooleanSupplier used, Runnable addRows) {}

  private final OpenDesign design;
  private final Composite body;
  private final ConfirmLink confirm;
  private final List<Field> fields = new ArrayList<>();
  private final List<Fold> folds = new ArrayList<>();
  private final Map<String, Lead> leads = new HashMap<>();
  private Set<String> folded = Set.of();
  private Consumer<String> focusListener = parameter -> {};
  private Predicate<String> applies = parameter -> true;

  Form(Composite parent, OpenDesign design) {
    super(parent, SWT.V_SCROLL);
    this.design = design;
    body = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(COLUMNS).margins(8, 4).spacing(6, 2).applyTo(body);
    confirm = new ConfirmLink(body, design, this::examples);
    setContent(body);
    setExpandHorizontal(true);
    setExpandVertical(true);
    setShowFocusedControl(true);
    addListener(SWT.Resize, event -> reflow());
    design.listen(this, change -> refresh());
  }

  /** Puts the cursor in a parameter's field. */
  public void focus(String parameter) {
    folds.forEach(fold -> fold.reveal(parameter));
    fields.stream()
        .filter(field -> field.name().equals(parameter))
        .findFirst()
        .ifPresent(Field::focus);
  }

  /** The grid of three columns, for rows of other kinds. */
  Composite body() {
    return body;
  }

  void addHeading(String text) {
    Label heading = addText(text);
    heading.setFont(Look.bold());
    ((GridData) heading.getLayoutData()).verticalIndent = 6;
  }

  Label addText(String text) {
    Label label = Look.paragraph(body, text);
    ((GridData) label.getLayoutData()).horizontalSpan = COLUMNS;
    return label;
  }

  /** Folds these groups away, if they are added later and have no values. */
  void fold(Set<String> groups) {
    folded = groups;
  }

  /** Starts a folded group with rows of other kinds, which keep it open while they are used. */
  void lead(String group, BooleanSupplier used, Runnable addRows) {
    leads.put(group, new Lead(used, addRows));
  }

  /** Adds fields under the headings of their groups. */
  void addFields(List<Slot> slots) {
    addFields(slots, "");
  }

  void addFields(List<Slot> slots, String beforeHeading) {
    slots.stream()
        .collect(
            Collectors.groupingBy(
                slot -> slot.parameter().group(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (group, members) -> {
              if (folded.contains(group)) {
                Lead lead = leads.getOrDefault(group, new Lead(() -> false, () -> {}));
                BooleanSupplier used =
                    () ->
                        lead.used().getAsBoolean()
                            || members.stream().anyMatch(slot -> !slot.text().isEmpty());
                folds.add(
                    new Fold(body, COLUMNS, beforeHeading + group, members, used, this::reflow));
                lead.addRows().run();
                members.forEach(this::addField);
                folds.getLast().finish();
              } else {
                addHeading(beforeHeading + group);
                members.forEach(this::addField);
              }
            });
  }

  /** Adds rows of other kinds, which are folded away unless they are used. */
  void addFold(String title, BooleanSupplier used, Runnable addRows) {
    folds.add(new Fold(body, COLUMNS, title, List.of(), used, this::reflow));
    addRows.run();
    folds.getLast().finish();
  }

  void addField(Slot slot) {
    addField(slot, slot.parameter().choices());
  }

  /** Adds a field that offers the given words. */
  void addField(Slot slot, List<String> options) {
    fields.add(
        new Field(body, design, slot, options, name -> focusListener.accept(name), this::reflow));
  }

  /** Adds a field whose text must also pass a check, which returns it as it is to be stored. */
  void addField(Slot slot, UnaryOperator<String> check) {
    addField(slot);
    fields.getLast().checkWith(check);
  }

  /** Tells the listener which parameter is being edited; the empty string is none. */
  void onFocus(Consumer<String> listener) {
    focusListener = listener;
  }

  /** Greys out the empty fields that do not apply. */
  void greyUnless(Predicate<String> test) {
    applies = test;
  }

  void finish() {
    refresh();
    Look.onceStyled(this, this::refresh);
    reflow();
  }

  private void refresh() {
    fields.forEach(field -> field.refresh(applies.test(field.name())));
    folds.forEach(Fold::refresh);
    if (confirm.refresh()) {
      reflow();
    }
  }

  /** Those of the fields, and those of the parts that the page's element stands for. */
  private List<Slot> examples() {
    List<Slot> slots = fields.stream().map(Field::slot).toList();
    Stream<Slot> ofParts =
        slots.stream()
            .map(Slot::element)
            .distinct()
            .flatMap(element -> parts(element).stream())
            .flatMap(part -> ExampleValues.under(part).stream());
    return Stream.concat(slots.stream().filter(ExampleValues::isMarked), ofParts).toList();
  }

  private static List<Element> parts(Element element) {
    return switch (element) {
      case Assembly assembly -> List.of(assembly);
      case Carriage carriage -> List.copyOf(carriage.getMounts());
      default -> List.of();
    };
  }

  void reflow() {
    int width = getClientArea().width;
    if (width > 0) {
      setMinHeight(body.computeSize(width, SWT.DEFAULT).y);
      body.layout(true);
    }
  }
}
