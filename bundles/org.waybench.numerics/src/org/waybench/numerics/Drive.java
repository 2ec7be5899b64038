package org.waybench.numerics;

/**
 * What makes pressure in a film: the right-hand side of the Reynolds equation.
 *
 * @param speed of the plain surface along x, past the surface that carries the film's shape
 * @param opening the rate ∂h/∂t at which the film thickens; negative in a squeeze
 * @param fixedPressure the pressure in the solver's fixed region; not read elsewhere
 */
public record Drive(double speed, Field opening, Field fixedPressure) {
  /** Steady sliding, with zero pressure in the fixed region. */
  public static Drive sliding(double speed) {
    return new Drive(speed, Field.ZERO, Field.ZERO);
  }
}
