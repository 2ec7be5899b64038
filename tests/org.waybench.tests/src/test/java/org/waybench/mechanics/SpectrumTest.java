package org.waybench.mechanics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.waybench.mechanics.algebra.Dense;
import org.waybench.mechanics.algebra.Spectrum;

class SpectrumTest {
  /** A multiple of the identity makes the eigenvalues repeat, as in a symmetric machine. */
  @Test
  void theLargestEigenvalueIsThatOfTheFullDecomposition() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      int size = 1 + random.nextInt(12);
      double[][] matrix = new double[size][size];
      for (int rank = random.nextInt(size + 1); rank > 0; rank--) {
        double weight = Math.pow(10, -random.nextInt(12));
        Dense.addSquare(matrix, weight, random.doubles(size, -1e-3, 1e-3).toArray());
      }
      for (int i = 0; i < size; i++) {
        matrix[i][i] += 1e-6 * (trial % 2);
      }
      double expected = Spectrum.of(matrix).values()[0];
      assertEquals(expected, Spectrum.largest(matrix), 1e-12 * expected);
    }
  }
}
