package org.waybench.type.way.internal;

import java.util.List;

/**
 * The pads on the rail with no load, at the working temperature.
 *
 * @param faces the bearing pads, then the keeper pads if there are any
 * @param pressure of the preload, in Pa
 * @param clearance the play in m
 */
record Fit(List<Face> faces, double pressure, double clearance) {
  Fit(List<Face> faces, double pressure) {
    this(faces, pressure, faces.getLast().gap(0));
  }

  /** Bearing pads alone. */
  static Fit open(ContactLaw law) {
    return new Fit(List.of(new Face(1, law, 0, 0)), 0);
  }

  /**
   * Opposed pads. With play, the unloaded carriage rests on its bearing pads.
   *
   * @param set the pressure of the preload at assembly, in Pa
   * @param tightening since then, in m; play counts as negative
   */
  static Fit opposed(ContactLaw law, double compliance, double set, double tightening) {
    double interference = 2 * law.sinkage(set) + compliance * set + tightening;
    // Two equal pads and a spring in series act as one pad on half the spring over half the travel.
    double pressure =
        tightening == 0 ? set : new Face(1, law, compliance / 2, interference / 2).pressure(0);
    double sinkage = law.sinkage(pressure);
    return new Fit(
        List.of(
            new Face(1, law, 0, sinkage), new Face(-1, law, compliance, interference - sinkage)),
        pressure);
  }

  Face bearing() {
    return faces.getFirst();
  }

  /** Whether a set has a keeper pad of its own. */
  boolean isOpposed() {
    return faces.size() > 1;
  }

  /** The pressure on the keeper pads as the bearing pads lift off, in Pa. */
  double liftOffPressure() {
    return pressure > 0 ? faces.getLast().pressure(bearing().squeeze()) : 0;
  }
}
