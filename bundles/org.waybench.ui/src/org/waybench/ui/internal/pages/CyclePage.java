package org.waybench.ui.internal.pages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.FocusCellOwnerDrawHighlighter;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.TableViewerFocusCellManager;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.results.Severity;
import org.waybench.engine.axis.Cycles;
import org.waybench.engine.edit.ExampleMotion;
import org.waybench.model.Carriage;
import org.waybench.model.DutyCycle;
import org.waybench.model.Element;
import org.waybench.model.Phase;
import org.waybench.model.WayPackage;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.ExampleValues;
import org.waybench.model.edit.Parameters;
import org.waybench.model.edit.Slot;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.ValueRows;
import org.waybench.ui.internal.ValuesDialog;
import org.waybench.ui.internal.model.Additions;
import org.waybench.ui.internal.model.Entry;
import org.waybench.ui.internal.model.OpenDesign;
import org.waybench.ui.internal.recording.TraceWizard;

/** The duty cycle: phases to type in, to make from a motion profile or to import, or a trace. */
final class CyclePage extends Composite {
  private static final int NAME_WIDTH = 150;
  private static final int VALUE_WIDTH = 104;

  private final OpenDesign design;
  private final DutyCycle cycle;
  private final TableViewer viewer;
  private final CLabel status;
  private final ConfirmLink confirm;
  private final TraceSummary summary;
  private final List<Control> ofPhases = new ArrayList<>();
  private final List<Control> ofTrace = new ArrayList<>();

  CyclePage(Composite parent, OpenDesign design, DutyCycle cycle) {
    super(parent, SWT.NONE);
    this.design = design;
    this.cycle = cycle;
    GridLayoutFactory.fillDefaults().margins(4, 4).spacing(0, 2).applyTo(this);
    confirm = new ConfirmLink(this, design, () -> ExampleValues.under(cycle));
    Composite buttons = new Composite(this, SWT.NONE);
    buttons.setLayout(new RowLayout());
    button(buttons, "Motion Profile…", this::profile);
    button(buttons, "Import Table…", this::importTable);
    button(buttons, "Import Trace…", () -> TraceWizard.open(getShell(), design));
    ofPhases.add(button(buttons, "Add Phase", this::add));
    ofPhases.add(button(buttons, "Remove", () -> onSelected("Remove phase", Elements::delete)));
    ofPhases.add(button(buttons, "Up", () -> onSelected("Move phase", phase -> move(phase, -1))));
    ofPhases.add(button(buttons, "Down", () -> onSelected("Move phase", phase -> move(phase, 1))));
    ofTrace.add(
        button(
            buttons,
            "Remove Trace",
            () -> design.edit("Remove trace", () -> cycle.setTrace(null))));
    summary = new TraceSummary(this);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(summary);
    ofTrace.add(summary);
    viewer = new TableViewer(this, SWT.FULL_SELECTION | SWT.BORDER | SWT.VIRTUAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(viewer.getControl());
    ofPhases.add(viewer.getControl());
    status = new CLabel(this, SWT.NONE);
    GridDataFactory.fillDefaults().hint(1, SWT.DEFAULT).applyTo(status);
    viewer.getTable().setHeaderVisible(true);
    viewer.getTable().setLinesVisible(true);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    TableViewerEditor.create(
        viewer,
        new TableViewerFocusCellManager(viewer, new FocusCellOwnerDrawHighlighter(viewer)),
        new ByMouseOrKey(viewer),
        ColumnViewerEditor.TABBING_HORIZONTAL
            | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR
            | ColumnViewerEditor.KEYBOARD_ACTIVATION);
    Parameters.of(WayPackage.Literals.PHASE).stream()
        .sorted(Comparator.comparing(parameter -> parameter.name().equals("notes")))
        .forEach(this::column);
    viewer.setInput(cycle.getPhases());
    viewer.addSelectionChangedListener(event -> selected().ifPresent(design::select));
    new EditCommands(getShell(), design, () -> selected().orElse(design.assembly()))
        .bind(viewer.getTable());
    design.listen(this, this::refresh);
    refresh(OpenDesign.Change.SELECTED);
  }

  private void refresh(OpenDesign.Change change) {
    if (change == OpenDesign.Change.EDITED && !viewer.isCellEditorActive()) {
      viewer.refresh();
    }
    if (design.selected() instanceof Phase phase && !selected().equals(Optional.of(phase))) {
      viewer.setSelection(new StructuredSelection(phase), true);
    }
    if (confirm.refresh()) {
      layout();
    }
    boolean traced = cycle.getTrace() != null;
    ofTrace.forEach(control -> show(control, traced));
    ofPhases.forEach(control -> show(control, !traced || !cycle.getPhases().isEmpty()));
    summary.show(cycle);
    Summary.showVerdict(status, design);
  }

  private static void show(Control control, boolean shown) {
    if (control.getVisible() != shown) {
      control.setVisible(shown);
      if (control.getLayoutData() instanceof GridData cell) {
        cell.exclude = !shown;
      } else {
        RowData place = new RowData();
        place.exclude = !shown;
        control.setLayoutData(place);
      }
      control.requestLayout();
    }
  }

  private void column(Parameter parameter) {
    TableViewerColumn column = new TableViewerColumn(viewer, SWT.LEFT);
    column.getColumn().setText(parameter.label());
    column.getColumn().setToolTipText(parameter.help());
    column.getColumn().setWidth(isNarrow(parameter) ? VALUE_WIDTH : NAME_WIDTH);
    Cells cells = new Cells(parameter);
    column.setLabelProvider(ColumnLabelProvider.createTextProvider(cells::label));
    column.setEditingSupport(cells);
  }

  /** An example value needs room for its mark. */
  private boolean isNarrow(Parameter parameter) {
    return parameter.isNumeric()
        && cycle.getPhases().stream()
            .noneMatch(phase -> ExampleValues.names(phase).contains(parameter.name()));
  }

  private Control button(Composite parent, String label, Runnable action) {
    Control button = Look.button(parent, label, action);
    button.setEnabled(!design.isReadOnly());
    return button;
  }

  private Optional<Element> selected() {
    return viewer.getStructuredSelection().getFirstElement() instanceof Phase phase
        ? Optional.of(phase)
        : Optional.empty();
  }

  private void onSelected(String label, Consumer<Element> change) {
    selected().ifPresent(phase -> design.edit(label, () -> change.accept(phase)));
  }

  private void move(Element phase, int places) {
    int from = cycle.getPhases().indexOf(phase);
    cycle.getPhases().move(Math.clamp(from + places, 0, cycle.getPhases().size() - 1), from);
  }

  private void add() {
    design.add(
        "Add phase",
        () -> selected().map(Additions::duplicate).orElseGet(() -> Additions.phase(cycle)));
  }

  private void profile() {
    ValueRows rows = new ValueRows(Cycles.PROFILE, Cycles.PROFILE_EXAMPLE);
    new ValuesDialog(
            getShell(),
            "Motion Profile",
            "Out along +x and back. These phases replace the present cycle.",
            rows,
            profile -> replace("Motion profile", ExampleMotion.phases(profile, rows.unchosen())))
        .open();
  }

  private void importTable() {
    String chosen = new FileDialog(getShell(), SWT.OPEN).open();
    if (chosen != null) {
      List<String> notes = new ArrayList<>();
      replace("Import cycle", Cycles.read(Path.of(chosen), notes::add));
      if (!notes.isEmpty()) {
        MessageDialog.openWarning(getShell(), "Table", Look.literal(String.join("\n", notes)));
      }
      Look.noteEncoding(getShell(), Path.of(chosen));
    }
  }

  private void replace(String label, List<Phase> phases) {
    design.select(cycle);
    design.edit(label, () -> Cycles.replace((Carriage) cycle.eContainer(), phases));
  }

  /** Opens a cell on a click, on Tab from its neighbour, and on Enter or F2. */
  @NonNullByDefault({})
  private static final class ByMouseOrKey extends ColumnViewerEditorActivationStrategy {
    ByMouseOrKey(TableViewer viewer) {
      super(viewer);
    }

    @Override
    protected boolean isEditorActivationEvent(ColumnViewerEditorActivationEvent event) {
      return event.eventType == ColumnViewerEditorActivationEvent.KEY_PRESSED
          ? event.keyCode == SWT.CR || event.keyCode == SWT.F2
          : super.isEditorActivationEvent(event);
    }
  }

  @NonNullByDefault({})
  private final class Cells extends EditingSupport {
    private final Parameter parameter;
    private final CellEditor editor = new TextCellEditor(viewer.getTable());

    Cells(Parameter parameter) {
      super(viewer);
      this.parameter = parameter;
    }

    @Override
    protected CellEditor getCellEditor(Object row) {
      return editor;
    }

    @Override
    protected boolean canEdit(Object row) {
      return !design.isReadOnly();
    }

    @Override
    protected Object getValue(Object row) {
      return entry(row).shown(entry(row).slot().text());
    }

    @Override
    protected void setValue(Object row, Object typed) {
      Entry entry = entry(row);
      if (typed.equals(getValue(row))) {
        return;
      }
      try {
        design.edit(
            parameter.label(), () -> entry.slot().set(entry.read((String) typed, entry.unit())));
        viewer.update(row, null);
      } catch (InputException e) {
        status.setImage(Look.icon(Severity.ERROR));
        status.setText(Look.literal("Not taken. " + e.getMessage()));
      }
    }

    String label(Object row) {
      return getValue(row) + (ExampleValues.isMarked(entry(row).slot()) ? " (example)" : "");
    }

    private Entry entry(Object row) {
      return new Entry(new Slot((Phase) row, (Phase) row, parameter), Look.units());
    }
  }
}
