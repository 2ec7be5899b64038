package org.waybench.engine;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.structure.plate.Attachments;

/** Warns if the machine's tool point leaves the seat of an elastic table that it works on. */
final class ToolReach {
  /** An imported seat's size is not known. It is assumed as this share of the bearings' span. */
  private static final double IMPORTED_SEAT = 0.2;

  private ToolReach() {}

  static Optional<Finding> of(Machine machine, int stage, Inputs own) {
    Axis axis = machine.stages().get(stage).axis();
    boolean isTop = stage == machine.top(true) || stage == machine.top(false);
    if (!isTop || axis.structure().tableCoordinates() == 0) {
      return Optional.empty();
    }
    double side =
        PlateReader.isGiven(own)
            ? Attachments.patchSide(own.number("tableLength"), own.number("tableWidth"))
            : IMPORTED_SEAT * 2 * axis.structure().length();
    List<Axis.Stroke> strokes =
        machine.stages().stream().map(each -> Axis.Stroke.of(each.axis().states())).toList();
    double beyond = 0;
    // The lever is linear in the positions, so it is longest at a corner of the working area.
    for (int corner = 0; corner < 1 << strokes.size(); corner++) {
      double[] positions = new double[strokes.size()];
      for (int i = 0; i < positions.length; i++) {
        positions[i] = (corner >> i & 1) == 0 ? strokes.get(i).from() : strokes.get(i).to();
      }
      Vector3D lever =
          machine
              .carriage(stage, positions)
              .inwardPoint(machine.tool(positions))
              .subtract(axis.tool().onCarriage(positions[stage]));
      beyond = Math.max(beyond, Math.abs(lever.getX()) - own.number("seatLength", side) / 2);
      beyond = Math.max(beyond, Math.abs(lever.getY()) - own.number("seatWidth", side) / 2);
    }
    String message =
        "The tool point moves up to %s beyond the workpiece's seat, and a rigid lever joins it to the seat. That holds for a rigid workpiece that overhangs. For a workpiece that is clamped under the tool, move the seat there with toolX and toolY."
            .formatted(Kind.LENGTH.text(beyond));
    return Axis.rounded(beyond) > 0
        ? Optional.of(Finding.warning("tool-beyond-seat", "", message))
        : Optional.empty();
  }
}
