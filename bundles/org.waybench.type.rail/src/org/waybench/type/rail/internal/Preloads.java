package org.waybench.type.rail.internal;

import java.util.List;
import org.waybench.materials.PreloadClass;

/** What the preload classes of a part mean for its block. */
record Preloads(Geometry geometry, ElementLaw law, List<PreloadClass> classes) {
  /** The preload in N at the top of the class's band; NaN if the class has no figure. */
  double force(PreloadClass preloadClass) {
    return Double.isNaN(preloadClass.force()) && !Double.isNaN(preloadClass.interference())
        ? Block.preloadAt(geometry, law, preloadClass.interference())
        : preloadClass.force();
  }

  /**
   * The printed stiffness over the estimated one, at a preload in N. It is linear between the
   * classes and constant beyond them. NaN if the part prints no stiffness.
   */
  double printedOverEstimate(double preload) {
    double lastForce = Double.NaN;
    double lastRatio = Double.NaN;
    for (PreloadClass each : classes) {
      double force = Double.isNaN(each.stiffness()) ? 0 : force(each);
      if (force > 0) {
        double ratio = each.stiffness() / Block.of(geometry, law, force).radialStiffness(0);
        if (preload <= force) {
          return Double.isNaN(lastRatio)
              ? ratio
              : ratio + (lastRatio - ratio) * (force - preload) / (force - lastForce);
        }
        lastForce = force;
        lastRatio = ratio;
      }
    }
    return lastRatio;
  }
}
