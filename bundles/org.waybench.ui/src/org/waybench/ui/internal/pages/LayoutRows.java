package org.waybench.ui.internal.pages;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.waybench.core.InputException;
import org.waybench.engine.BearingType;
import org.waybench.engine.Catalogue;
import org.waybench.engine.Engine;
import org.waybench.engine.Inputs;
import org.waybench.engine.axis.Layout;
import org.waybench.engine.edit.MachineTemplate;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Embedding;
import org.waybench.ui.internal.ValueRows;

/** Asks for a layout, a bearing type that suits it, its part, and the size of a new axis. */
public final class LayoutRows extends ValueRows {
  private static final int PREVIEW_HEIGHT = 200;

  private final List<Layout> layouts =
      Stream.of(Layout.values()).filter(each -> !types(each).isEmpty()).toList();
  private final List<MachineTemplate> machines;
  private final Optional<PlaceRows> place;
  private int layout;
  private int type;
  private Optional<PartRows> part = Optional.empty();

  /**
   * Offers the layouts of one axis.
   *
   * @param machines offered after the layouts. Their sizes are not asked for here
   * @param place the rows that place the axis, if the design has others
   */
  public LayoutRows(List<MachineTemplate> machines, Optional<PlaceRows> place) {
    super(Layout.SIZE);
    this.machines =
        machines.stream().filter(each -> PartRows.types().stream().anyMatch(each::takes)).toList();
    this.place = place;
  }

  /** The machine, if one is chosen in place of a single axis. */
  public Optional<MachineTemplate> machine() {
    return layout < layouts.size()
        ? Optional.empty()
        : Optional.of(machines.get(layout - layouts.size()));
  }

  /** Gives the document the chosen {@link #machine}. */
  public void buildMachine(Assembly assembly, Inputs values, Collection<String> unchosen) {
    MachineTemplate chosen = machine().orElseThrow();
    BearingType bearing = types().get(type);
    PartRows rows = part.orElseThrow();
    chosen.build(
        assembly, bearing, values, unchosen, rows.values(chosen.layout(bearing).example(bearing)));
    assembly.getBearings().forEach(rows::confirmChoices);
    Embedding.sync(assembly, Catalogue.installed()::libraries);
  }

  /** Gives the document the chosen axis. */
  public Carriage build(Assembly assembly, Inputs size) {
    Layout chosen = layouts.get(layout);
    BearingType bearing = types().get(type);
    Map<String, String> values = part.orElseThrow().values(chosen.example(bearing));
    Carriage carriage = chosen.build(assembly, bearing, size, unchosen(), values);
    part.orElseThrow().confirmChoices(assembly.getBearings().getLast());
    Embedding.sync(assembly, Catalogue.installed()::libraries);
    return carriage;
  }

  @Override
  protected void checkChoices() {
    part.ifPresent(rows -> rows.values(Map.of()));
  }

  @Override
  protected void createChoices(Composite grid) {
    place.ifPresent(rows -> rows.create(grid));
    Combo layoutList = combo(grid, "&Layout");
    Combo typeList = combo(grid, "&Bearing type");
    PartRows partRows = new PartRows(grid);
    part = Optional.of(partRows);
    Runnable offerParts =
        () -> {
          type = typeList.getSelectionIndex();
          partRows.show(types().get(type));
        };
    Runnable offerTypes =
        () -> {
          layout = layoutList.getSelectionIndex();
          showEntries(machine().isEmpty());
          typeList.setItems(types().stream().map(BearingType::label).toArray(String[]::new));
          typeList.select(0);
          offerParts.run();
        };
    layoutList.setItems(
        Stream.concat(
                layouts.stream().map(Layout::label),
                machines.stream().map(each -> "Machine: " + each.label()))
            .toArray(String[]::new));
    layoutList.select(0);
    layoutList.addListener(SWT.Selection, event -> offerTypes.run());
    typeList.addListener(SWT.Selection, event -> offerParts.run());
    offerTypes.run();
  }

  @Override
  protected void createPreview(Composite grid) {
    Illustration canvas = new Illustration(grid, id -> {});
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, true)
        .hint(1, PREVIEW_HEIGHT)
        .applyTo(canvas);
    Runnable draw =
        () -> {
          Assembly assembly = Elements.newAssembly("");
          try {
            if (machine().isPresent()) {
              buildMachine(
                  assembly,
                  Inputs.of(
                      machine().get().parameters(),
                      Map.of(),
                      Catalogue.installed().libraries()::get),
                  List.of());
            } else {
              build(assembly, read());
            }
          } catch (InputException e) {
            // The dialog names the value at fault, and the last drawing stays.
            return;
          }
          canvas.request(
              () -> Illustration.Content.of(new Engine(Catalogue.installed()).solve(assembly)));
        };
    Stream.of(grid.getChildren())
        .forEach(
            each ->
                each.addListener(
                    each instanceof Combo ? SWT.Selection : SWT.Modify, event -> draw.run()));
    draw.run();
  }

  static Combo combo(Composite grid, String label) {
    new Label(grid, SWT.NONE).setText(label);
    Combo combo = new Combo(grid, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(combo);
    return combo;
  }

  private List<BearingType> types() {
    return machine()
        .map(chosen -> PartRows.types().stream().filter(chosen::takes).toList())
        .orElseGet(() -> types(layouts.get(layout)));
  }

  private static List<BearingType> types(Layout layout) {
    return PartRows.types().stream().filter(layout::takes).toList();
  }
}
