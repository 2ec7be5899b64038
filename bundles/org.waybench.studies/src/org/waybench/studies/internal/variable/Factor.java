package org.waybench.studies.internal.variable;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Value;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Numbers;
import org.waybench.core.units.Quantity;
import org.waybench.core.units.Range;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.Inputs;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Carriage;
import org.waybench.model.Element;
import org.waybench.model.Study;
import org.waybench.model.Variable;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Parameters;
import org.waybench.model.edit.Slot;
import org.waybench.studies.Studies;

/**
 * A variable, with the places in the document that it sets. Its values are {@link Double}s in SI,
 * or texts for a parameter that is not numeric.
 *
 * @param slots one, or that of each load case of a bearing
 * @param output how its values are shown
 */
public record Factor(Variable variable, List<Slot> slots, Output output) {
  /** A value with more digits than these was drawn or computed, and not chosen. */
  private static final int ROUND_DIGITS = 7;

  /** Every parameter of a document that bears on a result. */
  public static List<Slot> slots(Assembly assembly) {
    return Elements.all(assembly).stream().flatMap(element -> variable(element).stream()).toList();
  }

  /** The factors of a study, of which there are between one and the given number. */
  public static List<Factor> of(Study study, int most) {
    List<Variable> variables = variables(study);
    if (variables.isEmpty()) {
      throw new InputException("the study varies nothing. Add a parameter.");
    }
    if (variables.size() > most) {
      throw new InputException(
          "the study varies %d parameters, but %d is the most.".formatted(variables.size(), most));
    }
    List<Factor> factors = new ArrayList<>();
    for (Variable variable : variables) {
      List<Slot> slots = within(variable, () -> places(variable));
      Parameter parameter = slots.getFirst().parameter();
      String name = name(variable);
      Output output =
          Output.of(
              name,
              name.equals(parameter.name())
                  ? parameter.label()
                  : owner(variable) + ": " + parameter.label(),
              parameter.kind(),
              parameter.help());
      if (factors.stream().anyMatch(other -> !Collections.disjoint(other.slots, slots))) {
        throw new InputException("parameter", parameter.name() + " is varied twice.");
      }
      factors.add(new Factor(variable, slots, output));
    }
    return factors;
  }

  /** See {@link Studies#name}. */
  public static String name(Variable variable) {
    String parameter = parameterName(variable);
    return namesakes(variable).findAny().isPresent()
        ? owner(variable) + "." + parameter
        : parameter;
  }

  private static String parameterName(Variable variable) {
    return Objects.toString(variable.getParameter(), "").strip();
  }

  /** The subjects of the study's other variables on a parameter of the same name. */
  private static Stream<Element> namesakes(Variable variable) {
    return variables((Study) variable.eContainer()).stream()
        .filter(other -> other != variable && other.getSubject() != null)
        .filter(other -> parameterName(other).equals(parameterName(variable)))
        .map(Variable::getSubject);
  }

  /** The name of the subject or, if that does not tell it from another, its id. */
  private static String owner(Variable variable) {
    String label = Elements.path(variable.getSubject());
    return namesakes(variable).map(Elements::path).anyMatch(label::equals)
        ? variable.getSubject().getId()
        : label;
  }

  /** An element's own settings, checked against their declarations. */
  public static Inputs settings(Element element) {
    return Inputs.of(
        Parameters.of(element.eClass()),
        Parameters.given(element),
        key -> {
          throw new InputException("a study has no materials of its own.");
        });
  }

  /** The value of a numeric parameter in the document, or its default. */
  public static OptionalDouble nominal(Slot slot) {
    Parameter parameter = slot.parameter();
    boolean replaced =
        Slot.of(slot.element()).stream()
            .anyMatch(other -> parameter.excludes(other.parameter()) && !other.text().isBlank());
    String text = slot.text().isBlank() && !replaced ? parameter.fallback() : slot.text();
    return text.isBlank() || !parameter.isNumeric()
        ? OptionalDouble.empty()
        : OptionalDouble.of(parameter.si(text));
  }

  /** The value in the document, if all its places have the same. */
  public OptionalDouble nominal() {
    List<OptionalDouble> all = slots.stream().map(slot -> nominal(slot)).distinct().toList();
    return all.size() == 1 ? all.getFirst() : OptionalDouble.empty();
  }

  public Parameter parameter() {
    return slots.getFirst().parameter();
  }

  /** Reads the variable's settings. An error names the variable. */
  public <T> T read(Function<Inputs, T> reader) {
    return within(variable, () -> reader.apply(settings(variable)));
  }

  /** The setting "from" or "to", in SI. */
  public double end(Inputs settings, String name) {
    if (!parameter().isNumeric() || !parameter().choices().isEmpty()) {
      throw new InputException(
          "values", "it has no range. List its values; it takes " + parameter().accepts() + ".");
    }
    if (!settings.has(name)) {
      throw new InputException(name, name + " is missing. Give both from and to.");
    }
    return parameter().si(settings.word(name));
  }

  /** The settings "from" and "to" in SI, of which the first must be the lower. */
  public Range bounds(Inputs settings) {
    double from = end(settings, "from");
    double to = end(settings, "to");
    if (from >= to) {
      throw new InputException(
          "to",
          "from, %s, must be below to, %s.".formatted(settings.word("from"), settings.word("to")));
    }
    return new Range(from, true, to, true);
  }

  /** The setting "values", without repeats. A number without a unit has that of the last. */
  public List<Object> listed(Inputs settings) {
    return List.copyOf(texts(settings).keySet());
  }

  /** The same values, each with its text. Numbers rise, and words keep their order. */
  public Map<Object, String> texts(Inputs settings) {
    List<String> texts = Elements.listed(settings.word("values"));
    if (texts.isEmpty()) {
      throw new InputException("values", "the list of values is empty.");
    }
    Parameter parameter = parameter();
    Map<Object, String> values = parameter.isNumeric() ? new TreeMap<>() : new LinkedHashMap<>();
    for (String text : texts) {
      if (parameter.isNumeric()) {
        String whole =
            Quantity.parse(text).orUnit(Quantity.parse(texts.getLast()).unit()).toString();
        values.put(parameter.si(whole), whole);
      } else {
        values.put(parameter.tidy(text), parameter.tidy(text));
      }
    }
    return values;
  }

  /** The kind of a difference between two values. */
  public Kind differenceKind() {
    return output.kind() == Kind.TEMPERATURE ? Kind.TEMPERATURE_CHANGE : output.kind();
  }

  public Value value(Object value) {
    return value instanceof Double si
        ? new Value(output, si, "", digits(si))
        : new Value(output, Double.NaN, value.toString());
  }

  /** A round value keeps all its digits: four cannot tell the limits of 160 mm h6 apart. */
  private int digits(double si) {
    double shown = output.kind().display(si, UnitSystem.METRIC);
    int needed = new BigDecimal(Numbers.format(shown, 12)).stripTrailingZeros().precision();
    return needed > ROUND_DIGITS ? Kind.DIGITS : Math.max(needed, Kind.DIGITS);
  }

  /** The value as a document could store it, to the last digit that matters. */
  public String text(Object value) {
    Kind kind = output.kind();
    return value instanceof Double si
        ? new Quantity(
                Numbers.format(kind.display(si, UnitSystem.METRIC), 12),
                kind.unit(UnitSystem.METRIC))
            .toString()
        : value.toString();
  }

  public Plot.Axis axis(boolean logarithmic) {
    return new Plot.Axis(output.label(), output.kind(), logarithmic);
  }

  private static <T> T within(Variable variable, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      String name = Objects.toString(variable.getParameter(), Elements.label(variable));
      String message = String.valueOf(e.getMessage());
      throw message.startsWith(name + ":")
          ? e
          : new InputException(e.parameter(), name + ": " + message);
    }
  }

  private static List<Slot> places(Variable variable) {
    String name = settings(variable).word("parameter").strip();
    Element subject = variable.getSubject();
    if (subject == null) {
      throw new InputException(
          "subject", "the variable has no subject. Choose the element that has this parameter.");
    }
    List<Slot> all = reach(subject);
    List<Slot> found = all.stream().filter(slot -> slot.parameter().name().equals(name)).toList();
    if (found.isEmpty()) {
      throw new InputException(
          "parameter",
          "%s has no such parameter to vary.%s"
              .formatted(
                  Elements.label(subject),
                  Spelling.hint(
                      name,
                      all.stream().map(slot -> slot.parameter().name()).distinct().toList())));
    }
    return found;
  }

  /** What a variable with this subject can set: for a bearing, its load cases' conditions too. */
  static List<Slot> reach(Element subject) {
    List<Slot> all = new ArrayList<>(variable(subject));
    if (subject instanceof Bearing bearing) {
      Elements.cases(bearing).forEach(each -> all.addAll(variable(each)));
    }
    return all;
  }

  private static List<Slot> variable(Element element) {
    boolean ofAxis =
        Stream.<EObject>iterate(element, Objects::nonNull, EObject::eContainer)
            .anyMatch(Carriage.class::isInstance);
    return Slot.of(element).stream()
        .filter(slot -> slot.parameter().form() != Parameter.Form.TABLE)
        .filter(
            slot ->
                slot.holder() != element
                    || ofAxis && slot.parameter().form() != Parameter.Form.TEXT)
        .toList();
  }

  /** The variables of any study. A sweep's first is its x axis. */
  public static List<Variable> variables(Study study) {
    return study.eContents().stream()
        .filter(Variable.class::isInstance)
        .map(Variable.class::cast)
        .toList();
  }
}
