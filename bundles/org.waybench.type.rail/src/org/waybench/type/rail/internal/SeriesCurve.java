package org.waybench.type.rail.internal;

/**
 * A power-law contact in series with a linear spring, without dimensions: the force q causes the
 * squeeze u = q^(1/n) + q. A solver needs q(u), which has no closed form, so it is tabulated once
 * as cubic Hermite pieces. The bits of u give the piece, and the force is good to 1e-8.
 */
final class SeriesCurve {
  /** The leading bits of the mantissa that number the pieces of an octave. */
  private static final int PIECE_BITS = 5;

  private static final int SHIFT = 52 - PIECE_BITS;
  private static final double LOWEST = 0x1p-40;
  private static final double HIGHEST = 0x1p20;
  private static final long FIRST = Double.doubleToLongBits(LOWEST) >> SHIFT;
  private static final int PIECES = piece(HIGHEST);

  private final double exponent;

  /** For each piece, the four coefficients of the force in powers of u less the piece's start. */
  private final double[] coefficients = new double[4 * PIECES];

  SeriesCurve(double exponent) {
    this.exponent = exponent;
    double force = exactForce(LOWEST);
    for (int i = 0; i < PIECES; i++) {
      double width = start(i + 1) - start(i);
      double next = exactForce(start(i + 1));
      double slope = slopeAtForce(force);
      double nextSlope = slopeAtForce(next);
      double chord = (next - force) / width;
      coefficients[4 * i] = force;
      coefficients[4 * i + 1] = slope;
      coefficients[4 * i + 2] = (3 * chord - 2 * slope - nextSlope) / width;
      coefficients[4 * i + 3] = (slope + nextSlope - 2 * chord) / (width * width);
      force = next;
    }
  }

  double squeeze(double force) {
    return Math.pow(force, 1 / exponent) + force;
  }

  double force(double squeeze) {
    if (!(squeeze >= LOWEST && squeeze < HIGHEST)) {
      return squeeze <= 0 ? 0 : exactForce(squeeze);
    }
    int piece = piece(squeeze);
    double t = squeeze - start(piece);
    double[] c = coefficients;
    int i = 4 * piece;
    return c[i] + t * (c[i + 1] + t * (c[i + 2] + t * c[i + 3]));
  }

  /** The slope of {@link #force}. */
  double slope(double squeeze) {
    if (!(squeeze >= LOWEST && squeeze < HIGHEST)) {
      return squeeze <= 0 ? 0 : slopeAtForce(exactForce(squeeze));
    }
    int piece = piece(squeeze);
    double t = squeeze - start(piece);
    double[] c = coefficients;
    int i = 4 * piece;
    return c[i + 1] + t * (2 * c[i + 2] + 3 * t * c[i + 3]);
  }

  private double slopeAtForce(double force) {
    return 1 / (1 + Math.pow(force, 1 / exponent - 1) / exponent);
  }

  /** Newton's method on s + s^n = u for the contact's part s, which it approaches from above. */
  private double exactForce(double squeeze) {
    double part = Math.min(squeeze, Math.pow(squeeze, 1 / exponent));
    while (true) {
      double secant = Math.pow(part, exponent - 1);
      double step = (part + part * secant - squeeze) / (1 + exponent * secant);
      if (!(step > 1e-14 * part)) {
        return part * secant;
      }
      part -= step;
    }
  }

  private static int piece(double squeeze) {
    return (int) ((Double.doubleToRawLongBits(squeeze) >> SHIFT) - FIRST);
  }

  private static double start(int piece) {
    return Double.longBitsToDouble((FIRST + piece) << SHIFT);
  }
}
