package org.waybench.type.slideway.internal;

import org.waybench.engine.Oil;

/**
 * A slideway in motion, and the scales that turn a {@link SliderFilm} into SI values.
 *
 * @param way the geometry
 * @param model how the film is solved
 * @param oil the oil
 * @param velocity in m/s; its sign only picks which tapers face the travel
 */
record Running(Slideway way, FilmModel model, Oil oil, double velocity) {
  double speed() {
    return Math.abs(velocity);
  }

  /** ηvL/c², in Pa. */
  double pressureScale() {
    double c = way.radialClearance();
    return oil.viscosity() * speed() * way.taperLength() / (c * c);
  }

  /** η (L/c)², in Pa s: the pressure for a rate of one per second, as in {@link OilFilm}. */
  double squeezeScale() {
    double slenderness = way.taperLength() / way.radialClearance();
    return oil.viscosity() * slenderness * slenderness;
  }

  /** ηvd (L/c)², in N. */
  double loadScale() {
    return pressureScale() * way.taperLength() * way.diameter();
  }

  /** In N. */
  double friction(SliderFilm film) {
    return film.friction() * loadScale() * way.radialClearance() / way.taperLength();
  }

  /** In m³/s. */
  double flow(SliderFilm film) {
    return film.flow() * speed() * way.radialClearance() * way.diameter();
  }

  /** The mean rise across a section if the oil takes all the heat of friction, in K. */
  double temperatureRise(SliderFilm film) {
    return temperatureRise(friction(film), flow(film));
  }

  /** The same from the friction in N and the flow in m³/s. */
  double temperatureRise(double friction, double flow) {
    return friction * speed() / (oil.density() * oil.specificHeat() * flow);
  }

  /** In m. */
  double minFilm(double eccentricity) {
    return way.slider().minFilm(eccentricity) * way.radialClearance();
  }
}
