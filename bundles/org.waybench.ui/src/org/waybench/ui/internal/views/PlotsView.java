package org.waybench.ui.internal.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.waybench.core.results.Plot;
import org.waybench.engine.Outcome;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.Background;
import org.waybench.ui.internal.model.OpenDesign;
import org.waybench.ui.plot.PlotPane;

/** The plots of the selected load case, one at a time. They are computed off the UI thread. */
public final class PlotsView extends DesignView {
  @Override
  protected Runnable create(Composite parent) {
    return new Gallery(parent)::refresh;
  }

  private final class Gallery extends Composite {
    private final Combo titles;
    private final Label status;
    private final PlotPane pane;
    private final Background<List<Plot>> worker;
    private List<Plot> plots = List.of();
    private Optional<Outcome> source = Optional.empty();
    private String wanted = "";
    private String state = "";

    Gallery(Composite parent) {
      super(parent, SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 2).spacing(8, 2).applyTo(this);
      titles = new Combo(this, SWT.READ_ONLY);
      status = new Label(this, SWT.RIGHT);
      GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(status);
      ToolBar bar = new ToolBar(this, SWT.FLAT);
      pane = new PlotPane(this, text -> status.setText(state.isEmpty() ? text : state));
      GridDataFactory.fillDefaults().grab(true, true).span(3, 1).applyTo(pane);
      Look.menuButton(bar, "Zoom or save", pane.getMenu());
      worker = new Background<>("Plotting", cause -> show(List.of(), "No plots: " + cause));
      titles.addListener(
          SWT.Selection,
          event -> {
            wanted = titles.getText();
            draw();
          });
      addListener(SWT.Dispose, event -> worker.cancel());
    }

    void refresh() {
      Optional<Outcome> outcome = design().flatMap(OpenDesign::outcome);
      if (design().filter(OpenDesign::isOutdated).isPresent()) {
        worker.cancel();
        source = Optional.empty();
        setState("Outdated");
      } else if (outcome.isEmpty() || !outcome.equals(source)) {
        source = outcome;
        setState("Outdated");
        worker.request(
            outcome.map(Outcome::plots).orElse(List::of),
            found -> show(found, found.isEmpty() ? "No plots" : ""));
      }
    }

    private void setState(String text) {
      state = text;
      status.setText(Look.literal(text));
    }

    private void show(List<Plot> found, String text) {
      plots = found;
      setState(text);
      List<String> names = found.stream().map(Plot::title).toList();
      titles.setItems(names.toArray(String[]::new));
      titles.select(Math.max(0, names.indexOf(wanted)));
      layout();
      draw();
    }

    private void draw() {
      if (plots.isEmpty()) {
        pane.clear();
      } else {
        pane.show(plots.get(titles.getSelectionIndex()), Look.units());
      }
    }
  }
}
