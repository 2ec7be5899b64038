package org.waybench.git;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EReference;
import org.waybench.model.Element;
import org.waybench.model.Variable;
import org.waybench.model.edit.Axes;

/**
 * Finds what cannot stand side by side, and sets theirs aside: two elements in a place that holds
 * one, such as two carriages; two elements of one name; and two sets of phases.
 */
final class Rivals {
  private final Version base;
  private final Version ours;
  private final Version theirs;
  private final Map<Cell, Part.Field> merged;
  private final Set<String> involved = new HashSet<>();
  private final Set<Cell> decided = new HashSet<>();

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
    Names names = new Names(ours, theirs, merged);
    for (Names.Pair pair : names.doubled()) {
      if (stays(pair.their()) && !involved.contains(pair.our())) {
        boolean separate = !theirs.has(pair.our()) && !ours.has(pair.their());
        clashes.add(separate ? separate(pair, names) : names.number(pair));
      }
    }
    return clashes;
  }

  /** Keeps our phases or trace in the merged cells, and moves theirs to one conflict. */
  Clash separatePhases(String cycle, String before) {
    List<String> our = ours.children(cycle, CycleChanges.PHASES);
    List<String> their = theirs.children(cycle, CycleChanges.PHASES);
    List<String> onlyOurs = our.stream().filter(id -> !theirs.has(id)).toList();
    Set<String> kept = dependants(onlyOurs, ours, theirs);
    Set<String> aside =
        dependants(their.stream().filter(id -> !ours.has(id)).toList(), theirs, ours);
    Map<Cell, String> edits = setAside(kept, aside);
    Set<String> shared = our.stream().filter(theirs::has).collect(Collectors.toSet());
    Cell trace = new Cell(cycle, CycleChanges.TRACE);
    for (Cell cell : List.copyOf(merged.keySet())) {
      if ((shared.contains(cell.id()) || cell.equals(trace))
          && !ours.text(cell).equals(theirs.text(cell))) {
        edits.put(cell, theirs.text(cell));
        merged.put(cell, ours.field(cell));
      }
    }
    decided.addAll(edits.keySet());
    onlyOurs.forEach(id -> edits.put(new Cell(id, Part.PLACE), ""));
    edits.put(new Cell(cycle, CycleChanges.PHASES.getName()), String.join(" ", their));
    return new Clash(
        (edits.containsKey(trace) ? "phases or trace of " : "phases of ") + ours.words(cycle),
        before,
        new Clash.Side(phases(ours, cycle, kept), Map.of()),
        new Clash.Side(phases(theirs, cycle, aside), edits));
  }

  private static String phases(Version side, String cycle, Set<String> own) {
    Set<String> all = new HashSet<>(own);
    side.children(cycle, CycleChanges.PHASES).forEach(all::remove);
    return CycleChanges.words(side, cycle) + (all.isEmpty() ? "" : "; with " + side.words(all));
  }

  /** Whether the choice between rivals decides on all the values of this conflict. */
  boolean covers(Clash clash) {
    return clash.theirs().edits().entrySet().stream()
        .allMatch(
            edit ->
                decided.contains(edit.getKey())
                    || edit.getValue().equals(clash.ours().edits().get(edit.getKey())));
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
    Set<String> kept = dependants(List.of(our), ours, theirs);
    Set<String> aside = dependants(List.of(their), theirs, ours);
    Map<Cell, String> edits = setAside(kept, aside);
    edits.put(new Cell(our, Part.PLACE), "");
    return new Clash(
        place.getName() + " of " + ours.words(parent),
        occupant(base, parent, place).map(base::words).orElse("none"),
        new Clash.Side(ours.words(kept), Map.of()),
        new Clash.Side(theirs.words(aside), edits));
  }

  private Clash separate(Names.Pair pair, Names names) {
    Set<String> kept = dependants(List.of(pair.our()), ours, theirs);
    Set<String> aside = dependants(List.of(pair.their()), theirs, ours);
    Map<Cell, String> edits = setAside(kept, aside);
    Map<Cell, String> both = new LinkedHashMap<>();
    edits.forEach(
        (cell, text) -> {
          if (aside.contains(cell.id())) {
            boolean named =
                cell.field().equals("name")
                    && !keepsItsName(theirs.part(cell.id()).element(), aside);
            both.put(cell, named ? names.free(text) : text);
          } else if (ours.field(cell).links().stream().noneMatch(kept::contains)) {
            both.put(cell, text);
          }
        });
    edits.put(new Cell(pair.our(), Part.PLACE), "");
    return new Clash(
        ours.words(pair.our()) + ", of which each side has its own",
        base.has(pair.our()) || base.has(pair.their()) ? "one of the two" : "none",
        new Clash.Side(described(ours, pair.our(), kept), Map.of()),
        new Clash.Side(described(theirs, pair.their(), aside), edits),
        theirs.part(pair.their()).element() instanceof Variable ? Map.of() : both);
  }

  /** The parts of an axis are told apart by the name of their axis. */
  private static boolean keepsItsName(Element element, Set<String> aside) {
    return element instanceof Variable
        || Axes.around(element)
            .filter(axis -> axis != element && aside.contains(axis.getId()))
            .isPresent();
  }

  private static String described(Version side, String id, Set<String> dependants) {
    return side.words(dependants)
        + ": "
        + InputChanges.summary(Objects.requireNonNull(side.keyed().get(id)), side.keyed());
  }

  /** Takes their elements out of the merged cells, and returns the edits that bring them back. */
  private Map<Cell, String> setAside(Set<String> kept, Set<String> aside) {
    involved.addAll(kept);
    involved.addAll(aside);
    Map<Cell, String> edits = new LinkedHashMap<>();
    merged.forEach(
        (cell, field) -> {
          if (aside.contains(cell.id())
              ? !field.text().isEmpty()
              : field.links().stream().anyMatch(aside::contains)) {
            edits.put(cell, field.text());
          } else if (theirs.has(cell.id()) && field.links().stream().anyMatch(kept::contains)) {
            edits.put(cell, theirs.text(cell));
          }
        });
    edits.keySet().forEach(cell -> merged.put(cell, ours.field(cell)));
    merged.keySet().removeIf(cell -> aside.contains(cell.id()));
    decided.addAll(edits.keySet());
    return edits;
  }

  /** The elements, and those of their side alone that lie in them or refer to them. */
  private Set<String> dependants(List<String> ids, Version side, Version other) {
    Set<String> found = new HashSet<>(ids);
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
