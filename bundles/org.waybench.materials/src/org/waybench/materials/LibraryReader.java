package org.waybench.materials;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.tables.Headings;
import org.waybench.core.tables.Table;
import org.waybench.core.tables.Tables;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;

/**
 * Turns a table into entries, and finds all of its faults in one pass. The rows of a series make no
 * entry: their values are copied into each part that names the series.
 */
final class LibraryReader {
  static final List<String> TEXT_COLUMNS = List.of("id", "name", "category", "source");
  static final String PRELOAD_CLASS = "preloadClass";

  private static final String SERIES = "series";
  private static final String SIZE = PartProperty.SIZE.id();
  private static final List<String> CATEGORIES = List.of("solid", "pair", "oil", "part", SERIES);
  private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]*");
  private static final Pattern CLASS_NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_-]{0,19}");
  private static final Pattern CELL_ERROR = Pattern.compile("#[A-Z][A-Z/0 ]{2,}.*");
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]+");
  private static final int MOST_ERRORS = 50;

  private final Table table;
  private final Map<String, Table.Column> columns = new HashMap<>();
  private final Map<String, Property> properties;
  private final Map<String, Draft> drafts = new LinkedHashMap<>();
  private final Map<SeriesSize, Draft> sizes = new HashMap<>();
  private final Map<String, String> classSpellings = new HashMap<>();

  /** A set, because a fault in a series is found again in each of its parts. */
  private final Set<String> errors = new LinkedHashSet<>();

  /** The cells that were read without fault, by column and text. Most of a catalogue repeats. */
  private final Map<String, String> accepted = new HashMap<>();

  private record SeriesSize(String series, double size) {}

  LibraryReader(String source, byte[] bytes, List<Property> known) {
    properties = numbers(known);
    table = Tables.read(source, bytes, headings(known));
    table.columns().forEach(column -> columns.put(column.name(), column));
  }

  /** The columns of a materials table with these properties, and with those of parts. */
  static Headings headings(List<Property> known) {
    Set<String> numbers = numbers(known).keySet();
    List<String> texts =
        Stream.concat(Stream.of(PRELOAD_CLASS), Stream.of(PartText.values()).map(PartText::id))
            .filter(id -> !numbers.contains(id))
            .toList();
    return Headings.of(
            Stream.of(TEXT_COLUMNS, texts, numbers).flatMap(ids -> ids.stream()).toList())
        .withTexts(texts)
        .identifiedBy("id", "category");
  }

  /** A plug-in's own property goes before a part's property of the same name. */
  private static Map<String, Property> numbers(List<Property> known) {
    Map<String, Property> all = new LinkedHashMap<>();
    Stream.of(PartProperty.values()).forEach(each -> all.put(each.id(), each.declaration()));
    known.forEach(property -> all.put(property.id(), property));
    return all;
  }

  List<Material> read(String library, String version) {
    for (String needed : List.of("id", "category", "source")) {
      if (table.column(needed).isEmpty()) {
        errors.add(table.source() + ": the table has no column " + needed + ".");
      }
    }
    refuseErrors();
    table.rows().forEach(this::add);
    Map<String, Draft> series = new LinkedHashMap<>(drafts);
    series.values().removeIf(draft -> !isSeries(draft));
    List<Material> entries = new ArrayList<>();
    drafts.forEach(
        (id, draft) -> {
          if (!isSeries(draft)) {
            inherit(draft, series);
            entries.add(finish(id, draft, library, version));
          }
        });
    if (!series.isEmpty() && entries.stream().allMatch(e -> PartText.SERIES.of(e).isEmpty())) {
      series.forEach(
          (id, draft) -> fault(draft.first(), "id", "no part names the series " + id + "."));
    }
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
    String id = text(row, "id");
    Draft draft = new Draft(row);
    if (ID.matcher(id).matches()) {
      draft = drafts.computeIfAbsent(id, key -> new Draft(row));
    } else {
      fault(row, "id", Spelling.quote(id) + " must be letters and digits, with - _ or . between.");
    }
    checkTexts(row, draft.first());
    boolean ofOneSize = isSeries(draft) && !text(row, SIZE).isEmpty();
    Draft target = ofOneSize ? ofSize(id, row) : draft;
    String preloadClass = preloadClass(row);
    String source = line(row, "source");
    for (Table.Column column : table.columns()) {
      String name = column.name();
      if (!row.text(column).isEmpty()
          && !(ofOneSize && name.equals(SIZE))
          && (properties.containsKey(name) || PartText.named(name).isPresent())) {
        addValue(target, row, column, preloadClass, source);
      }
    }
  }

  /** What a series has for the size that the row names. */
  private Draft ofSize(String series, Table.Row row) {
    try {
      double size = Quantity.parse(text(row, SIZE), table.mark()).si(Kind.NUMBER);
      return sizes.computeIfAbsent(new SeriesSize(series, size), key -> new Draft(row));
    } catch (InputException e) {
      fault(row, SIZE, String.valueOf(e.getMessage()));
      return new Draft(row);
    }
  }

  private String preloadClass(Table.Row row) {
    String name = text(row, PRELOAD_CLASS);
    if (name.isEmpty()) {
      return name;
    }
    if (!CLASS_NAME.matcher(name).matches() || name.equalsIgnoreCase("none")) {
      fault(
          row,
          PRELOAD_CLASS,
          Spelling.quote(name) + " must be up to 20 letters and digits, and not the word none.");
    } else if (table.columns().stream()
        .noneMatch(each -> !row.text(each).isEmpty() && isOfPreloadClass(each.name()))) {
      fault(row, PRELOAD_CLASS, "the row has no value for this class, such as preloadOfC.");
    }
    return classSpellings.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> name);
  }

  private boolean isOfPreloadClass(String column) {
    return PartProperty.named(column)
        .filter(each -> each.isOfPreloadClass() && each.declaration() == properties.get(column))
        .isPresent();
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
      String text = text(row, column);
      if (!text.isEmpty() && !text.equalsIgnoreCase(text(first, column))) {
        fault(
            row,
            column,
            "row %d has the same id and another %s. Give each entry its own id."
                .formatted(first.number(), column));
      }
    }
    for (String column : List.of("name", "source")) {
      String text = text(row, column);
      if (CELL_ERROR.matcher(text).matches()) {
        fault(row, column, Spelling.quote(text) + " is not a text.");
      }
    }
    if (text(row, "source").isEmpty()) {
      fault(row, "source", "every value needs a source.");
    }
  }

  private void addValue(
      Draft draft, Table.Row row, Table.Column column, String preloadClass, String source) {
    String name = column.name();
    boolean ofClass = isOfPreloadClass(name);
    if (ofClass && preloadClass.isEmpty()) {
      fault(row, name, "this value belongs to a preload class. Name it in a column preloadClass.");
      return;
    }
    String key = ofClass ? PartProperty.named(name).orElseThrow().key(preloadClass) : name;
    Table.Row earlier = draft.rows().putIfAbsent(key, row);
    if (earlier != null) {
      fault(row, name, "row " + earlier.number() + " has a value for this entry already.");
      return;
    }
    try {
      String value =
          accepted.computeIfAbsent(name + " " + row.text(column), k -> read(row, column));
      draft.values().put(key, new Material.Sourced(value, source));
    } catch (InputException e) {
      fault(row, name, String.valueOf(e.getMessage()));
    }
  }

  private String read(Table.Row row, Table.Column column) {
    Property property = properties.get(column.name());
    if (property == null) {
      String text = line(row, column.name());
      if (text.isEmpty() || CELL_ERROR.matcher(text).matches()) {
        throw new InputException(Spelling.quote(row.text(column)) + " is not a text.");
      }
      return PartText.named(column.name()).orElseThrow().checked(text);
    }
    Quantity value = Quantity.parse(row.text(column), table.mark()).orUnit(column.unit());
    property.check(value.si(property.kind()));
    return value.toString();
  }

  /** A part's own value goes first, then the one for its size, then the one for its series. */
  private void inherit(Draft part, Map<String, Draft> series) {
    Material.Sourced named = part.values().get(SERIES);
    if (named == null || series.isEmpty()) {
      return;
    }
    String id = named.value();
    Draft whole = series.get(id);
    if (whole == null) {
      fault(
          part.row(SERIES),
          SERIES,
          "the table has no series with the id %s.%s"
              .formatted(Spelling.quote(id), Spelling.hint(id, series.keySet())));
      return;
    }
    Material.Sourced size = part.values().get(SIZE);
    if (size != null) {
      Optional.ofNullable(sizes.get(new SeriesSize(id, size.si(Kind.NUMBER))))
          .ifPresent(part::inherit);
    } else if (!part.rows().containsKey(SIZE)
        && sizes.keySet().stream().anyMatch(each -> each.series().equals(id))) {
      fault(part.first(), SIZE, "the series " + id + " has values by size. Give the part's size.");
    }
    part.inherit(whole);
    part.values().put(SERIES, new Material.Sourced(name(id, whole), named.source()));
  }

  private Material finish(String id, Draft draft, String library, String version) {
    Material entry =
        new Material(
            id,
            name(id, draft),
            category(draft.first()),
            library,
            version,
            PartOrder.sorted(draft.values()));
    if (draft.rows().isEmpty()) {
      fault(draft.first(), "id", id + " has no values.");
    }
    // A value that could not be read is reported already, and must not count as missing too.
    boolean whole = draft.rows().size() == draft.values().size();
    for (EntryChecks.Fault each : EntryChecks.of(entry, whole)) {
      fault(draft.row(each.key()), EntryChecks.column(each.key()), each.message());
    }
    return entry;
  }

  private String name(String id, Draft draft) {
    String name = line(draft.first(), "name");
    return name.isEmpty() ? id : name;
  }

  private boolean isSeries(Draft draft) {
    return category(draft.first()).equals(SERIES);
  }

  private String category(Table.Row row) {
    return text(row, "category").toLowerCase(Locale.ROOT);
  }

  private String text(Table.Row row, String name) {
    Table.Column column = columns.get(name);
    return column == null ? "" : row.text(column);
  }

  /** A cell's text on one line, with nothing that a design file cannot hold. */
  private String line(Table.Row row, String column) {
    return UNPRINTABLE.matcher(text(row, column)).replaceAll(" ").strip();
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
