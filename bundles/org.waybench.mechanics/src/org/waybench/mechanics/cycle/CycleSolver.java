package org.waybench.mechanics.cycle;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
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

  /** Solves the state of an index, in one sample or more. */
  private interface Sampling {
    List<StateSample> solve(int index, StateSolver.Run run);

    default IntFunction<List<StateSample>> on(StateSolver.Run run) {
      return index -> solve(index, run);
    }
  }

  /** The phases are empty unless they are kept. */
  private record Piece(CycleAccumulator sums, List<Axis.State> samples, List<SolvedPhase> phases) {}

  /** The cycle with its states. */
  public Cycle solve(Axis axis, LoadSharing method) {
    return solve(axis, method, 1);
  }

  /** The cycle with its states, whose samples cut the stroke into at least so many parts. */
  public Cycle solve(Axis axis, LoadSharing method, int parts) {
    return solve(axis, method, new StrokeSampler(axis, parts), true);
  }

  /** The cycle without its states, for a method that only stands beside the chosen one. */
  public Cycle sumUp(Axis axis, LoadSharing method) {
    return solve(axis, method, new StrokeSampler(axis, 1), false);
  }

  /** The cycle of a machine's axis, from the solved samples of each of its states. */
  public static Cycle collect(Axis axis, LoadSharing method, List<List<StateSample>> samples) {
    Piece all = new Job(axis, true, true).piece(samples::get, 0, samples.size());
    return new Cycle(
        axis, method, all.sums(), CycleTotals.of(axis, all.samples(), true), all.phases());
  }

  /** A variant of a cycle's axis in the same samples, so that the two compare state by state. */
  public Cycle solveLike(Axis axis, Cycle model) {
    StrokeSampler sampler = new StrokeSampler(model.axis(), 1);
    Sampling same =
        (index, run) ->
            model.phases().get(index).samples().stream()
                .map(CycleState::state)
                .map(state -> new StateSample(state, StateResults.of(axis, run.solve(state))))
                .toList();
    return solve(new Job(axis, sampler.isPlaced(), true), same, model.method(), sampler);
  }

  private Cycle solve(Axis axis, LoadSharing method, StrokeSampler sampler, boolean keepStates) {
    Sampling sampling = (index, run) -> sampler.solve(axis.states().get(index), run);
    return solve(new Job(axis, sampler.isPlaced(), keepStates), sampling, method, sampler);
  }

  private Cycle solve(Job job, Sampling sampling, LoadSharing method, StrokeSampler sampler) {
    Axis axis = job.axis();
    StateSolver solver = StateSolver.of(axis, method);
    UnitSystem units = UnitSystem.ofMessages();
    int count = axis.states().size();
    // A piece must know the index of its first sample before the earlier pieces are solved.
    int length = sampler.splitsPhases() ? count : STATES_PER_PIECE;
    List<FutureTask<Piece>> pieces = new ArrayList<>();
    for (int start = 0; start < count; start += length) {
      int from = start;
      int to = Math.min(start + length, count);
      pieces.add(
          new FutureTask<>(
              () -> units.inMessages(() -> job.piece(sampling.on(solver.newRun()), from, to))));
    }
    if (parallel && pieces.size() > 1) {
      pieces.parallelStream().forEach(FutureTask::run);
    }
    CycleAccumulator sums = new CycleAccumulator(axis);
    List<Axis.State> samples = new ArrayList<>();
    List<SolvedPhase> phases = new ArrayList<>();
    for (FutureTask<Piece> task : pieces) {
      Piece piece = finish(task);
      sums.merge(piece.sums());
      samples.addAll(piece.samples());
      phases.addAll(piece.phases());
    }
    return new Cycle(axis, method, sums, CycleTotals.of(axis, samples, job.placed()), phases);
  }

  private record Job(Axis axis, boolean placed, boolean keepStates) {
    Piece piece(IntFunction<List<StateSample>> sampling, int from, int to) {
      Piece piece = new Piece(new CycleAccumulator(axis), new ArrayList<>(), new ArrayList<>());
      CycleState before = null;
      for (int i = from; i < to; i++) {
        List<CycleState> kept = new ArrayList<>();
        piece.sums().startPhase();
        for (StateSample sample : sampling.apply(i)) {
          piece.sums().add(from + piece.samples().size(), sample);
          piece.samples().add(sample.state());
          if (keepStates) {
            before = new CycleState(sample, placed, before);
            kept.add(before);
          }
        }
        if (keepStates) {
          piece.phases().add(new SolvedPhase(axis.states().get(i), List.copyOf(kept)));
        }
      }
      return piece;
    }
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
