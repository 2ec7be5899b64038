package org.waybench.mechanics.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/**
 * The compliance Vᵀ V of one axis or more, each with its drive. No stiffness couples the axes, so V
 * has one block for each. The last coordinate of a block is the stretch of its drive.
 */
public record BlockCompliance(List<Block> blocks) {
  /**
   * One axis.
   *
   * @param driveStiffness in N/m; infinite for a rigid drive
   * @param size the number of coordinates, with the drive's
   */
  public record Block(Compliance compliance, double driveStiffness, int size) {}

  public int size() {
    int size = 0;
    for (Block block : blocks) {
      size += block.size();
    }
    return size;
  }

  /** The unit motions that meet no stiffness. */
  public List<double[]> freeMotions() {
    List<double[]> motions = new ArrayList<>();
    int from = 0;
    for (Block block : blocks) {
      for (double[] own : block.compliance().freeMotions()) {
        double[] motion = new double[size()];
        System.arraycopy(own, 0, motion, from, own.length);
        motions.add(motion);
      }
      from += block.size();
    }
    return motions;
  }

  /** V f. */
  public double[] factorTimes(double[] force) {
    return eachBlock(force, Compliance::factorTimes);
  }

  /** Vᵀ z. */
  public double[] transposedFactorTimes(double[] vector) {
    return eachBlock(vector, Compliance::transposedFactorTimes);
  }

  private double[] eachBlock(double[] vector, BiFunction<Compliance, double[], double[]> product) {
    double[] whole = new double[vector.length];
    int from = 0;
    for (Block block : blocks) {
      int drive = from + block.size() - 1;
      double[] own = product.apply(block.compliance(), Arrays.copyOfRange(vector, from, drive));
      System.arraycopy(own, 0, whole, from, own.length);
      whole[drive] = vector[drive] / Math.sqrt(block.driveStiffness());
      from = drive + 1;
    }
    return whole;
  }
}
