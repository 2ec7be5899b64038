package org.waybench.mechanics.cycle;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.PositionOutputs;
import org.waybench.mechanics.StateResults;

/** What a cycle keeps of a solved state for tables and plots: its numbers, without the contacts. */
public final class CycleState {
  private final Axis.State state;
  private final boolean placed;
  private final PackedResults carriage;
  private final List<PackedResults> mounts;
  private final double[][] stiffness;

  /**
   * Packs a sample, on the patterns of the one before it where they fit.
   *
   * @param placed whether the position matters
   */
  CycleState(StateSample sample, boolean placed, @Nullable CycleState before) {
    StateResults shown = sample.shown();
    state = sample.state();
    this.placed = placed;
    Results own = placed ? place(state).addAll(shown.results()).build() : shown.results();
    carriage = PackedResults.of(own, before == null ? List.of() : before.carriage.pattern());
    mounts = new ArrayList<>(shown.bearings().size());
    for (Results bearing : shown.bearings()) {
      mounts.add(
          PackedResults.of(
              bearing,
              before != null && before.holds()
                  ? before.mounts.get(mounts.size()).pattern()
                  : List.of()));
    }
    stiffness = shown.solved().stiffnessMatrix();
  }

  private static Results.Builder place(Axis.State state) {
    Results.Builder results = Results.builder().put(PositionOutputs.POSITION, state.position());
    state.stacking().ifPresent(stacking -> results.put(PositionOutputs.TIME, stacking.time()));
    return results;
  }

  /** Its duration is the weight of this sample. The results give that of the whole phase. */
  public Axis.State state() {
    return state;
  }

  /** The phase's name, with the position if that matters, and in a machine with the time. */
  public String title() {
    String time =
        state
            .stacking()
            .filter(stacking -> stacking.time() != 0 && !TraceStates.isSample(state.id()))
            .map(stacking -> ", time " + Kind.TIME.text(stacking.time()))
            .orElse("");
    return placed
        ? state.name() + time + ", position " + Kind.LENGTH.text(state.position())
        : state.name();
  }

  /** Whether there is an equilibrium. */
  public boolean holds() {
    return !mounts.isEmpty();
  }

  /** The results of the carriage. Each call makes them anew. */
  public Results results() {
    return carriage.unpack();
  }

  /** The results of each mount, made when asked for. Empty if there is no equilibrium. */
  public List<Results> bearings() {
    return new LazyList<>(mounts.size(), i -> mounts.get(i).unpack());
  }

  /** The 6 × 6 stiffness at the tool point; empty if the method gives none. */
  public double[][] stiffnessMatrix() {
    return stiffness;
  }
}
