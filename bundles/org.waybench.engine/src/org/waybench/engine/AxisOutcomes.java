package org.waybench.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.core.results.Sketch;
import org.waybench.core.results.Value;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.engine.internal.axis.SolvedAxis;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.PositionOutputs;
import org.waybench.mechanics.ShareOutputs;
import org.waybench.mechanics.StiffnessScope;
import org.waybench.mechanics.cycle.CycleState;
import org.waybench.mechanics.cycle.LazyList;
import org.waybench.mechanics.cycle.SolvedPhase;

/** A solved axis as outcomes. Those of a phase are made when they are first read. */
final class AxisOutcomes {
  private static final String TYPE = "axis";

  private final SolvedAxis solved;
  private final Axis axis;
  private final List<Output> ofPhase;
  private final AxisSolution solution;

  AxisOutcomes(SolvedAxis solved) {
    this.solved = solved;
    axis = solved.axis();
    ofPhase = new ArrayList<>(withShares(AxisOutputs.OF_PHASE));
    List<SolvedPhase> phases = solved.cycle().phases();
    if (solved.cycle().isPlaced()) {
      ofPhase.add(PositionOutputs.POSITION);
    }
    if (axis.isStacked()) {
      ofPhase.add(PositionOutputs.TIME);
    }
    solution =
        new AxisSolution(
            whole(),
            IntStream.range(0, axis.mounts().size()).mapToObj(this::overCycle).toList(),
            new LazyList<>(phases.size(), i -> phase(phases.get(i).worst())));
  }

  SolvedAxis solved() {
    return solved;
  }

  AxisSolution solution() {
    return solution;
  }

  /** Whether the id is that of this axis, or of one of its mounts or phases. */
  boolean holds(String id) {
    return axis.id().equals(id)
        || axis.mounts().stream().anyMatch(mount -> mount.id().equals(id))
        || solved.cycle().states().stream().anyMatch(each -> each.state().id().equals(id));
  }

  List<Solution.Placed> findings() {
    return solved.findings().stream()
        .map(each -> new Solution.Placed(each.elementId(), axis.id(), each.where(), each.finding()))
        .toList();
  }

  private Outcome whole() {
    List<Output> outputs = declared(solved.whole(), axis.mounts());
    outputs.addAll(withShares(AxisOutputs.OF_AXIS));
    outputs.addAll(solved.withheld());
    return new Outcome(
        axis.id(),
        axis.name(),
        "",
        "",
        TYPE,
        solved.whole(),
        outputs,
        solved::plots,
        solved::sketches);
  }

  /** The outputs with the shares, and with the labels that say what the stiffness leaves out. */
  private List<Output> withShares(List<Output> outputs) {
    StiffnessScope scope = StiffnessScope.of(axis.structure());
    return Stream.concat(outputs.stream().map(scope::label), ShareOutputs.OF_DEFLECTION.stream())
        .toList();
  }

  private Outcome overCycle(int index) {
    Axis.Mounted mount = axis.mounts().get(index);
    Results results = solved.bearings().get(index);
    Map<String, Output> outputs = new LinkedHashMap<>();
    List<Output> all = declared(results, List.of(mount));
    solved.further().get(index).forEach(each -> all.add(each.output()));
    if (solved.cycle().states().stream().noneMatch(CycleState::holds)) {
      // No state shows which of its results the type gives under a carriage.
      Stream.concat(AxisOutputs.OF_MOUNT.stream(), mount.outputs().stream())
          .map(Output::minor)
          .forEach(all::add);
    }
    all.forEach(output -> outputs.putIfAbsent(output.name(), output));
    return mounted(
        mount,
        results,
        List.copyOf(outputs.values()),
        solved::plots,
        () -> solved.sketches(solved.cycle().worst(), mount.id()));
  }

  private AxisSolution.PhaseSolution phase(CycleState state) {
    Outcome outcome =
        new Outcome(
            state.state().id(),
            state.state().name(),
            "",
            "",
            TYPE,
            state.results(),
            ofPhase,
            solved::plots,
            () -> solved.sketches(state, ""));
    List<Results> bearings = state.bearings();
    IntFunction<Outcome> bearing =
        i ->
            mounted(
                axis.mounts().get(i),
                bearings.get(i),
                axis.mounts().get(i).outputs(),
                List::of,
                List::of);
    return new AxisSolution.PhaseSolution(
        outcome, state.stiffnessMatrix(), new LazyList<>(bearings.size(), bearing));
  }

  private static Outcome mounted(
      Axis.Mounted mount,
      Results results,
      List<Output> outputs,
      Supplier<List<Plot>> plots,
      Supplier<List<Sketch>> sketches) {
    return new Outcome(
        mount.id(),
        mount.name(),
        mount.bearingId(),
        mount.bearing(),
        mount.type(),
        results,
        outputs,
        plots,
        sketches);
  }

  /**
   * What a requirement may name: the results at hand, and those that a failing phase has withheld.
   */
  private static List<Output> declared(Results results, List<Axis.Mounted> mounts) {
    Set<String> ofTypes =
        mounts.stream()
            .flatMap(mount -> mount.outputs().stream())
            .map(Output::name)
            .collect(Collectors.toSet());
    List<Output> outputs = new ArrayList<>(results.values().stream().map(Value::output).toList());
    outputs.addAll(List.of(AxisOutputs.MEAN_LOAD, AxisOutputs.PEAK_LOAD, AxisOutputs.FRICTION));
    AxisOutputs.OF_TYPES.stream()
        .filter(each -> ofTypes.contains(each.name()))
        .forEach(outputs::add);
    return outputs;
  }
}
