package org.waybench.mechanics.statics;

import java.util.List;
import java.util.Optional;
import org.waybench.engine.support.Contact;
import org.waybench.mechanics.algebra.Dense;
import org.waybench.mechanics.statics.StaticSolver.Status;

/**
 * Balances the carriage with its own friction. Friction and the drive force that overcomes it load
 * the bearings, and so change the friction. Newton's method on that friction load finds the
 * equilibrium. Where a rise in it returns a larger one, the carriage jams.
 *
 * <p>It belongs to one thread, and leaves the contacts at the equilibrium that it returns.
 */
final class FrictionIteration {
  private static final double TOLERANCE = 1e-10;
  private static final double NEARLY_ONE = 0.9999;
  private static final int MAX_STEPS = 200;
  private static final int MAX_HALVINGS = 8;

  /** The static solver's steps for one state. A search that needs more does not settle. */
  private static final int MAX_STATIC_STEPS = 20_000;

  /** A friction load this many times the forces that began it has run away. */
  private static final double RUNAWAY = 30;

  /** The static tolerance while the friction is still unknown. */
  private static final double ROUGH = 1e-3;

  /** Substitution goes on while each step leaves at most this share of the mismatch. */
  private static final double FAST_CONTRACTION = 0.02;

  private final Contacts contacts;
  private final Contacts probe;
  private final double[][] basis;
  private final StaticSolver solver;

  /**
   * Where the iteration ended.
   *
   * @param gain the share of a rise in the friction load that comes back; from 1 it jams
   * @param frictionLoad the generalised force of the friction and of the drive force against it
   */
  record Equilibrium(
      Status status,
      double[] position,
      double scale,
      double gain,
      double[] frictionLoad,
      boolean jams) {
    boolean holds() {
      return !jams && status == Status.BALANCED;
    }
  }

  /** A static solution under an assumed friction load, and the friction load that it gives. */
  private record Guess(double[] assumed, StaticSolver.Result balance, double[] actual) {
    boolean holds() {
      return balance.status() == Status.BALANCED;
    }

    double[] mismatch() {
      return Dense.add(actual.clone(), -1, assumed);
    }

    /** The mismatch, in N. */
    double miss() {
      return Dense.norm(mismatch());
    }

    boolean agrees() {
      return miss() <= TOLERANCE * balance.scale()
          || miss() + balance.scale() < StaticSolver.NO_FORCE;
    }

    Equilibrium end(Status status, double gain, boolean jams) {
      double[] friction = holds() ? actual : assumed;
      return new Equilibrium(status, balance.position(), balance.scale(), gain, friction, jams);
    }
  }

  /** The basis is that of {@link FrictionFeedback}. */
  FrictionIteration(List<MountRows> rows, double[][] ownStiffness, double[][] basis, Slip slip) {
    this.basis = basis;
    contacts = new Contacts(rows, ownStiffness);
    probe = new Contacts(rows, ownStiffness);
    solver = new StaticSolver(contacts, slip);
  }

  Contacts contacts() {
    return contacts;
  }

  /** Sets the speed, with the contacts that each mount has at it. */
  void use(double speed, List<List<Contact>> declared) {
    contacts.use(speed, declared);
    if (speed != 0) {
      probe.use(speed, declared);
    }
  }

  /** Solves from the drawn position and no friction. The answer depends on nothing before it. */
  Equilibrium fromDrawn(AppliedLoad load) {
    double[] zero = new double[contacts.size()];
    return newton(load, guess(load, zero, zero, StaticSolver.TOLERANCE));
  }

  /**
   * Solves from a position near the answer; empty if that finds no equilibrium.
   *
   * <p>Rolling friction hardly acts back on itself. So the friction that one step gives is first
   * simply assumed for the next, with static solutions only as exact as that friction is known.
   */
  Optional<Equilibrium> from(double[] start, AppliedLoad load) {
    double exact = StaticSolver.TOLERANCE / 10;
    Guess guess =
        guess(load, new double[start.length], start, contacts.speed() == 0 ? exact : ROUGH);
    double limit = Double.POSITIVE_INFINITY;
    while (guess.holds() && !guess.agrees() && guess.miss() < limit) {
      limit = FAST_CONTRACTION * guess.miss();
      double tolerance = Math.clamp(limit / guess.balance().scale(), exact, ROUGH);
      guess = guess(load, guess.actual(), guess.balance().position(), tolerance);
    }
    if (guess.holds() && guess.balance().error() > exact) {
      guess = guess(load, guess.actual(), guess.balance().position(), exact);
    }
    return Optional.of(newton(load, guess)).filter(Equilibrium::holds);
  }

  /** Moves the contacts to where the carriage leaves them, for an end that {@code ESCAPES}. */
  StaticSolver.Escape escape(AppliedLoad load, Equilibrium end) {
    return solver.escape(total(load, end.frictionLoad()), load.magnitude());
  }

  private Equilibrium newton(AppliedLoad load, Guess first) {
    if (contacts.speed() == 0) {
      return first.end(first.balance().status(), 0, false);
    }
    Guess guess = first;
    double gain = 0;
    long limit = solver.steps() + MAX_STATIC_STEPS;
    for (int step = 0; step < MAX_STEPS && guess.holds() && solver.steps() < limit; step++) {
      FrictionFeedback feedback =
          FrictionFeedback.at(
              basis, guess.balance().position(), solver.factor(), guess.actual(), probe);
      gain = feedback.gain();
      if (guess.agrees()) {
        return guess.end(Status.BALANCED, gain, false);
      }
      if (gain >= NEARLY_ONE && Dense.norm(guess.assumed()) > RUNAWAY * first.balance().scale()) {
        return guess.end(Status.BALANCED, gain, true);
      }
      guess = gain < NEARLY_ONE ? dampedStep(load, guess, feedback) : grow(load, guess);
    }
    return guess.end(
        guess.holds() ? Status.UNSETTLED : guess.balance().status(), gain, gain >= NEARLY_ONE);
  }

  /** Newton's step, halved until the mismatch falls; failing that, a substitution. */
  private Guess dampedStep(AppliedLoad load, Guess from, FrictionFeedback feedback) {
    double[] change = feedback.newtonStep(from.mismatch());
    for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
      Guess next = moved(load, from, Math.scalb(1.0, -halvings), change);
      if (next.holds() && next.miss() < from.miss()) {
        return next;
      }
    }
    return moved(load, from, 1, from.mismatch());
  }

  /** Raises a friction that feeds itself by at least half, to see whether its growth ends. */
  private Guess grow(AppliedLoad load, Guess from) {
    double factor = Math.max(1, Dense.norm(from.assumed()) / from.miss() / 2);
    return moved(load, from, factor, from.mismatch());
  }

  private Guess moved(AppliedLoad load, Guess from, double factor, double[] change) {
    double[] assumed = Dense.add(from.assumed().clone(), factor, change);
    return guess(load, assumed, from.balance().position(), StaticSolver.TOLERANCE);
  }

  private Guess guess(AppliedLoad load, double[] assumed, double[] start, double tolerance) {
    StaticSolver.Result balance =
        solver.solve(total(load, assumed), load.magnitude(), start, tolerance);
    return new Guess(assumed, balance, contacts.frictionLoad());
  }

  private static double[] total(AppliedLoad load, double[] friction) {
    return Dense.add(load.generalised().clone(), 1, friction);
  }
}
