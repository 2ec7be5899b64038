package org.waybench.mechanics.structure.imported;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.algebra.Dense;

/** The mass of an FE model as a rigid body. */
final class RigidMass {
  private RigidMass() {}

  /** Of all nodes that the model's matrices hold. */
  static Optional<Axis.Body> of(String name, FeModel model) {
    double[][] motions = Stiffness.rigidMotions(model, Vector3D.ZERO).toArray(double[][]::new);
    return model
        .mass()
        .map(
            mass ->
                Arrays.stream(motions)
                    .map(motion -> Dense.times(motions, Factor.times(mass, motion)))
                    .toArray(double[][]::new))
        .flatMap(rigid -> block(name, rigid));
  }

  /**
   * The uniform block with the same mass, centre of gravity and moments of inertia.
   *
   * @param rigid the mass matrix for the rigid motions of the origin
   */
  static Optional<Axis.Body> block(String name, double[][] rigid) {
    double mass = rigid[2][2];
    if (!(mass > 0)) {
      return Optional.empty();
    }
    double[] centre = {rigid[1][5] / mass, rigid[2][3] / mass, rigid[0][4] / mass};
    double half = (rigid[3][3] + rigid[4][4] + rigid[5][5]) / 2;
    double[] size = new double[3];
    Arrays.setAll(
        size,
        i ->
            Math.sqrt(
                12 * Math.max(0, (half - rigid[3 + i][3 + i]) / mass - centre[i] * centre[i])));
    return Optional.of(new Axis.Body(name, mass, new Vector3D(centre), new Vector3D(size)));
  }
}
