package org.waybench.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.waybench.report.internal.Block.Text;

/** Splits a table that is too wide for a page into several, each with the rows' labels. */
final class Tabulation {
  private static final int MAX_COLUMNS = 7;

  record Column(String heading, List<Text> cells) {}

  private Tabulation() {}

  static List<Block> of(String corner, List<String> labels, List<Column> columns) {
    int parts = Math.max(1, Math.ceilDiv(columns.size(), MAX_COLUMNS));
    int size = Math.ceilDiv(columns.size(), parts);
    List<Block> blocks = new ArrayList<>();
    for (int i = 0; i < parts; i++) {
      List<Column> part = columns.stream().skip((long) i * size).limit(size).toList();
      List<List<Text>> rows = new ArrayList<>();
      for (int row = 0; row < labels.size(); row++) {
        List<Text> cells = new ArrayList<>(List.of(Text.plain(labels.get(row))));
        for (Column column : part) {
          cells.add(column.cells().get(row));
        }
        rows.add(cells);
      }
      blocks.add(
          new Block.Rows(
              Stream.concat(Stream.of(corner), part.stream().map(Column::heading)).toList(), rows));
    }
    return blocks;
  }
}
