package org.waybench.materials;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The search for catalogue parts, and the columns of a list of them.
 *
 * @since 1.1
 */
public final class PartList {
  /** The properties by which a designer chooses, each with a short heading. */
  public static final List<Column> COLUMNS =
      List.of(
          new Column("maker", "Maker"),
          new Column("series", "Series"),
          new Column("element", "Element"),
          new Column("shape", "Shape"),
          new Column("size", "Size"),
          new Column("dynamicRating", "C"),
          new Column("ratingBasis", "C rated at"),
          new Column("staticRating", "C0"),
          new Column("blockHeight", "Height"),
          new Column("blockWidth", "Width"),
          new Column("blockLength", "Length"),
          new Column("lead", "Lead"),
          new Column("rootDiameter", "Root"),
          new Column("axialDynamicRating", "Ca"),
          new Column("axialStaticRating", "C0a"),
          new Column("tableStiffness", "K in the table"),
          new Column("dmnLimit", "Dm·n limit"),
          new Column("stockNumber", "Stock number"),
          new Column("price", "Price"),
          new Column("currency", "Currency"),
          new Column("edition", "Edition"),
          new Column("page", "Page"));

  private static final Pattern NUT = Pattern.compile("\\b(ball ?)?(screw|nut)s?\\b");

  private PartList() {}

  /** A property in a list of parts. */
  public record Column(String property, String heading) {}

  /** The columns in which at least one of the parts has a value. */
  public static List<Column> columnsOf(List<Material> parts) {
    return COLUMNS.stream()
        .filter(each -> parts.stream().anyMatch(part -> part.values().containsKey(each.property)))
        .toList();
  }

  /**
   * Whether the entry is a part that has all the words, in any letter case. A number of up to three
   * digits must stand alone in the id, the name, the size or the stock number: 35 finds HGH35CA,
   * and neither an edition nor R1835. "nut" and "screw" find the nuts.
   */
  public static boolean fits(Material entry, String words) {
    if (!entry.category().equals("part")) {
      return false;
    }
    Material.Sourced size = entry.values().get(PartProperty.SIZE.id());
    String names =
        String.join(
            " ",
            entry.id(),
            entry.name(),
            size == null ? "" : size.value(),
            PartText.STOCK_NUMBER.of(entry));
    List<String> numbers = List.of(names.split("\\D+"));
    String texts =
        Stream.of(
                PartText.MAKER,
                PartText.SERIES,
                PartText.MODEL,
                PartText.EDITION,
                PartText.SHAPE,
                PartText.ELEMENT)
            .map(each -> each.of(entry))
            .collect(Collectors.joining(" ", names + " ", " " + entry.library()))
            .toLowerCase(Locale.ROOT);
    String wanted = words.toLowerCase(Locale.ROOT);
    return Stream.of(
            (ScrewNut.is(entry) ? NUT.matcher(wanted).replaceAll("") : wanted).split("\\s+"))
        .allMatch(word -> word.matches("\\d{1,3}") ? numbers.contains(word) : texts.contains(word));
  }
}
