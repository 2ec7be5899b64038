package org.waybench.mechanics.algebra;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;

/**
 * G (I + i ω T)⁻¹ Gᵀ for many ω. T is brought to Hessenberg form once, so that each ω costs n²
 * operations and not n³ (Laub's method). Repeated eigenvalues do no harm. It is immutable.
 */
public final class Resolvent {
  private final double[][] matrix;
  private final double[][] rows;

  /** A complex vector. */
  private record Row(double[] real, double[] imaginary) {
    double size(int i) {
      return Math.abs(real[i]) + Math.abs(imaginary[i]);
    }

    /** Subtracts the multiple of the pivot row that makes an entry zero. */
    void eliminate(int column, Row pivot) {
      double a = pivot.real[column];
      double b = pivot.imaginary[column];
      double square = a * a + b * b;
      double re = (real[column] * a + imaginary[column] * b) / square;
      double im = (imaginary[column] * a - real[column] * b) / square;
      subtract(real, re, pivot.real, -im, pivot.imaginary, column + 1);
      subtract(imaginary, re, pivot.imaginary, im, pivot.real, column + 1);
    }

    private static void subtract(
        double[] sum, double a, double[] x, double b, double[] y, int from) {
      for (int j = from; j < sum.length; j++) {
        sum[j] -= a * x[j] + b * y[j];
      }
    }
  }

  /** For the square matrix T and the rows of G. */
  public Resolvent(double[][] matrix, double[][] rows) {
    this.matrix = Dense.copy(matrix);
    this.rows = Dense.copy(rows);
    for (int column = 0; column < matrix.length - 2; column++) {
      reflect(column);
    }
  }

  /** Householder's reflection that clears a column below its subdiagonal. */
  private void reflect(int column) {
    double[] normal = new double[matrix.length];
    for (int i = column + 1; i < normal.length; i++) {
      normal[i] = matrix[i][column];
    }
    double length = Math.copySign(Dense.norm(normal), normal[column + 1]);
    normal[column + 1] += length;
    double half = length * normal[column + 1];
    if (half < Double.MIN_NORMAL) {
      return;
    }
    double[] image = new double[normal.length];
    for (int i = column + 1; i < normal.length; i++) {
      Dense.add(image, normal[i] / half, matrix[i]);
    }
    for (int i = 0; i < normal.length; i++) {
      if (i > column) {
        Dense.add(matrix[i], -normal[i], image);
      }
      Dense.add(matrix[i], -Dense.dot(matrix[i], normal) / half, normal);
    }
    for (double[] row : rows) {
      Dense.add(row, -Dense.dot(row, normal) / half, normal);
    }
  }

  /**
   * The product for some of the rows of G. It is what Gauss's elimination leaves in the corner of
   * the matrix that has −G below it and Gᵀ beside it.
   */
  public Complex[][] at(double omega, int... chosen) {
    int size = matrix.length;
    Row[] below = new Row[chosen.length];
    for (int k = 0; k < below.length; k++) {
      below[k] = newRow(chosen);
      Dense.add(below[k].real(), -1, rows[chosen[k]]);
    }
    Row pivot = newRow(chosen);
    Row next = newRow(chosen);
    for (int i = 0; i < size; i++) {
      if (i == 0) {
        fill(pivot, 0, omega, chosen);
      }
      if (i + 1 < size) {
        fill(next, i + 1, omega, chosen);
        if (next.size(i) > pivot.size(i)) {
          Row larger = next;
          next = pivot;
          pivot = larger;
        }
        next.eliminate(i, pivot);
      }
      for (Row row : below) {
        row.eliminate(i, pivot);
      }
      Row used = pivot;
      pivot = next;
      next = used;
    }
    Complex[][] product = new Complex[chosen.length][chosen.length];
    for (int k = 0; k < below.length; k++) {
      Row row = below[k];
      Arrays.setAll(product[k], j -> new Complex(row.real()[size + j], row.imaginary()[size + j]));
    }
    return product;
  }

  private Row newRow(int[] chosen) {
    int length = matrix.length + chosen.length;
    return new Row(new double[length], new double[length]);
  }

  private void fill(Row row, int index, double omega, int[] chosen) {
    int from = Math.max(0, index - 1);
    double[] source = matrix[index];
    double[] imaginary = row.imaginary();
    for (int j = from; j < source.length; j++) {
      imaginary[j] = omega * source[j];
    }
    Arrays.fill(row.real(), from, source.length, 0);
    row.real()[index] = 1;
    for (int k = 0; k < chosen.length; k++) {
      row.real()[source.length + k] = rows[chosen[k]][index];
      imaginary[source.length + k] = 0;
    }
  }
}
