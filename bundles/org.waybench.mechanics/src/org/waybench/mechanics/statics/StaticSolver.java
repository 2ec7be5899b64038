package org.waybench.mechanics.statics;

import org.waybench.mechanics.algebra.Cholesky;
import org.waybench.mechanics.algebra.Dense;

/**
 * Finds where the contacts balance a fixed load. No law's force falls as its approach grows, so the
 * potential is convex: Newton's method with a line search finds the minimum, or shows that there is
 * none. A solver belongs to one thread, and leaves the contacts at the position that it returns.
 */
final class StaticSolver {
  /** The residual force that counts as none, as a share of the sum of all forces. */
  static final double TOLERANCE = 1e-11;

  /** What is accepted once rounding stops all progress. */
  private static final double ROUNDING = 1e-9;

  /** A carriage that has moved this far across its travel, in m, has left its guideways. */
  private static final double ESCAPE = 0.02;

  private static final double REGULARISATION = 1e-11;
  private static final double ENOUGH_DESCENT = 0.3;
  private static final int MAX_HALVINGS = 50;
  private static final int MAX_STEPS = 3000;
  private static final int MAX_BISECTIONS = 120;

  private final Contacts contacts;
  private final Cholesky factors;
  private final double[] position;
  private final double[] residual;
  private final double[] before;
  private final double[] direction;
  private double[] load = {};
  private double magnitude;

  /** The stiffness of a spring that ties every coordinate to zero; only {@link #escape} has one. */
  private double tether;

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

  StaticSolver(Contacts contacts) {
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
   * goes, so the potential gets the term c |q|² / 2, which gives it a minimum. As c is halved, that
   * minimum moves along the steepest descent, and the spring carries the excess load.
   */
  Escape escape(double[] generalised, double applied) {
    load = generalised;
    magnitude = applied;
    double[] near = new double[position.length];
    contacts.moveTo(near);
    tether = 4 * (scale() + Dense.norm(generalised)) / ESCAPE;
    near = newton(near, TOLERANCE).position();
    for (int i = 0; i < MAX_HALVINGS && Dense.norm(near) < ESCAPE / 10; i++) {
      tether /= 2;
      near = newton(near, TOLERANCE).position();
    }
    tether /= 2;
    double[] far = newton(near, TOLERANCE).position();
    return new Escape(Dense.add(far, -1, near), Dense.add(load.clone(), 1, contacts.force()));
  }

  /**
   * Factors the stiffness at the contacts' position. A very weak spring on every coordinate makes
   * it definite, so that play is crossed in one step.
   *
   * @throws ArithmeticException if a law gives a stiffness that is not a number
   */
  Cholesky factor() {
    double[][] stiffness = contacts.stiffness();
    double weak = REGULARISATION * Math.max(Dense.trace(stiffness) + tether * position.length, 1);
    if (!factors.factor(stiffness, tether + weak)) {
      throw new ArithmeticException("the stiffness matrix of the axis is not positive definite");
    }
    return factors;
  }

  private Result newton(double[] start, double tolerance) {
    System.arraycopy(start, 0, position, 0, position.length);
    evaluate();
    for (int step = 0; step < MAX_STEPS && !within(tolerance); step++) {
      factor().solve(residual, direction);
      System.arraycopy(position, 0, before, 0, position.length);
      double leftBefore = Dense.norm(residual);
      boolean nearRounding = within(ROUNDING);
      search();
      if (Dense.norm(position) > ESCAPE) {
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
    double step = Math.min(1, 2 * ESCAPE / Dense.norm(direction));
    for (int i = 0; i < MAX_BISECTIONS; i++) {
      stepTo(step);
      double left = Dense.dot(residual, direction);
      boolean far = Dense.norm(position) > ESCAPE;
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
      residual[i] = load[i] + contacts.force()[i] - tether * position[i];
    }
  }

  private boolean within(double tolerance) {
    return Dense.norm(residual) <= tolerance * scale();
  }

  private double scale() {
    return magnitude + contacts.forceSum();
  }

  private Result result(Status status) {
    return new Result(status, position.clone(), scale(), Dense.norm(residual) / scale());
  }
}
