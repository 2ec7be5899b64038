package org.waybench.mechanics.structure.imported;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.algebra.Dense;
import org.waybench.mechanics.structure.imported.FeModel.Dof;

/**
 * A stiffness matrix that is exactly symmetric and, if it is free, exactly without force in a rigid
 * motion.
 *
 * @param scale the root of each diagonal entry; it makes all degrees of freedom comparable
 * @param rigid a free matrix's rigid motions times the scale, orthonormal; none for a held one
 */
record Stiffness(double[][] matrix, double[] scale, List<double[]> rigid) {
  /** The least scale, as a share of the greatest of its kind. */
  private static final double LEAST_SCALE = 1e-6;

  static Stiffness of(FeModel model, boolean free) {
    double[][] given = model.stiffness();
    double[][] matrix = new double[given.length][given.length];
    for (int i = 0; i < given.length; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = (given[i][j] + given[j][i]) / 2;
        matrix[j][i] = matrix[i][j];
      }
    }
    double[] scale = scale(model);
    List<double[]> rigid =
        free
            ? Modes.orthonormal(
                rigidMotions(model, centre(model)).stream()
                    .map(each -> times(each, scale))
                    .toList())
            : List.of();
    for (double[] motion : rigid) {
      removeForce(matrix, over(motion, scale), times(motion, scale));
    }
    return new Stiffness(matrix, scale, rigid);
  }

  /** Turns K into Pᵀ K P, with P = I − r dᵀ and d · r = 1. */
  private static void removeForce(double[][] matrix, double[] motion, double[] dual) {
    double[] force = Factor.times(matrix, motion);
    Dense.add(force, -Dense.dot(force, motion) / 2, dual);
    for (int i = 0; i < matrix.length; i++) {
      Dense.add(Dense.add(matrix[i], -force[i], dual), -dual[i], force);
    }
  }

  static double[] scale(FeModel model) {
    List<Dof> dofs = model.dofs();
    double[] scale = new double[dofs.size()];
    double[] greatest = new double[3];
    for (int i = 0; i < scale.length; i++) {
      scale[i] = Math.sqrt(Math.abs(model.stiffness()[i][i]));
      greatest[kind(dofs.get(i))] = Math.max(greatest[kind(dofs.get(i))], scale[i]);
    }
    Arrays.setAll(scale, i -> Math.max(scale[i], LEAST_SCALE * greatest[kind(dofs.get(i))]));
    return scale;
  }

  private static int kind(Dof dof) {
    return (dof.component() + 2) / 3;
  }

  static Vector3D centre(FeModel model) {
    Vector3D sum =
        model.nodes().stream().map(FeModel.Node::at).reduce(Vector3D.ZERO, Vector3D::add);
    return sum.scalarMultiply(1.0 / model.nodes().size());
  }

  /** Along x, y and z by 1 m, then about them through a point by 1 rad. */
  static List<double[]> rigidMotions(FeModel model, Vector3D through) {
    Map<Long, Vector3D> places = new HashMap<>();
    model.nodes().forEach(node -> places.put(node.id(), node.at()));
    double[][] motions = new double[Link.MOTIONS][model.dofs().size()];
    for (int i = 0; i < model.dofs().size(); i++) {
      Dof dof = model.dofs().get(i);
      if (dof.isModal()) {
        continue;
      }
      motions[dof.component() - 1][i] = 1;
      if (!dof.isRotation()) {
        Vector3D lever = Objects.requireNonNull(places.get(dof.node())).subtract(through);
        double[] arms = lever.crossProduct(Link.AXES.get(dof.component() - 1)).toArray();
        for (int about = 0; about < arms.length; about++) {
          motions[3 + about][i] = arms[about];
        }
      }
    }
    return List.of(motions);
  }

  /**
   * The factor of the matrix with springs on its rigid motions. They carry nothing under a balanced
   * load.
   *
   * @param shift the share by which the diagonal is raised
   */
  Factor held(double shift) {
    double[][] springs = rigid.stream().map(each -> times(each, scale)).toArray(double[][]::new);
    return new Factor(
        matrix.length,
        (i, j) -> {
          double entry = matrix[i][j] + (i == j ? shift * scale[i] * scale[i] : 0);
          for (double[] spring : springs) {
            entry += spring[i] * spring[j];
          }
          return entry;
        });
  }

  /** The load with the reactions that balance it. */
  double[] balanced(double[] load) {
    return times(withoutRigid(over(load, scale)), scale);
  }

  /** The displacements without their mean rigid motion. */
  double[] elastic(double[] displacements) {
    return over(withoutRigid(times(displacements, scale)), scale);
  }

  private double[] withoutRigid(double[] scaled) {
    rigid.forEach(motion -> Dense.add(scaled, -Dense.dot(motion, scaled), motion));
    return scaled;
  }

  /** Entry by entry. */
  static double[] times(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).toArray();
  }

  /** Entry by entry. */
  static double[] over(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] / b[i]).toArray();
  }
}
