package org.waybench.engine.internal.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.dynamics.DynamicOutputs;
import org.waybench.mechanics.dynamics.LeastStiffness;
import org.waybench.mechanics.machine.MachineModel;
import org.waybench.mechanics.machine.Mode;
import org.waybench.mechanics.machine.Vibration;

/** The modes and the least dynamic stiffness over a few states of a cycle. */
final class CycleVibration {
  private static final String PARAMETER = "structuralDamping";

  /** Values that differ by less than this share are equal within the solver's tolerance. */
  private static final double TIE = 1e-8;

  /** A state of the cycle, linearised. */
  record State(String name, MachineModel model) {}

  private record Least(LeastStiffness value, String state) {
    boolean isBelow(Least other) {
      return !other.value.isUndamped()
          && (value.isUndamped() || value.stiffness() < (1 - TIE) * other.value.stiffness());
    }
  }

  private final List<State> states;
  private final List<Vibration> vibrations;
  private final Results.Builder results = Results.builder();

  private CycleVibration(List<State> states) {
    this.states = states;
    vibrations = states.stream().map(state -> new Vibration(state.model())).toList();
  }

  /**
   * The results; there are none without mass.
   *
   * @param states the first one gives the modes
   * @param statics the static stiffness along a direction, whose label says what it leaves out
   */
  static Results of(List<State> states, IntFunction<Output> statics) {
    try {
      return states.isEmpty() ? Results.builder().build() : new CycleVibration(states).all(statics);
    } catch (MathIllegalStateException | MathArithmeticException e) {
      String message =
          "The search for the damped modes did not converge, so the damping ratios and the dynamic stiffness are not given.";
      return Results.builder().add(Finding.info("modes-unknown", "", message)).build();
    }
  }

  private Results all(IntFunction<Output> statics) {
    List<String> undamped = new ArrayList<>();
    for (int direction = 0; direction < 3; direction++) {
      Optional<Least> found = least(direction);
      if (found.isEmpty()) {
        continue;
      }
      LeastStiffness least = found.get().value();
      if (least.isUndamped()) {
        undamped.add(
            DynamicOutputs.letter(direction) + " at " + Kind.FREQUENCY.text(least.frequency()));
      } else {
        results
            .put(labelled(direction, statics.apply(direction)), least.stiffness())
            .put(DynamicOutputs.frequency(direction), least.frequency())
            .put(DynamicOutputs.phase(direction), found.get().state());
      }
    }
    putModes();
    if (!undamped.isEmpty()) {
      String message =
          "A mode with little or no damping moves the tool along %s. Nothing limits its amplitude, so no dynamic stiffness is given there. Give the bearings' damping, or structuralDamping."
              .formatted(String.join(", ", undamped));
      results.add(Finding.info("undamped-mode", PARAMETER, message));
    }
    if (vibrations.getFirst().assumesDamping()) {
      String message =
          "The dynamic results assume a damping ratio of %s for table, bed and drive. Give structuralDamping if you have measured it."
              .formatted(Kind.SHARE.text(Vibration.ASSUMED_RATIO));
      results.add(Finding.info("assumed-structural-damping", PARAMETER, message));
    }
    return results.build();
  }

  private static Output labelled(int direction, Output statics) {
    Output output = DynamicOutputs.stiffness(direction);
    int scope = statics.label().indexOf(" (");
    return scope < 0
        ? output
        : output.describedAs(output.label() + statics.label().substring(scope), output.help());
  }

  private Optional<Least> least(int direction) {
    List<Least> all = new ArrayList<>();
    for (int i = 0; i < states.size(); i++) {
      String name = states.get(i).name();
      vibrations.get(i).leastStiffness(direction).ifPresent(each -> all.add(new Least(each, name)));
    }
    return all.stream().reduce((least, next) -> next.isBelow(least) ? next : least);
  }

  private void putModes() {
    List<Mode> modes = vibrations.getFirst().modes();
    for (int rank = 1; rank <= modes.size(); rank++) {
      Mode mode = modes.get(rank - 1);
      results
          .put(DynamicOutputs.modeName(rank), mode.name())
          .put(DynamicOutputs.modeFrequency(rank), mode.frequency());
      if (!Double.isNaN(mode.dampingRatio())) {
        results.put(DynamicOutputs.dampingRatio(rank), mode.dampingRatio());
      }
    }
    results.put(DynamicOutputs.MODES_PHASE, states.getFirst().name());
    putOverdamped(modes);
  }

  private void putOverdamped(List<Mode> modes) {
    String ranks =
        IntStream.rangeClosed(1, modes.size())
            .filter(rank -> modes.get(rank - 1).dampingRatio() > 1)
            .mapToObj(String::valueOf)
            .collect(Collectors.joining(", "));
    if (ranks.isEmpty()) {
      return;
    }
    boolean rigid =
        states.getFirst().model().stages().stream()
            .allMatch(stage -> stage.structure().size() == Structure.RIGID_MOTIONS);
    results.put(DynamicOutputs.OVERDAMPED, rigid ? ranks + " (rigid table)" : ranks);
    String message =
        "These modes are overdamped: %s. The bearings hardly move in a vibration, so %s. Take the dynamic stiffness as an upper bound%s."
            .formatted(
                ranks,
                rigid
                    ? "the real table and bed resonate instead, and they are rigid here"
                    : "parts that are rigid here can resonate instead",
                rigid ? ", and describe the table before you compare it with other guides" : "");
    results.add(Finding.info("overdamped-mode", "", message));
  }
}
