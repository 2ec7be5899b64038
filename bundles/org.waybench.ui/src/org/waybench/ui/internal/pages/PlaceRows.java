package org.waybench.ui.internal.pages;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.Element;
import org.waybench.model.WayPackage;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.ExampleValues;
import org.waybench.model.edit.Slot;
import org.waybench.ui.internal.model.OpenDesign;

/** The rows that say where an axis stands in a machine: for a new axis, and on an axis's page. */
public final class PlaceRows {
  private static final String GROUP = "Place in the machine";
  private static final String WORKPIECE = "workpiece";
  private static final List<String> DIRECTIONS = List.of("x", "y", "z");

  private record Place(String label, Consumer<Carriage> put) {}

  private final List<Place> places = new ArrayList<>();
  private int place;
  private int direction = DIRECTIONS.indexOf("y");

  /** Offers the top of each chain, and the ground while a chain is missing. */
  public PlaceRows(Assembly assembly, Optional<Carriage> selected) {
    List<Carriage> axes = Axes.of(assembly);
    for (Carriage top : axes) {
      if (Axes.on(top).isEmpty()) {
        if (selected.filter(each -> standsOn(top, each)).isPresent()) {
          place = places.size();
        }
        places.add(new Place("On " + Elements.label(top), axis -> stack(axis, top)));
      }
    }
    List<Boolean> forWorkpiece =
        axes.stream()
            .filter(each -> each.getCarriedBy() == null)
            .map(each -> WORKPIECE.equals(each.getCarries()))
            .toList();
    if (!forWorkpiece.contains(false)) {
      places.add(new Place("On the ground, carrying the tool", axis -> raise(axis, "600 mm")));
    }
    if (!forWorkpiece.contains(true)) {
      places.add(
          new Place(
              "On the ground, carrying the workpiece",
              axis -> {
                axis.setCarries(WORKPIECE);
                raise(axis, "-600 mm");
              }));
    }
  }

  /**
   * Starts the page of one axis among several with its carrier and its place.
   *
   * @return the slots that have no field yet
   */
  static List<Slot> addFields(Form form, OpenDesign design, Carriage axis, List<Slot> slots) {
    if (Axes.of(design.assembly()).size() == 1) {
      return slots;
    }
    Supplier<List<Picker.Option>> options =
        () ->
            ReferenceField.options(
                axis,
                WayPackage.Literals.CARRIAGE__CARRIED_BY,
                "The ground",
                carriers(design.assembly(), axis));
    form.lead(
        GROUP,
        () -> axis.getCarriedBy() != null,
        () -> Picker.add(form, design, "Carried by", options));
    Predicate<Slot> ofPlace = slot -> slot.parameter().group().equals(GROUP);
    form.addFields(slots.stream().filter(ofPlace).toList());
    return slots.stream().filter(ofPlace.negate()).toList();
  }

  void create(Composite grid) {
    Combo placeList = LayoutRows.combo(grid, "&Stands");
    placeList.setItems(places.stream().map(Place::label).toArray(String[]::new));
    placeList.select(place);
    placeList.addListener(SWT.Selection, event -> place = placeList.getSelectionIndex());
    Combo directionList = LayoutRows.combo(grid, "&Travels along its carrier's");
    directionList.setItems(DIRECTIONS.toArray(String[]::new));
    directionList.select(direction);
    directionList.addListener(
        SWT.Selection, event -> direction = directionList.getSelectionIndex());
  }

  /** Puts a new axis in the chosen place. Its height is an example value. */
  public void put(Carriage axis) {
    axis.setDirection(DIRECTIONS.get(direction));
    places.get(place).put().accept(axis);
  }

  /** The axes that can carry this one: all that do not stand on it. */
  private static List<Element> carriers(Assembly assembly, Carriage axis) {
    return Axes.of(assembly).stream()
        .filter(each -> !standsOn(each, axis))
        .map(Element.class::cast)
        .toList();
  }

  /** Whether the lower axis is the upper one, or carries it. A file may hold a ring of axes. */
  private static boolean standsOn(Carriage upper, Carriage lower) {
    Set<Carriage> below = new HashSet<>();
    Carriage next = upper;
    while (next != null && below.add(next)) {
      next = next.getCarriedBy();
    }
    return below.contains(lower);
  }

  private static void stack(Carriage axis, Carriage carrier) {
    axis.setCarriedBy(carrier);
    raise(axis, "200 mm");
  }

  private static void raise(Carriage axis, String height) {
    axis.setOriginZ(height);
    List<String> marks = new ArrayList<>(ExampleValues.names(axis));
    marks.add("originZ");
    ExampleValues.mark(axis, marks);
  }
}
