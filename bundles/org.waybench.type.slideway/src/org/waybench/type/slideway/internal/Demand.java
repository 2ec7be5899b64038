package org.waybench.type.slideway.internal;

/** What is given: the load or the eccentricity. The other one is solved for. */
sealed interface Demand {
  /** A load across the axis, in N; zero or more. */
  record Load(double force) implements Demand {}

  /** The slider's offset over the radial clearance. */
  record Eccentricity(double ratio) implements Demand {}
}
