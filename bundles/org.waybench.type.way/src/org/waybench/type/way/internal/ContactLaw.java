package org.waybench.type.way.internal;

/** How far a pad sinks under pressure. Sinkages are in m and pressures in Pa, neither negative. */
sealed interface ContactLaw permits PowerLaw, PolynomialLaw {
  double pressure(double sinkage);

  double sinkage(double pressure);

  /** The slope of pressure against sinkage, in N/m³. It never falls as the pressure rises. */
  double stiffness(double pressure);

  /** The area in m² at which a pad under a force has a stiffness in N/m; NaN if there is none. */
  double area(double force, double stiffness);

  /** The pressure above which the law is an extrapolation. */
  double trusted();
}
