package org.waybench.mechanics;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.algebra.Dense;
import org.waybench.mechanics.structure.Bed;
import org.waybench.mechanics.structure.RigidBody;
import org.waybench.mechanics.structure.TableDeformation;

/** A table and a bed of plain springs, which have closed forms. */
final class SpringStructures {
  private static final List<Vector3D> AXES =
      List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);

  private SpringStructures() {}

  /** A rigid hub. Each of the points hangs on it by a spring that is equal in all directions. */
  record Hub(List<Vector3D> points, double rate, List<Axis.Body> bodies)
      implements TableDeformation {
    static Hub under(RigidBody rigid, List<Axis.Mounted> mounts, Vector3D tool, double rate) {
      Stream<Vector3D> seats = mounts.stream().map(Axis.Mounted::at);
      return new Hub(
          Stream.concat(seats, Stream.of(tool, rigid.drive())).toList(), rate, rigid.bodies());
    }

    @Override
    public int size() {
      return 3 * points.size();
    }

    @Override
    public double[][] stiffness() {
      return diagonal(size(), rate);
    }

    @Override
    public double[][] mass() {
      double[][] mass = new double[RIGID_MOTIONS + size()][RIGID_MOTIONS + size()];
      for (Axis.Body body : bodies) {
        for (Vector3D axis : AXES) {
          double[] rigid = Dense.joined(axis.toArray(), body.at().crossProduct(axis).toArray());
          Dense.addSquare(mass, body.mass(), Dense.joined(rigid, row(body.at(), axis)));
        }
      }
      return mass;
    }

    @Override
    public double[] row(Vector3D at, Vector3D direction) {
      return shift(size(), points.indexOf(at), direction);
    }

    @Override
    public double[] rotationRow(Vector3D at, Vector3D about) {
      return new double[size()];
    }
  }

  /** A mass on a spring under each mount. At a position p in m, the rate is 1 + p times as high. */
  record Posts(List<Axis.Mounted> mounts, double rate, double postMass)
      implements Bed, Bed.Deformation {
    @Override
    public Deformation at(double position) {
      return new Posts(mounts, rate * (1 + position), postMass);
    }

    @Override
    public int size() {
      return 3 * mounts.size();
    }

    @Override
    public double[][] stiffness() {
      return diagonal(size(), rate);
    }

    @Override
    public double[][] mass() {
      return diagonal(size(), postMass);
    }

    @Override
    public double[] weight(Vector3D gravity) {
      double[] weight = new double[size()];
      mounts.forEach(mount -> Dense.add(weight, postMass, row(mount, gravity)));
      return weight;
    }

    @Override
    public double[] row(Axis.Mounted mount, Vector3D direction) {
      return shift(size(), mounts.indexOf(mount), direction);
    }

    @Override
    public double[] rotationRow(Axis.Mounted mount, Vector3D about) {
      return new double[size()];
    }
  }

  private static double[] shift(int size, int point, Vector3D direction) {
    double[] row = new double[size];
    if (point >= 0) {
      System.arraycopy(direction.toArray(), 0, row, 3 * point, 3);
    }
    return row;
  }

  private static double[][] diagonal(int size, double value) {
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      matrix[i][i] = value;
    }
    return matrix;
  }
}
