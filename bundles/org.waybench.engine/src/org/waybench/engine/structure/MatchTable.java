package org.waybench.engine.structure;

import java.util.List;
import java.util.stream.Stream;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Output;
import org.waybench.core.results.Value;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.structure.imported.Match;

/** The match of an import as a table: which nodes carry which point. */
public final class MatchTable {
  private static final Output X = Output.of("x", "x", Kind.LENGTH, "");
  private static final Output Y = Output.of("y", "y", Kind.LENGTH, "");
  private static final Output Z = Output.of("z", "z", Kind.LENGTH, "");
  private static final Output NODES = Output.of("nodes", "Carried by", Kind.LENGTH, "");
  private static final Output LEVER = Output.of("lever", "Rigid lever", Kind.LENGTH, "");

  /** The columns after the point's name. */
  private static final List<Output> COLUMNS = List.of(X, Y, Z, NODES, LEVER);

  private MatchTable() {}

  public static Grid of(StructureImport structure) {
    return new Grid(
        "Match of the " + structure.part().word() + "'s nodes",
        Stream.concat(Stream.of("Point"), COLUMNS.stream().map(Output::label)).toList(),
        structure.rows().stream().map(MatchTable::row).toList());
  }

  private static Grid.Row row(Match.Row row) {
    return new Grid.Row(
        row.name(),
        List.of(
            new Value(X, row.at().getX(), ""),
            new Value(Y, row.at().getY(), ""),
            new Value(Z, row.at().getZ(), ""),
            new Value(NODES, Double.NaN, row.nodes()),
            // Whole micrometres hide what the conversion of units leaves of a zero.
            new Value(LEVER, Math.rint(row.distance() * 1e6) / 1e6, "")));
  }
}
