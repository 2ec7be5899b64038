package org.waybench.ui.internal.pages;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.waybench.core.InputException;
import org.waybench.studies.selection.Candidate;
import org.waybench.studies.selection.Choice;
import org.waybench.studies.selection.PartFilter;
import org.waybench.studies.selection.SelectionResult;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.OpenDesign;
import org.waybench.ui.internal.model.SelectionRun;

/**
 * Tries the catalogue's parts in one bearing or screw, and applies the one that the designer picks.
 */
final class SelectionPage extends Composite {
  private static final int TICK_MILLIS = 100;
  private static final List<String> FILTERS = List.of("Maker", "Series", "Element");
  private static final List<String> NUT_FILTERS = List.of("Maker", "Series", "Size", "Lead");

  private final OpenDesign design;
  private final SelectionRun run;
  private final Button start;
  private final Button apply;
  private final Combo group;
  private final ProgressBar bar;
  private final CLabel status;
  private final CandidateTable table;
  private final Runnable ticker = this::tick;

  SelectionPage(Composite parent, OpenDesign design, SelectionRun run) {
    super(parent, SWT.NONE);
    this.design = design;
    this.run = run;
    GridLayoutFactory.fillDefaults().numColumns(5).margins(8, 4).spacing(6, 3).applyTo(this);
    Composite settings = new Composite(this, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).spacing(6).applyTo(settings);
    GridDataFactory.fillDefaults().span(5, 1).hint(1, SWT.DEFAULT).applyTo(settings);
    List<Choice> choices = choices();
    (run.target().isScrew() ? NUT_FILTERS : FILTERS)
        .forEach(label -> addFilter(settings, label, choices));
    if (!run.alike().isEmpty()) {
      addTogether(settings);
    }
    start = Look.button(this, "Run", this::startOrCancel);
    apply = Look.button(this, "Apply", this::applySelected);
    apply.setToolTipText(
        run.target().isScrew()
            ? "Gives the screw the nut of the selected row."
            : "Gives the bearing the part and the preload class of the selected row.");
    group = new Combo(this, SWT.READ_ONLY);
    group.setData("parameter", "Show");
    group.setItems("Passing", "Near misses", "Other failing");
    group.select(0);
    group.addListener(SWT.Selection, event -> refresh());
    status = new CLabel(this, SWT.NONE);
    status.setFont(Look.bold());
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(status);
    bar = new ProgressBar(this, SWT.SMOOTH);
    GridDataFactory.swtDefaults().applyTo(bar);
    table = new CandidateTable(this, this::enableApply, this::applySelected);
    GridDataFactory.fillDefaults().span(5, 1).grab(true, true).hint(1, 1).applyTo(table);
    run.onChange(this::showBest);
    addListener(SWT.Dispose, event -> run.onChange(() -> {}));
    Look.onUnitsChange(this, this::refresh);
    design.listen(
        this,
        change -> {
          if (change == OpenDesign.Change.EDITED) {
            refresh();
          }
        });
    showBest();
  }

  private List<Choice> choices() {
    try {
      return run.selection().choices(run.target());
    } catch (InputException e) {
      // A run meets the same fault, and tells it.
      return List.of();
    }
  }

  private void addFilter(Composite parent, String label, List<Choice> choices) {
    String name = label.toLowerCase(Locale.ROOT);
    new Label(parent, SWT.NONE).setText(label);
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.setData("parameter", name);
    List<String> values = PartFilter.values(name, choices);
    combo.add("All");
    values.forEach(combo::add);
    combo.select(values.indexOf(run.filter(name)) + 1);
    combo.addListener(
        SWT.Selection,
        event -> {
          run.setFilter(name, combo.getSelectionIndex() > 0 ? combo.getText() : "");
          refresh();
        });
  }

  private void addTogether(Composite parent) {
    Button together = new Button(parent, SWT.CHECK);
    together.setText("The same part for all bearings of this type");
    together.setSelection(run.isTogether());
    together.addListener(
        SWT.Selection,
        event -> {
          run.setTogether(together.getSelection());
          refresh();
        });
  }

  private void startOrCancel() {
    if (run.isRunning()) {
      run.cancel();
    } else {
      run.start();
    }
  }

  /** Turns to the first group that has any candidate. */
  private void showBest() {
    if (!run.isRunning()) {
      List<List<Candidate>> groups = groups();
      group.select(
          IntStream.range(0, groups.size())
              .filter(i -> !groups.get(i).isEmpty())
              .findFirst()
              .orElse(0));
    }
    refresh();
  }

  private List<List<Candidate>> groups() {
    return run.result()
        .map(SelectionRun.Found::result)
        .map(each -> List.of(each.passing(), each.nearMisses(), each.others()))
        .orElse(List.of(List.of(), List.of(), List.of()));
  }

  private void refresh() {
    boolean outdated = run.isOutdated();
    Optional<SelectionResult> result = run.result().map(SelectionRun.Found::result);
    start.setText(run.isRunning() ? "Cancel" : "Run");
    bar.setVisible(run.isRunning());
    if (run.isRunning()) {
      say("Trying the parts…", "outdated");
    } else if (!run.failure().isEmpty()) {
      say("The selection cannot be run", "error");
    } else if (outdated) {
      say("Outdated: the design or a filter has changed. Run again.", "outdated");
    } else if (result.isEmpty()) {
      say(
          "Run tries every %s against the requirements."
              .formatted(run.target().isScrew() ? "nut" : "part and preload class"),
          "info");
    } else {
      status.setText(result.get().headline());
      status.setImage(Look.icon(result.get().verdict()));
    }
    group.setEnabled(result.isPresent());
    table.show(
        result, groups().get(group.getSelectionIndex()), outdated, this::isApplied, run.failure());
    enableApply();
    layout(true);
    tick();
  }

  private boolean isApplied(Candidate candidate) {
    return run.target().has(candidate.choice(), design.catalogue().libraries());
  }

  private void enableApply() {
    apply.setEnabled(
        !design.isReadOnly()
            && !run.isRunning()
            && !run.isOutdated()
            && table.selected().filter(each -> !isApplied(each)).isPresent());
  }

  private void applySelected() {
    if (!apply.isEnabled()) {
      return;
    }
    Candidate chosen = table.selected().orElseThrow();
    String removed = run.target().ownValuesText(design.catalogue().libraries());
    design.edit("Apply Part", () -> run.selection().apply(run.target(), chosen.choice()));
    Look.status(
        "Applied %s.%s"
            .formatted(
                chosen.choice().label(), removed.isEmpty() ? "" : " Removed: " + removed + "."));
  }

  private void say(String text, String icon) {
    status.setText(text);
    status.setImage(Look.icon(icon));
  }

  private void tick() {
    if (!isDisposed() && run.isRunning()) {
      bar.setSelection((int) (run.share() * bar.getMaximum()));
      getDisplay().timerExec(TICK_MILLIS, ticker);
    }
  }
}
