package org.waybench.type.rail.internal;

/**
 * The two constants of the stiffness estimate. Under a downward load, a block's compliance is
 * contactFactor times that of its contacts, plus bodyFactor √(rail width) / body length.
 *
 * @param bodyFactor in m^1.5/N
 */
record StiffnessFit(double contactFactor, double bodyFactor) {
  /** Fitted to the printed stiffnesses of HIWIN HG. StiffnessFitTest repeats the fit. */
  static final StiffnessFit HIWIN_HG = new StiffnessFit(0.581, 2.64e-10);

  /** The largest error for a size of HIWIN HG that is left out of the fit, rounded up. */
  static final double BAND = 0.16;

  /** The law of one element, without preload. */
  ElementLaw law(Figures figures, Geometry geometry) {
    RollingElement element = figures.element();
    // The count is rounded, so each element stands for a little more or less than a real one.
    double share = geometry.perTrack() * geometry.diameter() / geometry.length();
    double sin = Math.sin(geometry.downAngle());
    double sinPull = Math.sin(geometry.pullAngle());
    double body = bodyFactor * Math.sqrt(figures.railWidth()) / figures.bodyLength();
    return ElementLaw.of(
        element,
        contactFactor * element.approach(geometry.diameter(), share),
        body * 2 * geometry.perTrack() * (sin * sin + sinPull * sinPull));
  }
}
