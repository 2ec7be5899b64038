package org.waybench.type.pad.internal;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.waybench.engine.Oil;

/** A film in balance with its feed. */
record Operation(PadFilm film, Feed feed, double speed, FilmState state) {
  static Operation of(PadFilm film, Feed feed, double speed) {
    return new Operation(film, feed, speed, film.fed(feed, speed));
  }

  double recessPressure() {
    return state.recessPressure();
  }

  Gap gap() {
    return film.gap();
  }

  /** Whether sliding draws more oil from the recess than the feed can give. */
  boolean isStarved() {
    return recessPressure() == 0;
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

  /** The most that the feed of one recess passes. */
  double greatestFeedFlow() {
    return feedFlows().max().orElseThrow();
  }

  /** What the feed of the recess with the highest pressure passes. */
  double flowAtHighestPressure() {
    if (film instanceof DividedFilm divided) {
      double[] pressures = divided.pressures(feed, speed);
      double[] flows = feedFlows().toArray();
      return flows[
          IntStream.range(0, flows.length)
              .reduce((a, b) -> pressures[b] > pressures[a] ? b : a)
              .orElseThrow()];
    }
    return flow();
  }

  private DoubleStream feedFlows() {
    if (film instanceof DividedFilm divided) {
      double[] flows = divided.recesses().at(divided.pressures(feed, speed), speed).flows();
      return Arrays.stream(flows).map(each -> Math.max(each, 0));
    }
    return DoubleStream.of(flow());
  }

  double shapeFactor() {
    return load() / (recessPressure() * gap().pad().area());
  }

  /** Where no oil crosses the thick edge, at this film and with this feed (equation 15). */
  double firstCriticalSpeed() {
    if (film instanceof DividedFilm divided) {
      return divided.firstCriticalSpeed(feed);
    }
    // Far down a very narrow pad the pressure has died away, and the grid leaves noise of either
    // sign.
    double perPascal =
        -Math.max(film.perPressure().thickSide(), Double.MIN_NORMAL) / film.perSpeed().thickSide();
    return perPascal * feed.pressure(film.full(1, perPascal).flow(), 0);
  }

  /** Where the feed stops, at this film (equation 16). Infinite if it never does. */
  double secondCriticalSpeed() {
    if (film instanceof DividedFilm divided) {
      return divided.secondCriticalSpeed(feed);
    }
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
    return (speed < 0 ? -1 : 1) * film.shear(speed, load());
  }

  double frictionPower() {
    return friction() * Math.abs(speed);
  }

  double pumpingPower() {
    return flow() * (feed instanceof Feed.Restricted ? feed.supply() : recessPressure());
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
   * The oil's speed towards the thick edge, through the middle of a recess, at a share of the
   * film's height (equation 2).
   */
  double velocity(double x, double height) {
    double step = 1e-4 * gap().pad().endLand();
    double y = gap().pad().recessRow();
    DoubleBinaryOperator p = state.pressure();
    double gradient = (p.applyAsDouble(x + step, y) - p.applyAsDouble(x - step, y)) / (2 * step);
    double h = gap().at(x);
    return (gradient * h * h * height / (2 * gap().viscosity()) + speed) * (height - 1);
  }
}
