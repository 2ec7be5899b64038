package org.waybench.engine.internal.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waybench.core.Spelling;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Severity;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.cycle.PhaseStates;
import org.waybench.mechanics.machine.Clock;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.machine.MachineState;

/** Tells what the shared clock does to the cycle of one axis. */
final class ClockFindings {
  private ClockFindings() {}

  static List<Finding> of(Machine machine, List<MachineState> states, Axis onClock, int stage) {
    List<Finding> findings = new ArrayList<>();
    waits(machine.stages().get(stage).axis(), onClock).ifPresent(findings::add);
    for (int other = 0; other < stage; other++) {
      forcesAdd(machine, states, stage, other).ifPresent(findings::add);
    }
    return findings;
  }

  private static Optional<Finding> waits(Axis own, Axis onClock) {
    List<Axis.State> phases = own.states().stream().filter(each -> each.duration() > 0).toList();
    double time = phases.stream().mapToDouble(Axis.State::duration).sum();
    double cycleTime = onClock.states().stream().mapToDouble(Axis.State::duration).sum();
    if (phases.isEmpty() || cycleTime - time <= Clock.SAME_TIME * cycleTime) {
      return Optional.empty();
    }
    boolean stopped = PhaseStates.stands(phases.getLast(), 1);
    String message =
        "The cycle of %s takes %s, and that of the machine %s. The axis waits at rest for the last %s, and its life in hours counts that time.%s"
            .formatted(
                Spelling.quote(own.name()),
                Kind.TIME.text(time),
                Kind.TIME.text(cycleTime),
                Kind.TIME.text(cycleTime - time),
                stopped
                    ? ""
                    : " Its last phase ends in motion, so the loads of braking are left out. Add a phase that stops it.");
    return Optional.of(
        new Finding(stopped ? Severity.INFO : Severity.WARNING, "axis-waits", message, ""));
  }

  private static Optional<Finding> forcesAdd(
      Machine machine, List<MachineState> states, int stage, int other) {
    return states.stream()
        .filter(state -> cuts(machine, state, stage) && cuts(machine, state, other))
        .findFirst()
        .map(
            state ->
                Finding.warning(
                    "process-forces-add",
                    "",
                    "The axes %s and %s both give a process force at %s, and the two are added. A process force acts on all axes, so enter each one on one axis only."
                        .formatted(
                            Spelling.quote(machine.stages().get(other).axis().name()),
                            Spelling.quote(machine.stages().get(stage).axis().name()),
                            Kind.TIME.text(state.time()))));
  }

  private static boolean cuts(Machine machine, MachineState state, int stage) {
    return Stream.concat(
            machine.stages().get(stage).axis().forces().stream(),
            state.own().get(stage).loads().stream())
        .anyMatch(load -> load.atTool() && load.force().getNorm() + load.moment().getNorm() > 0);
  }
}
