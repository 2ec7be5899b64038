package org.waybench.engine;

import java.util.List;
import java.util.Optional;
import org.waybench.core.InputException;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.structure.TableDeformation;
import org.waybench.mechanics.structure.UsedPoints;
import org.waybench.mechanics.structure.plate.Attachments;
import org.waybench.mechanics.structure.plate.Plate;
import org.waybench.mechanics.structure.plate.PlateTable;

/** Reads a table that is given as a plate. */
final class PlateReader {
  private static final List<String> SIZES = List.of("tableLength", "tableWidth", "tableThickness");

  private static final String NO_PLATE =
      "it belongs to a table that is a plate. Give tableLength, tableWidth and tableThickness.";
  private static final String RIGID = "the catalogue method takes the table as rigid.";

  /** A smaller foot or seat, as a share of the table's side, is lost in the rounding. */
  static final double LEAST_PATCH = 1e-3;

  /** Each foot adds six coordinates, and the time of a solve grows with their cube. */
  private static final int MOST_MOUNTS = 64;

  /** The plate is condensed for up to 25 places of the seat, and more would fill the memory. */
  private static final int MOST_MOUNTS_UNDER_MOVING_SEAT = 16;

  private PlateReader() {}

  static boolean isGiven(Inputs own) {
    return SIZES.stream().anyMatch(own::has);
  }

  static Optional<TableDeformation> read(StructureInput input) {
    Inputs own = input.own();
    if (!isGiven(own)) {
      return Optional.empty();
    }
    Plate plate = plate(input);
    limitMounts(input.points());
    double side = Attachments.patchSide(plate);
    Attachments attached =
        new Attachments(
            plate,
            PlateFeet.read(input, plate),
            seat(own, "seatLength", side, plate.length()),
            seat(own, "seatWidth", side, plate.width()),
            input.points(),
            ownBody(own, plate));
    new PlateFindings(input, attached).report();
    try {
      return Optional.of(PlateTable.of(attached));
    } catch (ArithmeticException e) {
      throw new InputException(
          "tableThickness",
          "a table of these proportions cannot be computed as a plate. Check the units of its sizes.");
    }
  }

  /** Names the inputs of a carriage that serve only a plate, or only the elastic method. */
  static void unusedOfCarriage(Inputs own, boolean catalogueOnly, Unused unused) {
    String[] elastic = {"tableModulus", "tablePoisson", "seatLength", "seatWidth"};
    unused
        .when(!isGiven(own), NO_PLATE, elastic)
        .when(!isGiven(own), NO_PLATE, "tableDensity")
        .when(catalogueOnly, RIGID, elastic)
        .when(catalogueOnly && !own.has("tableDensity"), RIGID, SIZES.toArray(String[]::new));
  }

  static Unused unusedOfMount(Inputs carriage, boolean catalogueOnly) {
    return new Unused()
        .when(!isGiven(carriage), NO_PLATE, "footLength", "footWidth")
        .when(catalogueOnly, RIGID, "footLength", "footWidth");
  }

  private static void limitMounts(UsedPoints points) {
    if (points.tool().fixedToBed() && points.mounts().size() > MOST_MOUNTS_UNDER_MOVING_SEAT) {
      throw new InputException(
          "toolFixedTo",
          "a plate under a tool that is fixed to the bed may have %d mounts, and this one has %d. Use fewer mounts, or fix the tool point to the carriage."
              .formatted(MOST_MOUNTS_UNDER_MOVING_SEAT, points.mounts().size()));
    }
    if (points.mounts().size() > MOST_MOUNTS) {
      throw new InputException(
          "tableThickness",
          "a table that is a plate may have %d mounts, and this one has %d. Use fewer mounts, or clear tableLength, tableWidth and tableThickness for a rigid table."
              .formatted(MOST_MOUNTS, points.mounts().size()));
    }
  }

  private static Optional<Axis.Body> ownBody(Inputs own, Plate plate) {
    return own.has("tableDensity")
        ? Optional.of(plate.body(own.number("tableDensity")))
        : Optional.empty();
  }

  private static Plate plate(StructureInput input) {
    Inputs own = input.own();
    String matrix = input.carriage().getTableMatrix();
    if (matrix != null && !matrix.isBlank()) {
      throw new InputException(
          SIZES.stream().filter(own::has).findFirst().orElseThrow(),
          "the table is given both as a plate and as a matrix from an FE program. Remove the matrix, or clear tableLength, tableWidth and tableThickness.");
    }
    List<String> missing = SIZES.stream().filter(name -> !own.has(name)).toList();
    if (!missing.isEmpty()) {
      throw new InputException(
          missing.getFirst(),
          "an elastic table needs its length, width and thickness. Give %s too."
              .formatted(String.join(" and ", missing)));
    }
    return new Plate(
        own.number("tableLength"),
        own.number("tableWidth"),
        own.number("tableThickness"),
        input.points().mounts().stream()
            .mapToDouble(mount -> mount.at().getZ())
            .max()
            .orElseThrow(),
        own.number("tableModulus"),
        own.number("tablePoisson"));
  }

  private static double seat(Inputs own, String name, double otherwise, double table) {
    double size = own.number(name, otherwise);
    if (size > table * (1 + 1e-9)) {
      throw new InputException(
          name,
          "%s is %s, but the table has only %s. The seat must fit on the table."
              .formatted(name, Kind.LENGTH.text(size), Kind.LENGTH.text(table)));
    }
    return Math.max(size, LEAST_PATCH * table);
  }
}
