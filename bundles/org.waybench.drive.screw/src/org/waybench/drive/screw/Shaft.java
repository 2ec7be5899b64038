package org.waybench.drive.screw;

/**
 * The screw's shaft in its support bearings. It bends and stretches as a bar of the root diameter.
 *
 * @param diameter the nominal, outer one
 * @param length of the whole shaft
 * @param bearingStiffness axial; with both ends fixed, the sum of the two
 * @param warming over the bed, in K
 */
public record Shaft(
    double diameter,
    double rootDiameter,
    double freeLength,
    double length,
    Ends ends,
    double bearingStiffness,
    double warming) {
  /** THK's steel, in Pa. */
  public static final double MODULUS = 206e9;

  /** THK's steel, in kg/m³. */
  public static final double DENSITY = 7850;

  /** THK's steel, in 1/K. */
  static final double EXPANSION = 12e-6;

  /** THK's limit in tension and compression, in Pa. */
  static final double ALLOWED_STRESS = 147e6;

  /** Whether its root diameter and free length are given. */
  public boolean isKnown() {
    return !Double.isNaN(rootDiameter + freeLength);
  }

  /** Euler's load in N, without a safety factor. */
  public double bucklingLoad() {
    double secondMoment = Math.PI * Math.pow(rootDiameter, 4) / 64;
    return ends.bucklingFactor() * MODULUS * secondMoment * Math.pow(Math.PI / freeLength, 2);
  }

  /** The first bending frequency in rad/s, without a safety factor. √(I / A) is d / 4. */
  public double criticalSpeed() {
    return Math.pow(ends.eigenvalue() / freeLength, 2)
        * (rootDiameter / 4)
        * Math.sqrt(MODULUS / DENSITY);
  }

  /** The axial force in N that gives the allowed stress at the root. */
  public double allowedTension() {
    return ALLOWED_STRESS * area();
  }

  /** The thermal growth of the free length in m, if nothing hinders it. */
  public double growth() {
    return EXPANSION * warming * freeLength;
  }

  /** The force in N with which two fixed ends hinder the growth. */
  public double thermalForce() {
    return growth() / (bar(freeLength) + 4 * bearings());
  }

  /**
   * The axial compliance of shaft and bearings in m/N. What is not given counts as rigid.
   *
   * @param distance from the thrust bearing to the nut, in m
   */
  public double compliance(double distance) {
    return isKnown() ? compliance(distance, bearings()) : bearings();
  }

  private double compliance(double distance, double ofBearings) {
    if (ends != Ends.FIXED_FIXED) {
      return bar(distance) + ofBearings;
    }
    // The two parts of the shaft act in parallel, each on half of the bearings' stiffness.
    double near = bar(distance) + 2 * ofBearings;
    double far = bar(freeLength - distance) + 2 * ofBearings;
    return near * far / (near + far);
  }

  /** The axial stiffness of the shaft alone in N/m, with the nut at a distance in m. */
  double stiffness(double distance) {
    return 1 / compliance(distance, 0);
  }

  /** The nut's middle cannot reach a bearing, so a part is at least one root diameter long. */
  private double bar(double part) {
    return Math.max(part, rootDiameter) / (MODULUS * area());
  }

  private double bearings() {
    return Double.isNaN(bearingStiffness) ? 0 : 1 / bearingStiffness;
  }

  private double area() {
    return Math.PI * rootDiameter * rootDiameter / 4;
  }
}
