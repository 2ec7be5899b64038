package org.waybench.engine.fe;

import java.util.List;
import org.waybench.core.results.Finding;
import org.waybench.mechanics.structure.imported.FeModel.Dof;

/**
 * Recognises rows that were cut from a solid model's matrix without condensing the rest. Such a
 * matrix holds all other nodes fixed. It looks like a very stiff bed, and passes every other check.
 */
final class Coupling {
  private Coupling() {}

  /** Condensing a solid couples all retained nodes, so it leaves few zeros between them. */
  static List<Finding> findings(LabelledMatrix stiffness) {
    List<Dof> dofs = stiffness.dofs();
    if (dofs.stream().anyMatch(dof -> dof.isRotation() || dof.isModal())) {
      return List.of();
    }
    long pairs = 0;
    long coupled = 0;
    for (int i = 0; i < dofs.size(); i++) {
      Dof row = dofs.get(i);
      for (int j = 0; j < i; j++) {
        if (row.component() == dofs.get(j).component()) {
          pairs++;
          coupled += stiffness.values()[i][j] == 0 ? 0 : 1;
        }
      }
    }
    return 2 * coupled >= pairs
        ? List.of()
        : List.of(
            Finding.warning(
                "fe-uncondensed",
                "",
                "Most nodes of the matrix have no stiffness between them, which is unusual for a condensed solid. If the other nodes were left out instead of condensed, it is far too stiff. Compare one deflection with the FE program's."));
  }
}
