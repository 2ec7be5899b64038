package org.waybench.type.pad.internal;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.waybench.engine.Oil;
import org.waybench.numerics.Roots;

/** A film in balance with its feed. */
record Operation(PadFilm film, Feed feed, double speed, double recessPressure, FilmState state) {
  static Operation of(PadFilm film, Feed feed, double speed) {
    double conductance = film.perPressure().flow();
    double pressure = Math.max(feed.pressure(conductance, -speed * film.perSpeed().flow()), 0);
    FilmState state = film.at(pressure, speed);
    if (state.cavitated() && !(feed instanceof Feed.Direct)) {
      pressure = cavitating(film, feed, speed);
      state = film.at(pressure, speed);
    }
    return new Operation(film, feed, speed, pressure, state);
  }

  /** With a cavity the flow is no longer linear in the pressure. Zero if the feed falls short. */
  private static double cavitating(PadFilm film, Feed feed, double speed) {
    double conductance = film.perPressure().flow();
    DoubleUnaryOperator surplus =
        p -> feed.pressure(conductance, conductance * p - film.at(p, speed).totals().flow()) - p;
    double high = feed.pressure(conductance, 0);
    while (surplus.applyAsDouble(high) > 0) {
      high *= 2;
    }
    return Roots.falling(surplus, 0, high);
  }

  Gap gap() {
    return film.gap();
  }

  /** Whether sliding draws more oil from the recess than the feed can give. */
  boolean isStarved() {
    return recessPressure == 0;
  }

  /** Whether the film's own pressure has shut the check valve. */
  boolean isSelfActing() {
    return speed >= secondCriticalSpeed();
  }

  double load() {
    return isStarved() ? 0 : state.totals().load();
  }

  /** From the supply. */
  double flow() {
    return isSelfActing() ? 0 : state.totals().flow();
  }

  double shapeFactor() {
    return load() / (recessPressure * gap().pad().area());
  }

  /** Where no oil crosses the thick edge, at this film and with this feed (equation 15). */
  double firstCriticalSpeed() {
    // Far down a very narrow pad the pressure has died away, and the grid leaves noise of either
    // sign.
    double perPascal =
        -Math.max(film.perPressure().thickSide(), Double.MIN_NORMAL) / film.perSpeed().thickSide();
    return perPascal * feed.pressure(film.full(1, perPascal).flow(), 0);
  }

  /** Where the feed stops, at this film (equation 16). Infinite if it never does. */
  double secondCriticalSpeed() {
    double dragged = -film.perSpeed().flow();
    return dragged > 0
        ? feed.supply() * film.perPressure().flow() / dragged
        : Double.POSITIVE_INFINITY;
  }

  String regime() {
    if (speed < 0 && gap().tilt() > 0) {
      return "reverse";
    }
    if (isSelfActing()) {
      return "hydrodynamic";
    }
    return Math.abs(speed) > firstCriticalSpeed() ? "semi-hydrodynamic" : "hydrostatic";
  }

  /** The shear force on the bed, positive against the motion. */
  double friction() {
    return (speed < 0 ? -1 : 1) * gap().shear(speed, load());
  }

  double frictionPower() {
    return friction() * Math.abs(speed);
  }

  double pumpingPower() {
    return flow() * (feed instanceof Feed.Restricted ? feed.supply() : recessPressure);
  }

  /** If all the heat leaves with the oil, and any oil that is dragged in is cool. */
  double temperatureRise(Oil oil) {
    return (pumpingPower() + frictionPower())
        / (oil.density() * oil.specificHeat() * state.totals().leaving());
  }

  /** The greater of the Reynolds numbers of the dragged flow and of the flow over an edge. */
  double reynoldsNumber(Oil oil) {
    Pad pad = gap().pad();
    Totals totals = state.totals();
    double ends =
        Math.max(Math.abs(totals.thinSide()), Math.abs(totals.thickSide())) / pad.length();
    double edges = Math.max(ends, totals.sides() / (2 * pad.width()));
    return Math.max(edges, Math.abs(speed) * gap().maxFilm()) * oil.density() / oil.viscosity();
  }

  /**
   * The oil's speed towards the thick edge, on the centre line at a share of the film's height
   * (equation 2).
   */
  double velocity(double x, double height) {
    double step = 1e-4 * gap().pad().endLand();
    DoubleBinaryOperator p = state.pressure();
    double gradient = (p.applyAsDouble(x + step, 0) - p.applyAsDouble(x - step, 0)) / (2 * step);
    double h = gap().at(x);
    return (gradient * h * h * height / (2 * gap().viscosity()) + speed) * (height - 1);
  }
}
