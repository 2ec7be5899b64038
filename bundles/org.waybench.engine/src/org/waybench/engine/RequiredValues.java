package org.waybench.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.results.Output;
import org.waybench.core.results.Value;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.engine.axis.MachineSolution;
import org.waybench.engine.internal.axis.SolvedAxis;
import org.waybench.mechanics.cycle.CycleState;
import org.waybench.mechanics.cycle.FurtherResult;

/**
 * Finds the values of one result that a requirement must hold for.
 *
 * @param axis the one that the outcomes belong to; none for a load case or the machine
 */
record RequiredValues(String result, Optional<AxisOutcomes> axis) {
  /** A value with the title of its place. It is NaN if the place should have it but lacks it. */
  record Found(Value value, String where) {}

  /**
   * The values of an outcome that the requirement covers. An axis or a phase that has no such
   * result stands for its mounts.
   */
  List<Found> in(Outcome outcome) {
    if (axis.isEmpty() || outcome.type().equals(MachineSolution.TYPE)) {
      return own(outcome);
    }
    AxisSolution solution = axis.get().solution();
    for (int i = 0; i < solution.bearings().size(); i++) {
      if (solution.bearings().get(i) == outcome) {
        return ofMount(i);
      }
    }
    List<Found> own = own(outcome);
    if (!own.isEmpty()) {
      return outcome != solution.whole() && axis.get().solved().cycle().isPlaced()
          ? samples(outcome).map(state -> atPlace(own.getFirst(), state)).toList()
          : own;
    }
    return outcome == solution.whole()
        ? mounts().mapToObj(this::ofMount).flatMap(List::stream).toList()
        : inPhase(outcome);
  }

  /** The names that could be required of an outcome. */
  Stream<String> names(Outcome outcome) {
    Stream<Outcome> mounts =
        axis.stream()
            .filter(each -> outcome.bearingId().isEmpty())
            .flatMap(each -> each.solution().bearings().stream());
    return Stream.concat(Stream.of(outcome), mounts)
        .flatMap(each -> each.outputs().stream())
        .map(Output::name);
  }

  private List<Found> own(Outcome outcome) {
    return outcome.outputs().stream()
        .filter(output -> output.name().equals(result))
        .map(output -> new Found(outcome.results().value(output), outcome.title()))
        .toList();
  }

  /** A limit that holds for the lowest and the highest value holds in every state. */
  private List<Found> ofMount(int mount) {
    SolvedAxis solved = axis.orElseThrow().solved();
    Outcome overCycle = axis.orElseThrow().solution().bearings().get(mount);
    Optional<FurtherResult> further =
        solved.further(mount, result).filter(FurtherResult::isJudgedByState);
    if (further.isEmpty() || !solved.cycle().holds()) {
      return own(overCycle);
    }
    if (further.get().extremeStates().isEmpty()) {
      Value unlimited = new Value(further.get().output(), Double.POSITIVE_INFINITY, "");
      return List.of(new Found(unlimited, overCycle.title()));
    }
    return further.get().extremeStates().stream()
        .flatMap(state -> inState(mount, solved.cycle().states().get(state)))
        .toList();
  }

  private List<Found> inPhase(Outcome phase) {
    return samples(phase)
        .flatMap(state -> mounts().boxed().flatMap(mount -> inState(mount, state)))
        .toList();
  }

  private Stream<CycleState> samples(Outcome phase) {
    return axis.orElseThrow().solved().cycle().states().stream()
        .filter(state -> state.state().id().equals(phase.id()));
  }

  /** A phase shows only its worst place, but its limits hold at every place. */
  private static Found atPlace(Found shown, CycleState state) {
    return new Found(state.results().value(shown.value().output()), state.title());
  }

  private Stream<Found> inState(int mount, CycleState state) {
    Outcome overCycle = axis.orElseThrow().solution().bearings().get(mount);
    Stream<Value> values =
        state.holds()
            ? state.bearings().get(mount).find(result).stream()
            : own(overCycle).stream()
                .map(withheld -> new Value(withheld.value().output(), Double.NaN, ""));
    return values.map(value -> new Found(value, overCycle.title() + ", " + state.title()));
  }

  /** Whether a sound load case leaves out a result, such as momentSafety, that a mount gives. */
  boolean givenOnlyMounted(Outcome loadCase) {
    SolvedAxis solved = axis.orElseThrow().solved();
    return loadCase.results().find(result).isEmpty()
        && loadCase.results().verdict().exitStatus() == 0
        && mounts()
            .filter(i -> solved.axis().mounts().get(i).bearingId().equals(loadCase.bearingId()))
            .anyMatch(i -> solved.further(i, result).isPresent());
  }

  private IntStream mounts() {
    return IntStream.range(0, axis.orElseThrow().solution().bearings().size());
  }
}
