package org.waybench.mechanics.cycle;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.waybench.mechanics.Axis;

/** Turns the phases of a duty cycle into the states that are solved. */
public final class PhaseStates {
  /** Speeds that differ by less than this share count as equal. */
  public static final double SAME_SPEED = 1e-5;

  /** A speed below this share of a ramp's mean speed is zero but for rounding. */
  private static final double STANDSTILL = 1e-9;

  /** A phase of constant acceleration, in SI. */
  public record Ramp(
      String id,
      String name,
      double duration,
      double startSpeed,
      double endSpeed,
      List<Axis.Load> loads) {
    double acceleration() {
      return (endSpeed - startSpeed) / duration;
    }

    double travel() {
      return (startSpeed + endSpeed) / 2 * duration;
    }

    boolean reverses() {
      return startSpeed * endSpeed < 0;
    }

    double timeToTurn() {
      return -startSpeed / acceleration();
    }
  }

  private PhaseStates() {}

  /**
   * The phases, then the peak of speed if no steady phase holds it, then the rest if the axis ever
   * stops.
   *
   * @param start the position at which the cycle starts, in m
   */
  public static List<Axis.State> of(List<Ramp> phases, String carriageId, double start) {
    List<Axis.State> states = new ArrayList<>();
    double[] starts = new double[phases.size() + 1];
    starts[0] = start;
    for (int i = 0; i < phases.size(); i++) {
      addPhase(states, phases.get(i), starts[i]);
      starts[i + 1] = starts[i] + phases.get(i).travel();
    }
    addPeak(states, phases, starts);
    firstStop(phases, starts)
        .ifPresent(
            position ->
                states.add(
                    new Axis.State(
                        carriageId + Axis.State.AT_REST,
                        carriageId,
                        "At rest",
                        0,
                        position,
                        0,
                        0,
                        List.of())));
    return states;
  }

  /** Whether the speed is zero at a phase's start (−1) or end (1). */
  public static boolean stands(Axis.State phase, int end) {
    double speed = phase.speed() + end * phase.acceleration() * phase.duration() / 2;
    return Math.abs(speed) <= STANDSTILL * Math.abs(phase.speed());
  }

  /** Whether the speed is zero between two phases, or jumps through zero. */
  public static boolean stopsBetween(Axis.State phase, Axis.State next) {
    return phase.speed() * next.speed() <= 0 || stands(phase, 1) || stands(next, -1);
  }

  private static void addPhase(List<Axis.State> states, Ramp phase, double start) {
    if (!phase.reverses()) {
      double speed = (phase.startSpeed() + phase.endSpeed()) / 2;
      states.add(state(phase, "", "", phase.duration(), start, speed));
      return;
    }
    double time = phase.timeToTurn();
    double turn = start + phase.startSpeed() / 2 * time;
    states.add(state(phase, "", ", to the turn", time, start, phase.startSpeed() / 2));
    states.add(
        state(
            phase,
            "/after",
            ", from the turn",
            phase.duration() - time,
            turn,
            phase.endSpeed() / 2));
  }

  private static void addPeak(List<Axis.State> states, List<Ramp> phases, double[] starts) {
    double fastest =
        (1 + SAME_SPEED)
            * states.stream().mapToDouble(state -> Math.abs(state.speed())).max().orElse(0);
    int peak = -1;
    for (int i = 0; i < phases.size(); i++) {
      double top =
          Math.max(Math.abs(phases.get(i).startSpeed()), Math.abs(phases.get(i).endSpeed()));
      if (top > fastest) {
        fastest = top;
        peak = i;
      }
    }
    if (peak >= 0) {
      Ramp phase = phases.get(peak);
      boolean atStart = Math.abs(phase.startSpeed()) > Math.abs(phase.endSpeed());
      double speed = atStart ? phase.startSpeed() : phase.endSpeed();
      states.add(
          state(phase, "/peak", ", at its fastest", 0, starts[atStart ? peak : peak + 1], speed));
    }
  }

  /** The position at which the speed first is zero, or jumps through zero. */
  private static OptionalDouble firstStop(List<Ramp> phases, double[] starts) {
    for (int i = 0; i < phases.size(); i++) {
      Ramp phase = phases.get(i);
      if (phase.startSpeed() == 0
          || i > 0 && phases.get(i - 1).endSpeed() * phase.startSpeed() < 0) {
        return OptionalDouble.of(starts[i]);
      }
      if (phase.reverses() || phase.endSpeed() == 0) {
        return OptionalDouble.of(starts[i] + phase.startSpeed() / 2 * phase.timeToTurn());
      }
    }
    return phases.isEmpty() ? OptionalDouble.of(starts[0]) : OptionalDouble.empty();
  }

  private static Axis.State state(
      Ramp phase, String idSuffix, String nameSuffix, double duration, double start, double speed) {
    return new Axis.State(
        phase.id() + idSuffix,
        phase.id(),
        phase.name() + nameSuffix,
        duration,
        start + speed * duration / 2,
        speed,
        phase.acceleration(),
        phase.loads());
  }
}
