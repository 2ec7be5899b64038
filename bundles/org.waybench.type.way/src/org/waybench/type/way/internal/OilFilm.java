package org.waybench.type.way.internal;

/**
 * The oil between pad and rail. It carries no steady load.
 *
 * @param viscosity in Pa s; zero for a dry way
 * @param depth where the surfaces touch, in m
 */
record OilFilm(double viscosity, double depth) {
  private static final int LAST_TERM = 199;

  boolean isOiled() {
    return viscosity > 0;
  }

  /** The shear stress per speed across the film and a further gap, in Pa s/m. */
  double shear(double gap) {
    return viscosity / (depth + gap);
  }

  /** The squeeze-film damping of one full rectangular pad with open edges, in N s/m. */
  double damping(Pads pads, double gap) {
    double wide = Math.max(pads.length(), pads.width());
    double narrow = Math.min(pads.length(), pads.width());
    return leakage(narrow / wide) * viscosity * wide * Math.pow(narrow / (depth + gap), 3);
  }

  /** What is left of an endless strip's damping: the series solution of the Reynolds equation. */
  private static double leakage(double aspect) {
    double sum = 0;
    for (int n = 1; n <= LAST_TERM; n += 2) {
      double square = (double) n * n;
      sum += Math.tanh(n * Math.PI / (2 * aspect)) / (square * square * n);
    }
    return 1 - 192 / Math.pow(Math.PI, 5) * aspect * sum;
  }
}
