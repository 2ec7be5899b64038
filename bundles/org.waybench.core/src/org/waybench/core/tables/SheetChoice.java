package org.waybench.core.tables;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;

/** Finds the one sheet of a workbook that holds the table. */
final class SheetChoice {
  /** A visible sheet, and the row in it that looks most like the header. */
  record Candidate(String name, String part, Table.Row header) {}

  private SheetChoice() {}

  /** The sheet to read. Two that could each be the table, or half of it, are refused. */
  static Candidate among(List<Candidate> sheets, Headings headings) {
    List<Candidate> headed = prefer(sheets, sheet -> headings.score(sheet.header()) > 1);
    List<Candidate> likely =
        prefer(
            prefer(headed, sheet -> headings.identifies(sheet.header())),
            sheet -> isMostlyKnown(sheet.header(), headings));
    Candidate best =
        likely.stream()
            .max(Comparator.comparingInt(sheet -> headings.score(sheet.header())))
            .orElseThrow(() -> new InputException("the table is empty."));
    List<Candidate> rivals =
        headed.stream()
            .filter(sheet -> headings.score(sheet.header()) > 1)
            .filter(sheet -> likely.contains(sheet) || continues(best, sheet, headings))
            .toList();
    if (rivals.size() > 1) {
      throw new InputException(
          "the sheets %s each hold such a table. Join them, or hide all but one."
              .formatted(
                  rivals.stream()
                      .map(sheet -> Spelling.quote(sheet.name()))
                      .collect(Collectors.joining(" and "))));
    }
    return best;
  }

  /** Those that pass the test, or all if none does. */
  private static List<Candidate> prefer(List<Candidate> sheets, Predicate<Candidate> test) {
    List<Candidate> passed = sheets.stream().filter(test).toList();
    return passed.isEmpty() ? sheets : passed;
  }

  private static boolean isMostlyKnown(Table.Row header, Headings headings) {
    return 2L * headings.score(header)
        > header.cells().stream()
            .filter(cell -> !cell.isEmpty() && !Remarks.isHeading(cell))
            .count();
  }

  /** A sheet that shares a label and a number column may be more rows with a misspelt heading. */
  private static boolean continues(Candidate best, Candidate other, Headings headings) {
    List<String> shared =
        headings.names(other.header()).stream()
            .filter(headings.names(best.header())::contains)
            .toList();
    return shared.stream().anyMatch(headings::isText)
        && !shared.stream().allMatch(headings::isText);
  }
}
