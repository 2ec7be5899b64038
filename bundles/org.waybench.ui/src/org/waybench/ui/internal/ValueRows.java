package org.waybench.ui.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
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
  private final Map<String, String> proposals;
  private final Map<Parameter, Text> entries = new LinkedHashMap<>();
  private final Set<String> unchosen = new HashSet<>();
  private final List<Control> cells = new ArrayList<>();
  private boolean shown = true;

  public ValueRows(List<Parameter> parameters) {
    this(parameters, Map.of());
  }

  /** With values to start from, by name, for parameters that have no default. */
  public ValueRows(List<Parameter> parameters, Map<String, String> proposals) {
    this.parameters = parameters;
    this.proposals = proposals;
  }

  public final Composite create(Composite parent) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(grid);
    createChoices(grid);
    for (Parameter parameter : parameters) {
      Label label = new Label(grid, SWT.NONE);
      label.setText(parameter.label());
      Text text = Look.entry(grid);
      text.setData("parameter", parameter.name());
      String start = proposals.getOrDefault(parameter.name(), parameter.fallback());
      if (!start.isEmpty()) {
        // Three digits never read two ways, as 7.874 would.
        text.setText(
            Numbers.format(parameter.kind().display(parameter.si(start), Look.units()), 3));
        unchosen.add(parameter.name());
        text.addListener(
            SWT.Modify,
            event -> {
              if (text.getText().isBlank()) {
                unchosen.add(parameter.name());
              } else {
                unchosen.remove(parameter.name());
              }
            });
      }
      GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
      Label unit = new Label(grid, SWT.NONE);
      unit.setText(parameter.kind().unit(Look.units()));
      List.of(label, unit).forEach(GridDataFactory.swtDefaults()::applyTo);
      cells.addAll(List.of(label, text, unit));
      entries.put(parameter, text);
    }
    createPreview(grid);
    return grid;
  }

  /**
   * The values as typed.
   *
   * @throws InputException for the first that cannot be used
   */
  public final Inputs read() {
    checkChoices();
    Map<String, String> texts = new HashMap<>();
    parameters.forEach(each -> texts.put(each.name(), text(each)));
    texts.values().removeIf(String::isEmpty);
    return Inputs.of(parameters, texts, Catalogue.installed().libraries()::get);
  }

  /** The names of the prefilled values that nobody has typed over. They outlast the entries. */
  public final Set<String> unchosen() {
    return Set.copyOf(unchosen);
  }

  /** One value with its unit, or the empty string. */
  public final String text(Parameter parameter) {
    String typed = Objects.requireNonNull(entries.get(parameter)).getText();
    try {
      return typed.isBlank() || !shown
          ? ""
          : Look.units()
              .inMessages(
                  () ->
                      parameter.tidy(
                          Quantity.parse(typed)
                              .orUnit(parameter.kind().unit(Look.units()))
                              .toString()));
    } catch (InputException e) {
      throw new InputException(parameter.label() + ": " + Look.cause(e, parameter));
    }
  }

  /** Shows or hides the entries. Hidden ones count as empty. */
  protected final void showEntries(boolean show) {
    shown = show;
    for (Control cell : cells) {
      cell.setVisible(show);
      ((GridData) cell.getLayoutData()).exclude = !show;
      cell.requestLayout();
    }
  }

  /** Throws an {@link InputException} if a choice above the entries cannot be used. */
  protected void checkChoices() {
    // There are none unless a subclass has them.
  }

  /** Adds a row of three cells below the entries. */
  protected void createPreview(Composite grid) {
    // There is none unless a subclass has one.
  }

  /** Adds rows of three cells above the entries. */
  protected void createChoices(Composite grid) {
    // There are none unless a subclass has them.
  }
}
