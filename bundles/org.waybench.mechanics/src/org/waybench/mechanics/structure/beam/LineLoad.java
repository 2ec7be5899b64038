package org.waybench.mechanics.structure.beam;

/**
 * A load per length that is a polynomial on one stretch of a beam, and zero elsewhere. Places are
 * measured from the beam's end towards −x.
 *
 * @param coefficients of rising powers of the distance from the stretch's middle
 */
record LineLoad(double from, double to, double... coefficients) {
  /** A unit force that is spread evenly. Its work is the mean displacement. */
  static LineLoad force(double from, double to) {
    return new LineLoad(from, to, 1 / (to - from));
  }

  /** A unit couple that is spread linearly. Its work is the slope of the best straight line. */
  static LineLoad couple(double from, double to) {
    return new LineLoad(from, to, 0, 12 / Math.pow(to - from, 3));
  }

  /** A power of the distance from mid-span. The power 0 is a unit force. */
  static LineLoad power(double span, int exponent) {
    double[] coefficients = new double[exponent + 1];
    coefficients[exponent] = Math.pow(2 / span, exponent) / span;
    return new LineLoad(0, span, coefficients);
  }

  double middle() {
    return (from + to) / 2;
  }

  /** The coefficients in the distance from the start of a segment that no end of the load cuts. */
  double[] on(double start) {
    if (start < from || start >= to) {
      return new double[0];
    }
    double[] shifted = coefficients.clone();
    for (int i = 0; i < shifted.length; i++) {
      for (int j = shifted.length - 2; j >= i; j--) {
        shifted[j] += (start - middle()) * shifted[j + 1];
      }
    }
    return shifted;
  }
}
