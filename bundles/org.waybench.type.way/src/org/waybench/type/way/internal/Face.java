package org.waybench.type.way.internal;

/**
 * The bearing pads or the keeper pads. An approach is a movement towards the rail from where the
 * unloaded carriage stands, in m.
 *
 * @param sign 1 for bearing pads, which approach as the carriage sinks, and −1 for keeper pads
 * @param compliance of the spring behind the pad, as travel per pressure, in m/Pa
 * @param squeeze of pad and spring together with no load, in m; a gap if negative
 */
record Face(int sign, ContactLaw law, double compliance, double squeeze) {
  private static final int MOST_STEPS = 60;

  /** In Pa. */
  double pressure(double approach) {
    double travel = squeeze + approach;
    if (travel <= 0) {
      return 0;
    }
    return compliance == 0 ? law.pressure(travel) : inSeries(travel);
  }

  /**
   * The slope of the pressure in N/m³, given that pressure. Where both faces just touch, only the
   * bearing pad counts, since a movement either way loads one of them.
   */
  double stiffness(double approach, double pressure) {
    double travel = squeeze + approach;
    if (travel < 0 || travel == 0 && sign < 0) {
      return 0;
    }
    double pad = law.stiffness(pressure);
    return pad / (1 + compliance * pad);
  }

  /** The open gap to the rail, in m. */
  double gap(double approach) {
    return Math.max(0, -squeeze - approach);
  }

  /**
   * The share of a pad's length that touches, if its ends lie a swing either side of its middle.
   */
  double touching(double approach, double swing) {
    double deepest = squeeze + approach + Math.abs(swing);
    return deepest <= 0 ? 0 : Math.min(1, deepest / (2 * Math.abs(swing)));
  }

  /** Newton's method, which falls steadily to the root from above because the law is convex. */
  private double inSeries(double travel) {
    double sinkage = Math.min(travel, law.sinkage(travel / compliance));
    double pressure = law.pressure(sinkage);
    for (int i = 0; i < MOST_STEPS; i++) {
      double step =
          (sinkage + compliance * pressure - travel) / (1 + compliance * law.stiffness(pressure));
      if (step <= 1e-14 * sinkage) {
        break;
      }
      sinkage -= step;
      pressure = law.pressure(sinkage);
    }
    return pressure;
  }
}
