package org.waybench.materials;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.waybench.core.units.Kind;

/**
 * How a design's copy of an entry stands to the libraries at hand.
 *
 * @param current the entry as its library has it now, if that is known
 * @param changes the properties whose value or source differs
 */
public record Standing(
    Material copy, State state, Optional<Material> current, List<Change> changes) {
  /** What became of the entry. */
  public enum State {
    /** The library has the same values and sources, under whatever version. */
    CURRENT,
    CHANGED,
    /** The library is there, and has no such entry. */
    WITHDRAWN,
    /** The library is not installed. */
    ABSENT,
    /** Several libraries have its library's id, and none has these values. */
    AMBIGUOUS
  }

  /**
   * One property in the copy and in the library.
   *
   * @param ofValue false if only the source differs
   */
  public record Change(
      String property,
      Optional<Material.Sourced> before,
      Optional<Material.Sourced> after,
      boolean ofValue) {}

  public static Standing of(Material copy, Libraries libraries) {
    List<Standing> found =
        libraries.matches(copy.qualifiedId()).stream()
            .map(entry -> between(copy, entry, libraries))
            .toList();
    if (found.size() == 1) {
      return found.getFirst();
    }
    State otherwise =
        !found.isEmpty()
            ? State.AMBIGUOUS
            : libraries.called(copy.library()).isEmpty() ? State.ABSENT : State.WITHDRAWN;
    return found.stream()
        .filter(each -> each.state == State.CURRENT)
        .findFirst()
        .orElse(new Standing(copy, otherwise, Optional.empty(), List.of()));
  }

  /** The standing in a sentence or two. */
  public String text() {
    String origin =
        "%s was copied from the library %s, version %s"
            .formatted(copy.name(), copy.library(), copy.libraryVersion());
    String kept = " The design uses the values embedded in it.";
    return switch (state) {
      case CURRENT -> origin + ". The installed library has the same values.";
      case ABSENT -> origin + ", which is not installed." + kept;
      case WITHDRAWN -> origin + ". The installed library has no such entry." + kept;
      case AMBIGUOUS ->
          origin + ". Several installed libraries have that id, and none has these values." + kept;
      case CHANGED ->
          "%s. The library has changed: the installed version %s has %s.%s"
              .formatted(origin, current.orElseThrow().libraryVersion(), summary(), kept);
    };
  }

  private String summary() {
    return changes.stream()
        .map(
            change ->
                change.ofValue
                    ? "%s %s (here %s)"
                        .formatted(change.property, value(change.after), value(change.before))
                    : "another source for " + change.property)
        .collect(Collectors.joining(", "));
  }

  /** A value as written, or a word for its absence. */
  public static String value(Optional<Material.Sourced> value) {
    return value.map(Material.Sourced::value).orElse("not given");
  }

  private static Standing between(Material copy, Material entry, Libraries libraries) {
    Set<String> properties = new LinkedHashSet<>(copy.values().keySet());
    properties.addAll(entry.values().keySet());
    List<Change> changes = new ArrayList<>();
    for (String property : properties) {
      Optional<Material.Sourced> before = Optional.ofNullable(copy.values().get(property));
      Optional<Material.Sourced> after = Optional.ofNullable(entry.values().get(property));
      if (!before.equals(after)) {
        Kind kind = libraries.property(property).map(Property::kind).orElse(Kind.NUMBER);
        boolean same =
            before.isPresent()
                && after.isPresent()
                && (libraries.isText(property)
                    ? before.get().value().equals(after.get().value())
                    : before.get().si(kind) == after.get().si(kind));
        if (!same || !before.get().source().equals(after.get().source())) {
          changes.add(new Change(property, before, after, !same));
        }
      }
    }
    return new Standing(
        copy,
        changes.isEmpty() ? State.CURRENT : State.CHANGED,
        Optional.of(entry),
        List.copyOf(changes));
  }
}
