package org.waybench.studies.selection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;
import org.waybench.core.units.UnitSystem;

/** Narrows a selection. A choice must have one of the wanted values of every filter. */
public final class PartFilter {
  /** The argument beside the filters that names the bearings. */
  public static final String BEARING = "bearing";

  /** Lets every part through. */
  public static final PartFilter NONE = new PartFilter(Map.of());

  private static final Map<String, Function<Choice, String>> FIELDS =
      Map.of(
          "maker",
          Choice::maker,
          "series",
          Choice::series,
          "element",
          Choice::element,
          "size",
          Choice::sizeText,
          "lead",
          Choice::leadText,
          "library",
          Choice::library,
          "preloadClass",
          Choice::preloadClass);

  private final Map<String, List<String>> wanted;

  private PartFilter(Map<String, List<String>> wanted) {
    this.wanted = new TreeMap<>(wanted);
  }

  /**
   * Reads filters by name, each a list with commas or semicolons. Letter case does not count.
   *
   * @throws InputException for an unknown name or an empty list
   */
  public static PartFilter of(Map<String, String> texts) {
    Map<String, List<String>> wanted = new LinkedHashMap<>();
    texts.forEach(
        (name, text) -> {
          if (!FIELDS.containsKey(name)) {
            List<String> names = new ArrayList<>(new TreeSet<>(FIELDS.keySet()));
            names.add(BEARING);
            throw new InputException(
                "there is no filter " + Spelling.quote(name) + "." + Spelling.hint(name, names));
          }
          List<String> values =
              Stream.of(text.split("[,;]")).map(String::strip).filter(v -> !v.isEmpty()).toList();
          if (values.isEmpty()) {
            throw new InputException(name + " has no value. Give one, or leave it out.");
          }
          wanted.put(
              name, name.equals("lead") ? values.stream().map(PartFilter::lead).toList() : values);
        });
    return new PartFilter(wanted);
  }

  /** A lead as a choice writes it. A number alone is in mm. */
  private static String lead(String text) {
    try {
      return Kind.LENGTH.text(Quantity.parse(text).orUnit("mm").si(Kind.LENGTH), UnitSystem.METRIC);
    } catch (InputException e) {
      throw e.at("lead");
    }
  }

  /** Filters with one value each, taken from {@link #values}. */
  public static PartFilter exactly(Map<String, String> values) {
    Map<String, List<String>> wanted = new LinkedHashMap<>();
    values.forEach((name, value) -> wanted.put(name, List.of(value)));
    return new PartFilter(wanted);
  }

  /** The values that the choices have for a filter, in alphabetical order or by size. */
  public static List<String> values(String name, List<Choice> choices) {
    TreeSet<String> values = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    if (name.equals("lead")) {
      return choices.stream()
          .filter(each -> !Double.isNaN(each.lead()))
          .sorted(Comparator.comparingDouble(Choice::lead))
          .map(Choice::leadText)
          .distinct()
          .toList();
    }
    choices.forEach(choice -> values.add(field(name, choice)));
    values.remove("");
    return List.copyOf(values);
  }

  /**
   * The choices that pass the filters, in their order.
   *
   * @throws InputException if no choice has one of the wanted values, or none is left
   */
  List<Choice> narrow(List<Choice> choices) {
    List<Choice> left = new ArrayList<>(choices);
    wanted.forEach(
        (name, values) -> {
          List<String> known = values(name, choices);
          for (String value : values) {
            if (known.stream().noneMatch(each -> fits(each, value))) {
              throw new InputException(
                  "no part has the %s %s.%s"
                      .formatted(name, Spelling.quote(value), hint(value, known)));
            }
          }
          left.removeIf(each -> values.stream().noneMatch(value -> fits(field(name, each), value)));
        });
    if (left.isEmpty()) {
      throw new InputException(
          wanted.entrySet().stream()
              .map(each -> each.getKey() + " " + String.join(" or ", each.getValue()))
              .collect(Collectors.joining(" and ", "no part has ", ". Leave out a filter.")));
    }
    return left;
  }

  private static String hint(String value, List<String> known) {
    String hint = Spelling.hint(value, known);
    return hint.isEmpty() ? " 'waybench parts' lists them." : hint;
  }

  /** A series with two names, such as "MX/LRX", answers to each of them. */
  private static boolean fits(String field, String value) {
    return field.equalsIgnoreCase(value)
        || Stream.of(field.split("/")).anyMatch(value::equalsIgnoreCase);
  }

  private static String field(String name, Choice choice) {
    return FIELDS.getOrDefault(name, each -> "").apply(choice);
  }
}
