package org.waybench.ui.internal.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Severity;
import org.waybench.engine.Solution;
import org.waybench.studies.selection.Candidate;
import org.waybench.studies.selection.SelectionResult;
import org.waybench.studies.selection.SelectionTable;
import org.waybench.ui.internal.GridTable;
import org.waybench.ui.internal.Look;

/** One group of a selection's candidates, over the findings of the selected row. */
final class CandidateTable extends Composite {
  private static final int DETAIL_LINES = 4;

  private final GridTable table;
  private final Text detail;
  private final Runnable onSelect;
  private Optional<SelectionResult> result = Optional.empty();
  private List<Candidate> rows = List.of();
  private Grid grid = new Grid("", List.of(), List.of());
  private Predicate<Candidate> applied = candidate -> false;
  private String failure = "";

  /** Tells when another row is selected, and when one is picked by a double click or Enter. */
  CandidateTable(Composite parent, Runnable onSelect, Runnable onPick) {
    super(parent, SWT.NONE);
    this.onSelect = onSelect;
    GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(this);
    table = new GridTable(this);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(table);
    table.decorate(
        (item, index) -> {
          item.setImage(Look.icon(rows.get(index).verdict()));
          item.setFont(applied.test(rows.get(index)) ? Look.bold() : null);
        });
    table.onRow(SWT.Selection, this::explain);
    table.onRow(SWT.DefaultSelection, () -> Look.attempt(getShell(), "Apply", onPick));
    detail = new Text(this, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().hint(1, DETAIL_LINES * detail.getLineHeight()).applyTo(detail);
  }

  Optional<Candidate> selected() {
    int index = table.selectedRow();
    return index < 0 ? Optional.empty() : Optional.of(rows.get(index));
  }

  /**
   * Shows some candidates of a result. The selected row stays while they are the same.
   *
   * @param isApplied whether the design has a candidate's part and class; its row is bold
   * @param cause why the latest run broke off, or empty
   */
  void show(
      Optional<SelectionResult> shown,
      List<Candidate> candidates,
      boolean outdated,
      Predicate<Candidate> isApplied,
      String cause) {
    applied = isApplied;
    failure = cause;
    result = shown;
    boolean other = candidates != rows;
    if (other) {
      table.show(new Grid("", List.of(), List.of()), outdated);
      rows = candidates;
      shown.ifPresent(each -> grid = new SelectionTable(each).grid("Selection", candidates));
    }
    table.show(grid, outdated);
    table.redrawRows();
    if (other) {
      table.selectRow(0);
    }
    explain();
  }

  private void explain() {
    List<String> lines = new ArrayList<>();
    if (!failure.isEmpty()) {
      lines.add(failure.substring(0, 1).toUpperCase(Locale.ROOT) + failure.substring(1));
    } else {
      List<Finding> general = result.map(SelectionResult::findings).orElse(List.of());
      general.stream()
          .filter(each -> each.severity() != Severity.INFO)
          .forEach(each -> lines.add(each.message()));
      List<Solution.Placed> shared = result.map(SelectionResult::shared).orElse(List.of());
      selected().map(Candidate::findings).orElse(List.of()).stream()
          .sorted(
              Comparator.<Solution.Placed, Boolean>comparing(shared::contains)
                  .thenComparing(each -> each.finding().severity(), Comparator.reverseOrder()))
          .forEach(each -> lines.add(SelectionTable.place(each) + each.finding().message()));
      general.stream()
          .filter(each -> each.severity() == Severity.INFO)
          .forEach(each -> lines.add(each.message()));
    }
    detail.setText(String.join("\n", lines));
    onSelect.run();
  }
}
