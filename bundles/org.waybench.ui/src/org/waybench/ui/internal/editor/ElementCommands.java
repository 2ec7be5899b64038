package org.waybench.ui.internal.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Shell;
import org.waybench.engine.BearingType;
import org.waybench.engine.Engine;
import org.waybench.engine.axis.Cycles;
import org.waybench.engine.edit.NewElements;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Carriage;
import org.waybench.model.Element;
import org.waybench.model.LoadCase;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;
import org.waybench.studies.Studies;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.ValuesDialog;
import org.waybench.ui.internal.model.Additions;
import org.waybench.ui.internal.model.OpenDesign;
import org.waybench.ui.internal.pages.LayoutRows;
import org.waybench.ui.internal.pages.PlaceRows;

/** The menu that adds elements. */
record ElementCommands(Shell shell, OpenDesign design) {
  void fill(IMenuManager menu) {
    Assembly assembly = design.assembly();
    MenuManager bearings = new MenuManager("Add &Bearing");
    for (BearingType type : design.catalogue().types()) {
      bearings.add(
          adding(Look.literal(type.label()), true, () -> Additions.bearing(assembly, type)));
    }
    menu.add(bearings);
    Optional<Bearing> bearing = bearing();
    Optional<BearingType> type =
        bearing.flatMap(each -> design.catalogue().findType(each.getDesign()));
    menu.add(
        adding(
            "Add &Load Case",
            type.isPresent(),
            () -> Additions.loadCase(bearing.orElseThrow(), type.orElseThrow())));
    menu.add(
        adding(
            "Add &Requirement",
            design.outcome().isPresent(),
            () -> Additions.requirement(assembly, design.outcome().orElseThrow())));
    menu.add(new Separator());
    fillAxis(menu);
    menu.add(new Separator());
    fillStudies(menu);
  }

  private void fillStudies(IMenuManager menu) {
    Studies studies = new Studies(new Engine(design.catalogue()));
    Element about = design.selected();
    UnaryOperator<String> free = name -> Elements.freeName(design.assembly(), name);
    menu.add(adding("Add &Sweep", true, () -> studies.addSweep(about, free.apply("Sweep"))));
    menu.add(
        adding(
            "Add O&ptimization",
            true,
            () -> studies.addOptimization(about, free.apply("Optimization"))));
    menu.add(
        adding(
            "Add &Tolerance Study",
            true,
            () -> studies.addTolerance(about, free.apply("Tolerances"))));
  }

  private void fillAxis(IMenuManager menu) {
    Action axis = Look.action("Add &Axis…", this::addAxis);
    axis.setEnabled(!design.isReadOnly());
    menu.add(axis);
    List<Carriage> axes = Axes.of(design.assembly());
    (axes.size() == 1 ? design.axis() : Axes.around(design.selected()))
        .ifPresent(carriage -> fillParts(menu, carriage));
  }

  private void fillParts(IMenuManager menu, Carriage carriage) {
    menu.add(
        adding(
            "Add M&ount",
            !design.assembly().getBearings().isEmpty(),
            () -> Additions.mount(carriage)));
    menu.add(adding("Add &Mass", true, () -> Additions.mass(carriage)));
    menu.add(adding("Add &Force", true, () -> NewElements.force(carriage)));
    if (carriage.getScrew() == null) {
      menu.add(adding("Add Scre&w", true, () -> Additions.screw(carriage)));
    }
    if (carriage.getCycle() == null) {
      menu.add(adding("Add Duty &Cycle", true, () -> Cycles.replace(carriage, List.of())));
    }
  }

  private void addAxis() {
    Assembly assembly = design.assembly();
    Optional<PlaceRows> place =
        Axes.of(assembly).isEmpty()
            ? Optional.empty()
            : Optional.of(new PlaceRows(assembly, design.axis()));
    LayoutRows rows = new LayoutRows(List.of(), place);
    new ValuesDialog(
            shell,
            "Add Axis",
            "A table on a ready-made layout of bearings. Everything can be changed afterwards.",
            rows,
            size ->
                design.add(
                    "Add Axis",
                    () -> {
                      Carriage axis = rows.build(assembly, size);
                      place.ifPresent(chosen -> chosen.put(axis));
                      return axis;
                    }))
        .open();
  }

  private Optional<Bearing> bearing() {
    return switch (design.selected()) {
      case Bearing bearing -> Optional.of(bearing);
      case LoadCase loadCase -> Optional.ofNullable(loadCase.getBearing());
      default -> Optional.empty();
    };
  }

  /** An action that makes an element and selects it. */
  private Action adding(String label, boolean enabled, Supplier<Element> make) {
    String plain = Action.removeMnemonics(label);
    Action action =
        Look.action(label, () -> Look.attempt(shell, plain, () -> design.add(plain, make)));
    action.setEnabled(enabled && !design.isReadOnly());
    return action;
  }
}
