package org.waybench.ui.internal.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.waybench.core.results.Plot;
import org.waybench.core.units.Kind;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.OpenDesign;

/** A row with a list to pick from. Both the list and what is picked follow the model. */
final class Picker {
  private Picker() {}

  /** One line of the list, and the edit that picking it makes. */
  record Option(String label, boolean current, Runnable edit) {}

  static void add(Form form, OpenDesign design, String label, Supplier<List<Option>> source) {
    new Label(form.body(), SWT.NONE).setText(label);
    Combo combo = new Combo(form.body(), SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).span(2, 1).hint(1, SWT.DEFAULT).applyTo(combo);
    combo.setData("parameter", label);
    combo.setEnabled(!design.isReadOnly());
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    List<Option> options = new ArrayList<>();
    Runnable show =
        () -> {
          options.clear();
          options.addAll(source.get());
          String[] labels = options.stream().map(Option::label).toArray(String[]::new);
          if (!Arrays.equals(labels, combo.getItems())) {
            combo.setItems(labels);
          }
          IntStream.range(0, labels.length)
              .filter(i -> options.get(i).current())
              .findFirst()
              .ifPresentOrElse(combo::select, combo::deselectAll);
          combo.setToolTipText(Look.literal(combo.getText()));
        };
    combo.addListener(
        SWT.Selection,
        event -> {
          int index = combo.getSelectionIndex();
          if (index >= 0 && !options.get(index).current()) {
            Runnable edit = options.get(index).edit();
            Look.attempt(combo.getShell(), label, () -> design.edit(label, edit));
            show.run();
          }
        });
    design.listen(combo, change -> show.run());
    show.run();
  }

  /** A label with the unit in which its value is shown. */
  static String caption(String label, Kind kind) {
    return Plot.Axis.of(label, kind).caption(Look.units());
  }
}
