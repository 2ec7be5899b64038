package org.waybench.mechanics.structure.plate;

import static org.waybench.mechanics.structure.plate.PlateMesh.BETA_X;
import static org.waybench.mechanics.structure.plate.PlateMesh.BETA_Y;
import static org.waybench.mechanics.structure.plate.PlateMesh.PER_NODE;
import static org.waybench.mechanics.structure.plate.PlateMesh.U;
import static org.waybench.mechanics.structure.plate.PlateMesh.V;
import static org.waybench.mechanics.structure.plate.PlateMesh.W;

import java.util.Arrays;
import java.util.List;
import org.waybench.mechanics.algebra.Dense;
import org.waybench.mechanics.structure.plate.Division.Integrals;
import org.waybench.numerics.sparse.EnvelopeMatrix;

/**
 * The factorised stiffness of a Mindlin plate with rigid patches on its faces. The first patch is
 * held. Each other one has six unknowns, which follow those of the mesh.
 *
 * <p>Each transverse shear strain is sampled at two Gauss points along its own direction and at
 * three across it, so a thin plate does not lock.
 *
 * <p>Plate theory has no strain through the thickness. An elastic layer between each patch and the
 * plate stands for it, so patches may overlap.
 */
final class PlateStiffness {
  private static final double SHEAR_FACTOR = 5.0 / 6;

  // For a quadratic element of unit length: ∫N Nᵀ, the same by two points, ∫N' N'ᵀ and ∫N' Nᵀ.
  private static final double[][] FULL =
      over(30, new double[][] {{4, 2, -1}, {2, 16, 2}, {-1, 2, 4}});
  private static final double[][] REDUCED =
      over(18, new double[][] {{2, 2, -1}, {2, 8, 2}, {-1, 2, 2}});
  private static final double[][] SLOPES =
      over(3, new double[][] {{7, -8, 1}, {-8, 16, -8}, {1, -8, 7}});
  private static final double[][] MIXED =
      over(6, new double[][] {{-3, -4, 1}, {4, 0, -4}, {-1, 4, 3}});

  private final Plate plate;
  private final PlateMesh mesh;
  private final EnvelopeMatrix matrix;

  PlateStiffness(Plate plate, PlateMesh mesh, List<Patch> rigid) {
    this.plate = plate;
    this.mesh = mesh;
    matrix = new EnvelopeMatrix(firstColumns(rigid));
    for (int x = 0; x < mesh.alongX().elements(); x++) {
      for (int y = 0; y < mesh.alongY().elements(); y++) {
        for (int pair = 0; pair < 81; pair++) {
          addElement(x, y, pair / 9, pair % 9);
        }
      }
    }
    for (int i = 0; i < rigid.size(); i++) {
      addPatch(rigid.get(i), i);
    }
    matrix.factorise();
  }

  /** The first unknown of a rigid patch other than the held one. */
  int unknownOf(int patch) {
    return mesh.unknowns() + Motion.COMPONENTS * (patch - 1);
  }

  /** The displacements under each load. */
  List<double[]> solve(List<SparseRow> loads) {
    List<double[]> fields = loads.stream().map(load -> load.dense(matrix.size())).toList();
    matrix.solve(fields);
    return fields;
  }

  private int[] firstColumns(List<Patch> rigid) {
    int[] first = new int[unknownOf(rigid.size())];
    for (int i = 0; i < mesh.alongX().nodes(); i++) {
      for (int j = 0; j < mesh.alongY().nodes(); j++) {
        int corner = mesh.node((i - 1) / 2 * 2, (j - 1) / 2 * 2);
        Arrays.fill(first, mesh.node(i, j), mesh.node(i, j) + PER_NODE, corner);
      }
    }
    for (int i = 1; i < rigid.size(); i++) {
      int corner = mesh.node(2 * mesh.alongX().elementAt(rigid.get(i).fromX()), 0);
      Arrays.fill(first, unknownOf(i), unknownOf(i + 1), corner);
    }
    return first;
  }

  /** Adds what joins the nodes a and b of an element. */
  private void addElement(int x, int y, int a, int b) {
    int i = a / 3;
    int j = a % 3;
    int k = b / 3;
    int l = b % 3;
    int row = mesh.node(2 * x + i, 2 * y + j);
    int column = mesh.node(2 * x + k, 2 * y + l);
    if (column > row) {
      return;
    }
    double hx = mesh.alongX().length(x);
    double hy = mesh.alongY().length(y);
    double xx = SLOPES[i][k] * FULL[j][l] * hy / hx;
    double yy = FULL[i][k] * SLOPES[j][l] * hx / hy;
    double xy = MIXED[i][k] * MIXED[l][j];
    double yx = MIXED[k][i] * MIXED[j][l];
    double nu = plate.poisson();
    double twist = (1 - nu) / 2;
    double t = plate.thickness();
    double membrane = plate.modulus() * t / (1 - nu * nu);
    for (int first : new int[] {U, BETA_X}) {
      double rigidity = first == U ? membrane : membrane * t * t / 12;
      add(row + first, column + first, rigidity * (xx + twist * yy));
      add(row + first + 1, column + first + 1, rigidity * (yy + twist * xx));
      add(row + first, column + first + 1, rigidity * (nu * xy + twist * yx));
      add(row + first + 1, column + first, rigidity * (nu * yx + twist * xy));
    }
    double shear = SHEAR_FACTOR * plate.shearModulus() * t;
    add(row + W, column + W, shear * (xx + yy));
    add(row + W, column + BETA_X, shear * MIXED[i][k] * FULL[j][l] * hy);
    add(row + BETA_X, column + W, shear * MIXED[k][i] * FULL[j][l] * hy);
    add(row + W, column + BETA_Y, shear * FULL[i][k] * MIXED[j][l] * hx);
    add(row + BETA_Y, column + W, shear * FULL[i][k] * MIXED[l][j] * hx);
    add(row + BETA_X, column + BETA_X, shear * REDUCED[i][k] * FULL[j][l] * hx * hy);
    add(row + BETA_Y, column + BETA_Y, shear * FULL[i][k] * REDUCED[j][l] * hx * hy);
  }

  /**
   * The layer's depth follows the thickness under a large patch, and the patch's own side under a
   * small one, as for a punch on a half-space. The four factors are a fit to the solids of
   * releng/crosschecks/table_plate.py.
   */
  private void addPatch(Patch patch, int index) {
    double side = Math.sqrt(patch.area());
    double t = plate.thickness();
    double normal = plate.modulus() * Math.hypot(4 / t, 2 / side);
    double tangential = plate.shearModulus() * Math.hypot(16 / t, 6.5 / side);
    double height = patch.centre().getZ() - plate.middle();
    for (Integrals x : mesh.alongX().over(patch.fromX(), patch.toX())) {
      for (Integrals y : mesh.alongY().over(patch.fromY(), patch.toY())) {
        addLayer(x, y, normal, tangential, height);
      }
    }
    if (index == 0) {
      return;
    }
    double[] layer = {tangential, tangential, normal, normal, normal, tangential};
    List<SparseRow> mean = mesh.meanMotion(patch);
    for (int component = 0; component < layer.length; component++) {
      int unknown = unknownOf(index) + component;
      double spring = layer[component] * patch.squares()[component];
      SparseRow row = mean.get(component);
      add(unknown, unknown, spring);
      for (int term = 0; term < row.count(); term++) {
        add(unknown, row.unknown(term), -spring * row.weight(term));
      }
    }
  }

  private void addLayer(Integrals x, Integrals y, double normal, double tangential, double height) {
    for (int a = 0; a < 9; a++) {
      int row = mesh.node(2 * x.element() + a / 3, 2 * y.element() + a % 3);
      for (int b = 0; b <= a; b++) {
        int column = mesh.node(2 * x.element() + b / 3, 2 * y.element() + b % 3);
        double area = x.product()[a / 3][b / 3] * y.product()[a % 3][b % 3];
        add(row + W, column + W, normal * area);
        for (int shift = U; shift <= V; shift++) {
          int slope = BETA_X + shift;
          add(row + shift, column + shift, tangential * area);
          add(row + shift, column + slope, tangential * area * height);
          add(row + slope, column + shift, tangential * area * height);
          add(row + slope, column + slope, tangential * area * height * height);
        }
      }
    }
  }

  private void add(int row, int column, double value) {
    if (column <= row) {
      matrix.add(row, column, value);
    }
  }

  private static double[][] over(double divisor, double[][] matrix) {
    return Arrays.stream(matrix)
        .map(row -> Dense.scaled(1 / divisor, row))
        .toArray(double[][]::new);
  }
}
