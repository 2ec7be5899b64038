package org.waybench.core.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.waybench.core.InputException;

/** Reads one sheet of a workbook. A cell with no usable value gets a text that starts with #. */
final class Sheet {
  private static final Pattern REFERENCE = Pattern.compile("([A-Z]{1,3})(\\d{1,7})");

  private static final Cell EMPTY = new Cell("");

  private final Workbook book;
  private final boolean topOnly;
  private final NavigableMap<Integer, List<Cell>> rows = new TreeMap<>();
  private final RichText inline = new RichText();
  private String value = "";
  private List<Cell> cells = new ArrayList<>();
  private boolean formula;
  private int column = -1;
  private int row;
  private int width;

  /**
   * A cell's content.
   *
   * @param padded has 1.2550 for the number 1.255, which no decimal comma elsewhere makes ambiguous
   */
  record Cell(String text, String padded, boolean numeric) {
    Cell(String text) {
      this(text, text, false);
    }

    /** The text, unless the cell is stored as a number. */
    String typed() {
      return numeric ? "" : text;
    }
  }

  /** Ends the parsing of a sheet whose top has been read. */
  private static final class TopRead extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private Sheet(Workbook book, boolean topOnly) {
    this.book = book;
    this.topOnly = topOnly;
  }

  static Sheet whole(Workbook book, String part) {
    Sheet sheet = new Sheet(book, false);
    book.parse(part, sheet::visit);
    return sheet;
  }

  /** The rows that could be the header. Cells beyond a table's limits are left out. */
  static List<Table.Row> top(Workbook book, String part) {
    Sheet sheet = new Sheet(book, true);
    try {
      book.parse(part, sheet::visit);
    } catch (TopRead e) {
      // The rest matters only if this sheet is the table.
    }
    return sheet.rows(cell -> cell.text().length() > CsvRows.LONGEST_CELL ? "" : cell.text());
  }

  /** The rows that are not empty, all of one width. */
  List<Table.Row> rows(Function<Cell, String> form) {
    return rowsByColumn(at -> form);
  }

  /** The rows with their numbers padded, except in these columns. */
  List<Table.Row> paddedRows(List<Integer> textColumns) {
    return rowsByColumn(at -> textColumns.contains(at) ? Cell::text : Cell::padded);
  }

  private List<Table.Row> rowsByColumn(IntFunction<Function<Cell, String>> form) {
    List<Table.Row> read = new ArrayList<>();
    rows.forEach(
        (number, held) ->
            read.add(
                CsvRows.row(
                    number,
                    IntStream.range(0, width)
                        .mapToObj(
                            at -> form.apply(at).apply(at < held.size() ? held.get(at) : EMPTY))
                        .toList())));
    read.removeIf(each -> each.cells().stream().allMatch(String::isEmpty));
    return read;
  }

  private void visit(String parent, String name, Map<String, String> attributes, String text) {
    switch (name) {
      case "v" -> value = parent.equals("c") ? text : value;
      case "f" -> formula = parent.equals("c");
      case "c" -> endCell(attributes);
      case "row" -> endRow(parent, attributes);
      case "mergeCell" -> fillDown(attributes.getOrDefault("ref", "").split(":"));
      default -> inline.visit(parent, name, attributes, text);
    }
  }

  private void endCell(Map<String, String> attributes) {
    String reference = attributes.get("r");
    column = reference == null ? column + 1 : column(reference);
    String text = inline.take();
    // Some programs store an inline text a second time, as the cell's value.
    boolean isInline =
        !text.isEmpty() && (value.isBlank() || "inlineStr".equals(attributes.get("t")));
    put(cells, column, isInline ? new Cell(text) : cell(attributes, value));
    value = "";
    formula = false;
  }

  private Cell cell(Map<String, String> attributes, String stored) {
    String type = attributes.getOrDefault("t", "n");
    if (formula && (stored.isEmpty() && !type.equals("str") || !book.trusts(stored))) {
      return new Cell("#FORMULA NOT CALCULATED");
    }
    if (stored.isBlank()) {
      return EMPTY;
    }
    return switch (type) {
      case "n" -> number(Integer.parseInt(attributes.getOrDefault("s", "0")), stored);
      case "s" -> new Cell(book.string(Integer.parseInt(stored.strip())));
      case "b" -> new Cell(stored.equals("0") ? "FALSE" : "TRUE");
      case "d" -> new Cell("#DATE OR TIME " + stored);
      default -> new Cell(Workbook.unescape(stored));
    };
  }

  private Cell number(int style, String stored) {
    String text = book.format(style).text(stored, false);
    String padded = text.indexOf('.') < 0 ? text : book.format(style).text(stored, true);
    return new Cell(text, padded.equals(text) ? text : padded, true);
  }

  private void endRow(String parent, Map<String, String> attributes) {
    if (!parent.equals("sheetData")) {
      return;
    }
    row = Integer.parseInt(attributes.getOrDefault("r", String.valueOf(row + 1)));
    if (!cells.isEmpty() && rows.put(row, cells) != null) {
      throw new InputException("row " + row + " is in the workbook twice.");
    }
    width = Math.max(width, cells.size());
    CsvRows.checkSize(rows.size(), (long) rows.size() * width);
    cells = new ArrayList<>();
    column = -1;
    if (topOnly && rows.size() >= Tables.TITLE_ROWS) {
      throw new TopRead();
    }
  }

  /** A cell merged over several rows stands in each of them. */
  private void fillDown(String[] corners) {
    int first = Integer.parseInt(parts(corners[0]).group(2));
    int last = Integer.parseInt(parts(corners[corners.length - 1]).group(2));
    int at = column(corners[0]);
    List<Cell> top = rows.getOrDefault(first, List.of());
    if (at < top.size()) {
      rows.subMap(first, false, last, true).values().forEach(below -> put(below, at, top.get(at)));
    }
  }

  private void put(List<Cell> held, int at, Cell cell) {
    if (cell.text().isEmpty() || topOnly && (at >= Table.MAX_COLUMNS || cell.text().isBlank())) {
      return;
    }
    if (at >= Table.MAX_COLUMNS) {
      throw new InputException(
          "column %s is beyond the limit of %d columns."
              .formatted(Table.letters(at), Table.MAX_COLUMNS));
    }
    while (held.size() <= at) {
      held.add(EMPTY);
    }
    held.set(at, cell);
  }

  private static int column(String reference) {
    return parts(reference).group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1)
        - 1;
  }

  private static Matcher parts(String reference) {
    Matcher parts = REFERENCE.matcher(reference);
    if (!parts.matches()) {
      throw new IllegalArgumentException(reference);
    }
    return parts;
  }
}
