package org.waybench.type.way.internal;

/**
 * A sliding way at its working temperature, in SI.
 *
 * @param keeperRate of the spring or rail behind one keeper pad; infinite for a gib
 * @param setPreload the total at assembly
 * @param shrinkage the thickness that one replicated liner loses
 */
record Way(
    Pads pads,
    Keeper keeper,
    double keeperRate,
    double setPreload,
    double shrinkage,
    Fit fit,
    Friction friction,
    OilFilm film,
    Limits limits) {

  /** The total at the working temperature, in N. */
  double preload() {
    return fit.pressure() * pads.totalArea();
  }

  /** The least centred load, either way, at which one face leaves the rail, in N. */
  double liftOffLoad() {
    return fit.liftOffPressure() * pads.totalArea();
  }

  /** The drag of the oil on one set per speed in N s/m, over the gaps of the unloaded way. */
  double dragRate() {
    double rate = 0;
    if (friction.withOil()) {
      for (Face face : fit.faces()) {
        rate += film.shear(fit.isOpposed() ? face.gap(0) : 0) * pads.area();
      }
    }
    return rate;
  }

  /** The friction of the whole way in N, under the sum of all pads' forces. */
  double frictionForce(double normalForce, double speed) {
    return friction.coefficient(speed) * normalForce + pads.sets() * dragRate() * Math.abs(speed);
  }

  /**
   * The area of one pad at which the preloaded, unloaded way has a stiffness. The pad's stiffness k
   * follows from k + k s / (k + s) = K for one set, with s the keeper's rate.
   */
  double preloadedArea(double stiffness) {
    double set = stiffness / pads.sets();
    double ratio = set / keeperRate;
    double pad = set * (1 + ratio / (2 + Math.hypot(ratio, 2))) / 2;
    return fit.bearing().law().area(setPreload / pads.sets(), pad);
  }
}
