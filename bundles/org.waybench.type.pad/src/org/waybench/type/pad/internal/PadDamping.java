package org.waybench.type.pad.internal;

/**
 * The damping of a full film of incompressible oil, for small vibrations normal to the pad.
 *
 * <p>A pad that sinks at the speed v squeezes its lands, and pushes the flow A v into its recess,
 * where A is the effective area. That flow leaves over the lands and holds back the feed, so the
 * recess pressure rises by A v / (G + g). G and g are the conductances of the film and the feed.
 */
final class PadDamping {
  private PadDamping() {}

  /** In N s/m, at an operating point. */
  static double of(Operation point) {
    if (point.film() instanceof DividedFilm divided) {
      return of(divided, point.feed(), point.speed());
    }
    return of(
        point.film(), point.isSelfActing() ? 0 : conductance(point.feed(), point.recessPressure()));
  }

  /** In N s/m, where sliding drags no oil into the recess. */
  static double of(PadFilm film, Feed feed) {
    if (film instanceof DividedFilm divided) {
      return of(divided, feed, 0);
    }
    return of(film, conductance(feed, film.fullPressure(feed, 0)));
  }

  /** What the recesses add, between the approach and the two tilts. A shut valve passes nothing. */
  static double[][] ofRecesses(DividedFilm film, Feed feed, double speed) {
    return film.recessDamping(feed, speed, p -> p > feed.supply() ? 0 : conductance(feed, p));
  }

  private static double of(DividedFilm film, Feed feed, double speed) {
    return film.landDamping() + ofRecesses(film, feed, speed)[0][0];
  }

  private static double of(PadFilm film, double feedConductance) {
    Totals unit = film.perPressure();
    return film.landDamping() + unit.load() * unit.load() / (unit.flow() + feedConductance);
  }

  /** The fall of the feed's flow per rise of the recess pressure, in m³/(Pa s). */
  private static double conductance(Feed feed, double pressure) {
    return switch (feed) {
      case Feed.Direct direct -> Double.POSITIVE_INFINITY;
      case Feed.Metered metered -> 0;
      case Feed.Controller controller -> controller.conductance(pressure);
      case Feed.Capillary capillary -> 1 / capillary.resistance();
      case Feed.Orifice orifice ->
          orifice.flowPerRootPressure() / (2 * Math.sqrt(Math.max(orifice.supply() - pressure, 0)));
    };
  }
}
