package org.waybench.materials;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;

/**
 * The properties of a catalogue part that are text. They are never read as numbers: the stock
 * numbers 0815 and 815 differ.
 *
 * @since 1.1
 */
public enum PartText {
  MAKER("maker", "Maker"),
  SERIES("series", "Series"),
  MODEL("model", "Model"),
  EDITION("edition", "Catalogue edition"),
  PAGE("page", "Page"),
  SHAPE("shape", "Shape"),
  ELEMENT("element", "Rolling element", "ball", "roller"),
  /**
   * How the maker puts the preload P into the life under a load F. "added": F + P. "lift-off": P (1
   * + F / 2.8 P)^1.5 up to F = 2.8 P, and F above.
   */
  PRELOAD_RULE("preloadRule", "Maker's rule for preload", "added", "lift-off"),
  /**
   * How the maker combines a radial and a lateral load for the life. "sum" adds their magnitudes.
   * "larger-plus-0.6" adds 0.6 of the smaller to the larger. The static load is the sum in both.
   */
  LOAD_RULE("loadRule", "Maker's rule for combined loads", "sum", "larger-plus-0.6"),
  /** "whole-friction" includes the rolling friction of a greased block without load. */
  SEAL_DRAG_MEANING(
      "sealDragMeaning", "Meaning of the seal drag", "seals", "seals-at-most", "whole-friction"),
  /** "double" also for two halves with an offset lead: each direction has balls of its own. */
  NUT("nut", "Kind of nut", "single", "double"),
  STOCK_NUMBER("stockNumber", "Stock number"),
  CURRENCY("currency", "Currency");

  private final String id;
  private final String label;
  private final List<String> words;

  PartText(String id, String label, String... words) {
    this.id = id;
    this.label = label;
    this.words = List.of(words);
  }

  public static Optional<PartText> named(String id) {
    return Stream.of(values()).filter(each -> each.id.equals(id)).findFirst();
  }

  /** The name in tables and documents. */
  public String id() {
    return id;
  }

  public String label() {
    return label;
  }

  /** The entry's text; empty if it has none. */
  public String of(Material entry) {
    Material.Sourced given = entry.values().get(id);
    return given == null ? "" : given.value();
  }

  /** The text as it is stored. Where only certain words are allowed, any other is refused. */
  String checked(String text) {
    return words.isEmpty()
        ? text
        : words.stream()
            .filter(text::equalsIgnoreCase)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "%s is unknown. Write %s."
                            .formatted(Spelling.quote(text), String.join(" or ", words))));
  }
}
