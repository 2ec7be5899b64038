package org.waybench.core.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waybench.core.InputException;

/** Reads one sheet of a workbook. A cell with no usable value gets a text that starts with #. */
final class Sheet {
  private static final Pattern REFERENCE = Pattern.compile("([A-Z]{1,3})(\\d{1,7})");

  private final Workbook book;
  private final boolean padded;
  private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();
  private final StringBuilder value = new StringBuilder();
  private List<String> cells = new ArrayList<>();
  private boolean formula;
  private int column = -1;
  private int row;
  private int width;

  Sheet(Workbook book, boolean padded) {
    this.book = book;
    this.padded = padded;
  }

  /** The rows that are not empty, all of one width. */
  List<Table.Row> read(String part) {
    book.parse(part, this::visit);

    List<Table.Row> read = new ArrayList<>();
    rows.forEach(
        (number, texts) -> {
          texts.addAll(Collections.nCopies(width - texts.size(), ""));
          read.add(CsvRows.row(number, texts));
        });
    read.removeIf(each -> each.cells().stream().allMatch(String::isEmpty));
    return read;
  }

  private void visit(String parent, String name, Map<String, String> attributes, String text) {
    switch (name) {
      case "v", "t" -> value.append(parent.matches("c|is|r") ? text : "");
      case "f" -> formula = parent.equals("c");
      case "c" -> endCell(attributes);
      case "row" -> endRow(parent, attributes);
      case "mergeCell" -> fillDown(attributes.getOrDefault("ref", "").split(":"));
      default -> {}
    }
  }

  private void endCell(Map<String, String> attributes) {
    String reference = attributes.get("r");
    column = reference == null ? column + 1 : column(reference);
    put(cells, column, text(attributes, value.toString()));
    value.setLength(0);
    formula = false;
  }

  private String text(Map<String, String> attributes, String stored) {
    String type = attributes.getOrDefault("t", "n");
    if (formula && (stored.isEmpty() && !type.equals("str") || !book.trusts(stored))) {
      return "#FORMULA NOT CALCULATED";
    }
    if (stored.isBlank()) {
      return "";
    }
    return switch (type) {
      case "n" ->
          book.format(Integer.parseInt(attributes.getOrDefault("s", "0"))).text(stored, padded);
      case "s" -> book.string(Integer.parseInt(stored.strip()));
      case "b" -> stored.equals("0") ? "FALSE" : "TRUE";
      case "d" -> "#DATE OR TIME " + stored;
      default -> Workbook.unescape(stored);
    };
  }

  private void endRow(String parent, Map<String, String> attributes) {
    if (!parent.equals("sheetData")) {
      value.setLength(0);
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
  }

  /** A cell merged over several rows stands in each of them. */
  private void fillDown(String[] corners) {
    int first = Integer.parseInt(parts(corners[0]).group(2));
    int last = Integer.parseInt(parts(corners[corners.length - 1]).group(2));
    int at = column(corners[0]);
    List<String> top = rows.getOrDefault(first, List.of());
    if (at < top.size()) {
      rows.subMap(first, false, last, true).values().forEach(below -> put(below, at, top.get(at)));
    }
  }

  private static void put(List<String> texts, int at, String text) {
    if (text.isEmpty()) {
      return;
    }
    if (at >= Table.MAX_COLUMNS) {
      throw new InputException(
          "column %s is beyond the limit of %d columns."
              .formatted(Table.letters(at), Table.MAX_COLUMNS));
    }
    while (texts.size() <= at) {
      texts.add("");
    }
    texts.set(at, text);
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
