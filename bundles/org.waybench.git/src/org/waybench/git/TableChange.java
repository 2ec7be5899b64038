package org.waybench.git;

import java.util.List;
import java.util.Optional;
import org.waybench.core.tables.InlineTable;

/** Tells a change to a table of quantities by the rows that differ. */
final class TableChange {
  private static final int MOST_SHOWN = 8;

  private TableChange() {}

  /**
   * Such as "row 3: 90, 2 -> 90, 4", where the heading is row 1; nothing unless both are tables.
   */
  static Optional<String> of(String before, String after) {
    List<String> was = List.of(before.split(InlineTable.ROW_BREAK));
    List<String> is = List.of(after.split(InlineTable.ROW_BREAK));
    if (!isTable(was) || !isTable(is)) {
      return Optional.empty();
    }
    int shared = Math.min(was.size(), is.size());
    int head = 0;
    while (head < shared && was.get(head).equals(is.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shared && was.reversed().get(tail).equals(is.reversed().get(tail))) {
      tail++;
    }
    return Optional.of(
        "at row %s: %s -> %s"
            .formatted(
                head + 1,
                text(was.subList(head, was.size() - tail)),
                text(is.subList(head, is.size() - tail))));
  }

  private static boolean isTable(List<String> rows) {
    return rows.size() > 2 && rows.stream().skip(1).allMatch(row -> row.matches("[-+.\\d].*, .*"));
  }

  private static String text(List<String> rows) {
    if (rows.size() <= MOST_SHOWN) {
      return rows.isEmpty() ? "no row" : String.join(InlineTable.ROW_BREAK, rows);
    }
    return text(rows.subList(0, MOST_SHOWN / 2)) + "; … (" + rows.size() + " rows)";
  }
}
