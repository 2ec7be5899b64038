package org.waybench.mechanics.structure.imported;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The matrices of an FE program, in SI units: m and rad, N and N m, kg. Nobody changes the arrays.
 *
 * @param nodes in the carriage's frame at position 0; those without a degree of freedom are ignored
 * @param dofs the degree of freedom of each row and column
 * @param stiffness with both triangles, as the file gives them
 */
public record FeModel(
    List<Node> nodes, List<Dof> dofs, double[][] stiffness, Optional<double[][]> mass) {

  /** The most degrees of freedom. */
  public static final int MAX_DOFS = 3000;

  /** A node with its number in the FE program. */
  public record Node(long id, Vector3D at) {}

  /**
   * A degree of freedom.
   *
   * @param component 1 to 3 along x, y and z, 4 to 6 about them, or {@link #MODAL}
   */
  public record Dof(long node, int component) {
    /** The component of a modal coordinate. Its node has no position, and its scale is free. */
    public static final int MODAL = 0;

    public boolean isModal() {
      return component == MODAL;
    }

    public boolean isRotation() {
      return component > 3;
    }
  }
}
