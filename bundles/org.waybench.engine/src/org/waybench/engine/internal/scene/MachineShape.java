package org.waybench.engine.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.machine.Pose;

/**
 * The solids of a machine, which are the same at every moment.
 *
 * @param pieces for each stage
 * @param bounds of the machine at the middle of all strokes
 */
record MachineShape(Machine machine, List<AxisShape> axes, List<List<Piece>> pieces, Box bounds) {
  static MachineShape of(Machine machine, List<Axis.Stroke> strokes) {
    List<AxisShape> axes =
        IntStream.range(0, strokes.size())
            .mapToObj(i -> AxisShape.of(machine.stages().get(i).axis(), strokes.get(i)))
            .toList();
    double[] middle = strokes.stream().mapToDouble(each -> (each.from() + each.to()) / 2).toArray();
    List<List<Piece>> pieces = new ArrayList<>();
    List<Vector3D> points = new ArrayList<>(List.of(machine.tool(middle)));
    for (int i = 0; i < axes.size(); i++) {
      List<Piece> own = new ArrayList<>(BedPieces.of(axes.get(i)));
      own.addAll(CarriagePieces.of(axes.get(i)));
      own.addAll(Joints.on(machine, axes, i));
      for (Piece piece : own) {
        Pose frame = piece.follows().frame(machine, i, middle);
        piece.corners().forEach(corner -> points.add(frame.outwardPoint(corner)));
      }
      pieces.add(List.copyOf(own));
    }
    return new MachineShape(machine, axes, List.copyOf(pieces), Box.around(points.stream()));
  }

  /** The machine's longest side, in m. */
  double size() {
    return bounds.size().getNormInf();
  }
}
