package org.waybench.type.pad.internal;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.waybench.numerics.Peak;
import org.waybench.numerics.Roots;

/**
 * The films just thinner and just thicker than one, from which its stiffness with any feed follows.
 */
record Spring(PadFilm thinner, PadFilm thicker, double speed) {
  /** As a share of the film. The central difference is then good to about 1e-8. */
  private static final double STEP = 5e-5;

  /** The same where a cavity is solved on cells. It evens out the ripple left in the load. */
  private static final double STEP_ON_CELLS = 0.03;

  /** Restrictors are tried within this factor of the one that matches the film. */
  private static final double SPAN = 30;

  static Spring of(DoubleFunction<PadFilm> films, Operation point) {
    double film = point.gap().minFilm();
    double step =
        point.state().cavitated() && point.gap().pad().leaksSideways() ? STEP_ON_CELLS : STEP;
    return new Spring(
        films.apply(film * (1 - step)), films.apply(film * (1 + step)), point.speed());
  }

  /** In N/m, at constant tilt and speed. */
  double stiffness(Feed feed) {
    double rise = thinner.smoothLoad(feed, speed) - thicker.smoothLoad(feed, speed);
    return rise / (thicker.gap().minFilm() - thinner.gap().minFilm());
  }

  /** The same if the film never ruptured, which costs no new solution. */
  private double fullStiffness(Feed feed) {
    return (thinner.fullLoad(feed, speed) - thicker.fullLoad(feed, speed))
        / (thicker.gap().minFilm() - thinner.gap().minFilm());
  }

  /** The restrictor that halves the supply pressure at rest. */
  Feed.Restricted matched(Feed.Restricted feed) {
    double conductance = thinner.perPressure().flow() / thinner.gap().pad().recesses();
    DoubleUnaryOperator shortfall =
        log -> feed.supply() / 2 - feed.opened(Math.exp(log)).pressure(conductance, 0);
    return feed.opened(Math.exp(Roots.falling(shortfall, -60, 60)));
  }

  /**
   * The stiffest restrictor at this film and supply pressure, unless stiffness has no peak or the
   * film would rupture with it.
   */
  Optional<Feed.Restricted> stiffest(Feed.Restricted feed) {
    Feed.Restricted start = matched(feed);
    double limit = Math.log(SPAN);
    Peak peak = Peak.of(log -> fullStiffness(start.opened(Math.exp(log))), -limit, 0, limit, 1e-5);
    double ends =
        Math.max(fullStiffness(start.opened(SPAN)), fullStiffness(start.opened(1 / SPAN)));
    Feed.Restricted best = start.opened(Math.exp(peak.position()));
    return peak.value() > ends + 1e-4 * Math.abs(ends) && !thicker.fed(best, speed).cavitated()
        ? Optional.of(best)
        : Optional.empty();
  }
}
