package org.waybench.engine;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;

/**
 * What an axis's place in the machine means for reading it.
 *
 * @param gravity in the carriage's frame
 * @param alone whether the design has no other axis
 * @param carrier the name of the axis that holds its bed
 * @param carried the axis on its carriage
 */
record AxisPlace(
    Vector3D gravity,
    boolean alone,
    boolean underWorkpiece,
    Optional<String> carrier,
    Optional<Carried> carried) {

  /** An axis by its name, with its origin in the frame of the carriage that it stands on. */
  record Carried(String name, Vector3D seat) {}

  /** Where the rest of the machine is fixed to this carriage. */
  Axis.Point seat(Axis.Point ownTool) {
    return carried.map(each -> Axis.Point.ofCarriage(each.seat())).orElse(ownTool);
  }

  /** The seat's name among the points of an imported table. */
  String seatName() {
    return carried
        .map(each -> "Seat of " + each.name())
        .orElse(underWorkpiece ? "Seat of the workpiece" : "Tool point");
  }

  /** What stands on the seat, to begin a sentence. */
  String onSeat() {
    return carried
        .map(each -> "The axis " + each.name())
        .orElse(underWorkpiece ? "The workpiece" : "The tool point");
  }

  /** The loads that touch the table at their own points. The others reach it through the seat. */
  List<Axis.Load> onTable(List<Axis.Load> loads) {
    return alone
        ? loads
        : loads.stream().filter(load -> !load.atTool() && !movesAcross(load)).toList();
  }

  /** Whether the load stands still over the ground, while other axes move this one under it. */
  boolean movesAcross(Axis.Load load) {
    return carrier.isPresent() && !load.atTool() && load.point().fixedToBed();
  }
}
