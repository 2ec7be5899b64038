package org.waybench.type.slideway.internal;

import java.util.List;
import java.util.Optional;

/**
 * Seeks the turn that repeats. A coarse grid finds it, and shows where the film gets thin. Grids
 * that are laid for those films then go on from there.
 */
final class StrokeSearch {
  /** The film, over the radial clearance, for which the first grid is laid. */
  private static final double FIRST_FILM = 0.03;

  private static final Fineness FIRST = Fineness.of(0.3);

  /**
   * In a short stroke the film depends on just how far the oil gets into each cavity. That takes
   * many cells along the axis and short steps, and fewer cells round it.
   */
  private static final Fineness SHORT = new Fineness(1, 3, 0.7, 1);

  /** It has about half the error of the one before, so their difference shows what is left. */
  private static final Fineness SHORT_FINEST = new Fineness(1.5, 6, 0.7, 2);

  /** The share of the thinnest film within which two grids agree, so that no finer one is laid. */
  private static final double AGREED = 0.03;

  /** How far u may be from the periodic state; the film's relative error is twice that. */
  private static final double TOLERANCE = 2e-3;

  /** The same, where a few more turns reach it. */
  private static final double AIM = 2e-4;

  private static final int SPARE_TURNS = 4;

  /** The coarse grids are cheap, so they wait longer for oil that is lost or gained slowly. */
  private static final double COARSE_TOLERANCE = 5e-4;

  private static final int MOST_COARSE_TURNS = 200;
  private static final int MOST_TURNS = 40;

  /** The leap in u that first shows how fast the slider returns. */
  private static final double PROBE = 0.03;

  /** A drift of u in a turn that is only rounding. */
  private static final double STILL = 1e-13;

  /** The way left to the periodic state over the drift of one turn; NaN until it is known. */
  private double gain = Double.NaN;

  private StrokeSearch() {}

  /** The last turn of the search. */
  static Orbit periodic(Running running, Stroke stroke) {
    StrokeSearch search = new StrokeSearch();
    StrokeGrid grid = StrokeGrid.of(running.way().slider(), FIRST_FILM, FIRST_FILM, FIRST);
    StrokeIntegrator slider = new StrokeIntegrator(running, stroke, grid, FIRST.steps());
    Orbit first = search.settle(slider, COARSE_TOLERANCE, TOLERANCE, MOST_COARSE_TURNS);
    if (!first.periodic()) {
      return first;
    }
    slider = slider.regridded(first, Fineness.of(0.5));
    Orbit coarse = search.settle(slider, 2 * COARSE_TOLERANCE, TOLERANCE, 2 * MOST_TURNS);
    if (!coarse.isSettled()) {
      return coarse;
    }
    slider = slider.regridded(coarse, Fineness.of(1));
    Orbit fine = search.settle(slider, TOLERANCE, AIM, MOST_TURNS).after(coarse);
    if (!fine.isSettled() || Math.abs(fine.gridChange()) < AGREED) {
      return fine;
    }
    slider = slider.regridded(fine, SHORT);
    Orbit finer = search.settle(slider, TOLERANCE, TOLERANCE, MOST_TURNS).after(fine);
    if (!finer.isSettled() || finer.isClosed()) {
      return finer;
    }
    slider = slider.regridded(finer, SHORT_FINEST);
    return search.settle(slider, TOLERANCE, TOLERANCE, MOST_TURNS).after(finer);
  }

  /**
   * Takes turns in pairs, and leaps by secants between the pairs: the first turn lets the oil
   * follow the leap, and the second shows the drift. Merely repeating turns would stop too early
   * where the slider creeps by little in each.
   *
   * @param tolerance the way left, in u, within which a turn has settled
   * @param aim a smaller way, for which a few more turns are taken
   */
  private Orbit settle(StrokeIntegrator slider, double tolerance, double aim, int mostTurns) {
    double lastStart = Double.NaN;
    double lastDrift = 0;
    double reach = 1;
    int lastTurn = mostTurns;
    Optional<Orbit> found = Optional.empty();
    for (int turns = 2; ; turns += 2) {
      double before = new Orbit(slider.turn(), false, 0).thinnest().position();
      List<Orbit.State> states = slider.turn();
      double start = states.getFirst().position();
      double drift = states.getLast().position() - start;
      if (Math.abs(start - lastStart) > 2 * tolerance) {
        learn((start - lastStart) / (lastDrift - drift));
      } else if (turns > 2) {
        // The slider has come back from the leap within one turn.
        gain = known();
      }
      boolean still = Math.abs(drift) < STILL;
      double thinning =
          Math.abs(new Orbit(states, false, 0).thinnest().position()) - Math.abs(before);
      double left = still ? 0 : Math.abs(gain * drift);
      if (left < tolerance && Math.abs(thinning) < tolerance) {
        found = Optional.of(new Orbit(states, true, 0));
        lastTurn = Math.min(lastTurn, left < aim ? turns : turns + SPARE_TURNS);
      }
      if (turns >= lastTurn) {
        return found.orElse(new Orbit(states, false, 0));
      }
      reach = drift * lastDrift < 0 ? reach / 2 : reach;
      double leap = Double.isNaN(gain) ? Math.copySign(PROBE, drift) : (gain - 1) * drift;
      slider.leap(still ? 0 : Math.clamp(leap, -reach, reach));
      lastStart = start;
      lastDrift = drift;
    }
  }

  /** A secant that points away from the drift shows only that the way is longer than thought. */
  private void learn(double secant) {
    gain = secant > 0 && Double.isFinite(secant) ? Math.max(secant, 1) : 2 * known();
  }

  private double known() {
    return Double.isNaN(gain) ? 1 : gain;
  }
}
