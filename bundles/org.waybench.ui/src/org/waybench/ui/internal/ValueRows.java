package org.waybench.ui.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.units.Numbers;
import org.waybench.core.units.Quantity;
import org.waybench.engine.Catalogue;
import org.waybench.engine.Inputs;

/**
 * Entries for parameters that no document stores. A number typed alone is in the unit beside it.
 */
public class ValueRows {
  private final List<Parameter> parameters;
  private final Map<Parameter, Text> entries = new LinkedHashMap<>();

  public ValueRows(List<Parameter> parameters) {
    this.parameters = parameters;
  }

  public final Composite create(Composite parent) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(grid);
    createChoices(grid);
    for (Parameter parameter : parameters) {
      new Label(grid, SWT.NONE).setText(parameter.label());
      Text text = new Text(grid, SWT.BORDER);
      text.setData("parameter", parameter.name());
      if (!parameter.fallback().isEmpty()) {
        text.setText(
            Numbers.format(
                parameter.kind().display(parameter.si(parameter.fallback()), Look.units()), 4));
      }
      GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
      new Label(grid, SWT.NONE).setText(parameter.kind().unit(Look.units()));
      entries.put(parameter, text);
    }
    return grid;
  }

  /**
   * The values as typed.
   *
   * @throws InputException for the first that cannot be used
   */
  public final Inputs read() {
    Map<String, String> texts = new HashMap<>();
    entries.forEach(
        (parameter, entry) -> {
          try {
            if (!entry.getText().isBlank()) {
              texts.put(
                  parameter.name(),
                  Quantity.parse(entry.getText())
                      .orUnit(parameter.kind().unit(Look.units()))
                      .toString());
            }
          } catch (InputException e) {
            throw e.at(parameter.label());
          }
        });
    return Inputs.of(parameters, texts, Catalogue.installed().libraries()::get);
  }

  /** Adds rows of three cells above the entries. */
  protected void createChoices(Composite grid) {
    // There are none unless a subclass has them.
  }
}
