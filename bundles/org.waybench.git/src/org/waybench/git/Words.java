package org.waybench.git;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;
import org.waybench.materials.PartText;
import org.waybench.model.Assembly;
import org.waybench.model.Element;
import org.waybench.model.EmbeddedMaterial;
import org.waybench.model.Study;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;

/** Names elements and values as a designer would, and tells when two texts mean the same. */
final class Words {
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s([^\\s=<>]++)\\s*+=\\s*+([\"'])(.*?)\\2", Pattern.DOTALL);
  private static final int LISTED = 3;
  private static final Set<String> PROSE = Set.of("name", "notes");

  private Words() {}

  /** Such as: load case "Pressing". */
  static String element(Element element) {
    String kind =
        switch (element) {
          case Assembly root -> "design";
          case EmbeddedMaterial material -> "material";
          default -> spaced(element.eClass().getName());
        };
    return kind
        + " "
        + quoted(Elements.label(element))
        + owner(element).map(each -> " of " + quoted(Elements.label(each))).orElse("");
  }

  /** Many studies vary the same parameter, and many axes have a "Block 1". */
  private static Optional<Element> owner(Element element) {
    if (element.eContainer() instanceof Study study) {
      return Optional.of(study);
    }
    return Elements.path(element).equals(Elements.label(element))
        ? Optional.empty()
        : Axes.around(element).map(Element.class::cast);
  }

  static String quoted(String text) {
    return '"' + text + '"';
  }

  /** A label as it stands inside a sentence. */
  static String lower(String label) {
    return label.matches("\\p{Lu}\\p{Ll}.*")
        ? Character.toLowerCase(label.charAt(0)) + label.substring(1)
        : label;
  }

  /** The name of a field without that of the design, conditions or list that holds it. */
  static String parameter(String field) {
    return field.substring(field.indexOf('.') + 1).replaceFirst("\\.value$", "");
  }

  static String label(String field, Optional<Parameter> parameter) {
    return parameter.map(each -> lower(each.label())).orElseGet(() -> spaced(parameter(field)));
  }

  /** A field's text, with names in place of ids. */
  static String value(Part.Field field, Map<String, Part> parts) {
    if (field.links().isEmpty()) {
      return field.text();
    }
    return field.links().stream().map(id -> name(id, parts)).collect(Collectors.joining(", "));
  }

  /** The same, with words for an empty field. */
  static String given(Part.Field field, Map<String, Part> parts) {
    return field.text().isEmpty() ? "not given" : value(field, parts);
  }

  /** The first few items, and how many more there are. */
  static String list(List<String> items) {
    return items.size() <= LISTED + 1
        ? String.join(", ", items)
        : String.join(", ", items.subList(0, LISTED)) + " and " + (items.size() - LISTED) + " more";
  }

  static String name(String id, Map<String, Part> parts) {
    Part part = parts.get(id);
    return part == null ? id : quoted(Elements.path(part.element()));
  }

  /** The attributes in the XML text of a type that is not installed. */
  static Map<String, String> attributes(String source) {
    Map<String, String> found = new LinkedHashMap<>();
    ATTRIBUTE
        .matcher(source)
        .results()
        .forEach(each -> found.merge(each.group(1), each.group(3), (a, b) -> a + ", " + b));
    return found;
  }

  /** Whether the texts are one value: in two units, say, or once given and once the default. */
  static boolean same(String field, Optional<Parameter> parameter, String one, String other) {
    String fallback = parameter.map(Parameter::fallback).orElse("");
    String first = one.isBlank() ? fallback : one;
    String second = other.isBlank() ? fallback : other;
    if (first.equals(second)) {
      return true;
    }
    if (PROSE.contains(field) || parameter.isEmpty() && !field.endsWith(".value")) {
      return false;
    }
    if (Stream.of(field.split("[./]")).anyMatch(name -> PartText.named(name).isPresent())
        && parameter.isEmpty()) {
      return false;
    }
    // A limit or a material's value has no declared kind: it must agree in every kind that fits.
    List<Kind> kinds =
        parameter
            .filter(Parameter::isNumeric)
            .map(each -> List.of(each.kind()))
            .orElse(List.of(Kind.values()));
    List<Kind> fitting = kinds.stream().filter(kind -> !Double.isNaN(si(first, kind))).toList();
    return !fitting.isEmpty()
        && fitting.stream().allMatch(kind -> si(first, kind) == si(second, kind));
  }

  /** Such as "0.3 -> 0.25 mm": a unit that both share stands once. */
  static String arrow(String before, String after) {
    Matcher unit = Pattern.compile("[-\\d.e]+( .+)").matcher(before);
    boolean shared = unit.matches() && after.matches("[-\\d.e]+" + Pattern.quote(unit.group(1)));
    return TableChange.of(before, after)
        .orElse((shared ? before.substring(0, unit.start(1)) : before) + " -> " + after);
  }

  private static double si(String text, Kind kind) {
    try {
      return Quantity.parse(text).si(kind);
    } catch (InputException e) {
      return Double.NaN;
    }
  }

  private static String spaced(String name) {
    return name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|\\.", " ").toLowerCase(Locale.ROOT);
  }
}
