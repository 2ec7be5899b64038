package org.waybench.type.way.internal;

/**
 * The falling branch of the Stribeck curve. The drag of the oil makes the rising one.
 *
 * @param stribeckSpeed in m/s
 * @param withOil whether the drag of the oil adds to it
 */
record Friction(double atRest, double sliding, double stribeckSpeed, boolean withOil) {
  static Friction constant(double coefficient) {
    return new Friction(coefficient, coefficient, 1, false);
  }

  double coefficient(double speed) {
    return sliding + (atRest - sliding) * Math.exp(-Math.abs(speed) / stribeckSpeed);
  }
}
