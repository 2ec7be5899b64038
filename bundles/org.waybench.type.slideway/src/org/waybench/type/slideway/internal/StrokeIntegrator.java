package org.waybench.type.slideway.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.waybench.numerics.Roots;

/**
 * Follows a slider without mass, whose film balances the load at each instant, to its periodic
 * state. The equation is implicit and stiff, which Commons Math's integrators do not cover: this is
 * the two-stage, L-stable, singly diagonally implicit Runge-Kutta method, with step control.
 */
final class StrokeIntegrator {
  /** The error allowed in one step of u; the film's relative error is twice that of u. */
  static final double TOLERANCE = 1e-4;

  private static final double GAMMA = 1 - Math.sqrt(0.5);
  private static final int LEAST_STEPS = 360;
  private static final int MOST_STEPS = 100_000;
  private static final double SHORTEST_STEP = 1e-12;
  private static final int MOST_TURNS = 60;

  /** The farthest that the search moves the start of the turn at once, in u. */
  private static final double LONGEST_LEAP = 1;

  private final SqueezeLaw law;
  private final Stroke stroke;
  private final double taperLength;
  private final double loadScale;
  private final double tolerance;

  StrokeIntegrator(Running running, Stroke stroke, double tolerance) {
    Slideway way = running.way();
    this.law = new SqueezeLaw(way.oneSection().slider(), running.model());
    this.stroke = stroke;
    this.taperLength = way.taperLength();
    this.loadScale = running.squeezeScale() * taperLength * way.diameter() * way.sections();
    this.tolerance = tolerance;
  }

  /**
   * Seeks the start that a turn returns to, by secants within a bracket. Merely repeating turns
   * would stop too early where the slider creeps by little in each.
   */
  Orbit periodic() {
    Search search = new Search();
    for (int count = 1; ; count++) {
      List<Orbit.State> states = turn(search.start);
      double drift = states.getLast().position() - search.start;
      boolean settled = search.settles(drift);
      if (settled || count == MOST_TURNS) {
        return new Orbit(states, settled && Math.abs(drift) < 10 * tolerance);
      }
    }
  }

  /** The start to try next, and what the turns before have shown. */
  private final class Search {
    private double start;
    private double low = Double.NEGATIVE_INFINITY;
    private double high = Double.POSITIVE_INFINITY;
    private double lastStart = Double.NaN;
    private double lastDrift;

    /** Whether a turn that moved the slider by this much is the last; if not, moves the start. */
    boolean settles(double drift) {
      if (drift > 0) {
        low = start;
      } else {
        high = start;
      }
      boolean first = Double.isNaN(lastStart);
      double gain = first ? 1 : (start - lastStart) / (lastDrift - drift);
      double leap = gain > 0 ? gain * drift : Math.signum(drift) * LONGEST_LEAP;
      boolean near = !first && Math.max(Math.abs(leap), Math.abs(drift)) < tolerance;
      lastStart = start;
      lastDrift = drift;
      double reach = Math.max(LONGEST_LEAP, Math.abs(drift));
      double next = confined(start + Math.clamp(leap, -reach, reach));
      start = next < low || next > high ? (low + high) / 2 : next;
      return drift == 0 || near || high - low < tolerance;
    }
  }

  private List<Orbit.State> turn(double start) {
    double period = stroke.period();
    Orbit.State now = stage(0, start, 0, 0, 0);
    List<Orbit.State> states = new ArrayList<>(List.of(now));
    List<Double> stops = new ArrayList<>(stroke.corners());
    stops.add(period);
    double step = period / LEAST_STEPS;
    for (double stop : stops) {
      while (Math.min(stop, period) - now.time() > SHORTEST_STEP * period) {
        double h = Math.min(step, stop - now.time());
        Orbit.State first = stage(now.time() + GAMMA * h, now.position(), GAMMA * h, now.rate(), 0);
        double base = now.position() + (1 - GAMMA) * h * first.rate();
        double travel = now.travel() + h * stroke.speed().applyAsDouble(now.time() + h / 2);
        Orbit.State next = stage(now.time() + h, base, GAMMA * h, first.rate(), travel);
        double error = Math.abs(next.position() - confined(now.position() + h * first.rate()));
        if (error <= tolerance || h <= 2 * SHORTEST_STEP * period) {
          now = next;
          states.add(now);
        }
        if (states.size() > MOST_STEPS || Double.isNaN(error)) {
          throw new ArithmeticException("The steps do not reach the end of the turn");
        }
        double growth = Math.clamp(0.8 * Math.sqrt(tolerance / error), 0.1, 3);
        step = Math.clamp(h * growth, 2 * SHORTEST_STEP * period, period / LEAST_STEPS);
      }
    }
    return states;
  }

  /** The state at which the film balances the load, where position = base + lead · rate. */
  private Orbit.State stage(double time, double base, double lead, double guess, double travel) {
    double speed = stroke.speed().applyAsDouble(time);
    double load = stroke.load().applyAsDouble(time);
    DoubleUnaryOperator excess =
        change -> {
          double position = confined(base + lead * (guess + change));
          double cosh = Math.cosh(position);
          return law.load(position, speed / taperLength, (guess + change) / (cosh * cosh))
              - load / loadScale;
        };
    double rate = guess + Roots.ofRising(excess, 0.01 * (Math.abs(guess) + 1 / stroke.period()));
    return new Orbit.State(time, travel, speed, load, confined(base + lead * rate), rate);
  }

  private static double confined(double position) {
    return Math.clamp(position, -SqueezeLaw.LIMIT, SqueezeLaw.LIMIT);
  }
}
