package org.waybench.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.results.Finding;
import org.waybench.materials.Material;

/** An immutable snapshot of parameter values in SI, with defaults filled in. */
public final class Inputs {
  private final Map<String, Object> values;
  private final boolean quick;

  /** The names of the values that have been read, if they are watched. Copies share the set. */
  private final Optional<Set<String>> read;

  private Inputs(Map<String, Object> values, boolean quick, Optional<Set<String>> read) {
    this.read = read;
    this.values = values;
    this.quick = quick;
  }

  /**
   * Checks texts against their declarations and converts them.
   *
   * @param materials finds a material by the key that a parameter gives
   * @throws InputException for the first parameter that cannot be used
   */
  public static Inputs of(
      List<Parameter> parameters, Map<String, String> texts, Function<String, Material> materials) {
    List<String> names = parameters.stream().map(Parameter::name).toList();
    for (String name : texts.keySet()) {
      if (!names.contains(name)) {
        throw new InputException(
            "there is no parameter " + Spelling.quote(name) + "." + Spelling.hint(name, names));
      }
    }
    Predicate<Parameter> given = each -> !texts.getOrDefault(each.name(), "").isBlank();
    List<Parameter> allGiven = parameters.stream().filter(given).toList();
    Map<String, Object> values = new HashMap<>();
    List<Parameter> missing = new ArrayList<>();
    for (Parameter parameter : parameters) {
      String name = parameter.name();
      Optional<Parameter> rival = rival(parameter, allGiven);
      if (given.test(parameter)) {
        if (rival.isPresent()) {
          throw new InputException(
              name, "give " + name + " or " + rival.get().name() + ", not both.");
        }
        values.put(name, convert(parameter, texts.getOrDefault(name, ""), materials));
      } else if (rival.isEmpty() && !parameter.fallback().isEmpty()) {
        values.put(name, convert(parameter, parameter.fallback(), materials));
      } else if (rival.isEmpty() && parameter.required()) {
        missing.add(parameter);
      }
    }
    refuseMissing(missing, parameters);
    return new Inputs(values, false, Optional.empty());
  }

  /** Whether the parameter is given or has a default. */
  public boolean has(String name) {
    return values.containsKey(name);
  }

  /** A quantity in SI. Throws an {@link InputException} that asks for it if it is not given. */
  public double number(String name) {
    return (Double) get(name);
  }

  /** A quantity in SI, or the given value if there is none. */
  public double number(String name, double otherwise) {
    return has(name) ? number(name) : otherwise;
  }

  public int count(String name) {
    return (int) number(name);
  }

  /** A choice or a text. */
  public String word(String name) {
    return (String) get(name);
  }

  public Material material(String name) {
    return (Material) get(name);
  }

  /** Warnings for the values that are allowed but hard to believe. */
  public List<Finding> doubts(List<Parameter> parameters) {
    List<Finding> doubts = new ArrayList<>();
    for (Parameter parameter : parameters) {
      if (parameter.isNumeric() && values.get(parameter.name()) instanceof Double si) {
        parameter.doubt(si).ifPresent(doubts::add);
      }
    }
    return doubts;
  }

  /** Whether the caller runs many solves, and has no use for advice that is costly to compute. */
  public boolean isQuick() {
    return quick;
  }

  /** The same values, for one of many solves. */
  public Inputs quick() {
    return new Inputs(values, true, read);
  }

  /** With one quantity changed, in SI. The value is not checked. */
  public Inputs with(String name, double si) {
    return changed(copy -> copy.put(name, si));
  }

  /** With one choice changed. The value is not checked. */
  public Inputs with(String name, String word) {
    return changed(copy -> copy.put(name, word));
  }

  public Inputs without(String name) {
    return changed(copy -> copy.remove(name));
  }

  /**
   * The same values, with a record of which ones are read from them or from their changed copies.
   *
   * @since 1.1
   */
  public Inputs watched() {
    return new Inputs(values, quick, Optional.of(ConcurrentHashMap.newKeySet()));
  }

  Inputs unwatched() {
    return new Inputs(values, quick, Optional.empty());
  }

  /** Whether a watched value has been read. To ask whether it is given does not read it. */
  boolean wasRead(String name) {
    return read.orElseThrow().contains(name);
  }

  /** Whether the parameter has a value, and one that is not its default. */
  boolean isChosen(Parameter parameter) {
    String fallback = parameter.fallback();
    if (!has(parameter.name()) || fallback.isEmpty()) {
      return has(parameter.name());
    }
    Object value = peek(parameter.name());
    if (value instanceof Material material) {
      return !fallback.equals(material.id()) && !fallback.equals(material.qualifiedId());
    }
    return !value.equals(parameter.isNumeric() ? parameter.si(fallback) : parameter.tidy(fallback));
  }

  /** With one parameter read from text, and checked. */
  Inputs with(Parameter parameter, String text, Function<String, Material> materials) {
    return changed(copy -> copy.put(parameter.name(), convert(parameter, text, materials)));
  }

  private Inputs changed(Consumer<Map<String, Object>> change) {
    Map<String, Object> copy = new HashMap<>(values);
    change.accept(copy);
    return new Inputs(copy, quick, read);
  }

  private Object get(String name) {
    read.ifPresent(names -> names.add(name));
    return peek(name);
  }

  private Object peek(String name) {
    Object value = values.get(name);
    if (value == null) {
      throw new InputException(name, name + " is missing.");
    }
    return value;
  }

  private static Optional<Parameter> rival(Parameter parameter, List<Parameter> given) {
    for (Parameter other : given) {
      if (parameter.excludes(other)) {
        return Optional.of(other);
      }
    }
    return Optional.empty();
  }

  private static void refuseMissing(List<Parameter> missing, List<Parameter> all) {
    if (missing.isEmpty()) {
      return;
    }
    List<String> wanted = new ArrayList<>();
    for (Parameter parameter : missing) {
      wanted.add(
          all.stream()
              .filter(other -> other == parameter || other.excludes(parameter))
              .map(Parameter::name)
              .collect(Collectors.joining(" or ")));
    }
    String list = wanted.stream().distinct().collect(Collectors.joining("; "));
    throw new InputException(missing.getFirst().name(), "a value is missing for: " + list + ".");
  }

  private static Object convert(
      Parameter parameter, String text, Function<String, Material> materials) {
    if (parameter.form() != Parameter.Form.MATERIAL) {
      return parameter.isNumeric() ? (Object) parameter.si(text) : parameter.tidy(text);
    }
    try {
      Material material = materials.apply(text.strip());
      List<String> lacking = material.lacks(parameter.needs());
      if (!lacking.isEmpty()) {
        throw new InputException(
            "%s cannot serve here: it has no value for %s."
                .formatted(material.name(), String.join(", ", lacking).replace("|", " or ")));
      }
      return material;
    } catch (InputException e) {
      throw parameter.refusal(e);
    }
  }
}
