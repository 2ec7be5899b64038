package org.waybench.type.slideway.internal;

import java.util.OptionalDouble;

/**
 * The geometry of a profiled slider in its bushing, in SI units.
 *
 * @param diameter d, the slider's largest
 * @param clearance on the diameter
 * @param profileDepth t, on the radius
 * @param taperLength L
 * @param landLength of the cylinder behind each taper
 * @param sections the tapers that face the travel
 * @param grooved whether the bushing has two grooves, square to the load
 * @param tilt α; positive dips the leading end towards the loaded side
 * @param roughness Ra, if known
 */
record Slideway(
    double diameter,
    double clearance,
    double profileDepth,
    double taperLength,
    double landLength,
    int sections,
    boolean grooved,
    double tilt,
    OptionalDouble roughness) {

  /** A land shorter than this share of the taper is rounding, and is left out. */
  private static final double LEAST_LAND = 1e-9;

  double radialClearance() {
    return clearance / 2;
  }

  /** ψ. */
  double relativeClearance() {
    return clearance / diameter;
  }

  /** κ. */
  double profileParameter() {
    return profileDepth / radialClearance();
  }

  Slideway oneSection() {
    return new Slideway(
        diameter, clearance, profileDepth, taperLength, landLength, 1, grooved, tilt, roughness);
  }

  Slider slider() {
    double land = landLength / taperLength;
    return new Slider(
        profileParameter(),
        land < LEAST_LAND ? 0 : land,
        tilt * taperLength / radialClearance(),
        diameter / 2 / taperLength,
        grooved,
        sections);
  }
}
