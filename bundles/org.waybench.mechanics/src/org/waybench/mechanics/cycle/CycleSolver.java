package org.waybench.mechanics.cycle;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.waybench.core.units.UnitSystem;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.LoadSharing;
import org.waybench.mechanics.StateResults;
import org.waybench.mechanics.statics.StateSolver;

/**
 * Solves all states of an axis, and streams them into an accumulator. The states are cut into
 * pieces of a fixed length, which are solved apart and merged in order. So no digit depends on the
 * number of threads.
 *
 * @param parallel whether a long cycle may also use the common pool's threads
 */
public record CycleSolver(boolean parallel) {
  /** Long enough that a piece's one cold start costs little. */
  private static final int STATES_PER_PIECE = 64;

  private record Piece(CycleAccumulator sums, List<CycleState> states) {}

  /** The cycle with its states. */
  public Cycle solve(Axis axis, LoadSharing method) {
    return solve(axis, method, true);
  }

  /** The cycle without its states, for a method that only stands beside the chosen one. */
  public Cycle sumUp(Axis axis, LoadSharing method) {
    return solve(axis, method, false);
  }

  private Cycle solve(Axis axis, LoadSharing method, boolean keepStates) {
    StateSolver solver = StateSolver.of(axis, method);
    UnitSystem units = UnitSystem.ofMessages();
    List<FutureTask<Piece>> pieces = new ArrayList<>();
    for (int start = 0; start < axis.states().size(); start += STATES_PER_PIECE) {
      int from = start;
      pieces.add(
          new FutureTask<>(
              () -> units.inMessages(() -> piece(axis, solver.newRun(), from, keepStates))));
    }
    if (parallel && pieces.size() > 1) {
      pieces.parallelStream().forEach(FutureTask::run);
    }
    CycleAccumulator sums = new CycleAccumulator(axis);
    List<CycleState> states = new ArrayList<>();
    for (FutureTask<Piece> task : pieces) {
      Piece piece = finish(task);
      sums.merge(piece.sums());
      states.addAll(piece.states());
    }
    return new Cycle(axis, method, sums, states);
  }

  private static Piece piece(Axis axis, StateSolver.Run run, int from, boolean keepStates) {
    CycleAccumulator sums = new CycleAccumulator(axis);
    List<CycleState> states = new ArrayList<>();
    int to = Math.min(from + STATES_PER_PIECE, axis.states().size());
    for (int i = from; i < to; i++) {
      StateResults shown = StateResults.of(axis, run.solve(axis.states().get(i)));
      sums.add(i, shown);
      if (keepStates) {
        states.add(new CycleState(shown, states.isEmpty() ? null : states.getLast()));
      }
    }
    return new Piece(sums, states);
  }

  /** Runs the task unless it has run. What it threw is thrown here, as if on this thread. */
  private static Piece finish(FutureTask<Piece> task) {
    task.run();
    if (task.state() == Future.State.SUCCESS) {
      return task.resultNow();
    }
    if (task.exceptionNow() instanceof Error error) {
      throw error;
    }
    throw (RuntimeException) task.exceptionNow();
  }
}
