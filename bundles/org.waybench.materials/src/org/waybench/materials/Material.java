package org.waybench.materials;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.waybench.core.InputException;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;

/**
 * One entry of a library: a solid, a friction pair, an oil or a catalogue part.
 *
 * @param category "solid", "pair", "oil" or "part"
 * @param values by property name
 */
public record Material(
    String id,
    String name,
    String category,
    String library,
    String libraryVersion,
    Map<String, Sourced> values) {

  /** A quantity or a {@link PartText} as the library writes it, and where it comes from. */
  public record Sourced(String value, String source) {
    /** The value in SI, or NaN if a design file holds something that cannot be read. */
    public double si(Kind kind) {
      try {
        return Quantity.parse(value).si(kind);
      } catch (InputException e) {
        return Double.NaN;
      }
    }
  }

  public Material {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  /** The id that tells this entry from one of the same id in another library. */
  public String qualifiedId() {
    return library + "/" + id;
  }

  /** A property in SI, if the entry has it. */
  public OptionalDouble find(String property, Kind kind) {
    Sourced sourced = values.get(property);
    if (sourced == null) {
      return OptionalDouble.empty();
    }
    try {
      double si = Quantity.parse(sourced.value()).si(kind);
      MaterialProperty.named(property).ifPresent(known -> known.check(si));
      return OptionalDouble.of(si);
    } catch (InputException e) {
      throw e.at(name + ", " + property);
    }
  }

  /** The value under a key in SI, checked against the property's range. */
  OptionalDouble find(String key, Property property) {
    OptionalDouble si = find(key, property.kind());
    try {
      si.ifPresent(property::check);
    } catch (InputException e) {
      throw e.at(name + ", " + key);
    }
    return si;
  }

  /** A known property in SI, if the entry has it. */
  public OptionalDouble find(MaterialProperty property) {
    return find(property.id(), property.kind());
  }

  /** A property in SI that the calculation cannot do without. */
  public double get(MaterialProperty property) {
    return find(property)
        .orElseThrow(() -> new InputException(name + " has no value for " + property.id() + "."));
  }

  /** The needs that the entry does not meet. A need "a|b" is met by either property. */
  public List<String> lacks(List<String> needs) {
    return needs.stream()
        .filter(need -> Stream.of(need.split("\\|")).noneMatch(values::containsKey))
        .toList();
  }
}
