package org.waybench.core.tables;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.units.Quantity;

/**
 * The columns that one kind of table may have.
 *
 * @since 1.1
 */
public final class Headings {
  /** These columns hold text in every kind of table. */
  static final Set<String> LABELS =
      Set.of("id", "name", "case", "phase", "category", "source", "notes");

  private static final Pattern HEADING = Pattern.compile("([^\\[(]*)(?:[\\[(](.*)[])])?");

  private final Map<String, String> known = new LinkedHashMap<>();
  private final Set<String> texts;
  private final Set<String> identifying;

  private Headings(Collection<String> names, Set<String> texts, Set<String> identifying) {
    names.forEach(name -> known.put(key(name), name));
    this.texts = texts;
    this.identifying = identifying;
  }

  /** Columns of numbers, except id, name, case, phase, category, source and notes. */
  public static Headings of(Collection<String> names) {
    return new Headings(names, Set.of(), Set.of());
  }

  /** These columns hold text too, so a cell such as 1.7225 says nothing about the decimal mark. */
  public Headings withTexts(Collection<String> names) {
    return new Headings(known.values(), Set.copyOf(names), identifying);
  }

  /** These columns tell the table from the other sheets of a workbook. */
  public Headings identifiedBy(String... names) {
    return new Headings(known.values(), texts, Set.of(names));
  }

  boolean isText(String name) {
    return LABELS.contains(name) || texts.contains(name);
  }

  boolean identifies(Table.Row header) {
    return names(header).containsAll(identifying);
  }

  /** The known columns that the row names. */
  List<String> names(Table.Row row) {
    return row.cells().stream().flatMap(cell -> name(cell).stream()).toList();
  }

  /** How much the row looks like the header. */
  int score(Table.Row row) {
    return names(row).size();
  }

  /** The header's columns, without those of remarks. An unknown heading is refused. */
  List<Table.Column> columns(Table.Row header) {
    Map<String, Table.Column> columns = new LinkedHashMap<>();
    for (int i = 0; i < header.cells().size(); i++) {
      String cell = header.cells().get(i);
      String name = name(cell).orElse("");
      if (cell.isEmpty() || Remarks.isHeading(cell) && name.isEmpty()) {
        continue;
      }
      String place = "row %d, column %d: ".formatted(header.number(), i + 1);
      Matcher parts = HEADING.matcher(cell);
      if (name.isEmpty() || !parts.matches()) {
        String typed = cell.split("[\\[(]", -1)[0].strip();
        throw new InputException(
            place
                + Spelling.quote(cell)
                + " is not a heading of this table."
                + Spelling.hint(typed, known.values())
                + " To have a column ignored, begin its heading with #.");
      }
      String unit = unit(Objects.toString(parts.group(2), ""));
      if (columns.put(name, new Table.Column(i, name, unit)) != null) {
        throw new InputException(place + "there are two columns named " + name + ".");
      }
    }
    if (columns.isEmpty()) {
      throw new InputException("row %d has no heading of this table.".formatted(header.number()));
    }
    return List.copyOf(columns.values());
  }

  /** A heading's unit with its letter case corrected; empty for a plain number. */
  static String unit(String typed) {
    String unit = Quantity.unitInAnyCase(typed.strip());
    return unit.matches("[-–1]") ? "" : unit;
  }

  private Optional<String> name(String heading) {
    Matcher parts = HEADING.matcher(heading);
    return parts.matches() ? Optional.ofNullable(known.get(key(parts.group(1)))) : Optional.empty();
  }

  private static String key(String name) {
    // A Turkish spreadsheet changes the case of i and I to İ and ı.
    return name.replaceAll("[\\s\\h_-]", "").replaceAll("[İı]", "i").toLowerCase(Locale.ROOT);
  }
}
