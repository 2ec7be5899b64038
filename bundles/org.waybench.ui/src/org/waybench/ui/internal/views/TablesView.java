package org.waybench.ui.internal.views;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.waybench.core.results.Grid;
import org.waybench.engine.axis.MachineSolution;
import org.waybench.engine.scene.Responses;
import org.waybench.ui.internal.GridTable;
import org.waybench.ui.internal.model.OpenDesign;

/**
 * The tables of a machine, or of an axis: its bearings, its phases, the loads, and a phase's
 * stiffness matrix.
 */
public final class TablesView extends DesignView {
  private List<Grid> grids = List.of();
  private String wanted = "";

  @Override
  protected Runnable create(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(4, 2).spacing(0, 2).applyTo(body);
    Combo titles = new Combo(body, SWT.READ_ONLY);
    GridTable table = new GridTable(body);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(table);

    Runnable draw = () -> table.show(grids.get(titles.getSelectionIndex()), isOutdated());
    titles.addListener(
        SWT.Selection,
        event -> {
          wanted = titles.getText();
          draw.run();
        });
    return () -> {
      if (!isOutdated() || grids.isEmpty()) {
        grids = tables();
        List<String> names = grids.stream().map(Grid::title).toList();
        titles.setItems(names.toArray(String[]::new));
        titles.select(Math.max(0, names.indexOf(wanted)));
        body.layout();
      }
      draw.run();
    };
  }

  private boolean isOutdated() {
    return design().filter(OpenDesign::isOutdated).isPresent();
  }

  private List<Grid> tables() {
    return design()
        .flatMap(
            open ->
                open.solvedAxis()
                    .map(axis -> axis.tables(open.selected().getId()))
                    .or(() -> open.solution().machine().map(MachineSolution::tables))
                    .map(
                        own ->
                            Stream.concat(own.stream(), Responses.modes(open.solution()).stream())
                                .toList()))
        .filter(found -> !found.isEmpty())
        .orElse(List.of(new Grid("No tables: they need a solved axis", List.of(), List.of())));
  }
}
