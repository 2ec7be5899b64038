package org.waybench.engine.internal.scene;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Sketch;
import org.waybench.core.scene.Scene;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.machine.Pose;

/**
 * A solid of an axis as it is drawn, without deformation.
 *
 * @param corners in the frame of the bed if the piece follows the bed, and otherwise in that of the
 *     carriage
 */
record Piece(
    String elementId,
    Scene.Role role,
    List<Vector3D> corners,
    Sketch.Caption caption,
    Follows follows) {
  /** What a piece moves with. */
  sealed interface Follows {
    /** The frame in which the corners are given. */
    default Pose frame(Machine machine, int stage, double[] positions) {
      return this == Member.BED
          ? machine.bed(stage, positions)
          : machine.carriage(stage, positions);
    }
  }

  /** Each corner follows its own point of the member, so that a row of pieces bends. */
  enum Member implements Follows {
    BED,
    TABLE
  }

  /** The piece moves as a rigid body with a point of the table. */
  record TablePoint(Vector3D at) implements Follows {}

  /** The piece moves as a rigid body with the bearing of this index. */
  record Bearing(int mount) implements Follows {}
}
