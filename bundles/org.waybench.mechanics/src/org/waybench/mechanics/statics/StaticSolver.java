package org.waybench.mechanics.statics;

import static org.waybench.mechanics.Structure.RIGID_MOTIONS;

import org.waybench.mechanics.algebra.Cholesky;
import org.waybench.mechanics.algebra.Dense;

/**
 * Finds where the contacts balance a fixed load. No law's force falls as its approach grows, so the
 * potential is convex: Newton's method with a line search finds the minimum, or shows that there is
 * none. A tilting film has no potential, and {@link SkewStep} allows for that. A solver belongs to
 * one thread, and leaves the contacts at the position that it returns.
 */
final class StaticSolver {
  /** The residual force that counts as none, as a share of the sum of all forces. */
  static final double TOLERANCE = 1e-11;

  /** A force in N that counts as none, even where there is no other force to compare it with. */
  static final double NO_FORCE = 1e-10;

  /** What is accepted once rounding stops all progress. */
  private static final double ROUNDING = 1e-9;

  /** A carriage that has slipped this far across its travel, in m, has left its guideways. */
  static final double ESCAPE = 0.02;

  /** The rounding of a force, as a share of the terms of its sum. */
  private static final double NOISE = 1e-15;

  /** A greater share of all forces is never taken for rounding. */
  private static final double MOST_NOISE = 1e-6;

  private static final double REGULARISATION = 1e-11;
  private static final double ENOUGH_DESCENT = 0.3;
  private static final int MAX_HALVINGS = 50;
  private static final int MAX_STEPS = 3000;
  private static final int MAX_BISECTIONS = 120;

  private final Contacts contacts;
  private final Slip slip;
  private final Cholesky factors;
  private final double[] position;
  private final double[] residual;
  private final double[] before;
  private final double[] direction;
  private double[] load = {};
  private double magnitude;

  /** The residual in N that rounding leaves where large deformations nearly cancel. */
  private double noise;

  /** The same for a carriage without any load, which follows its guideways with no force at all. */
  private double idleNoise;

  /** The stiffness of a spring that ties the slip to zero; only {@link #escape} has one. */
  private double tether;

  private long steps;

  enum Status {
    BALANCED,
    ESCAPES,
    UNSETTLED
  }

  /**
   * Where a search ended.
   *
   * @param scale the sum of the magnitudes of all forces, in N
   * @param error the residual force over that sum
   */
  record Result(Status status, double[] position, double scale, double error) {}

  /**
   * How a carriage without an equilibrium leaves its guideways.
   *
   * @param excess the generalised force that nothing holds
   */
  record Escape(double[] direction, double[] excess) {}

  StaticSolver(Contacts contacts, Slip slip) {
    this.slip = slip;
    this.contacts = contacts;
    factors = new Cholesky(contacts.size());
    position = new double[contacts.size()];
    residual = new double[contacts.size()];
    before = new double[contacts.size()];
    direction = new double[contacts.size()];
  }

  /**
   * Searches for the equilibrium.
   *
   * @param generalised the generalised force to balance
   * @param applied the sum of the magnitudes of the applied forces, in N
   */
  Result solve(double[] generalised, double applied, double[] start, double tolerance) {
    load = generalised;
    magnitude = applied;
    tether = 0;
    return newton(start, tolerance);
  }

  /**
   * Follows a load that has no equilibrium. Newton's last step need not point where the carriage
   * goes, so the potential gets the term c |s|² / 2 of the slip s, which gives it a minimum. As c
   * is halved, that minimum moves along the steepest descent, and the spring carries the excess
   * load.
   */
  Escape escape(double[] generalised, double applied) {
    load = generalised;
    magnitude = applied;
    double[] near = new double[position.length];
    contacts.moveTo(near);
    tether = 4 * (scale() + Dense.norm(generalised)) / ESCAPE;
    near = newton(near, TOLERANCE).position();
    for (int i = 0; i < MAX_HALVINGS && slip.distance(near) < ESCAPE / 10; i++) {
      tether /= 2;
      near = newton(near, TOLERANCE).position();
    }
    tether /= 2;
    double[] far = newton(near, TOLERANCE).position();
    return new Escape(
        slip.at(Dense.add(far, -1, near)), Dense.add(load.clone(), 1, contacts.force()));
  }

  /**
   * Factors the stiffness at the contacts' position. A very weak spring on each rigid motion makes
   * it definite, so that play is crossed in one step.
   *
   * @throws ArithmeticException if a law gives a stiffness that is not a number
   */
  Cholesky factor() {
    double[][] stiffness = tether == 0 ? contacts.stiffness() : tethered();
    double weak = weak(stiffness);
    double rigid = Dense.trace(stiffness, RIGID_MOTIONS);
    idleNoise = magnitude == 0 ? 10 * NOISE * rigid * slip.distance(position) : 0;
    noise = 0;
    for (int i = RIGID_MOTIONS; i < position.length; i++) {
      noise += NOISE * stiffness[i][i] * Math.abs(position[i]);
    }
    if (!factors.factor(stiffness, i -> i < RIGID_MOTIONS ? weak : 100 * NOISE * stiffness[i][i])) {
      throw new ArithmeticException("the stiffness matrix of the axis is not positive definite");
    }
    return factors;
  }

  /** How many of Newton's steps this solver has taken, in all its searches. */
  long steps() {
    return steps;
  }

  private void correct(double[][] rest) {
    double[][] stiffness = tether == 0 ? contacts.stiffness() : tethered();
    SkewStep.correct(stiffness, factors, rest, weak(stiffness), residual, direction);
  }

  private static double weak(double[][] stiffness) {
    return REGULARISATION * Math.max(Dense.trace(stiffness, RIGID_MOTIONS), 1);
  }

  private double[][] tethered() {
    double[][] stiffness = Dense.copy(contacts.stiffness());
    for (double[] row : slip.rows()) {
      Dense.addSquare(stiffness, tether, row);
    }
    return stiffness;
  }

  private Result newton(double[] start, double tolerance) {
    noise = 0;
    idleNoise = 0;
    System.arraycopy(start, 0, position, 0, position.length);
    evaluate();
    for (int step = 0; step < MAX_STEPS && !within(tolerance); step++) {
      steps++;
      factor().solve(residual, direction);
      contacts.rest().ifPresent(this::correct);
      System.arraycopy(position, 0, before, 0, position.length);
      double leftBefore = Dense.norm(residual);
      boolean nearRounding = within(ROUNDING);
      search();
      if (slip.distance(position) > ESCAPE) {
        return result(Status.ESCAPES);
      }
      if (nearRounding && Dense.norm(residual) >= leftBefore) {
        stepTo(0);
        break;
      }
    }
    return result(within(Math.max(tolerance, ROUNDING)) ? Status.BALANCED : Status.UNSETTLED);
  }

  /**
   * Moves along the direction until the force along it has nearly vanished, or the carriage has
   * escaped.
   */
  private void search() {
    double pull = Dense.dot(residual, direction);
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double step = Math.min(1, 2 * ESCAPE / slip.distance(direction));
    for (int i = 0; i < MAX_BISECTIONS; i++) {
      stepTo(step);
      double left = Dense.dot(residual, direction);
      boolean far = slip.distance(position) > ESCAPE;
      if (far ? left > 0 : Math.abs(left) <= ENOUGH_DESCENT * pull) {
        return;
      }
      if (left > 0) {
        low = step;
      } else {
        high = step;
      }
      step = Double.isInfinite(high) ? 3 * step : low == 0 ? high / 4 : (low + high) / 2;
    }
  }

  private void stepTo(double step) {
    for (int i = 0; i < position.length; i++) {
      position[i] = before[i] + step * direction[i];
    }
    evaluate();
  }

  private void evaluate() {
    contacts.moveTo(position);
    for (int i = 0; i < position.length; i++) {
      residual[i] = load[i] + contacts.force()[i];
    }
    for (int i = 0; tether > 0 && i < RIGID_MOTIONS; i++) {
      Dense.add(residual, -tether * Dense.dot(slip.rows()[i], position), slip.rows()[i]);
    }
  }

  private boolean within(double tolerance) {
    return Dense.norm(residual)
            <= tolerance * scale() + Math.min(noise, MOST_NOISE * scale()) + idleNoise
        || Dense.norm(residual) + scale() < NO_FORCE;
  }

  private double scale() {
    return magnitude + contacts.forceSum();
  }

  private Result result(Status status) {
    return new Result(status, position.clone(), scale(), Dense.norm(residual) / scale());
  }
}
