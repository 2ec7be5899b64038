package org.waybench.mechanics.statics;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.RealMatrix;
import org.waybench.mechanics.structure.Frame;

/**
 * Finds where the contacts balance a fixed load. No law's force falls as its approach grows, so the
 * potential is convex: Newton's method with a line search finds the minimum, or shows that there is
 * none.
 *
 * @param load the generalised force to balance
 * @param size the size of the applied forces, in N
 * @param tether the stiffness of a spring that ties the carriage in every direction, or zero
 */
record StaticSolver(Contacts contacts, double[] load, double size, double tether) {
  /** A carriage that has moved this far across its travel, in m, has left its guideways. */
  private static final double ESCAPE = 0.02;

  private static final double TOLERANCE = 1e-11;

  /** What is accepted once rounding stops all progress. */
  private static final double ROUNDING = 1e-9;

  private static final double REGULARISATION = 1e-11;
  private static final double ENOUGH_DESCENT = 0.3;
  private static final int MAX_SLACKENINGS = 50;
  private static final int MAX_STEPS = 3000;
  private static final int MAX_BISECTIONS = 120;

  enum Status {
    BALANCED,
    ESCAPES,
    UNSETTLED
  }

  /**
   * A position of the carriage with the forces there.
   *
   * @param residual the generalised force that is left over
   * @param scale the sum of the sizes of all forces, in N
   */
  record Trial(double[] position, List<Contacts.Touch> touches, double[] residual, double scale) {
    boolean within(double tolerance) {
      return Frame.norm(residual) <= tolerance * scale;
    }
  }

  /** How the search ended. The direction is the way out, if the carriage escapes. */
  record Result(Status status, Trial trial, double[] direction) {}

  Result solve(double[] start) {
    Trial trial = at(start);
    double[] direction = new double[Frame.SIZE];
    for (int step = 0; step < MAX_STEPS && !trial.within(TOLERANCE); step++) {
      double[][] stiffness = Contacts.stiffness(trial.touches());
      IntStream.range(0, Frame.SIZE).forEach(i -> stiffness[i][i] += tether);
      direction = factor(stiffness).solve(new ArrayRealVector(trial.residual(), false)).toArray();
      Trial next = search(trial, direction);
      if (Frame.norm(next.position()) > ESCAPE) {
        return tether == 0 ? escape(trial.scale()) : new Result(Status.ESCAPES, next, direction);
      }
      if (trial.within(ROUNDING) && Frame.norm(next.residual()) >= Frame.norm(trial.residual())) {
        break;
      }
      trial = next;
    }
    return new Result(
        trial.within(ROUNDING) ? Status.BALANCED : Status.UNSETTLED, trial, direction);
  }

  /**
   * Factors the stiffness with a trace of a spring in every direction, so that play is crossed in
   * one step.
   */
  static DecompositionSolver factor(double[][] stiffness) {
    RealMatrix matrix = new Array2DRowRealMatrix(stiffness);
    double trace = Math.max(REGULARISATION * matrix.getTrace(), REGULARISATION);
    for (int i = 0; i < Frame.SIZE; i++) {
      matrix.addToEntry(i, i, trace);
    }
    return new CholeskyDecomposition(matrix, Double.MAX_VALUE, 0).getSolver();
  }

  /**
   * The steepest way out, along the contacts that still touch, which Newton's last step need not
   * be. The carriage follows it as a tether slackens, and the tether then carries the excess load.
   */
  private Result escape(double scale) {
    double spring = 4 * scale / ESCAPE;
    Trial near = tethered(spring, new double[Frame.SIZE]);
    for (int i = 0; i < MAX_SLACKENINGS && Frame.norm(near.position()) < ESCAPE / 10; i++) {
      spring /= 2;
      near = tethered(spring, near.position());
    }
    Trial far = tethered(spring / 2, near.position());
    return new Result(
        Status.ESCAPES, at(far.position()), Frame.add(far.position().clone(), -1, near.position()));
  }

  private Trial tethered(double spring, double[] start) {
    return new StaticSolver(contacts, load, size, spring).solve(start).trial();
  }

  private Trial at(double[] position) {
    List<Contacts.Touch> touches = contacts.touches(position);
    double[] residual = Frame.add(load.clone(), -tether, position);
    double scale = size;
    for (Contacts.Touch touch : touches) {
      Frame.add(residual, touch.force(), touch.row());
      scale += touch.force();
    }
    return new Trial(position, touches, residual, scale);
  }

  /**
   * Moves along the direction until the force along it has nearly vanished, or the carriage has
   * escaped.
   */
  private Trial search(Trial from, double[] direction) {
    double pull = Frame.dot(from.residual(), direction);
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double step = Math.min(1, 2 * ESCAPE / Frame.norm(direction));
    Trial trial = from;
    for (int i = 0; i < MAX_BISECTIONS; i++) {
      trial = at(Frame.add(from.position().clone(), step, direction));
      double left = Frame.dot(trial.residual(), direction);
      boolean far = Frame.norm(trial.position()) > ESCAPE;

      if (far ? left > 0 : Math.abs(left) <= ENOUGH_DESCENT * pull) {
        break;
      }
      if (left > 0) {
        low = step;
      } else {
        high = step;
      }
      step = Double.isInfinite(high) ? 3 * step : low == 0 ? high / 4 : (low + high) / 2;
    }
    return trial;
  }
}
