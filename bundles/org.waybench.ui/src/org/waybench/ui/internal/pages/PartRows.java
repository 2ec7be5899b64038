package org.waybench.ui.internal.pages;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.engine.BearingType;
import org.waybench.engine.Catalogue;
import org.waybench.materials.Libraries;
import org.waybench.materials.Material;
import org.waybench.materials.PreloadClass;
import org.waybench.materials.RailBlock;
import org.waybench.model.Bearing;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.ExampleValues;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.MaterialChoices;

/**
 * Two rows of three cells that ask for a new bearing's catalogue part and preload class. They show
 * only for a type that proposes a part.
 */
public final class PartRows {
  private static final String PART = PartFields.PART;
  private static final String PRELOAD_CLASS = "preloadClass";

  private final Text part;
  private final Combo preloadClass;
  private final List<Control> cells;
  private final Set<String> chosen = new HashSet<>();
  private Optional<Parameter> parameter = Optional.empty();

  public PartRows(Composite grid) {
    Label partLabel = label(grid, "&Part");
    part = Look.entry(grid);
    part.setData("parameter", PART);
    part.setMessage("None: enter your own ratings afterwards");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(part);
    Button browse = new Button(grid, SWT.PUSH);
    browse.setText("C&atalogue…");
    GridDataFactory.swtDefaults().applyTo(browse);
    Label classLabel = label(grid, "Preload &class");
    preloadClass = new Combo(grid, SWT.READ_ONLY);
    preloadClass.setData("parameter", PRELOAD_CLASS);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(preloadClass);
    cells = List.of(partLabel, part, browse, classLabel, preloadClass);

    part.addListener(
        SWT.Modify,
        event -> {
          chosen.add(PART);
          offerClasses(preloadClass.getText());
        });
    preloadClass.addListener(SWT.Selection, event -> chosen.add(PRELOAD_CLASS));
    browse.addListener(SWT.Selection, event -> browse());
  }

  /** The installed types, with those first that propose a part. */
  public static List<BearingType> types() {
    return Catalogue.installed().types().stream()
        .sorted(Comparator.comparing(type -> partParameter(type).isEmpty()))
        .toList();
  }

  /** Starts again from what the type proposes. */
  public void show(BearingType type) {
    parameter = partParameter(type);
    part.setText(parameter.isPresent() ? type.proposedPart() : "");
    offerClasses(type.proposedPreloadClass());
    chosen.clear();
    for (Control cell : cells) {
      cell.setVisible(parameter.isPresent());
      ((GridData) cell.getLayoutData()).exclude = parameter.isEmpty();
    }
    part.requestLayout();
  }

  /**
   * The bearing's values: the part and its class, or else those of the given example.
   *
   * @throws InputException if no part that suits the type has the typed name
   */
  public Map<String, String> values(Map<String, String> example) {
    Optional<Material> entry = entry();
    if (entry.isEmpty()) {
      return example;
    }
    return Map.of(PART, libraries().key(entry.get()), PRELOAD_CLASS, preloadClass.getText());
  }

  /** Takes the mark of an example value off what the designer has chosen here. */
  public void confirmChoices(Bearing bearing) {
    ExampleValues.of(bearing).stream()
        .filter(slot -> !part.getText().isBlank() && chosen.contains(slot.parameter().name()))
        .forEach(ExampleValues::confirm);
  }

  private void browse() {
    MaterialChoices choices =
        new MaterialChoices(Elements.newAssembly(""), parameter.orElseThrow(), libraries());
    new PartDialog(part.getShell(), choices.entries(), part.getText().strip(), libraries())
        .choose()
        .ifPresent(part::setText);
  }

  private Optional<Material> entry() {
    if (parameter.isEmpty() || part.getText().isBlank()) {
      return Optional.empty();
    }
    try {
      Material entry = libraries().get(part.getText().strip());
      if (!entry.lacks(parameter.get().needs()).isEmpty()) {
        throw new InputException(entry.name() + " is not a part for this bearing type.");
      }
      return Optional.of(entry);
    } catch (InputException e) {
      throw e.at("Part");
    }
  }

  /** A part that lacks the wanted class starts with its middle one, which nobody has chosen. */
  private void offerClasses(String wanted) {
    List<String> names;
    try {
      names =
          entry().stream()
              .flatMap(entry -> RailBlock.of(entry).preloadClasses().stream())
              .map(PreloadClass::name)
              .toList();
    } catch (InputException e) {
      // The name may be half typed. The dialog explains it, and the class waits for a part.
      preloadClass.setEnabled(false);
      return;
    }
    preloadClass.setItems(names.toArray(String[]::new));
    preloadClass.setEnabled(!names.isEmpty());
    preloadClass.select(names.contains(wanted) ? names.indexOf(wanted) : (names.size() - 1) / 2);
    if (!names.contains(wanted)) {
      chosen.remove(PRELOAD_CLASS);
    }
  }

  /** Empty unless the type proposes a part, and that part is installed. */
  private static Optional<Parameter> partParameter(BearingType type) {
    return type.proposedPart().isEmpty() || libraries().matches(type.proposedPart()).isEmpty()
        ? Optional.empty()
        : type.parameters().stream().filter(each -> each.name().equals(PART)).findFirst();
  }

  private static Libraries libraries() {
    return Catalogue.installed().libraries();
  }

  private static Label label(Composite grid, String text) {
    Label label = new Label(grid, SWT.NONE);
    label.setText(text);
    GridDataFactory.swtDefaults().applyTo(label);
    return label;
  }
}
