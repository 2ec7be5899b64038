package org.waybench.type.way.internal;

/** Sinkage = C (p / 1 MPa)^m, the form of Bell's measurements, with m at most 1. */
record PowerLaw(double sinkageAt1Mpa, double exponent) implements ContactLaw {
  /** Ways work at a few MPa at most. The bound is a judgement: the source states none. */
  static final double TRUSTED = 10e6;

  private static final double MPA = 1e6;

  @Override
  public double pressure(double sinkage) {
    return MPA * Math.pow(sinkage / sinkageAt1Mpa, 1 / exponent);
  }

  @Override
  public double sinkage(double pressure) {
    return sinkageAt1Mpa * Math.pow(pressure / MPA, exponent);
  }

  @Override
  public double stiffness(double pressure) {
    return MPA / (exponent * sinkageAt1Mpa) * Math.pow(pressure / MPA, 1 - exponent);
  }

  @Override
  public double area(double force, double stiffness) {
    return force / pressure(force / (exponent * stiffness));
  }

  @Override
  public double trusted() {
    return TRUSTED;
  }
}
