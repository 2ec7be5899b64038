package org.waybench.engine.axis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;
import org.waybench.engine.BearingType;
import org.waybench.engine.Inputs;
import org.waybench.engine.support.Seat;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Carriage;
import org.waybench.model.Mass;
import org.waybench.model.Mount;
import org.waybench.model.WayFactory;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.ExampleValues;

/** Ready-made arrangements of bearings under a table. */
public enum Layout {
  TWO_RAILS_FOUR_BLOCKS(
      "Two rails, four blocks",
      Seat.RAIL_BLOCK,
      2,
      new Place("Block", -1, 0, 0),
      new Place("Block", 1, 0, 0)),
  TWO_RAILS_SIX_BLOCKS(
      "Two rails, six blocks",
      Seat.RAIL_BLOCK,
      3,
      new Place("Block", -1, 0, 0),
      new Place("Block", 1, 0, 0)),
  ONE_RAIL_TWO_BLOCKS("One rail, two blocks", Seat.RAIL_BLOCK, 2, new Place("Block", 0, 0, 0)),
  BOX_WAY(
      "Box way",
      Seat.HELD_PAD,
      2,
      new Place("Pad", -1, 0, 0),
      new Place("Pad", 1, 0, 0),
      new Place("Side", -1, -1, 90)),
  DOVETAIL(
      "Dovetail",
      Seat.DOVETAIL_PAD,
      2,
      new Place("Flat", -1, 0, 0),
      new Place("Flat", 1, 0, 0),
      new Place("Flank", -0.7, 1, 125),
      new Place("Flank", 0.7, 1, -125)),
  FLAT_AND_VEE(
      "Flat and vee",
      Seat.OPEN_PAD,
      2,
      new Place("Flat", -1, 0, 0),
      new Place("Vee", 0.85, 0, 45),
      new Place("Vee", 1.15, 0, -45)),
  FLAT_AND_HALF_VEE(
      "Flat and half-vee",
      Seat.OPEN_PAD,
      2,
      new Place("Flat", -1, 0, 0),
      new Place("Wall", 0.85, 0, 90),
      new Place("Vee", 1.15, 0, -30)),
  DOUBLE_VEE(
      "Double vee",
      Seat.OPEN_PAD,
      2,
      new Place("Vee", -1.15, 0, 45),
      new Place("Vee", -0.85, 0, -45),
      new Place("Vee", 0.85, 0, 45),
      new Place("Vee", 1.15, 0, -45)),
  ONE_SHAFT("One round shaft", Seat.SLEEVE, 2, new Place("Sleeve", 0, 0, 0)),
  TWO_SHAFTS(
      "Two round shafts",
      Seat.SLEEVE,
      2,
      new Place("Sleeve", -1, 0, 0),
      new Place("Sleeve", 1, 0, 0)),
  FOUR_SHAFTS(
      "Four round shafts",
      Seat.SLEEVE,
      2,
      new Place("Sleeve", -1, 0, 0),
      new Place("Sleeve", 1, 0, 0),
      new Place("Sleeve", -1, -8, 0),
      new Place("Sleeve", 1, -8, 0)),
  OPPOSED_PADS(
      "Opposed pads",
      Seat.OPEN_PAD,
      2,
      new Place("Pad", -1, 0, 0),
      new Place("Pad", 1, 0, 0),
      new Place("Keeper", -1, -2, 180),
      new Place("Keeper", 1, -2, 180),
      new Place("Side", -1.25, -1, 90),
      new Place("Side", -0.75, -1, -90));

  /** What a new axis needs to know: the distances between its bearings, and the table's mass. */
  public static final List<Parameter> SIZE =
      List.of(
          Parameter.quantity(
              "length",
              "Bearing spacing along the travel",
              Kind.LENGTH,
              "[1 mm, 20 m]",
              "500 mm",
              false),
          Parameter.quantity(
              "width", "Guideway spacing", Kind.LENGTH, "[1 mm, 20 m]", "400 mm", false),
          Parameter.quantity(
              "mass", "Mass of the table", Kind.MASS, "(0, 1000 t]", "200 kg", false));

  /** Heights in a section are in this share of the width. */
  private static final double HEIGHT_STEP = 1 / 12.0;

  private final String label;
  private final Seat seat;
  private final int stations;
  private final List<Place> section;

  /** A bearing in the cross-section: y in half widths, z in height steps, the angle in degrees. */
  private record Place(String name, double y, double z, int angle) {}

  Layout(String label, Seat seat, int stations, Place... section) {
    this.label = label;
    this.seat = seat;
    this.stations = stations;
    this.section = List.of(section);
  }

  /** The layout with this id; a wrong one is refused with the nearest right one. */
  public static Layout named(String id) {
    List<String> ids = Stream.of(values()).map(Layout::id).toList();
    if (!ids.contains(id)) {
      throw new InputException(
          "there is no layout " + Spelling.quote(id) + "." + Spelling.hint(id, ids));
    }
    return values()[ids.indexOf(id)];
  }

  /** The name on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String label() {
    return label;
  }

  public boolean takes(BearingType type) {
    return type.solver().seats().containsKey(seatOf(type));
  }

  private Seat seatOf(BearingType type) {
    boolean gibless = seat == Seat.DOVETAIL_PAD && !type.solver().seats().containsKey(seat);
    return gibless ? Seat.OPEN_PAD : seat;
  }

  /**
   * The type's example, as it is mounted in this layout.
   *
   * @throws InputException if the type does not suit the layout
   * @since 1.1
   */
  public Map<String, String> example(BearingType type) {
    Map<String, String> texts = type.example();
    texts.putAll(seating(type));
    return texts;
  }

  /**
   * The counts and choices that this layout fixes for a bearing of the type, such as one pad for
   * each mount, or no keeper. They follow from the layout, so they are no example values.
   *
   * @throws InputException if the type does not suit the layout
   * @since 1.1
   */
  public Map<String, String> construction(BearingType type) {
    Map<String, String> texts = new LinkedHashMap<>(seating(type));
    type.parameters().stream()
        .filter(each -> each.form() != Parameter.Form.COUNT && each.form() != Parameter.Form.CHOICE)
        .forEach(each -> texts.remove(each.name()));
    return texts;
  }

  /**
   * Gives a document a further axis, or its first, in this layout, on a new bearing of the type,
   * with a table and an empty cycle. What it takes from the type, or from a size that is at its
   * default, is marked as {@link ExampleValues example values}.
   *
   * @param size values of {@link #SIZE}
   * @throws InputException if the type does not suit the layout
   */
  public Carriage build(Assembly assembly, BearingType type, Inputs size) {
    List<String> defaults =
        SIZE.stream()
            .filter(each -> size.number(each.name()) == each.si(each.fallback()))
            .map(Parameter::name)
            .toList();
    return build(assembly, type, size, defaults, example(type));
  }

  /**
   * Builds the same on a bearing that starts with the given example values.
   *
   * @param unchosen the names in {@link #SIZE} whose values nobody chose
   * @param example all, some or none of {@link #example}
   * @since 1.1
   */
  public Carriage build(
      Assembly assembly,
      BearingType type,
      Inputs size,
      Collection<String> unchosen,
      Map<String, String> example) {
    Map<String, String> construction = construction(type);
    Map<String, String> texts = new LinkedHashMap<>(example);
    texts.putAll(construction);
    Bearing bearing = type.addBearing(assembly, freeName(assembly, type.label()), texts);
    ExampleValues.mark(
        bearing, texts.keySet().stream().filter(name -> !construction.containsKey(name)).toList());
    Carriage carriage = build(assembly, bearing, size, unchosen);
    carriage.setTemperature(texts.get("temperature"));
    ExampleValues.mark(carriage, List.of("toolZ", "temperature"));
    return carriage;
  }

  /**
   * Builds the same on a bearing that the document has, and leaves that as it is.
   *
   * @param unchosen the names in {@link #SIZE} whose values nobody chose
   * @since 1.1
   */
  public Carriage build(
      Assembly assembly, Bearing bearing, Inputs size, Collection<String> unchosen) {
    Carriage carriage =
        Elements.named(WayFactory.eINSTANCE.createCarriage(), freeName(assembly, "Axis"));
    Axes.add(assembly, carriage);
    for (Place place : section) {
      for (int station = 0; station < stations; station++) {
        Mount mount =
            Elements.named(
                WayFactory.eINSTANCE.createMount(),
                place.name() + " " + (carriage.getMounts().size() + 1));
        mount.setBearing(bearing);
        locate(mount, 0.5 - station / (stations - 1.0), place, size, unchosen);
        carriage.getMounts().add(mount);
      }
    }
    carriage.setToolZ(length(size.number("width") / 2));
    ExampleValues.mark(carriage, List.of("toolZ"));
    carriage.getMasses().add(table(size, unchosen));
    carriage.setCycle(Elements.named(WayFactory.eINSTANCE.createDutyCycle(), "Duty cycle"));
    return carriage;
  }

  /** The first axis and its bearing keep their plain names, also if the design has one of them. */
  private static String freeName(Assembly assembly, String name) {
    return Axes.of(assembly).isEmpty() ? name : Elements.freeName(assembly, name);
  }

  private Map<String, String> seating(BearingType type) {
    if (!takes(type)) {
      throw new InputException("the layout " + id() + " cannot be built on " + type.id() + ".");
    }
    return type.solver().seats().getOrDefault(seatOf(type), Map.of());
  }

  /** Puts a mount at its place in the section, and at {@code x} times the length. */
  private static void locate(
      Mount mount, double x, Place place, Inputs size, Collection<String> unchosen) {
    mount.setX(length(size.number("length") * x));
    mount.setY(length(place.y() * size.number("width") / 2));
    mount.setZ(length(place.z() * HEIGHT_STEP * size.number("width")));
    mount.setAngle(place.angle() + "°");
    List<String> marks = new ArrayList<>();
    if (x != 0 && unchosen.contains("length")) {
      marks.add("x");
    }
    if (place.y() != 0 && unchosen.contains("width")) {
      marks.add("y");
    }
    if (place.z() != 0 && unchosen.contains("width")) {
      marks.add("z");
    }
    ExampleValues.mark(mount, marks);
  }

  /** The table's size and its centre of gravity are guesses from the spacings. */
  private static Mass table(Inputs size, Collection<String> unchosen) {
    Mass table = Elements.named(WayFactory.eINSTANCE.createMass(), "Table");
    table.setMass(Quantity.of(size.number("mass"), Kind.MASS).toString());
    table.setZ(length(size.number("width") / 4));
    table.setSizeX(length(1.25 * size.number("length")));
    table.setSizeY(length(1.25 * size.number("width")));
    table.setSizeZ(length(size.number("width") / 4));
    List<String> marks = new ArrayList<>(List.of("z", "sizeX", "sizeY", "sizeZ"));
    if (unchosen.contains("mass")) {
      marks.add("mass");
    }
    ExampleValues.mark(table, marks);
    return table;
  }

  private static String length(double si) {
    return Quantity.of(si, Kind.LENGTH).toString();
  }
}
