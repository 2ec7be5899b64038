package org.waybench.ui.internal.pages;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Severity;
import org.waybench.core.tables.InlineTable;
import org.waybench.core.units.Quantity;
import org.waybench.engine.Solution;
import org.waybench.model.Assembly;
import org.waybench.model.edit.Embedding;
import org.waybench.model.edit.ExampleValues;
import org.waybench.model.edit.Slot;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.Entry;
import org.waybench.ui.internal.model.MaterialChoices;
import org.waybench.ui.internal.model.OpenDesign;
import org.waybench.ui.plot.colour.Colours;

/**
 * One parameter's row: label, entry and unit. Each keystroke that gives a good value goes into the
 * model; a bad one is explained under the field, and the model keeps the last good value.
 */
final class Field {
  private static final int NOTES_HEIGHT = 110;
  private static final int ENTRY_WIDTH = 90;

  private final OpenDesign design;
  private final Slot slot;
  private final Label label;
  private final Control control;
  private final Label unitLabel;
  private final Label mark;
  private final Label example;
  private final Label refusal;
  private final Runnable reflow;
  private Object typingRun = new Object();
  private @Nullable String stored;
  private String unit = "";
  private boolean busy;
  private boolean checked;
  private UnaryOperator<String> check = text -> text;

  Field(
      Composite parent,
      OpenDesign design,
      Slot slot,
      List<String> options,
      Consumer<String> focus,
      Runnable reflow) {
    this.design = design;
    this.slot = slot;
    this.reflow = reflow;
    label = new Label(parent, SWT.NONE);
    label.setText(Look.literal(slot.parameter().label()));
    control = createControl(parent, options);
    if (isMaterial() || isTable()) {
      // These need the whole width of the form.
      GridDataFactory.swtDefaults().span(3, 1).applyTo(label);
      ((GridData) control.getLayoutData()).horizontalSpan = 2;
    }
    Composite tail = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(2, 0).applyTo(tail);
    unitLabel = new Label(tail, SWT.NONE);
    example = new Label(tail, SWT.NONE);
    example.setToolTipText(
        "Nobody has chosen this value. Type your own, or press Enter to confirm it.");
    mark = new Label(tail, SWT.NONE);
    if (isTable()) {
      addImport(parent);
    } else if (isMaterial() && name().equals(PartFields.PART)) {
      addLink(parent, "Choose from the catalogue…", this::choosePart);
    }
    refusal = Look.paragraph(parent, "");
    ((GridData) refusal.getLayoutData()).horizontalSpan = 3;
    ((GridData) refusal.getLayoutData()).exclude = true;

    String help = Look.literal(entry().help());
    label.setToolTipText(help);
    control.setToolTipText(help);
    control.setData("parameter", name());
    control.setEnabled(!design.isReadOnly());
    control.addListener(SWT.Modify, event -> typed());
    control.addListener(
        SWT.FocusIn,
        event -> {
          focus.accept(name());
          Look.status(entry().hint());
        });
    control.addListener(
        SWT.DefaultSelection,
        event -> {
          settle();
          if (ExampleValues.isMarked(slot) && refusal.getText().isEmpty()) {
            design.edit("Confirm " + slot.parameter().label(), () -> ExampleValues.confirm(slot));
          }
        });
    control.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.F1) {
            MessageDialog.openInformation(parent.getShell(), slot.parameter().label(), help);
          }
        });
    control.addListener(
        SWT.FocusOut,
        event -> {
          focus.accept("");
          Look.status("");
          settle();
        });
  }

  Slot slot() {
    return slot;
  }

  String name() {
    return slot.parameter().name();
  }

  /** Adds a check that returns the text to store, or throws an {@link InputException}. */
  void checkWith(UnaryOperator<String> next) {
    check = text -> text.isEmpty() ? text : next.apply(text);
    checked = true;
  }

  void focus() {
    control.setFocus();
    if (control instanceof Text text) {
      text.selectAll();
    }
  }

  /** Shows the model's value, unless this field has just put it there, and the finding on it. */
  void refresh(boolean applies) {
    if (!busy && !slot.text().equals(stored)) {
      show();
    }
    if (control instanceof Combo combo && PartFields.isPreloadClass(slot)) {
      offerPreloadClasses(combo);
    }
    Look.dim(label, !applies && slot.text().isEmpty());
    String note = ExampleValues.isMarked(slot) ? "(example)" : "";
    if (!note.equals(example.getText())) {
      example.setText(note);
      example.requestLayout();
    }
    Optional<Finding> worst =
        design.solution().findings().stream()
            .filter(placed -> placed.elementId().equals(slot.element().getId()))
            .filter(placed -> placed.outcomeId().isEmpty() || isShown(placed.outcomeId()))
            .map(Solution.Placed::finding)
            .filter(
                finding ->
                    finding.parameter().equals(name()) && finding.severity() != Severity.INFO)
            .max(Comparator.comparing(Finding::severity));
    if (worst.isPresent() != (mark.getImage() != null)) {
      mark.requestLayout();
    }
    mark.setImage(worst.isPresent() ? Look.icon(worst.get().severity()) : null);
    mark.setToolTipText(worst.map(finding -> Look.literal(finding.message())).orElse(""));
  }

  private boolean isShown(String outcomeId) {
    return design.outcome().filter(outcome -> outcome.id().equals(outcomeId)).isPresent();
  }

  private boolean isMaterial() {
    return slot.parameter().form() == Parameter.Form.MATERIAL;
  }

  private boolean isTable() {
    return slot.parameter().form() == Parameter.Form.TABLE;
  }

  private void addLink(Composite parent, String text, Runnable action) {
    Link link = new Link(parent, SWT.NONE);
    link.setText("<a>" + text + "</a>");
    link.setEnabled(!design.isReadOnly());
    GridDataFactory.swtDefaults().span(3, 1).align(SWT.END, SWT.TOP).applyTo(link);
    link.addListener(SWT.Selection, event -> action.run());
  }

  private void choosePart() {
    new PartDialog(
            control.getShell(),
            materials().entries(),
            Embedding.key(slot),
            design.catalogue().libraries())
        .choose()
        .ifPresent(
            key -> {
              typingRun = new Object();
              store(key);
              if (refusal.getText().isEmpty()) {
                show();
              }
            });
  }

  /** Offers the classes of the chosen part, and keeps what is typed. */
  private void offerPreloadClasses(Combo combo) {
    String[] classes = PartFields.preloadClasses(design, slot).toArray(String[]::new);
    if (!Arrays.equals(classes, combo.getItems())) {
      boolean wasBusy = busy;
      busy = true;
      String text = combo.getText();
      combo.setItems(classes);
      combo.setText(text);
      busy = wasBusy;
    }
  }

  private void addImport(Composite parent) {
    addLink(
        parent,
        "Fill from a CSV or xlsx file…",
        () -> {
          String file = new FileDialog(parent.getShell(), SWT.OPEN).open();
          if (file != null) {
            Look.attempt(parent.getShell(), slot.parameter().label(), () -> fill(Path.of(file)));
          }
        });
  }

  private void fill(Path file) {
    String rows = slot.parameter().load(file);
    design.edit(slot.parameter().label(), () -> slot.set(rows));
    show();
  }

  private MaterialChoices materials() {
    return new MaterialChoices(design.assembly(), slot.parameter(), design.catalogue().libraries());
  }

  private Entry entry() {
    return new Entry(slot, Look.units());
  }

  private Control createControl(Composite parent, List<String> options) {
    GridDataFactory layout =
        GridDataFactory.fillDefaults().grab(true, false).hint(ENTRY_WIDTH, SWT.DEFAULT);
    if (!options.isEmpty() || isMaterial() || PartFields.isPreloadClass(slot)) {
      Combo combo = new Combo(parent, SWT.DROP_DOWN);
      combo.setItems(options.toArray(String[]::new));
      // The wheel scrolls the form; it must never change a value in passing.
      combo.addListener(SWT.MouseWheel, event -> event.doit = false);
      combo.addListener(
          SWT.FocusIn, event -> combo.setSelection(new Point(0, combo.getText().length())));
      layout.applyTo(combo);
      return combo;
    }
    boolean notes = name().equals("notes") || isTable();
    Text text =
        notes
            ? new Text(parent, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL)
            : Look.entry(parent);
    text.addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
    int height = slot.element() instanceof Assembly ? 2 * NOTES_HEIGHT : NOTES_HEIGHT;
    (notes ? layout.hint(ENTRY_WIDTH, height) : layout).applyTo(text);
    return text;
  }

  private void show() {
    Entry entry = entry();
    String value = slot.text();
    stored = value;
    unit = entry.unit();
    String shown = entry.quantity(value).map(Quantity::number).orElse(value);
    String fallback = slot.parameter().fallback();
    busy = true;
    if (control instanceof Combo combo && isMaterial()) {
      MaterialChoices choices = materials();
      combo.setItems(choices.labels().toArray(String[]::new));
      combo.setText(choices.label(Embedding.key(slot)));
    } else if (control instanceof Combo combo) {
      combo.setText(shown.isEmpty() ? fallback : shown);
    } else if (control instanceof Text text && isTable()) {
      text.setText(value.replace(InlineTable.ROW_BREAK, "\n"));
      fitTable();
    } else if (control instanceof Text text) {
      text.setText(shown);
      text.setMessage(entry.shown(fallback));
    }
    busy = false;
    unitLabel.setText(unit);
    unitLabel.requestLayout();
    explain("");
  }

  /** An empty table takes one line. */
  private void fitTable() {
    int height = typedText().isEmpty() ? ((Text) control).getLineHeight() * 3 / 2 : NOTES_HEIGHT;
    if (control.getLayoutData() instanceof GridData data && data.heightHint != height) {
      data.heightHint = height;
      reflow.run();
    }
  }

  private String typedText() {
    return control instanceof Combo combo ? combo.getText() : ((Text) control).getText();
  }

  private void typed() {
    if (busy) {
      return;
    }
    if (isTable()) {
      fitTable();
    }
    if (!isMaterial()) {
      store(typedText().replace("\r\n", "\n"));
    } else if (materials().isPartial(typedText())) {
      explain("");
    } else {
      store(materials().key(typedText()));
    }
  }

  private void store(String typed) {
    busy = true;
    try {
      String value = check.apply(entry().read(typed, unit));
      design.edit(slot.parameter().label(), typingRun, () -> slot.set(value));
      stored = slot.text();
      // A unit typed into the field goes before the one beside it.
      unitLabel.setText(
          typedText().matches("[^\\p{L}°%\"]*|.*\\d[eE][+-]?\\d+") || unit.isEmpty() ? unit : "");
      explain("");
    } catch (InputException e) {
      String kept = slot.text().isEmpty() ? "" : " Still using " + entry().shown(slot.text()) + ".";
      explain(Look.cause(e, slot.parameter()) + kept);
    } finally {
      busy = false;
    }
  }

  /** Ends a run of typing, and tidies what was typed unless it was refused. */
  private void settle() {
    if (isMaterial() && materials().isPartial(typedText())) {
      // A part of one choice's name picks it; one that several share is refused as it stands.
      List<String> keys = materials().matching(typedText());
      String key = keys.size() == 1 && !typedText().isBlank() ? keys.getFirst() : typedText();
      if (!key.equals(slot.text())) {
        store(key);
      }
    }
    typingRun = new Object();
    if (refusal.getText().isEmpty() && (slot.parameter().isNumeric() || isMaterial() || checked)) {
      show();
    }
  }

  private void explain(String message) {
    if (!Look.literal(message).equals(refusal.getText())) {
      refusal.setText(Look.literal(message));
      // The theme would put its own colour back whenever another part is activated.
      refusal.setData("org.eclipse.e4.ui.css.disabled", true);
      refusal.setForeground(Colours.of(Colours.palette(refusal).highlight()));
      refusal.setVisible(!message.isEmpty());
      ((GridData) refusal.getLayoutData()).exclude = message.isEmpty();
      reflow.run();
    }
  }
}
