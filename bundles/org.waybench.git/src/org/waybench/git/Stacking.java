package org.waybench.git;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;

/** Merges how the axes of a machine stand on each other. */
record Stacking(Version base, Version ours, Version theirs, Map<Cell, Part.Field> merged) {
  static final String CARRIED_BY = "carriedBy";

  /** The fields of an axis whose meaning depends on its carrier. */
  static final List<String> ON_CARRIER =
      List.of("direction", "originX", "originY", "originZ", "incline", "bank", "carries");

  /**
   * If any version has several axes, puts all axes of every version into one list. An axis then
   * keeps its place when it becomes the first. {@link Edits} makes one the first again.
   */
  static void listAxes(List<Assembly> versions) {
    if (versions.stream().anyMatch(each -> !each.getFurtherAxes().isEmpty())) {
      versions.stream()
          .filter(each -> each.getCarriage() != null)
          .forEach(each -> each.getFurtherAxes().add(0, each.getCarriage()));
    }
  }

  /**
   * If the changes of both sides together make axes carry each other, keeps our stacking in the
   * merged cells, and moves theirs to a conflict.
   */
  Optional<Clash> breakRing() {
    List<String> axes =
        ours.parts().values().stream()
            .filter(part -> part.element() instanceof Carriage && stays(part.id()))
            .map(Part::id)
            .toList();
    if (axes.stream().noneMatch(this::isInNewRing)) {
      return Optional.empty();
    }
    List<String> moved = axes.stream().filter(this::hasTwoCarriers).toList();
    List<Cell> cells =
        moved.stream()
            .flatMap(
                id ->
                    Stream.concat(Stream.of(CARRIED_BY), ON_CARRIER.stream())
                        .map(field -> new Cell(id, field)))
            .filter(merged::containsKey)
            .toList();
    cells.forEach(cell -> merged.put(cell, ours.field(cell)));
    return Optional.of(
        new Clash(
            "stacking of " + ours.names(moved) + ", which would carry each other",
            words(base, moved),
            side(ours, moved, cells),
            side(theirs, moved, cells)));
  }

  private boolean stays(String id) {
    return merged.containsKey(new Cell(id, Part.PLACE));
  }

  private boolean hasTwoCarriers(String axis) {
    Cell cell = new Cell(axis, CARRIED_BY);
    return theirs.has(axis)
        && !ours.text(cell).equals(theirs.text(cell))
        && Stream.of(ours, theirs)
            .flatMap(side -> side.field(cell).links().stream())
            .allMatch(this::stays);
  }

  private boolean isInNewRing(String axis) {
    return isInRing(axis, cell -> merged.getOrDefault(cell, Version.NONE).text())
        && !isInRing(axis, ours::text)
        && !isInRing(axis, theirs::text);
  }

  private static boolean isInRing(String axis, Function<Cell, String> texts) {
    Set<String> seen = new HashSet<>();
    String next = axis;
    while (!next.isEmpty() && seen.add(next)) {
      next = texts.apply(new Cell(next, CARRIED_BY));
    }
    return next.equals(axis);
  }

  private static Clash.Side side(Version version, List<String> axes, List<Cell> cells) {
    Map<Cell, String> edits = new LinkedHashMap<>();
    cells.forEach(cell -> edits.put(cell, version.text(cell)));
    return new Clash.Side(words(version, axes), edits);
  }

  private static String words(Version version, List<String> axes) {
    return axes.stream()
        .filter(version::has)
        .map(
            id -> {
              Part.Field carrier = version.field(new Cell(id, CARRIED_BY));
              return Words.name(id, version.parts())
                  + " on "
                  + (carrier.text().isEmpty()
                      ? "the ground"
                      : Words.value(carrier, version.parts()));
            })
        .collect(Collectors.joining(", "));
  }
}
