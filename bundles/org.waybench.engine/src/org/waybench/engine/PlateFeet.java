package org.waybench.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.structure.plate.Patch;
import org.waybench.mechanics.structure.plate.Plate;

/** Reads the rigid patches by which the mounts hold a plate, and checks their places. */
final class PlateFeet {
  /** A foot with a smaller share of its area under the table gets a finding. */
  private static final double MOSTLY_ON_TABLE = 0.95;

  private static final double ROUNDING = 1e-9;

  private record Foot(Axis.Mounted mount, Inputs inputs, Patch patch) {
    /**
     * Mounts at different heights or angles may lie over each other, as a pad and its keeper do.
     * Mounts in one place share a foot.
     */
    boolean collides(Foot other) {
      return Math.abs(mount.at().getZ() - other.mount.at().getZ()) < ROUNDING
          && Math.cos(inputs.number("angle") - other.inputs.number("angle")) > 1 - ROUNDING
          && mount.at().distance(other.mount.at()) > ROUNDING
          && Math.min(patch.overlapX(other.patch), patch.overlapY(other.patch)) > ROUNDING;
    }
  }

  private PlateFeet() {}

  /** By the id of the mount. */
  static Map<String, Patch> read(StructureInput input, Plate plate) {
    Map<String, Patch> feet = new HashMap<>();
    List<Foot> placed = new ArrayList<>();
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
              Math.max(length, PlateReader.LEAST_PATCH * plate.length()),
              Math.max(width, PlateReader.LEAST_PATCH * plate.width()));
      feet.put(mount.id(), foot);
      placed.add(new Foot(mount, place, foot));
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
    checkOverlap(input, placed);
    return feet;
  }

  /** An overlap is an error if the design gives the size that causes it, and else a warning. */
  private static void checkOverlap(StructureInput input, List<Foot> feet) {
    List<Finding> warnings = new ArrayList<>();
    for (int i = 0; i < feet.size(); i++) {
      Foot first = feet.get(i);
      feet.subList(i + 1, feet.size()).stream()
          .filter(first::collides)
          .forEach(second -> warnings.add(overlap(first, second)));
    }
    warnings.stream().findFirst().ifPresent(input::report);
  }

  private static Finding overlap(Foot first, Foot second) {
    double alongX = first.patch().overlapX(second.patch());
    double alongY = first.patch().overlapY(second.patch());
    Vector3D apart = first.mount().at().subtract(second.mount().at());
    boolean inLine = Math.abs(apart.getX()) * alongY > Math.abs(apart.getY()) * alongX;
    String size = inLine ? "footLength" : "footWidth";
    String fault =
        "feet of %s and %s overlap by %s along %s. Move the mounts apart, or give them a smaller %s."
            .formatted(
                first.mount().name(),
                second.mount().name(),
                Kind.LENGTH.text(inLine ? alongX : alongY),
                inLine ? "x" : "y",
                size);
    if (first.inputs().has(size) || second.inputs().has(size)) {
      throw new InputException(inLine ? "tableLength" : "tableWidth", "the " + fault);
    }
    return Finding.warning("feet-overlap", "", "The " + fault);
  }
}
