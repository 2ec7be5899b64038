package org.waybench.mechanics.structure.imported;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.algebra.Dense;

/**
 * The few deformations that the solver works with: the static shapes under the loads at the points
 * in use, which make the statics exact, and the lowest modes. They are orthogonal in strain energy.
 */
final class Basis {
  /** That of every coordinate, in N/m. It only scales them. */
  static final double STIFFNESS = 1e9;

  /** A point with the rows of its three displacements and three rotations. */
  record Port(Vector3D at, double[][] rows) {
    /** For a point on a rigid lever from this one. */
    double[] row(Vector3D point, Vector3D direction) {
      return combined(direction, point.subtract(at).crossProduct(direction));
    }

    double[] rotationRow(Vector3D about) {
      return combined(Vector3D.ZERO, about);
    }

    private double[] combined(Vector3D force, Vector3D moment) {
      double[] load = Dense.joined(force.toArray(), moment.toArray());
      double[] row = new double[rows[0].length];
      for (int i = 0; i < load.length; i++) {
        Dense.add(row, load[i], rows[i]);
      }
      return row;
    }
  }

  /**
   * A point between two nodes.
   *
   * @param springs the roots of the compliances that the interpolation misses
   */
  record Between(Link link, double[] springs) {
    /**
     * Interpolation shares a force between the nodes, which dents the structure less than the same
     * force on one node. That would be a false ripple of the stiffness. So a spring in series
     * brings the compliance up to the curve through its values at the nodes. It is at most what the
     * nodes' own springs would miss, so that a swing of that curve does no harm.
     */
    static Between of(Flexibility body, NodeLine line, double x) {
      Link link = line.at(x);
      double[] springs = new double[Link.MOTIONS];
      Optional<Integer> before = line.before(x);
      if (before.isPresent()) {
        int i = before.get();
        double t = (x - line.x(i)) / (line.x(i + 1) - line.x(i));
        double[] missing = Dense.scaled(-1, body.compliances(link));
        line.lagrange(i, x, 2)
            .forEach((seat, w) -> Dense.add(missing, w, body.compliances(line.links().get(seat))));
        double[] local =
            Dense.add(
                body.localCompliances(line.links().get(i)),
                1,
                body.localCompliances(line.links().get(i + 1)));
        Arrays.setAll(
            springs, k -> Math.sqrt(Math.clamp(missing[k], 0, 2 * t * (1 - t) * local[k])));
      }
      return new Between(link, springs);
    }
  }

  private final Flexibility body;

  /** The length of z with the springs of the moving points, which come first in a vector. */
  private final int length;

  private final List<double[]> vectors = new ArrayList<>();
  private final List<Port> moving = new ArrayList<>();

  /**
   * The number of coordinates depends only on the number of moving points.
   *
   * @param fixed orthonormal shapes
   */
  Basis(Flexibility body, List<double[]> fixed, List<Between> points) {
    this.body = body;
    length = Link.MOTIONS * points.size() + body.size();
    fixed.forEach(shape -> vectors.add(padded(shape)));
    List<double[][]> loads = new ArrayList<>();
    for (Between point : points) {
      double[][] shapes = padded(body.shapes(point.link()));
      for (int i = 0; i < shapes.length; i++) {
        shapes[i][Link.MOTIONS * loads.size() + i] = point.springs()[i];
        // A coordinate without a shape takes no load, and keeps the number the same.
        vectors.add(
            Modes.remainder(vectors, shapes[i], length).orElse(new double[shapes[i].length]));
      }
      loads.add(shapes);
    }
    for (int i = 0; i < points.size(); i++) {
      moving.add(port(points.get(i).link().at(), loads.get(i)));
    }
  }

  /** Orthonormal shapes that span the given ones. */
  static List<double[]> spanning(Flexibility body, Stream<double[]> shapes) {
    List<double[]> basis = new ArrayList<>();
    shapes.forEachOrdered(each -> Modes.remainder(basis, each, body.size()).ifPresent(basis::add));
    return basis;
  }

  /** The port whose place is nearest to a point. */
  static Port nearest(Map<Vector3D, Port> ports, Vector3D point) {
    Port exact = ports.get(point);
    return exact != null
        ? exact
        : Collections.min(
                ports.entrySet(), Comparator.comparingDouble(each -> each.getKey().distance(point)))
            .getValue();
  }

  int size() {
    return vectors.size();
  }

  Port moving(int index) {
    return moving.get(index);
  }

  Port port(Link link) {
    return port(link.at(), padded(body.shapes(link)));
  }

  private Port port(Vector3D at, double[][] shapes) {
    return new Port(at, Stream.of(shapes).map(this::shares).toArray(double[][]::new));
  }

  /** The generalised force of the load that makes a shape. */
  double[] force(double[] shape) {
    return shares(padded(shape));
  }

  private double[] shares(double[] vector) {
    return vectors.stream()
        .mapToDouble(each -> Math.sqrt(STIFFNESS) * Factor.dot(each, vector, length))
        .toArray();
  }

  double[][] stiffness() {
    double[][] stiffness = new double[size()][size()];
    for (int i = 0; i < size(); i++) {
      stiffness[i][i] = STIFFNESS;
    }
    return stiffness;
  }

  double[][] mass() {
    double[][] mass = new double[size()][size()];
    for (int i = 0; i < size(); i++) {
      double[] inertia = new double[length];
      System.arraycopy(vectors.get(i), length, inertia, length - body.size(), body.size());
      for (int j = 0; j <= i; j++) {
        mass[i][j] = STIFFNESS * Factor.dot(inertia, vectors.get(j), length);
        mass[j][i] = mass[i][j];
      }
    }
    return mass;
  }

  private double[] padded(double[] shape) {
    return Dense.joined(new double[length - body.size()], shape);
  }

  private double[][] padded(double[][] shapes) {
    return Stream.of(shapes).map(this::padded).toArray(double[][]::new);
  }
}
