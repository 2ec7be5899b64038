package org.waybench.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.structure.TableDeformation;
import org.waybench.mechanics.structure.plate.Attachments;
import org.waybench.mechanics.structure.plate.Patch;
import org.waybench.mechanics.structure.plate.Plate;
import org.waybench.mechanics.structure.plate.PlateTable;

/** Reads a table that is given as a plate. */
final class PlateReader {
  private static final List<String> SIZES = List.of("tableLength", "tableWidth", "tableThickness");

  private static final String NO_PLATE =
      "it belongs to a table that is a plate. Give tableLength, tableWidth and tableThickness.";
  private static final String RIGID = "the catalogue method takes the table as rigid.";

  /** A smaller foot or seat, as a share of the table's side, is lost in the rounding. */
  private static final double LEAST_PATCH = 1e-3;

  /** A foot with a smaller share of its area under the table gets a finding. */
  private static final double MOSTLY_ON_TABLE = 0.95;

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
    double side = Attachments.patchSide(plate);
    Attachments attached =
        new Attachments(
            plate,
            feet(input, plate),
            seat(own, "seatLength", side, plate.length()),
            seat(own, "seatWidth", side, plate.width()),
            input.points(),
            ownBody(own, plate));
    if (!own.word("method").equals("catalogue")) {
      new PlateFindings(input, attached).report();
    }
    try {
      return Optional.of(PlateTable.of(attached));
    } catch (ArithmeticException e) {
      throw new InputException(
          "tableThickness",
          "a table of these proportions cannot be computed as a plate. Check the units of its sizes.");
    }
  }

  /** Names the inputs of a carriage that serve only a plate, or only the elastic method. */
  static void unusedOfCarriage(Inputs own, boolean byCatalogue, Unused unused) {
    String[] elastic = {"tableModulus", "tablePoisson", "seatLength", "seatWidth"};
    unused
        .when(!isGiven(own), NO_PLATE, elastic)
        .when(!isGiven(own), NO_PLATE, "tableDensity")
        .when(byCatalogue, RIGID, elastic)
        .when(byCatalogue && !own.has("tableDensity"), RIGID, SIZES.toArray(String[]::new));
  }

  static Unused unusedOfMount(Inputs carriage, boolean byCatalogue) {
    return new Unused()
        .when(!isGiven(carriage), NO_PLATE, "footLength", "footWidth")
        .when(byCatalogue, RIGID, "footLength", "footWidth");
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

  private static Map<String, Patch> feet(StructureInput input, Plate plate) {
    Map<String, Patch> feet = new HashMap<>();
    List<String> overhanging = new ArrayList<>();
    List<Axis.Mounted> mounts = input.points().mounts();
    for (int i = 0; i < mounts.size(); i++) {
      Axis.Mounted mount = mounts.get(i);
      Vector3D at = mount.at();
      if (!plate.covers(at)) {
        throw new InputException(
            Math.abs(at.getX()) > plate.length() / 2 ? "tableLength" : "tableWidth",
            "%s, at x = %s and y = %s, is not under the table, which is %s by %s and centred on the origin. Enlarge the table or move the mount."
                .formatted(
                    mount.name(),
                    Kind.LENGTH.text(at.getX()),
                    Kind.LENGTH.text(at.getY()),
                    Kind.LENGTH.text(plate.length()),
                    Kind.LENGTH.text(plate.width())));
      }
      Inputs place = input.inputsOf(input.carriage().getMounts().get(i));
      double length = place.number("footLength", mount.support().footprint().length());
      double width = place.number("footWidth", mount.support().footprint().width());
      Patch foot =
          plate.clipped(
              new Vector3D(at.getX(), at.getY(), plate.underside()),
              Math.max(length, LEAST_PATCH * plate.length()),
              Math.max(width, LEAST_PATCH * plate.width()));
      feet.put(mount.id(), foot);
      if (foot.area() < MOSTLY_ON_TABLE * length * width) {
        overhanging.add(mount.name());
      }
    }
    if (!overhanging.isEmpty()) {
      input.report(
          Finding.warning(
              "foot-overhang",
              "tableWidth",
              "The foot of %s%s reaches beyond the table's edge. Only the part under the table holds it. Check the table's size, or give footLength and footWidth."
                  .formatted(
                      overhanging.getFirst(),
                      overhanging.size() > 1
                          ? " (and " + (overhanging.size() - 1) + " more)"
                          : "")));
    }
    return feet;
  }
}
