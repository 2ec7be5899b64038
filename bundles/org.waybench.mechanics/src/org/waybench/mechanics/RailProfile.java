package org.waybench.mechanics;

import java.util.Arrays;

/** A guideway's measured offset in one direction, in m, with straight lines between the points. */
public final class RailProfile {
  /** A point averages over this length in m, so that it has a slope at a measured point too. */
  private static final double POINT = 1e-7;

  private final double[] places;
  private final double[] offsets;

  /** A straight line, by its offset at the middle in m and its slope. */
  public record Line(double mean, double slope) {}

  /** The places along the bed's x must rise, and there must be at least two. */
  public RailProfile(double[] places, double[] offsets) {
    this.places = places.clone();
    this.offsets = offsets.clone();
  }

  public double start() {
    return places[0];
  }

  public double end() {
    return places[places.length - 1];
  }

  public double meanStep() {
    return (end() - start()) / (places.length - 1);
  }

  /**
   * The least-squares line over a length about a middle. Evenly spread springs feel the same force
   * and moment from this line as from the profile. The integrals are exact.
   */
  public Line fit(double middle, double length) {
    double half = Math.max(length, POINT) / 2;
    double from = Math.max(middle - half, start());
    double to = Math.min(middle + half, end());
    if (to - from < half / 2) {
      throw new IllegalArgumentException("The guideway is not measured at " + middle + " m");
    }
    double centre = (from + to) / 2;
    int found = Arrays.binarySearch(places, from);
    int first = found < 0 ? -found - 2 : found;
    double base = between(first, from);
    double area = 0;
    double moment = 0;
    for (int i = first; i + 1 < places.length && places[i] < to; i++) {
      double left = Math.max(from, places[i]);
      double right = Math.min(to, places[i + 1]);
      double width = right - left;
      double mean = between(i, (left + right) / 2) - base;
      area += width * mean;
      moment += width * (mean * ((left + right) / 2 - centre) + slope(i) * width * width / 12);
    }
    double span = to - from;
    double slope = 12 * moment / (span * span * span);
    return new Line(base + area / span + slope * (middle - centre), slope);
  }

  /**
   * The least-squares line under a disc, where each place counts with the chord across it. The
   * integrals are exact. The disc must lie on the measured length.
   */
  public Line fitUnderDisc(double middle, double diameter) {
    double radius = diameter / 2;
    int found = Arrays.binarySearch(places, Math.max(middle - radius, start()));
    int first = Math.min(found < 0 ? -found - 2 : found, places.length - 2);
    double base = between(first, Math.max(middle - radius, start()));
    double area = 0;
    double moment = 0;
    double[] left = chordIntegrals(-1);
    for (int i = first; i + 1 < places.length && places[i] < middle + radius; i++) {
      // The last segment also takes what rounding puts beyond it.
      double[] right =
          chordIntegrals(
              i + 2 == places.length ? 1 : Math.min((places[i + 1] - middle) / radius, 1));
      double offset = between(i, middle) - base;
      double rise = slope(i) * radius;
      area += offset * (right[0] - left[0]) + rise * (right[1] - left[1]);
      moment += offset * (right[1] - left[1]) + rise * (right[2] - left[2]);
      left = right;
    }
    return new Line(base + area / (Math.PI / 2), moment / (Math.PI / 8) / radius);
  }

  /** The antiderivatives of √(1 − u²) times 1, u and u². */
  private static double[] chordIntegrals(double place) {
    double u = Math.max(place, -1);
    double chord = Math.sqrt(1 - u * u);
    double angle = Math.asin(u);
    return new double[] {
      (angle + u * chord) / 2, -chord * chord * chord / 3, (angle - u * chord * (1 - 2 * u * u)) / 8
    };
  }

  private double between(int segment, double place) {
    return offsets[segment] + slope(segment) * (place - places[segment]);
  }

  private double slope(int segment) {
    return (offsets[segment + 1] - offsets[segment]) / (places[segment + 1] - places[segment]);
  }
}
