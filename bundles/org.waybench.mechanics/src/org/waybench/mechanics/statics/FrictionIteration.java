package org.waybench.mechanics.statics;

import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.structure.Frame;

/**
 * The carriage in balance with its own friction. Friction and the drive force that overcomes it
 * make a pitch and a yaw moment, which load the bearings and so change the friction. Newton's
 * method on those two moments finds the balance. Where a rise in them returns a larger one, the
 * carriage jams.
 *
 * @param gain the share of a rise in the friction moments that comes back; from 1 it jams
 * @param frictionLoad the generalised force of the friction and of the drive force against it
 */
record FrictionIteration(
    Contacts contacts,
    StaticSolver.Result balance,
    double gain,
    double[] frictionLoad,
    boolean jams) {
  private static final double TOLERANCE = 1e-10;
  private static final double NEARLY_ONE = 0.9999;
  private static final double PROBE = 1e-11;
  private static final int MAX_STEPS = 200;
  private static final int MAX_HALVINGS = 8;

  /** Friction moments this many times the forces that began them have run away. */
  private static final double RUNAWAY = 30;

  static FrictionIteration of(Contacts contacts, List<Axis.Load> loads) {
    return new Search(contacts, contacts.frame().sum(loads), contacts.frame().size(loads)).run();
  }

  boolean holds() {
    return !jams && balance.status() == StaticSolver.Status.BALANCED;
  }

  private record Search(Contacts contacts, double[] applied, double size) {
    FrictionIteration run() {
      Guess guess = guess(new double[Frame.SIZE], new double[Frame.SIZE]);
      double first = guess.balance().trial().scale();
      double gain = 0;
      for (int step = 0; step < MAX_STEPS && guess.holds() && contacts.speed() != 0; step++) {
        RealMatrix feedback = feedback(guess);
        gain = largestEigenvalue(feedback);
        if (Frame.norm(guess.miss()) <= TOLERANCE * guess.balance().trial().scale()) {
          return new FrictionIteration(contacts, guess.balance(), gain, guess.assumed(), false);
        }
        if (gain >= NEARLY_ONE && Frame.norm(guess.assumed()) > RUNAWAY * first) {
          return new FrictionIteration(contacts, guess.balance(), gain, guess.assumed(), true);
        }
        guess = gain < NEARLY_ONE ? newton(guess, feedback) : grow(guess);
      }
      StaticSolver.Result last = guess.balance();
      if (guess.holds() && contacts.speed() != 0) {
        last =
            new StaticSolver.Result(StaticSolver.Status.UNSETTLED, last.trial(), last.direction());
      }
      return new FrictionIteration(contacts, last, gain, guess.assumed(), gain >= NEARLY_ONE);
    }

    private Guess newton(Guess from, RealMatrix feedback) {
      RealVector miss = new ArrayRealVector(from.miss(), Frame.PITCH, 2);
      RealVector step =
          new LUDecomposition(MatrixUtils.createRealIdentityMatrix(2).subtract(feedback), 0)
              .getSolver()
              .solve(miss);
      double[] change = {0, 0, 0, step.getEntry(0), step.getEntry(1)};
      for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
        Guess next = moved(from, Math.scalb(1.0, -halvings), change);
        if (next.holds() && Frame.norm(next.miss()) < Frame.norm(from.miss())) {
          return next;
        }
      }
      return moved(from, 1, from.miss());
    }

    /** Follows the friction as it feeds itself, in strides, to see whether that ever ends. */
    private Guess grow(Guess from) {
      return moved(
          from, Math.max(1, Frame.norm(from.assumed()) / Frame.norm(from.miss()) / 2), from.miss());
    }

    private Guess moved(Guess from, double factor, double[] change) {
      return guess(
          Frame.add(from.assumed().clone(), factor, change), from.balance().trial().position());
    }

    private Guess guess(double[] assumed, double[] start) {
      StaticSolver.Result balance =
          new StaticSolver(contacts, Frame.add(applied.clone(), 1, assumed), size, 0).solve(start);
      double[] miss = Frame.add(contacts.frictionLoad(balance.trial().touches()), -1, assumed);
      return new Guess(assumed, balance, miss);
    }

    /**
     * How the friction's pitch and yaw moments change with a pitch and a yaw moment on the
     * carriage.
     */
    private RealMatrix feedback(Guess guess) {
      StaticSolver.Trial trial = guess.balance().trial();
      DecompositionSolver compliance = StaticSolver.factor(Contacts.stiffness(trial.touches()));
      RealMatrix feedback = new Array2DRowRealMatrix(2, 2);
      for (int cause = 0; cause < 2; cause++) {
        RealVector moment = new ArrayRealVector(Frame.SIZE);
        moment.setEntry(Frame.PITCH + cause, 1);
        double[] motion = compliance.solve(moment).toArray();
        double probe = PROBE / Frame.norm(motion);
        double[] load =
            contacts.frictionLoad(
                contacts.touches(Frame.add(trial.position().clone(), probe, motion)));
        for (int effect = Frame.PITCH; effect <= Frame.YAW; effect++) {
          feedback.setEntry(
              effect - Frame.PITCH,
              cause,
              (load[effect] - guess.assumed()[effect] - guess.miss()[effect]) / probe);
        }
      }
      return feedback;
    }

    /** The largest real part of an eigenvalue, and not less than zero. */
    private static double largestEigenvalue(RealMatrix m) {
      double half = m.getTrace() / 2;
      double determinant =
          m.getEntry(0, 0) * m.getEntry(1, 1) - m.getEntry(0, 1) * m.getEntry(1, 0);
      return Math.max(0, half + Math.sqrt(Math.max(0, half * half - determinant)));
    }
  }

  /** A balance under assumed friction moments, and by how much the real ones then exceed them. */
  private record Guess(double[] assumed, StaticSolver.Result balance, double[] miss) {
    boolean holds() {
      return balance.status() == StaticSolver.Status.BALANCED;
    }
  }
}
