package org.waybench.materials;

/** Viscosity against temperature by the Walther relation of ASTM D341, through two points. */
public final class Walther {
  /** The short form of the relation holds down to this kinematic viscosity, in m²/s. */
  public static final double LOWEST_VISCOSITY = 2e-6;

  private static final double CENTISTOKES = 1e-6;
  private static final double OFFSET = 0.7;
  private static final double LOG_40_C = Math.log10(313.15);
  private static final double LOG_100_C = Math.log10(373.15);

  private Walther() {}

  /** Kinematic viscosity in m²/s at a temperature in K, from those at 40 °C and 100 °C. */
  public static double kinematicViscosity(double at40, double at100, double temperature) {
    double share = (Math.log10(temperature) - LOG_40_C) / (LOG_100_C - LOG_40_C);
    double ordinate = ordinate(at40) + share * (ordinate(at100) - ordinate(at40));
    return (Math.pow(10, Math.pow(10, ordinate)) - OFFSET) * CENTISTOKES;
  }

  private static double ordinate(double viscosity) {
    return Math.log10(Math.log10(viscosity / CENTISTOKES + OFFSET));
  }
}
