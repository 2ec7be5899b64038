package org.waybench.mechanics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.waybench.mechanics.algebra.SpectralAbscissa;

class SpectralAbscissaTest {
  @Test
  void itAgreesWithTheQrIteration() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      double[][] matrix = new double[3 + trial % 10][];
      Arrays.setAll(matrix, i -> random.doubles(matrix.length, -1, 1).toArray());
      double[] parts =
          new EigenDecomposition(MatrixUtils.createRealMatrix(matrix)).getRealEigenvalues();
      assertEquals(Arrays.stream(parts).max().orElseThrow(), SpectralAbscissa.of(matrix), 1e-7);
    }
  }

  @Test
  void aNilpotentMatrixAndARotationDoNotGrow() {
    assertEquals(0, SpectralAbscissa.of(new double[][] {{0, 1, 2}, {0, 0, 3}, {0, 0, 0}}), 1e-7);
    assertEquals(0, SpectralAbscissa.of(new double[][] {{0, 1, 0}, {-1, 0, 0}, {0, 0, -1}}), 1e-7);
  }
}
