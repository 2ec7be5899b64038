package org.waybench.mechanics.cycle;

import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.StateResults;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.statics.StateSolver;

/** Chooses the positions at which each state of an axis is solved. It is immutable. */
final class StrokeSampler {
  /** The first samples cut the stroke into at least so many parts. */
  private static final int PARTS = 4;

  /** An elastic bed may rest on several feet, with a sag between each two. */
  private static final int PARTS_ON_ELASTIC_BED = 12;

  /** A speed below this share of a ramp's mean speed is zero but for rounding. */
  private static final double STANDSTILL = 1e-9;

  private final Axis axis;
  private final boolean placed;
  private final Axis.Stroke stroke;
  private final double spacing;

  /** With samples that cut the stroke into at least so many parts. */
  StrokeSampler(Axis axis, int parts) {
    this.axis = axis;
    placed = axis.dependsOnPosition();
    stroke = placed ? Axis.Stroke.of(axis.states()) : new Axis.Stroke(0, 0);
    Structure structure = axis.structure();
    boolean elasticBed = structure.size() > Structure.RIGID_MOTIONS + structure.tableCoordinates();
    spacing = stroke.length() / Math.max(parts, elasticBed ? PARTS_ON_ELASTIC_BED : PARTS);
  }

  /** Whether the position matters. */
  boolean isPlaced() {
    return placed;
  }

  /** Whether a state before the last can have more than one sample. */
  boolean splitsPhases() {
    return placed && axis.states().stream().anyMatch(state -> state.travel() != 0);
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
      return new Passage(axis, state.startPosition(), state.endPosition(), solver).samples(spacing);
    }
    if (!state.id().equals(axis.id() + Axis.State.AT_REST) || stroke.length() == 0) {
      return List.of(StateSample.of(solver.apply(state.position()), 1));
    }
    if (!splitsPhases()) {
      // A condensed trace does not tell where the axis stops, so every place counts.
      return new Passage(axis, stroke.from(), stroke.to(), solver).samples(spacing);
    }
    return stops().stream().map(position -> StateSample.of(solver.apply(position), 0)).toList();
  }

  /** Each position at which the speed is zero, or jumps through zero. */
  private TreeSet<Double> stops() {
    List<Axis.State> phases = axis.states().stream().filter(each -> each.duration() > 0).toList();
    TreeSet<Double> stops = new TreeSet<>();
    for (int i = 0; i < phases.size(); i++) {
      Axis.State phase = phases.get(i);
      Axis.State next = phases.get((i + 1) % phases.size());
      boolean turns = phase.speed() * next.speed() <= 0;
      if (turns || stands(phase, 1)) {
        stops.add(phase.endPosition());
      }
      if (turns || stands(next, -1)) {
        stops.add(next.startPosition());
      }
    }
    return stops;
  }

  /** Whether the speed is zero at a phase's start (−1) or end (1). */
  private static boolean stands(Axis.State phase, int end) {
    double speed = phase.speed() + end * phase.acceleration() * phase.duration() / 2;
    return Math.abs(speed) <= STANDSTILL * Math.abs(phase.speed());
  }
}
