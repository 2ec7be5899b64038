package org.waybench.mechanics.structure;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;

/** An elastic bed, or free shafts. It is held by the ground, and is immutable. */
public interface Bed {
  /**
   * How the bed deforms under a carriage that stands at one position. The coordinates are in m, and
   * directions are in the carriage's frame.
   */
  interface Deformation {
    /** The number of coordinates. It is the same at every position. */
    int size();

    /** In N/m; symmetric and positive definite. */
    double[][] stiffness();

    /** The bed's own mass, in kg. */
    double[][] mass();

    /** The generalised force of the bed's own weight. */
    double[] weight(Vector3D gravity);

    /**
     * The generalised force of the field α × (r − centre) on the bed's mass, in the bed's frame. It
     * couples the bed's bending with the turning of an axis that carries it. The default leaves
     * that coupling out.
     */
    default double[] turningInertia(Vector3D angular, Vector3D centre) {
      return new double[size()];
    }

    /** The row for the displacement of the guideway at a bearing's centre. */
    double[] row(Axis.Mounted mount, Vector3D direction);

    /** The row for the guideway's rotation under a bearing. */
    double[] rotationRow(Axis.Mounted mount, Vector3D about);
  }

  /** The bed with the carriage at a position in m. */
  Deformation at(double position);

  /** Its mass as rigid bodies, in the bed's frame. */
  default List<Axis.Body> bodies() {
    return List.of();
  }
}
