package org.waybench.git;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.waybench.model.EmbeddedMaterial;

/** Finds the elements that one side deleted and that the other has since changed or put to use. */
record Deletions(Version base, Version deleter, Version keeper) {
  /** The conflicts, by the ids of the elements that stay until they are resolved. */
  Map<Set<String>, Clash> contested(boolean oursDeleted) {
    Map<Set<String>, Clash> clashes = new LinkedHashMap<>();
    for (Set<String> group : groups()) {
      Map<Cell, String> deleting = new LinkedHashMap<>();
      Set<String> reasons = new LinkedHashSet<>();
      for (String id : keeper.parts().keySet()) {
        if (group.contains(id)) {
          deleting.put(new Cell(id, Part.PLACE), "");
          changes(id).ifPresent(reasons::add);
        } else {
          for (Cell use : newUses(id, group)) {
            reasons.add(
                (use.field().equals(Part.PLACE) ? "added " : "used by ") + keeper.words(id));
            if (deleter.has(id)) {
              deleting.put(use, deleter.text(use));
            }
          }
        }
      }
      if (!reasons.isEmpty()) {
        Clash.Side gone = new Clash.Side("deleted", deleting);
        Clash.Side kept = new Clash.Side("kept, " + Words.list(List.copyOf(reasons)), Map.of());
        String about = "deletion of " + keeper.words(group);
        clashes.put(
            group,
            new Clash(about, "present", oursDeleted ? gone : kept, oursDeleted ? kept : gone));
      }
    }
    return clashes;
  }

  /** The deleted elements, in the groups that hang together, as a bearing and its load cases do. */
  private List<Set<String>> groups() {
    Groups<String> groups = new Groups<>();
    for (Part part : keeper.parts().values()) {
      if (isDeleted(part.id())) {
        groups.join(part.id(), part.id());
        part.links().stream().filter(this::isDeleted).forEach(link -> groups.join(link, part.id()));
      }
    }
    return groups.all();
  }

  private boolean isDeleted(String id) {
    return base.has(id)
        && !deleter.has(id)
        && !(base.part(id).element() instanceof EmbeddedMaterial);
  }

  private Optional<String> changes(String id) {
    List<String> changes = new ArrayList<>();
    Map<String, Part.Field> was = base.shown(id);
    Map<String, Part.Field> is = keeper.shown(id);
    for (String name :
        Stream.concat(is.keySet().stream(), was.keySet().stream()).distinct().toList()) {
      Part.Field earlier = was.getOrDefault(name, Version.NONE);
      Part.Field later = is.getOrDefault(name, Version.NONE);
      if (!earlier.text().equals(later.text())) {
        changes.add(
            Words.label(name, later.parameter().or(earlier::parameter))
                + " "
                + Words.arrow(
                    Words.given(earlier, base.parts()), Words.given(later, keeper.parts())));
      }
    }
    boolean reordered =
        keeper.part(id).lists().stream()
            .filter(Part::isSequence)
            .anyMatch(list -> !base.children(id, list).equals(keeper.children(id, list)));
    if (changes.isEmpty() && (reordered || !base.fields(id).equals(keeper.fields(id)))) {
      changes.add("changed");
    }
    return changes.isEmpty()
        ? Optional.empty()
        : Optional.of(keeper.words(id) + ": " + String.join(", ", changes));
  }

  /** The element's links into the group, where the keeper changed them or the list around them. */
  private List<Cell> newUses(String id, Set<String> group) {
    List<Cell> cells = keeper.fields(id).keySet().stream().map(name -> new Cell(id, name)).toList();
    return cells.stream()
        .filter(cell -> keeper.field(cell).links().stream().anyMatch(group::contains))
        .filter(
            link ->
                cells.stream()
                    .filter(cell -> cell.head().equals(link.head()))
                    .anyMatch(cell -> !keeper.text(cell).equals(base.text(cell))))
        .toList();
  }
}
