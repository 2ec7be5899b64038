package org.waybench.materials;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.tables.Headings;
import org.waybench.core.tables.Table;
import org.waybench.core.tables.Tables;
import org.waybench.core.units.Quantity;

/** Turns a table into entries, and finds all of its faults in one pass. */
final class LibraryReader {
  static final List<String> TEXT_COLUMNS = List.of("id", "name", "category", "source");

  private static final List<String> CATEGORIES = List.of("solid", "pair", "oil", "part");
  private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]*");
  private static final int MOST_ERRORS = 50;

  /** The first of each pair cannot be above the second. */
  private static final List<List<MaterialProperty>> ORDERED =
      List.of(
          List.of(MaterialProperty.VISCOSITY_100, MaterialProperty.VISCOSITY_40),
          List.of(MaterialProperty.FRICTION_MIN, MaterialProperty.FRICTION_MAX),
          List.of(MaterialProperty.FRICTION_OILED_MIN, MaterialProperty.FRICTION_OILED_MAX));

  private final Table table;
  private final Map<String, Property> properties = new LinkedHashMap<>();
  private final Map<String, Draft> drafts = new LinkedHashMap<>();
  private final List<String> errors = new ArrayList<>();

  private record Draft(
      Table.Row first, Map<String, Material.Sourced> values, Map<String, Table.Row> rows) {}

  LibraryReader(String source, byte[] bytes, List<Property> known) {
    known.forEach(property -> properties.put(property.id(), property));
    table = Tables.read(source, bytes, headings(known));
  }

  /** The columns of a materials table with these properties. */
  static Headings headings(List<Property> known) {
    return Headings.of(
            Stream.concat(TEXT_COLUMNS.stream(), known.stream().map(Property::id)).toList())
        .identifiedBy("id", "category");
  }

  List<Material> read(String library, String version) {
    for (String needed : List.of("id", "category", "source")) {
      if (table.column(needed).isEmpty()) {
        errors.add(table.source() + ": the table has no column " + needed + ".");
      }
    }
    refuseErrors();
    table.rows().forEach(this::add);
    List<Material> entries = new ArrayList<>();
    drafts.forEach((id, draft) -> entries.add(finish(id, draft, library, version)));
    refuseErrors();
    return List.copyOf(entries);
  }

  private void add(Table.Row row) {
    try {
      table.checkShape(row);
    } catch (InputException e) {
      errors.add(table.place(row) + ": " + e.getMessage());
      return;
    }
    String id = table.text(row, "id");
    Draft draft = new Draft(row, new LinkedHashMap<>(), new HashMap<>());
    if (ID.matcher(id).matches()) {
      draft = Objects.requireNonNullElse(drafts.putIfAbsent(id, draft), draft);
    } else {
      fault(row, "id", Spelling.quote(id) + " must be letters and digits, with - _ or . between.");
    }
    checkTexts(row, draft.first());
    for (Table.Column column : table.columns()) {
      Property property = properties.get(column.name());
      if (property != null && !row.text(column).isEmpty()) {
        addValue(draft, row, column, property);
      }
    }
  }

  private void checkTexts(Table.Row row, Table.Row first) {
    if (row == first && !CATEGORIES.contains(category(row))) {
      fault(
          row,
          "category",
          Spelling.quote(category(row))
              + " is unknown."
              + Spelling.hint(category(row), CATEGORIES));
    }
    for (String column : List.of("name", "category")) {
      String text = table.text(row, column);
      if (!text.isEmpty() && !text.equalsIgnoreCase(table.text(first, column))) {
        fault(
            row,
            column,
            "row %d has the same id and another %s. Give each entry its own id."
                .formatted(first.number(), column));
      }
    }
    for (String column : List.of("name", "source")) {
      String text = table.text(row, column);
      if (text.matches("#[A-Z][A-Z/0 ]{2,}.*")) {
        fault(row, column, Spelling.quote(text) + " is not a text.");
      }
    }
    if (table.text(row, "source").isEmpty()) {
      fault(row, "source", "every value needs a source.");
    }
  }

  private void addValue(Draft draft, Table.Row row, Table.Column column, Property property) {
    Table.Row earlier = draft.rows().putIfAbsent(property.id(), row);
    if (earlier != null) {
      fault(row, property.id(), "row " + earlier.number() + " has a value for this entry already.");
      return;
    }
    try {
      Quantity value = Quantity.parse(row.text(column), table.mark()).orUnit(column.unit());
      property.check(value.si(property.kind()));
      draft
          .values()
          .put(property.id(), new Material.Sourced(value.toString(), line(row, "source")));
    } catch (InputException e) {
      fault(row, property.id(), String.valueOf(e.getMessage()));
    }
  }

  private Material finish(String id, Draft draft, String library, String version) {
    String name = line(draft.first(), "name");
    Material entry =
        new Material(
            id,
            name.isEmpty() ? id : name,
            category(draft.first()),
            library,
            version,
            draft.values());
    if (draft.rows().isEmpty()) {
      fault(draft.first(), "id", id + " has no values.");
    }
    for (List<MaterialProperty> pair : ORDERED) {
      MaterialProperty low = pair.getFirst();
      MaterialProperty high = pair.getLast();
      if (entry.find(low).orElse(Double.NaN) > entry.find(high).orElse(Double.NaN)) {
        fault(
            draft.rows().getOrDefault(low.id(), draft.first()),
            low.id(),
            "%s is above %s, %s. Are the two swapped?"
                .formatted(
                    low.kind().text(entry.get(low)), high.id(), high.kind().text(entry.get(high))));
      }
    }
    return entry;
  }

  private String category(Table.Row row) {
    return table.text(row, "category").toLowerCase(Locale.ROOT);
  }

  /** A cell's text on one line, with nothing that a design file cannot hold. */
  private String line(Table.Row row, String column) {
    return table.text(row, column).replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]+", " ").strip();
  }

  private void fault(Table.Row row, String column, String message) {
    errors.add(table.place(row, column) + ": " + message);
  }

  private void refuseErrors() {
    if (!errors.isEmpty()) {
      int more = errors.size() - MOST_ERRORS;
      throw new InputException(
          errors.stream().limit(MOST_ERRORS).collect(Collectors.joining("\n"))
              + (more > 0 ? "\nand " + more + " more." : ""));
    }
  }
}
