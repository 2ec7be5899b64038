package org.waybench.type.pad.internal;

/**
 * The oil in one gap. While the film is full, all is linear in the recess pressure and the speed.
 */
interface PadFilm {
  Gap gap();

  /** The least film anywhere under the pad, in m. */
  default double thinnest() {
    return gap().minFilm();
  }

  /** The shear force on the bed against a positive speed, in N. */
  default double shear(double speed, double load) {
    return gap().shear(speed, load);
  }

  /** The full film at rest, with 1 Pa in the recess. */
  Totals perPressure();

  /** The full film at 1 m/s, with no pressure in the recess. */
  Totals perSpeed();

  /** The squeeze-film damping of the full lands in N s/m, with the recess pressure held. */
  double landDamping();

  /** The film in balance with a feed, ruptured where it would fall below ambient pressure. */
  FilmState fed(Feed feed, double speed);

  /** The load of that film, smooth enough to be differenced. It may cost several times as much. */
  default double smoothLoad(Feed feed, double speed) {
    return Operation.of(this, feed, speed).load();
  }

  /** The recess pressure at which a feed balances the full film; zero if the feed falls short. */
  default double fullPressure(Feed feed, double speed) {
    return Math.max(feed.pressure(perPressure().flow(), -speed * perSpeed().flow()), 0);
  }

  /** The load of the full film in balance with a feed; zero if the feed falls short. */
  default double fullLoad(Feed feed, double speed) {
    double pressure = fullPressure(feed, speed);
    return pressure == 0 ? 0 : full(pressure, speed).load();
  }

  /** Another parallel film under the same pad, scaled from this parallel one. */
  default PadFilm parallel(double film) {
    return new ParallelFilm(gap().withFilm(film), this);
  }

  /** The totals of the full film. */
  default Totals full(double recessPressure, double speed) {
    return perPressure()
        .scaled(recessPressure, recessPressure)
        .plus(perSpeed().scaled(speed, speed));
  }
}
