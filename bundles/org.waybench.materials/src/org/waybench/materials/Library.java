package org.waybench.materials;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.tables.Table;
import org.waybench.core.tables.Tables;

/** The entries of one library, read from its table. */
public record Library(String id, String name, String version, List<Material> materials) {
  private static final List<String> TEXT_COLUMNS = List.of("id", "name", "category", "source");
  private static final List<String> CATEGORIES = List.of("solid", "oil", "part");
  private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]*");

  /**
   * Reads a table with the columns id, name, category, source and one for each property. A row has
   * one source; an entry with several sources repeats its id on further rows.
   *
   * @throws InputException with a line for each faulty row
   */
  public static Library read(String id, String name, String version, String source, byte[] bytes) {
    List<String> names = new ArrayList<>(TEXT_COLUMNS);
    Stream.of(MaterialProperty.values()).forEach(property -> names.add(property.id()));
    Table table = Tables.read(source, bytes, names);
    Map<String, Material> entries = new LinkedHashMap<>();
    List<String> errors = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      try {
        table.checkShape(row);
        Material entry = entries.get(table.text(row, "id"));
        if (entry == null) {
          entry = first(table, row, id, version);
        }
        entries.put(entry.id(), with(entry, table, row));
      } catch (InputException e) {
        errors.add(e.at(table.place(row)).getMessage());
      }
    }
    if (!errors.isEmpty()) {
      throw new InputException(String.join("\n", errors));
    }
    return new Library(id, name, version, List.copyOf(entries.values()));
  }

  private static Material first(Table table, Table.Row row, String library, String version) {
    String id = table.text(row, "id");
    String name = table.text(row, "name");
    String category = table.text(row, "category").toLowerCase(Locale.ROOT);
    if (!ID.matcher(id).matches()) {
      throw new InputException("id: " + Spelling.quote(id) + " must be letters, digits and -.");
    }
    if (!CATEGORIES.contains(category)) {
      throw new InputException(
          "category: "
              + Spelling.quote(category)
              + " is unknown."
              + Spelling.hint(category, CATEGORIES));
    }
    return new Material(id, name.isEmpty() ? id : name, category, library, version, Map.of());
  }

  private static Material with(Material entry, Table table, Table.Row row) {
    String source = table.text(row, "source");
    if (source.isEmpty()) {
      throw new InputException("source: every value needs one.");
    }
    Map<String, Material.Sourced> values = new LinkedHashMap<>(entry.values());
    for (Table.Column column : table.columns()) {
      if (!TEXT_COLUMNS.contains(column.name()) && !row.text(column).isEmpty()) {
        String value = table.quantity(row, column).toString();
        if (values.put(column.name(), new Material.Sourced(value, source)) != null) {
          throw new InputException(column.name() + ": " + entry.id() + " has a value already.");
        }
      }
    }
    Material more =
        new Material(
            entry.id(),
            entry.name(),
            entry.category(),
            entry.library(),
            entry.libraryVersion(),
            values);
    Stream.of(MaterialProperty.values()).forEach(more::find);
    return more;
  }
}
