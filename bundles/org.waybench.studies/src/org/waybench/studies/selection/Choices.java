package org.waybench.studies.selection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.engine.Engine;
import org.waybench.materials.Libraries;
import org.waybench.materials.Material;
import org.waybench.materials.MaterialProperty;
import org.waybench.materials.PartProperty;
import org.waybench.materials.PreloadClass;
import org.waybench.materials.RailBlock;

/** Lists the parts and classes that a target can take, smallest first. */
final class Choices {
  /** A part that lacks a figure follows those that have it. */
  private static final Comparator<Part> SMALLEST_FIRST =
      Comparator.comparingDouble((Part part) -> part.number(PartProperty.SIZE))
          .thenComparingDouble(part -> part.number(PartProperty.BLOCK_LENGTH))
          .thenComparingDouble(part -> part.number(PartProperty.BLOCK_MASS))
          .thenComparingDouble(
              part -> part.entry().find(MaterialProperty.STATIC_RATING).orElse(Double.NaN))
          .thenComparingDouble(part -> part.number(PartProperty.AXIAL_DYNAMIC_RATING))
          .thenComparingDouble(part -> part.number(PartProperty.LEAD))
          .thenComparing(Part::key);

  private Choices() {}

  /**
   * Each part that has what the target's parameter needs, in each of its classes from the lightest.
   * Where the design holds a copy of a part, that counts, as it does in a solve.
   *
   * @throws InputException if there is no such part
   */
  static List<Choice> of(Engine engine, SelectionTarget target) {
    Libraries libraries = engine.catalogue().libraries();
    List<String> needs = target.parameter(SelectionTarget.PART).orElseThrow().needs();
    List<Part> parts = new ArrayList<>();
    for (Material entry : libraries.materials()) {
      if (entry.category().equals("part") && entry.lacks(needs).isEmpty()) {
        String key = libraries.key(entry);
        parts.add(new Part(key, engine.material(target.design(), key)));
      }
    }
    if (parts.isEmpty()) {
      throw new InputException(
          "no library has a part with %s."
              .formatted(String.join(", ", needs).replace("|", " or ")));
    }
    parts.sort(SMALLEST_FIRST);
    Optional<Parameter> preloadClass = target.parameter(SelectionTarget.PRELOAD_CLASS);
    List<Choice> choices = new ArrayList<>();
    for (Part part : parts) {
      List<String> classes = preloadClass.map(part::classes).orElse(List.of());
      for (String name : classes.isEmpty() ? List.of("") : classes) {
        choices.add(Choice.of(part.key(), part.entry(), name));
      }
    }
    return choices;
  }

  private record Part(String key, Material entry) {
    double number(PartProperty property) {
      return Choice.number(entry, property);
    }

    /** Those of the part's classes that the parameter accepts. */
    List<String> classes(Parameter parameter) {
      return RailBlock.of(entry).preloadClasses().stream()
          .map(PreloadClass::name)
          .filter(
              name ->
                  parameter.choices().isEmpty()
                      || parameter.choices().stream().anyMatch(name::equalsIgnoreCase))
          .toList();
    }
  }
}
