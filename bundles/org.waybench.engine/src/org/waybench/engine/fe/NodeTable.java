package org.waybench.engine.fe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.results.Finding;
import org.waybench.core.tables.Headings;
import org.waybench.core.tables.Table;
import org.waybench.core.tables.Tables;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;
import org.waybench.mechanics.structure.imported.FeModel.Dof;
import org.waybench.mechanics.structure.imported.FeModel.Node;

/** The positions of an FE model's nodes, from a table with the columns node, x, y and z. */
final class NodeTable {
  private static final String NODE = "node";
  private static final List<String> COLUMNS = List.of(NODE, "x", "y", "z");
  private static final int LISTED = 8;

  private final Table table;
  private final FeUnits units;
  private final Map<Long, Vector3D> positions = new LinkedHashMap<>();
  private String otherUnit = "";

  NodeTable(Path file, FeUnits units) {
    this.units = units;
    table = Tables.read(file, Headings.of(COLUMNS).withTexts(List.of(NODE)));
    for (String name : COLUMNS) {
      if (table.column(name).isEmpty()) {
        throw new InputException(
            "%s: there is no column %s. The table needs node, x, y and z.".formatted(file, name));
      }
    }
    table.rows().forEach(this::add);
  }

  /** The nodes of these degrees of freedom, each moved by the offset. */
  List<Node> nodes(List<Dof> dofs, Vector3D offset) {
    List<Node> nodes = new ArrayList<>();
    List<Long> missing = new ArrayList<>();
    for (long id : dofs.stream().filter(dof -> !dof.isModal()).map(Dof::node).distinct().toList()) {
      Vector3D at = positions.get(id);
      if (at == null) {
        missing.add(id);
      } else {
        nodes.add(new Node(id, at.add(offset)));
      }
    }
    if (!missing.isEmpty()) {
      throw new InputException(
          "%s: there is no row for node %s%s of the matrix."
              .formatted(
                  table.source(),
                  missing.stream()
                      .limit(LISTED)
                      .map(String::valueOf)
                      .collect(Collectors.joining(", ")),
                  missing.size() > LISTED ? " and " + (missing.size() - LISTED) + " more" : ""));
    }
    return List.copyOf(nodes);
  }

  /** A warning if the table has another unit than the matrix, one of which is then likely wrong. */
  List<Finding> findings() {
    return otherUnit.isEmpty()
        ? List.of()
        : List.of(
            Finding.warning(
                "fe-units",
                "",
                "The nodes are read in %s, as their table says, but the matrix in %s. Check that the FE model is in %s."
                    .formatted(otherUnit, units.lengthUnit(), units.lengthUnit())));
  }

  private void add(Table.Row row) {
    try {
      table.checkShape(row);
    } catch (InputException e) {
      throw e.at(table.place(row));
    }
    String id = table.text(row, NODE);
    // A spreadsheet may add decimals. Three zeros could also be thousands.
    if (!id.matches("\\d{1,18}([.,]00?)?")) {
      throw new InputException(
          table.place(row, NODE) + ": " + Spelling.quote(id) + " is not a node number.");
    }
    Vector3D at = new Vector3D(length(row, "x"), length(row, "y"), length(row, "z"));
    Vector3D before = positions.put(Long.valueOf(id.split("[.,]")[0]), at);
    if (before != null && !before.equals(at)) {
      throw new InputException(
          table.place(row) + ": node " + id + " has another position further up.");
    }
  }

  private double length(Table.Row row, String name) {
    if (table.text(row, name).isEmpty()) {
      throw new InputException(table.place(row, name) + ": the cell is empty.");
    }
    try {
      Quantity given =
          table.quantity(row, table.column(name).orElseThrow()).orUnit(units.lengthUnit());
      double length = given.si(Kind.LENGTH);
      if (new Quantity("1", given.unit()).si(Kind.LENGTH) != units.length()) {
        otherUnit = given.unit();
      }
      return length;
    } catch (InputException e) {
      throw e.at(table.place(row, name));
    }
  }
}
