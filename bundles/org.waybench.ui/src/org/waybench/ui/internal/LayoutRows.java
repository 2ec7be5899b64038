package org.waybench.ui.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.waybench.engine.BearingType;
import org.waybench.engine.Catalogue;
import org.waybench.engine.Inputs;
import org.waybench.engine.axis.Layout;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;

/** Asks for a layout, a bearing type that suits it, and the size of a new axis. */
public final class LayoutRows extends ValueRows {
  private final List<Layout> layouts =
      Stream.of(Layout.values()).filter(each -> !types(each).isEmpty()).toList();
  private int layout;
  private int type;

  public LayoutRows() {
    super(Layout.SIZE);
  }

  /** Gives the document the chosen axis. */
  public Carriage build(Assembly assembly, Inputs size) {
    return layouts.get(layout).build(assembly, types(layouts.get(layout)).get(type), size);
  }

  @Override
  protected void createChoices(Composite grid) {
    Combo layoutList = combo(grid, "&Layout");
    Combo typeList = combo(grid, "&Bearing type");
    Runnable offerTypes =
        () -> {
          layout = layoutList.getSelectionIndex();
          type = 0;
          typeList.setItems(
              types(layouts.get(layout)).stream().map(BearingType::label).toArray(String[]::new));
          typeList.select(type);
        };
    layoutList.setItems(layouts.stream().map(Layout::label).toArray(String[]::new));
    layoutList.select(0);
    layoutList.addListener(SWT.Selection, event -> offerTypes.run());
    typeList.addListener(SWT.Selection, event -> type = typeList.getSelectionIndex());
    offerTypes.run();
  }

  private static Combo combo(Composite grid, String label) {
    new Label(grid, SWT.NONE).setText(label);
    Combo combo = new Combo(grid, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(combo);
    return combo;
  }

  private static List<BearingType> types(Layout layout) {
    return Catalogue.installed().types().stream().filter(layout::takes).toList();
  }
}
