package org.waybench.mechanics.cycle;

/** The inner loops of the condensing, in the plain form that the compiler vectorizes. */
final class Arithmetic {
  private Arithmetic() {}

  /** Adds a multiple of the first entries of one array to those of another. */
  static void addScaled(float[] sum, float factor, float[] values, int count) {
    for (int i = 0; i < count; i++) {
      sum[i] += factor * values[i];
    }
  }

  static double dot(double[] one, double[] other, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
