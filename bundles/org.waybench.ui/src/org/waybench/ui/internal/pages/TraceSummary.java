package org.waybench.ui.internal.pages;

import java.util.List;
import java.util.Objects;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.waybench.core.Extensions;
import org.waybench.core.InputException;
import org.waybench.engine.trace.stored.EmbeddedTrace;
import org.waybench.model.Carriage;
import org.waybench.model.DutyCycle;
import org.waybench.ui.internal.Look;

/** What a duty cycle's recorded trace is: its origin, its ranges and the findings of its import. */
final class TraceSummary extends ScrolledComposite {
  private final Composite rows = new Composite(this, SWT.NONE);
  private List<Object> shown = List.of();

  TraceSummary(Composite parent) {
    super(parent, SWT.V_SCROLL);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 8).spacing(16, 4).applyTo(rows);
    setContent(rows);
    setExpandHorizontal(true);
    setExpandVertical(true);
    addListener(SWT.Resize, event -> fit());
  }

  void show(DutyCycle cycle) {
    List<Object> wanted =
        List.of(Objects.toString(cycle.getTrace(), ""), cycle.getPhases().isEmpty(), Look.units());
    if (wanted.equals(shown) || !(cycle.eContainer() instanceof Carriage carriage)) {
      return;
    }
    shown = wanted;
    for (Control child : rows.getChildren()) {
      child.dispose();
    }
    try {
      EmbeddedTrace.of(carriage).ifPresent(this::fill);
    } catch (InputException e) {
      row("Error", Extensions.describe(e));
    }
    fit();
  }

  private void fill(EmbeddedTrace trace) {
    trace.summary(Look.units()).forEach(this::row);
    trace.findings().forEach(finding -> row("Finding", finding.message()));
  }

  private void row(String label, String text) {
    Label name = new Label(rows, SWT.NONE);
    name.setText(label);
    GridDataFactory.fillDefaults().applyTo(name);
    Look.paragraph(rows, text);
  }

  private void fit() {
    setMinHeight(rows.computeSize(Math.max(1, getClientArea().width), SWT.DEFAULT).y);
    rows.layout();
  }
}
