package org.waybench.mechanics.structure;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.Drive;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.algebra.Dense;

/**
 * A rigid carriage on a rigid bed.
 *
 * @param centre the middle of the bearings, whose displacements are the coordinates y and z
 * @param drive the point that the drive holds along x
 */
public record RigidBody(Vector3D centre, double length, Vector3D drive, List<Axis.Body> bodies)
    implements Structure {

  public static RigidBody of(List<Axis.Mounted> mounts, List<Axis.Body> bodies, Drive drive) {
    Vector3D sum = mounts.stream().map(Axis.Mounted::at).reduce(Vector3D.ZERO, Vector3D::add);
    Vector3D centre = sum.scalarMultiply(1.0 / mounts.size());
    double length =
        mounts.stream()
            .mapToDouble(
                mount ->
                    Math.max(mount.at().distance(centre), mount.support().footprint().length() / 2))
            .max()
            .orElseThrow();
    return new RigidBody(centre, length > 0 ? length : 1, drive.at(), bodies);
  }

  @Override
  public int size() {
    return RIGID_MOTIONS;
  }

  @Override
  public double[] row(Vector3D at, Vector3D direction) {
    double x = at.getX() - centre.getX();
    double y = at.getY() - centre.getY();
    double z = at.getZ() - centre.getZ();
    return new double[] {
      direction.getY(),
      direction.getZ(),
      (y * direction.getZ() - z * direction.getY()) / length,
      ((at.getZ() - drive.getZ()) * direction.getX() - x * direction.getZ()) / length,
      (x * direction.getY() - (at.getY() - drive.getY()) * direction.getX()) / length
    };
  }

  @Override
  public double[] rotationRow(Vector3D at, Vector3D about) {
    return new double[] {0, 0, about.getX() / length, about.getY() / length, about.getZ() / length};
  }

  @Override
  public double[][] stiffness() {
    return new double[size()][size()];
  }

  @Override
  public double[][] mass() {
    int travel = size();
    double[][] mass = new double[travel + 1][travel + 1];
    for (Axis.Body body : bodies) {
      for (Vector3D direction : List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K)) {
        double[] shift = Arrays.copyOf(row(body.at(), direction), travel + 1);
        shift[travel] = direction.getX();
        Dense.addSquare(mass, body.mass(), shift);
        Dense.addSquare(mass, body.inertia(direction), rotationRow(body.at(), direction));
      }
    }
    return mass;
  }
}
