package org.waybench.engine.internal.scene;

import java.util.function.UnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.scene.Scene;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.machine.Pose;

/** Puts the points of a machine where they are drawn, with the deformation times a factor. */
record Placement(
    Machine machine, double[] positions, MachineDeformation deformation, double factor) {

  /** For points in the frame that a piece with this attachment is given in. */
  UnaryOperator<Vector3D> of(int stage, Piece.Follows follows) {
    Pose frame = follows.frame(machine, stage, positions);
    if (factor == 0) {
      return frame::outwardPoint;
    }
    UnaryOperator<Vector3D> displacement = deformation.of(stage, follows);
    return point -> frame.outwardPoint(point).add(factor, displacement.apply(point));
  }

  /** A point of an axis, such as that of a force. One that is fixed to the bed does not deflect. */
  Vector3D of(int stage, Axis.Point point) {
    return point.fixedToBed()
        ? machine.locate(stage, point, positions)
        : of(stage, new Piece.TablePoint(point.at())).apply(point.at());
  }

  Vector3D tool() {
    int top = machine.top(false);
    return of(top, machine.stages().get(top).axis().tool());
  }

  static Scene.Point point(Vector3D at) {
    return new Scene.Point(at.getX(), at.getY(), at.getZ());
  }
}
