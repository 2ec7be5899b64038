package org.waybench.engine.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Sketch;
import org.waybench.core.scene.Scene;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.structure.beam.Ends;

/** The columns that join a table to the bed that it carries. They are rigid in the model. */
final class Joints {
  private Joints() {}

  /** Those on one stage's table. */
  static List<Piece> on(Machine machine, List<AxisShape> axes, int stage) {
    AxisShape carrier = axes.get(stage);
    Sketch.Caption caption = Sketch.Caption.of(carrier.axis().name() + ": table");
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < axes.size(); i++) {
      Machine.Stage upper = machine.stages().get(i);
      if (upper.carrier() == stage) {
        for (List<Vector3D> foot : feet(axes.get(i))) {
          Box held =
              Box.around(
                  foot.stream().map(upper.bed()::outwardPoint).map(carrier.upright()::inwardPoint));
          for (Box box : joining(carrier.table(), held, carrier.wall())) {
            pieces.add(
                new Piece(
                    carrier.axis().id(),
                    Scene.Role.TABLE,
                    box.corners(carrier.upright()),
                    caption,
                    Piece.Member.TABLE));
          }
        }
      }
    }
    return pieces;
  }

  /** The parts of a bed that are held, in its frame: a slab as a whole, and beams at their ends. */
  private static List<List<Vector3D>> feet(AxisShape shape) {
    Box bed = shape.bed();
    if (shape.elastic().beams().isEmpty()) {
      return List.of(bed.corners(shape.upright()));
    }
    double length = Math.max(shape.wall(), 0.3 * Math.min(bed.size().getY(), bed.size().getZ()));
    return Stream.of(bed.withX(bed.x0() - length, bed.x0()), bed.withX(bed.x1(), bed.x1() + length))
        .limit(shape.elastic().beams().getFirst().ends() == Ends.CANTILEVER ? 1 : 2)
        .map(end -> end.corners(shape.upright()))
        .toList();
  }

  /** A column from the table's level to a foot, and an arm to the column if it stands aside. */
  private static List<Box> joining(Box table, Box foot, double wall) {
    List<Box> boxes = new ArrayList<>();
    Box level = foot.withZ(table.z0(), table.z1());
    boolean over = level.overlaps(table);
    Box column = over ? Box.around(Stream.of(level.min(), level.max()).map(table::nearest)) : level;
    if (foot.z0() > table.z1() + wall / 100) {
      boxes.add(column.withZ(table.z1(), foot.z0()));
    } else if (foot.z1() < table.z0() - wall / 100) {
      boxes.add(column.withZ(foot.z1(), table.z0()));
    }
    if (!over) {
      boxes.add(level.union(Box.around(Stream.of(table.nearest(level.centre())))));
    }
    return boxes;
  }
}
