package org.waybench.engine.structure;

import java.util.Set;
import org.waybench.core.results.Results;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.StiffnessScope;
import org.waybench.mechanics.machine.MachineOutputs;

/** The results for whose sake a designer makes a table or a bed elastic. */
public final class StructureResults {
  private StructureResults() {}

  /**
   * The names of the stiffnesses at the tool, or none for one axis whose table and bed are rigid.
   */
  public static Set<String> names(Results results) {
    boolean ofMachine = results.find(MachineOutputs.SHARE + 1).isPresent();
    return !ofMachine
            && StiffnessScope.of(results).orElse(StiffnessScope.BEARINGS) == StiffnessScope.BEARINGS
        ? Set.of()
        : Set.of(
            AxisOutputs.STIFFNESS_X.name(),
            AxisOutputs.STIFFNESS_Y.name(),
            AxisOutputs.STIFFNESS_Z.name());
  }
}
