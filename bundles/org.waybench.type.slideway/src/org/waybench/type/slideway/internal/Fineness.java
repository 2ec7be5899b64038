package org.waybench.type.slideway.internal;

/**
 * How finely a stroke is solved, as multiples of the usual numbers.
 *
 * @param graded the cells along the axis that crowd towards the thin film
 * @param even the cells that are spread evenly along the axis, and follow a cavity
 * @param around the cells round the circumference
 * @param steps the steps in time
 */
record Fineness(double graded, double even, double around, double steps) {
  /** The same multiple of each. */
  static Fineness of(double all) {
    return new Fineness(all, all, all, all);
  }
}
