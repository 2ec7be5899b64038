package org.waybench.git;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EReference;
import org.waybench.model.Element;

/** Finds two elements in a place that holds one, such as two carriages, and sets theirs aside. */
final class Rivals {
  private final Version base;
  private final Version ours;
  private final Version theirs;
  private final Map<Cell, Part.Field> merged;
  private final Set<String> involved = new HashSet<>();

  Rivals(Version base, Version ours, Version theirs, Map<Cell, Part.Field> merged) {
    this.base = base;
    this.ours = ours;
    this.theirs = theirs;
    this.merged = merged;
  }

  /** Moves each of their rivals, with what depends on it, from the merged cells to a conflict. */
  List<Clash> separate() {
    List<Clash> clashes = new ArrayList<>();
    for (Part our : ours.parts().values()) {
      if (our.element().eContainmentFeature() instanceof EReference place && !place.isMany()) {
        String parent = Part.id((Element) our.element().eContainer());
        occupant(theirs, parent, place)
            .filter(their -> !their.equals(our.id()) && stays(their) && stays(our.id()))
            .ifPresent(their -> clashes.add(separate(parent, place, our.id(), their)));
      }
    }
    return clashes;
  }

  /** Whether the choice between rivals decides on all of these elements. */
  boolean covers(Set<String> ids) {
    return involved.containsAll(ids);
  }

  private boolean stays(String id) {
    return merged.containsKey(new Cell(id, Part.PLACE));
  }

  private static Optional<String> occupant(Version version, String parent, EReference place) {
    return version.has(parent)
            && version.part(parent).element().eGet(place) instanceof Element child
        ? Optional.of(child.getId())
        : Optional.empty();
  }

  private Clash separate(String parent, EReference place, String our, String their) {
    Set<String> kept = dependants(our, ours, theirs);
    Set<String> aside = dependants(their, theirs, ours);
    involved.addAll(kept);
    involved.addAll(aside);
    Map<Cell, String> edits = new LinkedHashMap<>();
    merged.forEach(
        (cell, field) -> {
          if (aside.contains(cell.id())
              ? !field.text().isEmpty()
              : field.links().stream().anyMatch(aside::contains)) {
            edits.put(cell, field.text());
          }
        });
    edits.keySet().forEach(cell -> merged.put(cell, ours.field(cell)));
    merged.keySet().removeIf(cell -> aside.contains(cell.id()));
    edits.put(new Cell(our, Part.PLACE), "");
    return new Clash(
        place.getName() + " of " + ours.words(parent),
        occupant(base, parent, place).map(base::words).orElse("none"),
        new Clash.Side(ours.words(kept), Map.of()),
        new Clash.Side(theirs.words(aside), edits));
  }

  /** The element, and those of its side alone that lie in it or refer to it. */
  private Set<String> dependants(String id, Version side, Version other) {
    Set<String> found = new HashSet<>(Set.of(id));
    for (int size = 0; size < found.size(); ) {
      size = found.size();
      for (Part part : side.parts().values()) {
        if (!other.has(part.id())
            && stays(part.id())
            && part.links().stream().anyMatch(found::contains)) {
          found.add(part.id());
        }
      }
    }
    return found;
  }
}
