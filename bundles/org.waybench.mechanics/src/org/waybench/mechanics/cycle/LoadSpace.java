package org.waybench.mechanics.cycle;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The columns that load the bearings, whitened: in these coordinates the samples have zero mean and
 * unit variance in every direction.
 *
 * <p>The load on a bearing follows from linear combinations of acceleration, forces and moments.
 * Their coefficients are masses and lever arms, which may change after the import. So every
 * direction of this space counts alike.
 */
final class LoadSpace {
  /** Added to the correlations' diagonal, so that rounding in a copied column is not magnified. */
  private static final double RIDGE = 1e-3;

  private final double[][] columns;
  private final int recorded;
  private final double[] means;

  /** From the columns, less their means, to the coordinates. */
  private final double[][] whitening;

  /** From coefficients of the standardized columns to a direction in the coordinates. */
  private final double[][] coloring;

  /** Orthonormal directions, by column. The first n span those of the first n columns. */
  private final double[][] basis;

  LoadSpace(FeltTrace trace) {
    this(
        Stream.concat(trace.loads().stream(), trace.places().stream()).toArray(double[][]::new),
        trace.loads().size(),
        trace.own().size(),
        sample -> 1);
  }

  private LoadSpace(double[][] columns, int recorded, int samples, IntToDoubleFunction weight) {
    this.columns = columns;
    this.recorded = recorded;
    int size = columns.length;
    double total = IntStream.range(0, samples).mapToDouble(weight).sum();
    means = new double[size];
    for (int i = 0; i < samples; i++) {
      double share = weight.applyAsDouble(i) / total;
      for (int c = 0; c < size; c++) {
        means[c] += share * columns[c][i];
      }
    }
    double[][] covariance = new double[size][size];
    for (int i = 0; i < samples; i++) {
      double share = weight.applyAsDouble(i) / total;
      for (int c = 0; c < size; c++) {
        double deviation = share * (columns[c][i] - means[c]);
        for (int k = 0; k <= c; k++) {
          covariance[c][k] += deviation * (columns[k][i] - means[k]);
        }
      }
    }
    double[] spreads = new double[size];
    Arrays.setAll(spreads, c -> covariance[c][c] > 0 ? Math.sqrt(covariance[c][c]) : 1);
    double[][] correlation = new double[size][size];
    for (int c = 0; c < size; c++) {
      for (int k = 0; k <= c; k++) {
        correlation[c][k] = c == k ? 1 + RIDGE : covariance[c][k] / spreads[c] / spreads[k];
        correlation[k][c] = correlation[c][k];
      }
    }
    if (size == 0) {
      coloring = correlation;
      whitening = correlation;
      basis = correlation;
      return;
    }
    RealMatrix root =
        new EigenDecomposition(MatrixUtils.createRealMatrix(correlation)).getSquareRoot();
    coloring = root.getData();
    basis = new QRDecomposition(root).getQ().getData();
    whitening = MatrixUtils.inverse(root).getData();
    for (double[] row : whitening) {
      Arrays.setAll(row, c -> row[c] / spreads[c]);
    }
  }

  /** The same columns, whitened for other weights of the samples. These must not all be zero. */
  LoadSpace weighted(int samples, IntToDoubleFunction weight) {
    return new LoadSpace(columns, recorded, samples, weight);
  }

  int dimension() {
    return columns.length;
  }

  /** How many of the first columns always count. The position follows them. */
  int recorded() {
    return recorded;
  }

  /** The values of one of the columns that vary. */
  double[] column(int index) {
    return columns[index];
  }

  /** Writes a sample's coordinates into an array, from an offset on. */
  void locate(int sample, float[] into, int offset) {
    for (int row = 0; row < columns.length; row++) {
      double sum = 0;
      for (int c = 0; c < columns.length; c++) {
        sum += whitening[row][c] * (columns[c][sample] - means[c]);
      }
      into[offset + row] = (float) sum;
    }
  }

  /**
   * A random unit vector. Half are uniform over the sphere. The others mix the columns as a machine
   * does, with some left out and the rest on levers of very different length.
   *
   * @param placed whether the position counts. It always does if nothing else varies.
   */
  float[] direction(Random random, boolean placed) {
    int used = placed || recorded == 0 ? columns.length : recorded;
    double[] vector = new double[columns.length];
    if (random.nextBoolean()) {
      for (int c = 0; c < used; c++) {
        addColumn(vector, basis, c, random.nextGaussian());
      }
    } else {
      int kept = random.nextInt(Math.max(1, used));
      double share = random.nextDouble();
      for (int c = 0; c < used; c++) {
        if (c == kept || random.nextDouble() < share) {
          double lever = random.nextGaussian() * StrictMath.pow(10, -random.nextDouble());
          addColumn(vector, coloring, c, lever);
        }
      }
    }
    double norm = Math.sqrt(Arrays.stream(vector).map(each -> each * each).sum());
    float[] unit = new float[vector.length];
    for (int c = 0; c < unit.length; c++) {
      unit[c] = (float) (vector[c] / norm);
    }
    return unit;
  }

  private static void addColumn(double[] vector, double[][] matrix, int column, double factor) {
    for (int row = 0; row < vector.length; row++) {
      vector[row] += matrix[row][column] * factor;
    }
  }
}
