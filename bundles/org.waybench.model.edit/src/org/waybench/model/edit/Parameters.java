package org.waybench.model.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Range;

/** Reads the parameters that an Ecore class declares in its attributes' annotations. */
public final class Parameters {
  private static final String ANNOTATION = "urn:waybench:parameter";
  private static final Map<EClass, List<Parameter>> CACHE = new ConcurrentHashMap<>();

  private Parameters() {}

  /** The class's parameters, inherited ones first. */
  public static List<Parameter> of(EClass type) {
    return CACHE.computeIfAbsent(
        type,
        key ->
            key.getEAllAttributes().stream()
                .filter(attribute -> attribute.getEAnnotation(ANNOTATION) != null)
                .map(Parameters::declared)
                .toList());
  }

  /** The texts of the parameters that the object sets, by name. */
  public static Map<String, String> given(EObject object) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (Parameter parameter : of(object.eClass())) {
      if (object.eGet(object.eClass().getEStructuralFeature(parameter.name()))
              instanceof String text
          && !text.isBlank()) {
        texts.put(parameter.name(), text);
      }
    }
    return texts;
  }

  /**
   * Whether the class declares the parameter with {@code ofPart}: its value describes one catalogue
   * part, and holds for no other.
   *
   * @since 1.1
   */
  public static boolean isOfPart(EClass type, Parameter parameter) {
    return Boolean.parseBoolean(
        type.getEStructuralFeature(parameter.name())
            .getEAnnotation(ANNOTATION)
            .getDetails()
            .get("ofPart"));
  }

  private static Parameter declared(EAttribute attribute) {
    Map<String, String> details = attribute.getEAnnotation(ANNOTATION).getDetails().map();
    UnaryOperator<String> text = key -> details.getOrDefault(key, "");
    Function<String, List<String>> words =
        key -> Stream.of(text.apply(key).split("\\s+")).filter(word -> !word.isEmpty()).toList();
    String name = attribute.getName();
    try {
      if (attribute.getEType() != EcorePackage.Literals.ESTRING || attribute.isMany()) {
        throw new InputException("a parameter must be a single EString.");
      }
      Parameter.Form form = form(text.apply("kind"));
      Kind kind = form == Parameter.Form.QUANTITY ? kind(text.apply("kind")) : Kind.NUMBER;
      return new Parameter(
          name,
          details.getOrDefault("label", name),
          details.getOrDefault("group", "Parameters"),
          text.apply("help"),
          form,
          kind,
          Range.parse(details.getOrDefault("range", "(,)"), kind),
          Range.parse(details.getOrDefault("usual", "(,)"), kind),
          words.apply("choices"),
          words.apply("needs"),
          text.apply("default"),
          text.apply("example"),
          Boolean.parseBoolean(text.apply("required")),
          words.apply("replaces"));
    } catch (InputException e) {
      throw e.at("the declaration of " + name);
    }
  }

  private static Parameter.Form form(String kind) {
    return switch (kind) {
      case "count" -> Parameter.Form.COUNT;
      case "choice" -> Parameter.Form.CHOICE;
      case "material" -> Parameter.Form.MATERIAL;
      case "table" -> Parameter.Form.TABLE;
      case "text" -> Parameter.Form.TEXT;
      default -> Parameter.Form.QUANTITY;
    };
  }

  private static Kind kind(String name) {
    List<String> kinds = Stream.of(Kind.values()).map(Kind::name).toList();
    if (!kinds.contains(name)) {
      throw new InputException(Spelling.quote(name) + " is no kind." + Spelling.hint(name, kinds));
    }
    return Kind.valueOf(name);
  }
}
