package org.waybench.core.tables;

import java.util.List;
import java.util.regex.Pattern;
import org.waybench.core.InputException;
import org.waybench.core.units.DecimalMark;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;

/** What the cells of a table's number columns show about its decimal mark. */
record MarkEvidence(List<String> cells) {
  private static final Pattern DECIMAL_COMMA = proof(",", "\\.");
  private static final Pattern DECIMAL_POINT = proof("\\.", ",");
  private static final Pattern TWO_WAYS =
      Pattern.compile("(?s)[+−-]? ?[1-9]\\d{0,2}[.,]\\d{3}(?![\\d.,]).*");

  static MarkEvidence of(List<Table.Row> rows, List<Table.Column> columns, Headings headings) {
    return new MarkEvidence(
        columns.stream()
            .filter(column -> !headings.isText(column.name()))
            .flatMap(column -> rows.stream().map(row -> row.text(column)))
            .toList());
  }

  /**
   * The table's mark.
   *
   * @param pointByDefault whether a point is decimal if no number shows its mark
   */
  DecimalMark mark(boolean pointByDefault) {
    if (shows(DECIMAL_COMMA)) {
      return shows(DECIMAL_POINT) ? DecimalMark.MIXED : DecimalMark.COMMA;
    }
    return pointByDefault || shows(DECIMAL_POINT) ? DecimalMark.UNKNOWN : DecimalMark.MIXED;
  }

  /** Whether the value of some cell, such as 1.250, depends on the mark. */
  boolean matters() {
    return cells.stream().anyMatch(cell -> TWO_WAYS.matcher(cell).matches());
  }

  private boolean shows(Pattern proof) {
    return cells.stream().anyMatch(cell -> proof.matcher(cell).matches() && isQuantity(cell));
  }

  /** A number in which the mark cannot group thousands, or in which the other mark must. */
  private static Pattern proof(String mark, String other) {
    return Pattern.compile(
        ("[+−-]?(?:(?:0|\\d{4,})?M\\d+|\\d[\\d.,' ]*M(?:\\d{1,2}|\\d{4,})"
                + "|\\d{1,3}G\\d{3}(?:G\\d{3}){1,5}|\\d{1,3}(?:G\\d{3}){1,5}M\\d+)(?![\\d,.]).*")
            .replace("M", mark)
            .replace("G", other));
  }

  /** Tells "0,3 mm" from words such as "1,5 times the load". */
  private static boolean isQuantity(String cell) {
    try {
      return Double.isFinite(Kind.NUMBER.in(1, Quantity.parse(cell).unit()));
    } catch (InputException e) {
      return false;
    }
  }
}
