package org.waybench.mechanics.structure.plate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.waybench.mechanics.structure.plate.Division.Integrals;

/**
 * A grid of nine-node elements that follows the edges of the rigid patches.
 *
 * <p>A node has five unknowns: the displacements u, v and w of the mid-plane, and the slopes βx and
 * βy of its normal. At a height e over the mid-plane, the displacement along x is u + e βx.
 */
final class PlateMesh {
  static final int U = 0;
  static final int V = 1;
  static final int W = 2;
  static final int BETA_X = 3;
  static final int BETA_Y = 4;
  static final int PER_NODE = 5;

  private final Plate plate;
  private final Division alongX;
  private final Division alongY;

  PlateMesh(Plate plate, List<Patch> rigid) {
    this.plate = plate;
    List<Double> edgesX = new ArrayList<>();
    List<Double> edgesY = new ArrayList<>();
    for (Patch patch : rigid.reversed()) {
      edgesX.addAll(List.of(patch.fromX(), patch.toX()));
      edgesY.addAll(List.of(patch.fromY(), patch.toY()));
    }
    double longest = Math.min(plate.length(), plate.width()) / 5;
    alongX = new Division(plate.length(), edgesX, Math.max(longest, plate.length() / 16));
    alongY = new Division(plate.width(), edgesY, Math.max(longest, plate.width() / 10));
  }

  Division alongX() {
    return alongX;
  }

  Division alongY() {
    return alongY;
  }

  int unknowns() {
    return PER_NODE * alongX.nodes() * alongY.nodes();
  }

  /** The first unknown of a node, which is counted along x and along y. */
  int node(int i, int j) {
    return PER_NODE * (i * alongY.nodes() + j);
  }

  /** The deflection w at a place. */
  SparseRow deflection(double x, double y) {
    int elementX = alongX.elementAt(x);
    int elementY = alongY.elementAt(y);
    double[] shapesX = alongX.shapes(elementX, x);
    double[] shapesY = alongY.shapes(elementY, y);
    SparseRow row = new SparseRow();
    for (int a = 0; a < 9; a++) {
      row.add(
          node(2 * elementX + a / 3, 2 * elementY + a % 3) + W, shapesX[a / 3] * shapesY[a % 3]);
    }
    return row;
  }

  /**
   * The rigid motion that fits the plate best over a patch: three displacements of the centre, then
   * three rotations. As loads they are even and linear distributions of stress.
   */
  List<SparseRow> meanMotion(Patch patch) {
    List<SparseRow> rows = Stream.generate(SparseRow::new).limit(Motion.COMPONENTS).toList();
    double height = patch.centre().getZ() - plate.middle();
    double[] squares = patch.squares();
    List<Integrals> across = alongY.over(patch.fromY(), patch.toY());
    for (Integrals x : alongX.over(patch.fromX(), patch.toX())) {
      for (Integrals y : across) {
        for (int a = 0; a < 9; a++) {
          int node = node(2 * x.element() + a / 3, 2 * y.element() + a % 3);
          double even = x.shape()[a / 3] * y.shape()[a % 3] / patch.area();
          double byX = x.moment()[a / 3] * y.shape()[a % 3];
          double byY = x.shape()[a / 3] * y.moment()[a % 3];
          rows.get(0).add(node + U, even).add(node + BETA_X, height * even);
          rows.get(1).add(node + V, even).add(node + BETA_Y, height * even);
          rows.get(2).add(node + W, even);
          rows.get(3).add(node + W, byY / squares[3]);
          rows.get(4).add(node + W, -byX / squares[4]);
          rows.get(5)
              .add(node + V, byX / squares[5])
              .add(node + BETA_Y, height * byX / squares[5])
              .add(node + U, -byY / squares[5])
              .add(node + BETA_X, -height * byY / squares[5]);
        }
      }
    }
    return rows;
  }
}
