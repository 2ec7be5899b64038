package org.waybench.mechanics.cycle;

import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.StateResults;
import org.waybench.mechanics.statics.StateSolver;

/** Chooses the positions at which each state of an axis is solved. It is immutable. */
final class StrokeSampler {
  private final Axis axis;
  private final boolean placed;
  private final Axis.Stroke stroke;
  private final double spacing;

  /** With samples that cut the stroke into at least so many parts. */
  StrokeSampler(Axis axis, int parts) {
    this.axis = axis;
    placed = axis.dependsOnPosition();
    stroke = placed ? axis.stroke() : new Axis.Stroke(0, 0);
    spacing = placed ? Passage.spacing(axis, parts) : 0;
  }

  /** Whether the position matters. */
  boolean isPlaced() {
    return placed;
  }

  /** Whether a state before the last can have more than one sample. */
  boolean splitsPhases() {
    return axis.isStacked()
        || placed && axis.states().stream().anyMatch(state -> state.travel() != 0);
  }

  /** The solved samples of a state, in the order in which the carriage passes them. */
  List<StateSample> solve(Axis.State state, StateSolver.Run run) {
    if (!placed) {
      return List.of(new StateSample(state, StateResults.of(axis, run.solve(state))));
    }
    DoubleFunction<StateResults> solver =
        position ->
            StateResults.of(axis, run.solve(state.at(Axis.rounded(position), state.duration())));
    if (state.startPosition() != state.endPosition()) {
      return passage(state.startPosition(), state.endPosition(), solver);
    }
    if (!state.id().equals(axis.id() + Axis.State.AT_REST) || stroke.length() == 0) {
      return List.of(StateSample.of(solver.apply(state.position()), 1));
    }
    if (!splitsPhases()) {
      // A condensed trace does not tell where the axis stops, so every place counts.
      return passage(stroke.from(), stroke.to(), solver);
    }
    return stops().stream().map(position -> StateSample.of(solver.apply(position), 0)).toList();
  }

  private List<StateSample> passage(double start, double end, DoubleFunction<StateResults> solver) {
    return new Passage(
            place -> List.of(Measures.of(axis, solver.apply(start + place * (end - start)))))
        .samples(Math.abs(end - start) / spacing).stream()
            .map(each -> StateSample.of(each.shown().getFirst(), each.share()))
            .toList();
  }

  /** Each position at which the speed is zero, or jumps through zero. */
  private TreeSet<Double> stops() {
    List<Axis.State> phases = axis.states().stream().filter(each -> each.duration() > 0).toList();
    TreeSet<Double> stops = new TreeSet<>();
    for (int i = 0; i < phases.size(); i++) {
      Axis.State phase = phases.get(i);
      Axis.State next = phases.get((i + 1) % phases.size());
      boolean turns = phase.speed() * next.speed() <= 0;
      if (turns || PhaseStates.stands(phase, 1)) {
        stops.add(phase.endPosition());
      }
      if (turns || PhaseStates.stands(next, -1)) {
        stops.add(next.startPosition());
      }
    }
    return stops;
  }
}
