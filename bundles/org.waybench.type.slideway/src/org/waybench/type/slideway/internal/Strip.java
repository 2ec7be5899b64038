package org.waybench.type.slideway.internal;

/**
 * The film along one line θ = constant when no oil flows sideways, in closed form.
 *
 * @param taper the taper, or none of it if it diverges
 * @param land the part of the land that holds a full film
 * @param cavity the rest, at zero pressure
 * @param cavityShear ∫ dx / h over the rest, which is taken to be full of oil for the friction
 */
record Strip(Wedge taper, Wedge land, double cavity, double cavityShear) {

  /** The strip at an angle, with every film thickened by {@code lift}. */
  static Strip of(Section section, double cos, double lift) {
    double knee = section.film(1, cos) + lift;
    Wedge taper = new Wedge(1, section.film(0, cos) + lift, knee);
    Wedge land = new Wedge(section.land(), knee, section.film(section.length(), cos) + lift);
    if (taper.inlet() <= knee) {
      Wedge none = taper.upTo(0);
      return new Strip(none, none, section.length(), taper.shear() + land.shear());
    }
    if (land.outlet() <= knee || land.outlet() <= ruptureFilm(taper, land)) {
      return new Strip(taper, land, 0, 0);
    }
    Wedge full = land.upTo((ruptureFilm(taper, land) - knee) / (land.outlet() - knee));
    return new Strip(taper, full, land.length() - full.length(), land.shear() - full.shear());
  }

  /**
   * The film at which a diverging land ruptures, with p = ∂p/∂x = 0 (Swift-Stieber). With u its
   * excess over the knee b, the condition is the quadratic u² / (s (b + u)) = 2b² (I2 − (b + u)
   * I3), where s is the land's slope and I2, I3 are the taper's integrals.
   */
  private static double ruptureFilm(Wedge taper, Wedge land) {
    double knee = taper.outlet();
    double scale = 2 * knee * knee * (land.outlet() - knee) / land.length();
    double surplus = taper.pumping() - knee * taper.resistance();
    double a = 1 + scale * taper.resistance();
    double b = scale * (knee * taper.resistance() - surplus);
    double c = scale * knee * surplus;
    return knee + 2 * c / (b + Math.sqrt(b * b + 4 * a * c));
  }

  /** The film h* at which the pressure peaks; the flow per unit width is half of it. */
  double peakFilm() {
    return taper.length() == 0
        ? taper.inlet()
        : (taper.pumping() + land.pumping()) / (taper.resistance() + land.resistance());
  }

  double load() {
    double knee = kneePressure();
    return taper.load(0, knee) + land.load(knee, 0);
  }

  double friction() {
    double peak = peakFilm();
    return taper.friction(peak) + land.friction(peak) + cavityShear;
  }

  double pressure(double x) {
    if (x >= taper.length() + land.length()) {
      return 0;
    }
    return x <= 1
        ? taper.upTo(x).pressureRise(peakFilm())
        : kneePressure() + land.upTo((x - 1) / land.length()).pressureRise(peakFilm());
  }

  double maxPressure() {
    if (taper.length() == 0) {
      return 0;
    }
    double peak = peakFilm();
    double knee = taper.outlet();
    return peak >= knee || land.outlet() >= knee
        ? pressure(Math.clamp((taper.inlet() - peak) / (taper.inlet() - knee), 0, 1))
        : pressure(1 + land.length() * (knee - peak) / (knee - land.outlet()));
  }

  /** The pressure at which taper and land pass the same flow. */
  private double kneePressure() {
    if (land.length() == 0) {
      return 0;
    }
    double knee = taper.outlet();
    double excess =
        2
            * knee
            * knee
            * (taper.inlet() - land.outlet())
            / ((taper.inlet() + knee) * (knee + land.outlet()));
    return 6 * excess / (1 / taper.resistance() + 1 / land.resistance());
  }
}
