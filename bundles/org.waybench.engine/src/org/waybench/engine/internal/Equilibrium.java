package org.waybench.engine.internal;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The carriage in balance with its own friction. Friction and the drive force that overcomes it make
 * a pitch and a yaw moment, which load the bearings and so change the friction. Newton's method on
 * those two moments finds the balance. Where a rise in them returns a larger one, the carriage jams.
 *
 * @param gain the share of a rise in the friction moments that comes back; from 1 it jams
 * @param frictionLoad the generalised force of the friction and of the drive force against it
 */
record Equilibrium(Contacts contacts, Balance.Result balance, double gain, double[] frictionLoad, boolean jams) {
  private static final double TOLERANCE = 1e-10;
  private static final double NEARLY_ONE = 0.9999;
  private static final double PROBE = 1e-10;
  private static final int MAX_STEPS = 200;
  private static final int MAX_HALVINGS = 8;

  /** Friction moments this many times the forces that began them have run away. */
  private static final double RUNAWAY = 30;

  static Equilibrium of(Axis axis, Contacts contacts, List<Axis.Load> loads) {
    return new Search(axis, contacts, contacts.frame().sum(loads), contacts.frame().size(loads)).run();
  }

  boolean holds() {
    return !jams && balance.status() == Balance.Status.BALANCED;
  }

  private record Search(Axis axis, Contacts contacts, double[] applied, double size) {
    Equilibrium run() {
      Guess guess = guess(new double[Frame.SIZE], new double[Frame.SIZE]);
      double first = guess.balance().trial().scale();
      double gain = 0;
      for (int step = 0; step < MAX_STEPS && guess.holds() && contacts.speed() != 0; step++) {
        RealMatrix feedback = feedback(guess.balance().trial().touches());
        gain = largestEigenvalue(feedback);
        if (Frame.norm(guess.miss()) <= TOLERANCE * guess.balance().trial().scale()) {
          return new Equilibrium(contacts, guess.balance(), gain, guess.assumed(), false);
        }
        if (gain >= NEARLY_ONE && Frame.norm(guess.assumed()) > RUNAWAY * first) {
          return new Equilibrium(contacts, guess.balance(), gain, guess.assumed(), true);
        }
        guess = gain < NEARLY_ONE ? newton(guess, feedback) : grow(guess);
      }
      Balance.Result last = guess.balance();
      if (guess.holds() && contacts.speed() != 0) {
        last = new Balance.Result(Balance.Status.UNSETTLED, last.trial(), last.direction());
      }
      return new Equilibrium(contacts, last, gain, guess.assumed(), gain >= NEARLY_ONE);
    }

    private Guess newton(Guess from, RealMatrix feedback) {
      RealVector miss = new ArrayRealVector(from.miss(), Frame.PITCH, 2);
      RealVector step = new LUDecomposition(MatrixUtils.createRealIdentityMatrix(2).subtract(feedback), 0).getSolver().solve(miss);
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
      return moved(from, Math.max(1, Frame.norm(from.assumed()) / Frame.norm(from.miss()) / 2), from.miss());
    }

    private Guess moved(Guess from, double factor, double[] change) {
      return guess(Frame.add(from.assumed().clone(), factor, change), from.balance().trial().position());
    }

    private Guess guess(double[] assumed, double[] start) {
      Balance.Result balance = new Balance(contacts, Frame.add(applied.clone(), 1, assumed), size).solve(start);
      double[] miss = Frame.add(new double[Frame.SIZE], -1, assumed);
      for (Contacts.Touch touch : balance.trial().touches()) {
        Frame.add(miss, touch.friction(), contacts.friction(touch.rubbingPoint()));
      }
      axis.mounts().forEach(mount -> Frame.add(miss, mount.support().drag(contacts.speed()), contacts.friction(mount.at())));
      return new Guess(assumed, balance, miss);
    }

    /** How the friction's pitch and yaw moments change with a pitch and a yaw moment on the carriage. */
    private RealMatrix feedback(List<Contacts.Touch> touches) {
      double[][] perDisplacement = new double[2][Frame.SIZE];
      for (Contacts.Touch touch : touches) {
        double rise = touch.point().law().friction(touch.approach() + PROBE, touch.force() + PROBE * touch.stiffness()) - touch.friction();
        double[] unit = contacts.friction(touch.rubbingPoint());
        for (int i = 0; i < 2; i++) {
          Frame.add(perDisplacement[i], -unit[Frame.PITCH + i] * rise / PROBE, touch.row());
        }
      }
      RealMatrix moments = MatrixUtils.createRealIdentityMatrix(Frame.SIZE).getSubMatrix(0, Frame.YAW, Frame.PITCH, Frame.YAW);
      return new Array2DRowRealMatrix(perDisplacement, false).multiply(Balance.factor(Contacts.stiffness(touches)).solve(moments));
    }

    /** The largest real part of an eigenvalue, and not less than zero. */
    private static double largestEigenvalue(RealMatrix m) {
      double half = m.getTrace() / 2;
      double determinant = m.getEntry(0, 0) * m.getEntry(1, 1) - m.getEntry(0, 1) * m.getEntry(1, 0);
      return Math.max(0, half + Math.sqrt(Math.max(0, half * half - determinant)));
    }
  }

  /** A balance under assumed friction moments, and by how much the real ones then exceed them. */
  private record Guess(double[] assumed, Balance.Result balance, double[] miss) {
    boolean holds() {
      return balance.status() == Balance.Status.BALANCED;
    }
  }
}
