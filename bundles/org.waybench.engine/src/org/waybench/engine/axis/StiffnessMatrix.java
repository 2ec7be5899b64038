package org.waybench.engine.axis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.Value;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.StiffnessScope;

/** The 6 × 6 stiffness at the tool as a table. */
final class StiffnessMatrix {
  private static final List<Kind> KINDS =
      List.of(Kind.STIFFNESS, Kind.COUPLING_STIFFNESS, Kind.ANGULAR_STIFFNESS);

  private StiffnessMatrix() {}

  /** Empty if the matrix is. The results say what the stiffness includes. */
  static Optional<Grid> of(double[][] stiffness, Results results, List<String> motions) {
    List<Grid.Row> rows = new ArrayList<>();
    for (int i = 0; i < stiffness.length; i++) {
      List<Value> cells = new ArrayList<>();
      for (int j = 0; j < motions.size(); j++) {
        Output output = Output.of(motions.get(j), motions.get(j), KINDS.get(i / 3 + j / 3), "");
        cells.add(new Value(output, stiffness[i][j], ""));
      }
      rows.add(new Grid.Row(motions.get(i), cells));
    }
    String title =
        StiffnessScope.of(results)
            .orElse(StiffnessScope.ALL)
            .title("Stiffness matrix at the tool point");
    List<String> headings = Stream.concat(Stream.of(""), motions.stream()).toList();
    return rows.isEmpty() ? Optional.empty() : Optional.of(new Grid(title, headings, rows));
  }
}
