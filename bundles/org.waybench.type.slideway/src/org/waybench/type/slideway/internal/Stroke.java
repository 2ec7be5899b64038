package org.waybench.type.slideway.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A motion and a side load that repeat, in SI units and as functions of the time.
 *
 * @param period the time of one turn
 * @param speed positive forwards
 * @param load positive towards θ = 0
 * @param corners the times within the turn at which either has a kink, rising
 */
record Stroke(
    double period, DoubleUnaryOperator speed, DoubleUnaryOperator load, List<Double> corners) {
  /** The crank angle at a time; for a tabulated motion the period counts as a full turn. */
  double angle(double time) {
    return 2 * Math.PI * time / period;
  }
}
