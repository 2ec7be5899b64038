package org.waybench.core.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Columns of the designer's own, which no reader is meant to understand. */
final class Remarks {
  private static final Pattern HEADING =
      Pattern.compile(
          "(?iu)#.*|(remark|note|comment|description|remarque|commentaire)s?"
              + "|(bemerkung|anmerkung|notiz)(en)?|kommentare?");
  private static final Pattern WHOLE = Pattern.compile("[+-]?\\d+");

  private Remarks() {}

  static boolean isHeading(String cell) {
    return HEADING.matcher(cell).matches();
  }

  /**
   * The row with these columns empty. Where commas separate the cells, digits that follow a whole
   * number stay, to be refused: they may be its decimals.
   */
  static Table.Row without(Table.Row row, Table.Row header, List<Integer> columns, boolean commas) {
    List<String> cells = new ArrayList<>(row.cells());
    for (int at : columns) {
      boolean doubtful = commas && !header.cells().get(at).startsWith("#") && splits(row, at);
      if (at < cells.size() && !doubtful) {
        cells.set(at, "");
      }
    }
    return new Table.Row(row.number(), List.copyOf(cells));
  }

  /** Whether this cell and the one before it could be one number with a decimal comma. */
  static boolean splits(Table.Row row, int at) {
    return at > 0
        && at < row.cells().size()
        && WHOLE.matcher(row.cells().get(at - 1)).matches()
        && row.cells().get(at).matches("\\d+");
  }
}
