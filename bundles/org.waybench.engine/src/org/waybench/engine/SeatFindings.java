package org.waybench.engine;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;

/** Tells what is assumed where an elastic table or bed meets the rest of a machine. */
record SeatFindings(StructureInput input) {
  private static final String CODE = "rigid-seat";

  /** For an elastic table, with all forces and phase loads of its axis. */
  void ofTable(List<Axis.Load> loads) {
    AxisPlace place = input.place();
    Axis.Point seat = input.points().tool();
    String where = text(seat.at());
    if (place.carried().isPresent()) {
      String message =
          "%s is taken to stand on one rigid seat at its origin, %s, where all its loads enter the table. Its bed does not stiffen the table, and the table's bending does not change with its position."
              .formatted(place.onSeat(), where);
      input.report(Finding.info(CODE, "", message));
    } else if (place.underWorkpiece() || seat.fixedToBed() && place.carrier().isPresent()) {
      String message =
          "The workpiece is taken as rigid, on one seat at %s%s. The tool acts through that seat wherever it is, so the table's bending beside the seat is not counted. Move the seat with toolX, toolY and toolZ."
              .formatted(
                  where, seat.fixedToBed() ? ", which stands still over this axis's bed" : "");
      input.report(Finding.info(CODE, "", message));
    }
    loads.stream()
        .filter(load -> place.movesAcross(load) && load.force().getNorm() > 0)
        .findFirst()
        .ifPresent(
            load ->
                input.report(
                    Finding.warning(
                        CODE,
                        "",
                        "The force of %s stands still over the ground, so it moves over this table in more than one direction. It enters the table through the seat at %s, and the bending at its own point is not counted."
                            .formatted(load.name(), where))));
  }

  /** For an imported bed, whose matrices leave out the nodes at its supports. */
  void ofImportedBed(List<Axis.Body> bodies) {
    input
        .place()
        .carrier()
        .map(
            carrier ->
                bodies.isEmpty()
                    ? "The imported bed has no mass that could load %s. Import it again with its mass matrix, or give it as a mass of %1$s."
                        .formatted(carrier)
                    : "The imported bed loads %s with %s. That is the mass in its matrix, which lacks the part that its supports hold. If the bed weighs more, give the rest as a mass of %1$s."
                        .formatted(carrier, Kind.MASS.text(bodies.getFirst().mass())))
        .ifPresent(message -> input.report(Finding.warning("carried-bed-mass", "", message)));
  }

  private static String text(Vector3D at) {
    return "(%s, %s, %s)"
        .formatted(
            Kind.LENGTH.text(at.getX()), Kind.LENGTH.text(at.getY()), Kind.LENGTH.text(at.getZ()));
  }
}
