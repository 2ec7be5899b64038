package org.waybench.materials;

import java.util.List;
import java.util.stream.Stream;

/** Finds catalogue parts by the names that their makers print. */
final class ModelNames {
  private ModelNames() {}

  /** The parts with this model name, with or without the maker. Case and spaces do not count. */
  static List<Material> fitting(String name, List<Material> entries) {
    String wanted = name.replace(" ", "");
    return entries.stream()
        .filter(each -> each.category().equals("part"))
        .filter(
            each ->
                Stream.of(model(each), each.name())
                    .anyMatch(printed -> printed.replace(" ", "").equalsIgnoreCase(wanted)))
        .toList();
  }

  /** What tells the part from another of the same name: its edition, or else its first source. */
  static String edition(Material part) {
    String edition = PartText.EDITION.of(part);
    return edition.isEmpty()
        ? part.values().values().stream().map(Material.Sourced::source).findFirst().orElse("")
        : edition;
  }

  /** A part without a model is taken to be named by maker and model, as in "THK HSR35LA". */
  private static String model(Material part) {
    String model = PartText.MODEL.of(part);
    return model.isEmpty() ? part.name().substring(part.name().indexOf(' ') + 1) : model;
  }
}
