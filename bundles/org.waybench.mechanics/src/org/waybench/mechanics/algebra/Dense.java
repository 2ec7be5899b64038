package org.waybench.mechanics.algebra;

import java.util.Arrays;

/** Operations on vectors and matrices that are plain arrays. */
public final class Dense {
  /** From this length a sum is worth splitting. */
  private static final int LONG = 8;

  private Dense() {}

  /** Sums over the length of the first vector. */
  public static double dot(double[] a, double[] b) {
    return dot(a, b, a.length);
  }

  /** Sums over the first entries. Four partial sums do not wait for each other. */
  static double dot(double[] a, double[] b, int count) {
    double sum = 0;
    int i = 0;
    if (count >= LONG) {
      double second = 0;
      double third = 0;
      double fourth = 0;
      for (; i < count - 3; i += 4) {
        sum += a[i] * b[i];
        second += a[i + 1] * b[i + 1];
        third += a[i + 2] * b[i + 2];
        fourth += a[i + 3] * b[i + 3];
      }
      sum += second + third + fourth;
    }
    for (; i < count; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  /** Adds a multiple of a vector to the sum, and returns the sum. */
  public static double[] add(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < vector.length; i++) {
      sum[i] += factor * vector[i];
    }
    return sum;
  }

  /** A new vector that is a multiple of this one. */
  public static double[] scaled(double factor, double[] vector) {
    return add(new double[vector.length], factor, vector);
  }

  /** Adds factor · a aᵀ to the matrix. */
  public static void addSquare(double[][] matrix, double factor, double[] a) {
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < a.length; j++) {
        matrix[i][j] += factor * (a[i] * a[j]);
      }
    }
  }

  public static double[] times(double[][] matrix, double[] vector) {
    double[] product = new double[matrix.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = dot(matrix[i], vector);
    }
    return product;
  }

  /** B A Bᵀ: the symmetric matrix A in the basis that the rows of B give. */
  public static double[][] project(double[][] matrix, double[][] basis) {
    double[][] half = new double[matrix.length][basis.length];
    for (int i = 0; i < basis.length; i++) {
      double[] image = combination(basis[i], matrix, matrix.length);
      for (int j = 0; j < image.length; j++) {
        half[j][i] = image[j];
      }
    }
    double[][] projected = new double[basis.length][];
    for (int i = 0; i < basis.length; i++) {
      projected[i] = combination(basis[i], half, basis.length);
      for (int j = 0; j < i; j++) {
        projected[j][i] = projected[i][j];
      }
    }
    return projected;
  }

  /** The sum of the rows, each times its factor. A factor of zero costs nothing. */
  public static double[] combination(double[] factors, double[][] rows, int length) {
    double[] sum = new double[length];
    for (int i = 0; i < rows.length; i++) {
      if (factors[i] != 0) {
        add(sum, factors[i], rows[i]);
      }
    }
    return sum;
  }

  /** A new vector with the entries of the first, then those of the second. */
  public static double[] joined(double[] first, double[] second) {
    double[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  /** A new matrix with further coordinates from an index on, which couple with no others. */
  public static double[][] inserted(double[][] matrix, int index, double[][] block) {
    int size = matrix.length + block.length;
    double[][] whole = new double[size][size];
    for (int i = 0; i < matrix.length; i++) {
      double[] row = whole[i < index ? i : i + block.length];
      System.arraycopy(matrix[i], 0, row, 0, index);
      System.arraycopy(matrix[i], index, row, index + block.length, matrix.length - index);
    }
    for (int i = 0; i < block.length; i++) {
      System.arraycopy(block[i], 0, whole[index + i], index, block.length);
    }
    return whole;
  }

  public static double trace(double[][] matrix) {
    return trace(matrix, matrix.length);
  }

  /** The sum of the first entries of the diagonal. */
  public static double trace(double[][] matrix, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += matrix[i][i];
    }
    return sum;
  }

  public static double[][] copy(double[][] matrix) {
    double[][] copy = new double[matrix.length][];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = matrix[i].clone();
    }
    return copy;
  }
}
