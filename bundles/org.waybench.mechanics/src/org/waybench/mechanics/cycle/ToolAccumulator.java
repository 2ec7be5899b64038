package org.waybench.mechanics.cycle;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waybench.core.results.Results;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.PositionOutputs;
import org.waybench.mechanics.ShareOutputs;
import org.waybench.mechanics.SolvedState.Elastic;
import org.waybench.mechanics.StiffnessScope;
import org.waybench.mechanics.Structure;

/** The tool's largest deflection and least stiffnesses over a cycle, and where they come from. */
final class ToolAccumulator {
  /** An extreme, with the state in which it occurs. */
  private static final class Worst {
    private final Extreme extreme;
    private Optional<Elastic> state = Optional.empty();

    Worst(Extreme extreme) {
      this.extreme = extreme;
    }

    void add(double value, int index, Elastic candidate) {
      if (extreme.add(value, index)) {
        state = Optional.of(candidate);
      }
    }

    void merge(Worst later) {
      if (extreme.merge(later.extreme)) {
        state = later.state;
      }
    }
  }

  private final StiffnessScope scope;
  private final Worst deflection = new Worst(Extreme.highest());
  private final Worst softest = new Worst(Extreme.lowest());

  /** Along x, y and z. */
  private final List<Worst> stiffness =
      Stream.generate(() -> new Worst(Extreme.lowest())).limit(3).toList();

  ToolAccumulator(Structure structure) {
    scope = StiffnessScope.of(structure);
  }

  void add(int index, Elastic state) {
    deflection.add(state.toolDeflection(), index, state);
    double[] along = state.toolStiffness().toArray();
    softest.add(along[ShareOutputs.softest(state)], index, state);
    for (int i = 0; i < along.length; i++) {
      if (!Double.isNaN(along[i])) {
        stiffness.get(i).add(along[i], index, state);
      }
    }
  }

  void merge(ToolAccumulator later) {
    deflection.merge(later.deflection);
    softest.merge(later.softest);
    for (int i = 0; i < stiffness.size(); i++) {
      stiffness.get(i).merge(later.stiffness.get(i));
    }
  }

  void putDeflection(Results.Builder results) {
    deflection.extreme.putInto(results, AxisOutputs.TOOL_DEFLECTION);
  }

  void putStiffness(Results.Builder results) {
    for (int i = 0; i < stiffness.size(); i++) {
      stiffness.get(i).extreme.putInto(results, scope.stiffness(i));
    }
    softest.state.ifPresent(state -> results.put(StiffnessScope.OUTPUT, scope.word()));
  }

  void putPositions(Results.Builder results, CycleTotals totals) {
    if (deflection.extreme.value() > 0) {
      totals.putPosition(results, PositionOutputs.DEFLECTION_POSITION, deflection.extreme);
    }
    for (int i = 0; i < stiffness.size(); i++) {
      totals.putPosition(results, PositionOutputs.OF_STIFFNESS.get(i), stiffness.get(i).extreme);
    }
  }

  /** Those for each direction are given only if the table or the bed is elastic. */
  void putShares(Results.Builder results) {
    deflection
        .state
        .filter(state -> state.sources().deflects())
        .or(() -> softest.state)
        .ifPresent(state -> ShareOutputs.put(results, state));
    for (int i = 0; scope != StiffnessScope.BEARINGS && i < stiffness.size(); i++) {
      Optional<Elastic> state = stiffness.get(i).state;
      if (state.isPresent()) {
        ShareOutputs.put(
            results, ShareOutputs.ofCompliance(i), state.get().sources().ofCompliance(i));
      }
    }
  }
}
