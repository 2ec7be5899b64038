package org.waybench.type.slideway.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * Follows a slider without mass through turns, on one grid. In each step the films of the sections
 * that face each way balance the load, which sets the position u = atanh ε at its end. A step in u
 * is a share of the film. The equations are implicit and not smooth, which Commons Math's
 * integrators do not cover.
 */
final class StrokeIntegrator {
  /** The steps of a turn at the least, and the change of u that a step aims at, at fineness 1. */
  private static final int LEAST_STEPS = 360;

  private static final double STRIDE = 0.04;

  /** The way of the first step after a reversal, in taper lengths, and its growth with the run. */
  private static final double FIRST_WAY = 0.05;

  private static final double WAY_GROWTH = 0.1;

  /** The share of the longest step at which a slider may jump, as it does across a cavity. */
  private static final double JUMP = 1e-4;

  /** Rows of a table that are closer than this share of the turn make one corner. */
  private static final double SAME_TIME = 1e-9;

  private static final int MOST_STEPS = 50_000;

  /** The share of the film below which Newton's last correction is applied without a new solve. */
  private static final double LINEAR = 1e-3;

  /** The first iterations of a step move the slider before the cavities are found. */
  private static final int BOLD_ITERATIONS = 6;

  private static final int MOST_ITERATIONS = 2000;

  private final Running running;
  private final Stroke stroke;
  private final StrokeGrid grid;
  private final double fineness;
  private final double loadScale;
  private final OilFilm ahead;
  private final OilFilm behind;
  private double position;

  /** du/dt in the last step. */
  private double rate;

  /** The way since the last reversal, in taper lengths and with its sign. */
  private double run;

  /** The peak pressure of the last step, in Pa. */
  private double peak;

  /** Starts in the middle of the bushing with full films. The fineness multiplies the steps. */
  StrokeIntegrator(Running running, Stroke stroke, StrokeGrid grid, double fineness) {
    Slideway way = running.way();
    this.running = running;
    this.stroke = stroke;
    this.fineness = fineness;
    this.grid = grid;
    this.loadScale = running.squeezeScale() * way.taperLength() * way.diameter() * way.sections();
    this.ahead = new OilFilm(way.slider(), running.model(), grid);
    this.behind = new OilFilm(way.slider(), running.model(), grid);
    ahead.flood(0);
    behind.flood(0);
  }

  /** Goes on from here on a grid that suits an orbit; see {@link StrokeGrid#of}. */
  StrokeIntegrator regridded(Orbit orbit, Fineness newFineness) {
    StrokeGrid suited =
        StrokeGrid.of(running.way().slider(), orbit.least(1), orbit.least(-1), newFineness);
    StrokeIntegrator next = new StrokeIntegrator(running, stroke, suited, newFineness.steps());
    double eccentricity = Math.tanh(position);
    next.ahead.fill(next.grid.sample(grid, ahead.fills()), eccentricity);
    next.behind.fill(next.grid.sample(grid, behind.fills()), eccentricity);
    next.position = position;
    next.rate = rate;
    next.run = run;
    return next;
  }

  /** Moves the slider by a change of u between turns. Each cell keeps its fill. */
  void leap(double change) {
    position = confined(position + change);
    ahead.fill(ahead.fills(), Math.tanh(position));
    behind.fill(behind.fills(), Math.tanh(position));
  }

  /** The states of the next turn. */
  List<Orbit.State> turn() {
    double period = stroke.period();
    List<Orbit.State> states = new ArrayList<>(List.of(state(0, 0)));
    List<Double> stops = new ArrayList<>(stroke.corners());
    stops.add(period);
    for (double corner : stops) {
      double stop = Math.min(corner, period);
      while (stop - states.getLast().time() > SAME_TIME * period) {
        states.add(step(states.getLast(), stop));
        if (states.size() > MOST_STEPS) {
          throw new ArithmeticException("The steps do not reach the end of the turn");
        }
      }
    }
    return states;
  }

  private Orbit.State state(double time, double travel) {
    return new Orbit.State(
        time,
        travel,
        stroke.speed().applyAsDouble(time),
        stroke.load().applyAsDouble(time),
        position,
        time == 0 ? 0 : peak);
  }

  /** Takes one step towards a stop, as long as the slider's motion allows. */
  private Orbit.State step(Orbit.State from, double stop) {
    double left = stop - from.time();
    double longest = Math.min(left, stroke.period() / (LEAST_STEPS * fineness));
    double stride = STRIDE / fineness;
    double shortest = JUMP * longest;
    double wanted = Math.clamp(stride / Math.abs(rate), shortest, longest);
    while (true) {
      double duration = left / Math.ceil(left / wanted - 1e-6);
      double way = sliding(from.time() + duration / 2) * duration;
      double before = way * run < 0 ? 0 : run;
      boolean last = wanted <= shortest;
      if (last || Math.abs(way) * fineness <= FIRST_WAY + WAY_GROWTH * Math.abs(before)) {
        Balance balance = new Balance(from.time(), duration, way, last);
        if (balance.seek(last ? 2 * Orbit.LIMIT : 2.5 * stride)) {
          balance.finish();
          run = before + way;
          return state(from.time() + duration, from.travel() + way * running.way().taperLength());
        }
        if (last) {
          throw new ArithmeticException("The films do not balance the load");
        }
      }
      wanted = Math.max(duration / 3, shortest);
    }
  }

  private double sliding(double time) {
    return stroke.speed().applyAsDouble(time) / running.way().taperLength();
  }

  private static double confined(double position) {
    return Math.clamp(position, -Orbit.LIMIT, Orbit.LIMIT);
  }

  /** Seeks the end of one step, by Newton's method within a bracket. */
  private final class Balance {
    private final double duration;
    private final double load;

    /** Where in the step the oil flows and the load acts, from ½ for the middle to 1. */
    private final double weight;

    /** The ε that is solved, and the correction to it. */
    private double end;

    private double rise;
    private double stiffness;
    private double low = -1;
    private double high = 1;

    Balance(double time, double duration, double way, boolean jump) {
      // The middle is exact to second order, but would swing in a step that is long against the
      // time in which the wedge settles. This weight damps such a step as a Padé approximant does.
      double film = 1 - Math.abs(Math.tanh(position));
      double settling = 1.5 * running.way().profileParameter() * Math.abs(way) / film;
      this.weight = jump ? 1 : (settling + 1) / (settling + 2);
      this.duration = duration;
      double sliding = sliding(time + weight * duration);
      ahead.begin(duration, sliding);
      behind.begin(duration, -sliding);
      this.load = stroke.load().applyAsDouble(time + weight * duration) / loadScale;
    }

    /** Whether the films balance the load, or close, within this change of u. */
    boolean seek(double reach) {
      double least = Math.tanh(confined(position - reach));
      double most = Math.tanh(confined(position + reach));
      end = Math.clamp(Math.tanh(position + Math.clamp(rate * duration, -0.2, 0.2)), least, most);
      for (int count = 0; count < MOST_ITERATIONS; count++) {
        double excess = solve();
        boolean exact = holds(0);
        if (exact) {
          narrow(excess);
          if (low >= most || high <= least) {
            rise = 0;
            return Math.abs(end) >= Math.tanh(Orbit.LIMIT);
          }
        }
        rise = exact || count < BOLD_ITERATIONS ? correction(excess, least, most) : 0;
        if (isDone(excess, exact)) {
          return true;
        }
        double foreseen = exact && !isNewton(excess) ? 0 : rise;
        ahead.sort(foreseen);
        behind.sort(foreseen);
        end = Math.clamp(end + rise, least, most);
      }
      return false;
    }

    private void narrow(double excess) {
      low = excess < 0 ? end : low;
      high = excess > 0 ? end : high;
    }

    /** Solves both films, and gives what they carry beyond the load. */
    private double solve() {
      double mean = Math.tanh(position + weight * (FastMath.atanh(end) - position));
      double slope = weight * (1 - mean * mean) / (1 - end * end);
      OilFilm.Step step = new OilFilm.Step(end, mean, slope);
      ahead.solve(step);
      behind.solve(step);
      double excess = ahead.load() + behind.load() - load;
      stiffness = ahead.stiffness() + behind.stiffness();
      if (!Double.isFinite(excess + stiffness)) {
        throw new ArithmeticException("The films' load is no number");
      }
      return excess;
    }

    private double correction(double excess, double least, double most) {
      if (excess == 0) {
        return 0;
      }
      double film = 1 - Math.abs(end);
      double newton = stiffness > 0 ? -excess / stiffness : -Math.signum(excess) * film;
      double next = Math.clamp(end + Math.clamp(newton, -film / 2, film / 2), least, most);
      if (next < low || next > high || next != end && (next == low || next == high)) {
        return (low + high) / 2 - end;
      }
      return next == end + newton ? newton : next - end;
    }

    private boolean isNewton(double excess) {
      return excess == 0 || stiffness > 0 && rise == -excess / stiffness;
    }

    private boolean isDone(double excess, boolean exact) {
      double film = 1 - Math.abs(end);
      if (exact && high - low < 1e-10 * film) {
        rise = 0;
        return true;
      }
      return isNewton(excess) && Math.abs(rise) < LINEAR * film && holds(rise);
    }

    private boolean holds(double change) {
      return ahead.holds(change) && behind.holds(change);
    }

    void finish() {
      double eccentricity = end + rise;
      peak =
          running.squeezeScale()
              * Math.max(ahead.finish(eccentricity, rise), behind.finish(eccentricity, rise));
      double next =
          Math.abs(eccentricity) >= Math.tanh(Orbit.LIMIT)
              ? Math.copySign(Orbit.LIMIT, eccentricity)
              : FastMath.atanh(eccentricity);
      rate = (next - position) / duration;
      position = next;
    }
  }
}
