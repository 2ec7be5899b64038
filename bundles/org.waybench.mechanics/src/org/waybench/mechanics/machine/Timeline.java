package org.waybench.mechanics.machine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.cycle.PhaseStates;

/** The phases of one axis on the machine's clock. Times are in s. */
final class Timeline {
  /** After the carriage's id, it gives the id of the phase in which it waits for the others. */
  private static final String WAITING = "/wait";

  private final List<Axis.State> phases;
  private final double[] starts;
  private final Optional<Axis.State> rest;
  private final Optional<Axis.State> fastest;

  /** The axis's own phases, and then a wait until the machine's cycle ends. */
  Timeline(Axis axis, double cycleTime) {
    phases = new ArrayList<>(axis.states().stream().filter(each -> each.duration() > 0).toList());
    List<Axis.State> checks = axis.states().stream().filter(each -> each.duration() == 0).toList();
    String restId = axis.id() + Axis.State.AT_REST;
    boolean stands = phases.isEmpty();
    rest = checks.stream().filter(each -> !stands && each.id().equals(restId)).findFirst();
    fastest = checks.stream().filter(each -> each.speed() != 0).findFirst();
    double wait = cycleTime - duration(axis);
    if (stands) {
      phases.add(checks.getFirst().at(checks.getFirst().position(), cycleTime));
    } else if (wait > Clock.SAME_TIME * cycleTime) {
      double end = phases.getLast().endPosition();
      phases.add(
          new Axis.State(axis.id() + WAITING, axis.id(), "Waiting", wait, end, 0, 0, List.of()));
    }
    starts = new double[phases.size()];
    for (int i = 1; i < starts.length; i++) {
      starts[i] = starts[i - 1] + phases.get(i - 1).duration();
    }
  }

  /** Of the axis's own cycle. */
  static double duration(Axis axis) {
    return axis.states().stream().mapToDouble(Axis.State::duration).sum();
  }

  /** The phases, then the states that take no time. */
  List<Axis.State> states() {
    return Stream.of(phases.stream(), fastest.stream(), rest.stream())
        .flatMap(each -> each)
        .toList();
  }

  double[] starts() {
    return starts;
  }

  /** The index of the phase that runs at a time. */
  int phaseAt(double time) {
    int found = Arrays.binarySearch(starts, time);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  /** The phase, with its mean speed, at the position of that time. */
  Axis.State state(int index, double time) {
    Axis.State phase = phases.get(index);
    double since = Math.clamp(time - starts[index], 0, phase.duration());
    double way = since * (phase.speed() + phase.acceleration() * (since - phase.duration()) / 2);
    double position = phase.position() - phase.travel() / 2 + way;
    return phase.at(Axis.rounded(position), phase.duration());
  }

  /** The speed at a time over the phase's mean speed: from 0 to 2. It is 1 at rest. */
  double pace(int index, double time) {
    Axis.State phase = phases.get(index);
    double fromMiddle = time - starts[index] - phase.duration() / 2;
    return phase.speed() == 0
        ? 1
        : Math.max(0, 1 + phase.acceleration() * fromMiddle / phase.speed());
  }

  /** The state at rest, if the axis comes to a stop at the end of this phase. */
  Optional<Axis.State> restAfter(int index) {
    Axis.State phase = phases.get(index);
    return rest.filter(any -> phase.speed() != 0 && stopsAfter(index))
        .map(state -> state.at(phase.endPosition(), 0));
  }

  /** The state at rest, if the cycle starts from a stop. */
  Optional<Axis.State> restAtStart() {
    return rest.filter(any -> stopsAfter(phases.size() - 1))
        .map(state -> state.at(phases.getFirst().startPosition(), 0));
  }

  /** The state at the peak of speed, if that is at this phase's start (−1) or end (1). */
  Optional<Axis.State> fastestAt(int index, int end) {
    Axis.State phase = phases.get(index);
    return fastest.filter(
        peak ->
            peak.elementId().equals(phase.elementId())
                && peak.speed() * phase.speed() > 0
                && end * phase.acceleration() * phase.speed() > 0);
  }

  private boolean stopsAfter(int index) {
    return PhaseStates.stopsBetween(phases.get(index), phases.get((index + 1) % phases.size()));
  }
}
