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

  static void abs(float[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.abs(values[i]);
    }
  }

  static void multiply(float[] values, float[] factors) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= factors[i];
    }
  }

  /** Makes each value at least its counterpart. */
  static void raise(float[] values, float[] floors) {
    for (int i = 0; i < values.length; i++) {
      values[i] = (values[i] + floors[i] + Math.abs(values[i] - floors[i])) * 0.5f;
    }
  }

  static void cube(float[] values, int from) {
    for (int i = from; i < values.length; i++) {
      values[i] *= values[i] * values[i];
    }
  }

  static void scale(float[] values, int from, float factor) {
    for (int i = from; i < values.length; i++) {
      values[i] *= factor;
    }
  }

  /** In four sums, so that no addition waits for the one before it. */
  static double dot(double[] one, double[] other, int count) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i + 3 < count; i += 4) {
      first += one[i] * other[i];
      second += one[i + 1] * other[i + 1];
      third += one[i + 2] * other[i + 2];
      fourth += one[i + 3] * other[i + 3];
    }
    for (; i < count; i++) {
      first += one[i] * other[i];
    }
    return first + second + third + fourth;
  }
}
