package org.waybench.drive.screw;

import java.util.Locale;

/** How the support bearings hold the shaft, with the factors that THK and HIWIN print. */
public enum Ends {
  FIXED_FREE(0.25, 1.875),
  SUPPORTED_SUPPORTED(1, Math.PI),
  /** The makers round Euler's factor of 2.046 down. */
  FIXED_SUPPORTED(2, 3.927),
  FIXED_FIXED(4, 4.730);

  private final double bucklingFactor;
  private final double eigenvalue;

  Ends(double bucklingFactor, double eigenvalue) {
    this.bucklingFactor = bucklingFactor;
    this.eigenvalue = eigenvalue;
  }

  /** From a word such as "fixed-supported". */
  public static Ends of(String word) {
    return valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** η in Euler's load η π² E I / L². */
  double bucklingFactor() {
    return bucklingFactor;
  }

  /** λ of the first bending mode, ω = (λ / L)² √(E I / ρ A). */
  double eigenvalue() {
    return eigenvalue;
  }
}
