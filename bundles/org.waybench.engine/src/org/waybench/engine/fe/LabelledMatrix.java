package org.waybench.engine.fe;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waybench.core.InputException;
import org.waybench.mechanics.structure.imported.FeModel;
import org.waybench.mechanics.structure.imported.FeModel.Dof;

/** A square matrix in the FE model's units, with the degree of freedom of each row and column. */
record LabelledMatrix(List<Dof> dofs, double[][] values) {
  /** This mass matrix in the order of the stiffness matrix, with zeros for what it lacks. */
  LabelledMatrix orderedAs(LabelledMatrix stiffness) {
    if (dofs.equals(stiffness.dofs)) {
      return this;
    }
    Map<Dof, Integer> places = new HashMap<>();
    stiffness.dofs.forEach(dof -> places.put(dof, places.size()));
    int[] place = new int[dofs.size()];
    for (int i = 0; i < place.length; i++) {
      place[i] = places.getOrDefault(dofs.get(i), -1);
      if (place[i] < 0) {
        throw new InputException(
            "the mass matrix has %s, but the stiffness matrix has not. Export both from one model."
                .formatted(words(dofs.get(i))));
      }
    }
    double[][] ordered = new double[places.size()][places.size()];
    for (int i = 0; i < place.length; i++) {
      for (int j = 0; j < place.length; j++) {
        ordered[place[i]][place[j]] = values[i][j];
      }
    }
    return new LabelledMatrix(stiffness.dofs, ordered);
  }

  static String words(Dof dof) {
    return dof.isModal()
        ? "modal coordinate " + Math.abs(dof.node())
        : "node %d, direction %d".formatted(dof.node(), dof.component());
  }

  /** Refuses a matrix that is known to have at least so many degrees of freedom. */
  static void checkSize(long dofs) {
    if (dofs > FeModel.MAX_DOFS) {
      throw new InputException(
          "the matrix has at least %d degrees of freedom, and the limit is %d. Retain fewer nodes in the FE program."
              .formatted(dofs, FeModel.MAX_DOFS));
    }
  }
}
