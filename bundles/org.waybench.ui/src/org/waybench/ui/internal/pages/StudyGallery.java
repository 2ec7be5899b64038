package org.waybench.ui.internal.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Grid;
import org.waybench.studies.result.StudyResult;
import org.waybench.ui.internal.GridTable;
import org.waybench.ui.internal.Look;
import org.waybench.ui.plot.PlotPane;

/**
 * Shows one part of a study's result at a time: the summary with the findings, a plot or a table.
 */
final class StudyGallery extends Composite {
  private final Combo titles;
  private final Label readOut;
  private final Composite stack;
  private final StackLayout top = new StackLayout();
  private final Text summary;
  private final PlotPane pane;
  private final GridTable table;
  private final boolean plotFirst;
  private @Nullable StudyResult result;
  private boolean outdated;
  private String wanted = "";

  /** With {@code plotFirst}, a result opens on its first plot and not on its summary. */
  StudyGallery(Composite parent, boolean plotFirst) {
    super(parent, SWT.NONE);
    this.plotFirst = plotFirst;
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 2).applyTo(this);
    titles = new Combo(this, SWT.READ_ONLY);
    titles.setData("parameter", "Show");
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(titles);
    readOut = new Label(this, SWT.RIGHT);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .applyTo(readOut);
    stack = new Composite(this, SWT.NONE);
    stack.setLayout(top);
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).hint(1, 1).applyTo(stack);
    summary = new Text(stack, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    pane = new PlotPane(stack, text -> readOut.setText(outdated ? "Outdated" : text));
    table = new GridTable(stack);
    titles.addListener(
        SWT.Selection,
        event -> {
          wanted = titles.getText();
          draw();
        });
  }

  void show(Optional<StudyResult> found, boolean isOutdated) {
    setVisible(found.isPresent());
    StudyResult next = found.orElse(null);
    if (next == null || next == result && isOutdated == outdated) {
      return;
    }
    result = next;
    outdated = isOutdated;
    List<String> names =
        new ArrayList<>(List.of("Summary and findings (" + next.findings().size() + ")"));
    next.plots().forEach(plot -> names.add("Plot: " + plot.title()));
    grids(next).forEach(grid -> names.add("Table: " + grid.title()));
    titles.setItems(names.toArray(String[]::new));
    titles.requestLayout();
    int first = plotFirst && !next.plots().isEmpty() ? 1 : 0;
    titles.select(names.contains(wanted) ? names.indexOf(wanted) : first);
    summary.setText(text(next));
    Look.onceStyled(summary, () -> Look.dim(summary, outdated));
    readOut.setText(outdated ? "Outdated" : "");
    draw();
  }

  private void draw() {
    StudyResult shown = Objects.requireNonNull(result);
    int index = titles.getSelectionIndex() - 1;
    if (index < 0) {
      top.topControl = summary;
    } else if (index < shown.plots().size()) {
      pane.show(shown.plots().get(index), Look.units());
      top.topControl = pane;
    } else {
      table.show(grids(shown).get(index - shown.plots().size()), outdated);
      top.topControl = table;
    }
    stack.layout(true, true);
  }

  private static List<Grid> grids(StudyResult shown) {
    return Stream.concat(
            shown.tables().stream().map(StudyResult.Table::grid), Stream.of(shown.points()))
        .filter(grid -> !grid.rows().isEmpty())
        .toList();
  }

  private static String text(StudyResult shown) {
    Stream<String> figures =
        Stream.of(
            shown.summary().stream()
                .map(each -> each.output().label() + ": " + each.text(Look.units()))
                .collect(Collectors.joining("\n")),
            shown.edits().stream()
                .map(StudyResult.Edit::describe)
                .collect(Collectors.joining("\n")));
    Stream<String> findings =
        shown.findings().stream()
            .sorted(Comparator.comparing(Finding::severity).reversed())
            .map(each -> each.severity().id() + ": " + each.message());
    return Stream.concat(figures, findings)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }
}
