package org.waybench.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Output;
import org.waybench.core.results.Value;
import org.waybench.core.results.Verdict;
import org.waybench.engine.Outcome;
import org.waybench.engine.Solution;
import org.waybench.engine.axis.DeflectionShares;
import org.waybench.ui.internal.Keys;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.OpenDesign;
import org.waybench.ui.plot.ShareCanvas;

/** All results of the selected load case, and the document's requirements. */
public final class ResultsView extends DesignView {
  private record Row(String label, String value, String help, Optional<Image> icon) {}

  @Override
  protected Runnable create(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
    ShareCanvas bars = new ShareCanvas(body);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bars);
    Composite holder = new Composite(body, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(holder);
    TableColumnLayout layout = new TableColumnLayout();
    holder.setLayout(layout);
    TableViewer viewer = new TableViewer(holder, SWT.MULTI | SWT.FULL_SELECTION);
    viewer.getTable().setHeaderVisible(true);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    ColumnViewerToolTipSupport.enableFor(viewer);
    layout.setColumnData(column(viewer, "Result", true), new ColumnWeightData(55));
    layout.setColumnData(column(viewer, "Value", false), new ColumnWeightData(45));
    Keys.copyTable(viewer.getTable(), this::grid);
    return () -> {
      boolean outdated = design().filter(OpenDesign::isOutdated).isPresent();
      String title = design().flatMap(OpenDesign::outcome).map(Outcome::title).orElse("No results");
      setContentDescription(Look.literal(title) + (outdated ? " (outdated)" : ""));
      bars.show(
          design()
              .flatMap(OpenDesign::outcome)
              .map(Outcome::results)
              .flatMap(DeflectionShares::of));
      body.layout(true);
      int top = viewer.getTable().getTopIndex();
      viewer.setInput(design().map(ResultsView::rows).orElse(List.of()));
      viewer.getTable().setTopIndex(top);
    };
  }

  private Grid grid() {
    List<Value> values =
        design()
            .flatMap(OpenDesign::outcome)
            .map(each -> each.results().values())
            .orElse(List.of());
    return new Grid(
        "Results",
        List.of("Result", "Value"),
        values.stream()
            .map(value -> new Grid.Row(value.output().label(), List.of(value)))
            .toList());
  }

  private static List<Row> rows(OpenDesign design) {
    List<Row> rows = new ArrayList<>();
    for (Value value : design.outcome().map(each -> each.results().values()).orElse(List.of())) {
      Output output = value.output();
      rows.add(
          new Row(
              output.label(),
              value.text(Look.units()),
              output.name() + ": " + output.help(),
              Optional.empty()));
    }
    for (Solution.Check check : design.solution().checks()) {

      rows.add(
          new Row(
              check.name(),
              check.standing(),
              check.text(Look.units()),
              Optional.of(Look.icon(check.passes() ? Verdict.PASSES : Verdict.FAILS))));
    }
    return rows;
  }

  private TableColumn column(TableViewer viewer, String heading, boolean first) {
    TableViewerColumn column = new TableViewerColumn(viewer, SWT.LEFT);
    column.getColumn().setText(heading);
    column.setLabelProvider(new Cells(first));
    return column.getColumn();
  }

  @NonNullByDefault({})
  private final class Cells extends ColumnLabelProvider {
    private final boolean first;

    Cells(boolean first) {
      this.first = first;
    }

    @Override
    public String getText(Object row) {
      return first ? ((Row) row).label() : ((Row) row).value();
    }

    @Override
    public Image getImage(Object row) {
      Optional<Image> icon = ((Row) row).icon();
      return first || icon.isEmpty() ? null : icon.get();
    }

    @Override
    public Color getForeground(Object row) {
      return design().filter(OpenDesign::isOutdated).isPresent() ? Look.faint() : null;
    }

    @Override
    public String getToolTipText(Object row) {
      return ((Row) row).help();
    }
  }
}
