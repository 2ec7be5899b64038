package org.waybench.mechanics.machine;

import static org.waybench.mechanics.machine.MachineModel.MOTIONS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.waybench.mechanics.algebra.Compliance;
import org.waybench.mechanics.algebra.Dense;
import org.waybench.mechanics.algebra.Spectrum;

/**
 * The static deflection and stiffness of a machine at its tool, in the machine's frame. A direction
 * is 0 for x, 1 for y and 2 for z.
 */
public final class ToolResponse {
  /** A deflection below this, in m, may be the solver's tolerance. */
  private static final double LEAST_DEFLECTION = 1e-11;

  /** A part of a unit motion, or a share, that is only rounding. */
  private static final double NEGLIGIBLE = 1e-6;

  private final MachineModel model;
  private final double[][] rows;
  private final List<double[]> freeMotions;

  /** V r for each row. */
  private final double[][] halves = new double[MOTIONS][];

  public ToolResponse(MachineModel model) {
    this.model = model;
    rows = model.toolRows();
    freeMotions = model.compliance().freeMotions();
    Arrays.setAll(halves, i -> model.compliance().factorTimes(rows[i]));
  }

  public MachineModel model() {
    return model;
  }

  /** From where the tool rests under the machine's own weight, in m. */
  public Vector3D deflection() {
    double[] change = model.deflection();
    Vector3D deflection =
        new Vector3D(
            Dense.dot(rows[0], change), Dense.dot(rows[1], change), Dense.dot(rows[2], change));
    return deflection.getNorm() > LEAST_DEFLECTION ? deflection : Vector3D.ZERO;
  }

  /** Each stage's part of the motion along the {@link #deflection}, which must not be zero. */
  public double[] deflectionShares() {
    double[] along = deflection().toArray();
    double[] row = new double[model.size()];
    for (int i = 0; i < along.length; i++) {
      Dense.add(row, along[i], rows[i]);
    }
    return shares(row, model.deflection());
  }

  /**
   * Force per displacement, with the tool free to turn. It is zero if the tool moves freely, and
   * NaN if the force loads a rigid drive: the rest alone would make the machine look too stiff.
   */
  public double stiffness(int direction) {
    if (IntStream.range(0, model.stages().size())
        .anyMatch(stage -> isRigid(stage) && model.machine().travelsAlong(stage, direction))) {
      return Double.NaN;
    }
    return isFree(direction) ? 0 : 1 / Dense.dot(halves[direction], halves[direction]);
  }

  /** Each stage's part of the compliance. Stages that move freely share all of it. */
  public double[] complianceShares(int direction) {
    if (!isFree(direction)) {
      return shares(halves[direction], halves[direction]);
    }
    double[] slip = new double[model.size()];
    freeMotions.forEach(motion -> Dense.add(slip, Dense.dot(motion, rows[direction]), motion));
    return shares(slip, slip);
  }

  private boolean isRigid(int stage) {
    return Double.isInfinite(model.stages().get(stage).driveStiffness());
  }

  /**
   * The 6 × 6 stiffness N (Nᵀ C N)⁻¹ Nᵀ, where C is the compliance at the tool, and N spans the
   * loads that move nothing freely. As on one axis, a rigid drive is left out: its travel is free.
   */
  public double[][] stiffnessMatrix() {
    double length = model.stages().getFirst().structure().length();
    double[] scale = {1, 1, 1, length, length, length};
    double[][] loads = heldLoads(scale);
    double[][] matrix = new double[MOTIONS][MOTIONS];
    if (loads.length == 0) {
      return matrix;
    }
    double[][] compliance = new double[MOTIONS][];
    Arrays.setAll(compliance, i -> Dense.times(halves, halves[i]));
    double[][] inverse =
        new LUDecomposition(new Array2DRowRealMatrix(Dense.project(compliance, loads)), 0)
            .getSolver()
            .getInverse()
            .getData();
    matrix = Dense.project(inverse, new Array2DRowRealMatrix(loads).transpose().getData());
    double largest = 0;
    for (int i = 0; i < MOTIONS; i++) {
      largest = Math.max(largest, matrix[i][i] / (scale[i] * scale[i]));
    }
    for (int i = 0; i < MOTIONS; i++) {
      for (int j = 0; j < MOTIONS; j++) {
        if (Math.abs(matrix[i][j]) <= Compliance.FREE * largest * scale[i] * scale[j]) {
          matrix[i][j] = 0;
        }
      }
    }
    return matrix;
  }

  /** A basis of the loads at the tool that do no work on a free motion or on a rigid drive. */
  private double[][] heldLoads(double[] scale) {
    List<double[]> motions = new ArrayList<>(freeMotions);
    for (int stage = 0; stage < model.stages().size(); stage++) {
      if (isRigid(stage)) {
        motions.add(new double[model.size()]);
        motions.getLast()[model.range(stage).drive()] = 1;
      }
    }
    double[][] squares = new double[MOTIONS][MOTIONS];
    motions.forEach(
        motion -> Dense.addSquare(squares, 1, scaled(Dense.times(rows, motion), scale)));
    Spectrum spectrum = Spectrum.of(squares);
    return IntStream.range(0, MOTIONS)
        .filter(i -> spectrum.values()[i] <= NEGLIGIBLE * NEGLIGIBLE)
        .mapToObj(i -> scaled(spectrum.vectors()[i], scale))
        .toArray(double[][]::new);
  }

  private static double[] scaled(double[] vector, double[] scale) {
    return IntStream.range(0, MOTIONS).mapToDouble(i -> vector[i] * scale[i]).toArray();
  }

  private boolean isFree(int direction) {
    return freeMotions.stream()
        .anyMatch(motion -> Math.abs(Dense.dot(motion, rows[direction])) > NEGLIGIBLE);
  }

  /** Each stage's part of a · b. */
  private double[] shares(double[] a, double[] b) {
    double whole = Dense.dot(a, b);
    double[] shares = new double[model.stages().size()];
    for (int stage = 0; stage < shares.length; stage++) {
      double share = 0;
      for (int i = model.range(stage).from(); i < model.range(stage).to(); i++) {
        share += a[i] * b[i] / whole;
      }
      shares[stage] = Math.abs(share) < Compliance.FREE ? 0 : share;
    }
    return shares;
  }
}
