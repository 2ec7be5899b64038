package org.waybench.mechanics.structure.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.waybench.mechanics.algebra.Dense;

/**
 * A member reduced to its exact deflections under some loads, so that its statics stay exact under
 * them. The deflections are made orthogonal in the strain energy, and all get the same stiffness.
 * One that the earlier ones already span leaves a coordinate that nothing moves.
 *
 * @param stiffness of each coordinate, in N/m
 * @param rows for each load, its generalised force
 */
record StaticModes(double stiffness, double[][] rows, double[][] mass) {
  /** A deflection with less than this share outside the earlier ones adds no shape. */
  private static final double DEPENDENT = 1e-8;

  /** The first load must be an even unit force over the span. It sets the coordinates' scale. */
  static StaticModes of(Member member, List<LineLoad> loads) {
    double[] breaks =
        loads.stream()
            .flatMapToDouble(load -> DoubleStream.of(load.from(), load.to()))
            .sorted()
            .toArray();
    breaks = withoutRepeats(breaks);
    List<Member.Shape> basis = new ArrayList<>();
    double[][] rows = new double[loads.size()][loads.size()];
    for (int i = 0; i < rows.length; i++) {
      basis.add(orthonormal(member.deflection(loads.get(i), breaks), basis, rows[i]));
    }
    double scale = 1 / rows[0][0];
    double[][] mass = new double[rows.length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = Dense.scaled(scale, rows[i]);
      for (int j = 0; j <= i; j++) {
        mass[i][j] = scale * scale * Dense.dot(basis.get(i).motion(), basis.get(j).motion());
        mass[j][i] = mass[i][j];
      }
    }
    return new StaticModes(scale * scale, rows, mass);
  }

  int size() {
    return rows.length;
  }

  /**
   * The displacement along the member, for the coordinates from an index on. The rows are
   * triangular, so back substitution gives the size of each load that causes this deflection.
   *
   * @param loads those that the modes were made from
   */
  DoubleUnaryOperator line(Member member, List<LineLoad> loads, double[] coordinates, int first) {
    double[] sizes = new double[size()];
    for (int j = size() - 1; j >= 0; j--) {
      double rest = stiffness * coordinates[first + j];
      for (int i = j + 1; i < size(); i++) {
        rest -= rows[i][j] * sizes[i];
      }
      sizes[j] = rows[j][j] == 0 ? 0 : rest / rows[j][j];
    }
    return x -> {
      double sum = 0;
      for (int i = 0; i < sizes.length; i++) {
        sum += sizes[i] * member.displacement(loads.get(i), x);
      }
      return sum;
    };
  }

  /**
   * Gram-Schmidt, in two passes against rounding. By Betti's theorem, a deflection's part along a
   * unit shape is also the work of its load in that shape, so the parts are the load's row.
   */
  private static Member.Shape orthonormal(
      Member.Shape shape, List<Member.Shape> basis, double[] parts) {
    double whole = Dense.norm(shape.strain());
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 0; i < basis.size(); i++) {
        double part = Dense.dot(basis.get(i).strain(), shape.strain());
        Dense.add(shape.strain(), -part, basis.get(i).strain());
        Dense.add(shape.motion(), -part, basis.get(i).motion());
        parts[i] += part;
      }
    }
    double rest = Dense.norm(shape.strain());
    double factor = 0;
    if (rest > DEPENDENT * whole) {
      parts[basis.size()] = rest;
      factor = 1 / rest;
    }
    return new Member.Shape(
        Dense.scaled(factor, shape.strain()), Dense.scaled(factor, shape.motion()));
  }

  private static double[] withoutRepeats(double[] sorted) {
    int count = 1;
    for (double each : sorted) {
      if (each > sorted[count - 1]) {
        sorted[count++] = each;
      }
    }
    return Arrays.copyOf(sorted, count);
  }
}
