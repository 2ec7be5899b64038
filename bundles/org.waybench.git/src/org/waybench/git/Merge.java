package org.waybench.git;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.engine.Catalogue;
import org.waybench.model.Assembly;
import org.waybench.model.Conflict;
import org.waybench.model.ConflictEdit;
import org.waybench.model.EmbeddedMaterial;
import org.waybench.model.edit.Elements;

/** The three-way merge of designs by id. What it cannot settle, it stores as a conflict. */
public final class Merge {
  private final Version base;
  private final Version ours;
  private final Version theirs;
  private final Set<String> alive = new LinkedHashSet<>();
  private final List<Clash> clashes = new ArrayList<>();

  /** The cycles whose phases are chosen as a whole, with the base's phases in words. */
  private final Map<String, String> rivalPhases = new LinkedHashMap<>();

  private Merge(Version base, Version ours, Version theirs) {
    this.base = base;
    this.ours = ours;
    this.theirs = theirs;
  }

  /**
   * Brings their changes into our assembly. Where both changed a value, it keeps ours; where one
   * deleted what the other needs, it keeps the element. Each such place gets a conflict.
   *
   * @param base the common ancestor; empty if each side made the file
   * @throws InputException if the two use one id for different kinds of element
   */
  public static void into(
      Catalogue catalogue, Optional<Assembly> base, Assembly ours, Assembly theirs) {
    Optional<Assembly> was = base.map(each -> EcoreUtil.copy(each));
    Assembly their = EcoreUtil.copy(theirs);
    Stacking.listAxes(Stream.concat(was.stream(), Stream.of(ours, their)).toList());
    Identities.align(was, ours, their);
    Version ancestor = was.map(Version::of).orElse(new Version(new HashMap<>(), Map.of()));
    Merge merge = new Merge(ancestor, Version.of(ours), Version.of(their));
    was.ifPresent(each -> each.getConflicts().forEach(merge::unsettle));
    Identities.cycles(ours).forEach(cycle -> merge.compareCycles(cycle.getId()));
    Edits.apply(catalogue, ours, merge.edits());
    merge.clashes.forEach(clash -> Conflicts.store(ours, clash));
  }

  /**
   * Git merges several ancestors into one base, which can hold conflicts. Its values in those
   * places are nobody's decision, so two sides that decided differently must conflict again.
   */
  private void unsettle(Conflict conflict) {
    if (!ours.has(conflict.getId()) && !theirs.has(conflict.getId())) {
      for (ConflictEdit edit : conflict.getEdits()) {
        String id = String.valueOf(edit.getElement());
        if (base.has(id)) {
          base.part(id).fields().put(String.valueOf(edit.getField()), Version.UNKNOWN);
        }
      }
    }
  }

  /** Rival phases have no ancestor: each side's stay whole until one is chosen. */
  private void compareCycles(String cycle) {
    if (new CycleChanges(base, ours, theirs, cycle).areRivals()) {
      List<String> was = base.children(cycle, CycleChanges.PHASES);
      rivalPhases.put(cycle, CycleChanges.words(base, cycle));
      was.forEach(base.parts()::remove);
    }
  }

  /** The edits that turn ours into the merged design. */
  private Map<Cell, String> edits() {
    for (Version side : List.of(ours, theirs)) {
      side.parts().keySet().stream().filter(id -> !isDeleted(id)).forEach(alive::add);
    }
    alive.forEach(this::checkKind);
    Map<Set<String>, Clash> deletions = new LinkedHashMap<>();
    deletions.putAll(new Deletions(base, ours, theirs).contested(true));
    deletions.putAll(new Deletions(base, theirs, ours).contested(false));
    deletions.keySet().forEach(alive::addAll);
    Set<String> dropped = droppedMaterials();
    alive.addAll(dropped);

    Values values = new Values(base, ours, theirs, alive);
    Map<Cell, Part.Field> merged = values.merged();
    Rivals rivals = new Rivals(base, ours, theirs, merged);
    rivalPhases.forEach((cycle, was) -> clashes.add(rivals.separatePhases(cycle, was)));
    clashes.addAll(rivals.separate());
    Optional<Clash> ring = new Stacking(base, ours, theirs, merged).breakRing();
    values.clashes().stream()
        .filter(clash -> !rivals.covers(clash))
        .filter(clash -> ring.filter(each -> each.covers(clash)).isEmpty())
        .forEach(clashes::add);
    ring.ifPresent(clashes::add);
    deletions.keySet().removeIf(rivals::covers);
    clashes.addAll(deletions.values());
    dropped.removeIf(id -> isNamed(id, merged));
    merged.keySet().removeIf(cell -> dropped.contains(cell.id()));
    alive.retainAll(merged.keySet().stream().map(Cell::id).collect(Collectors.toSet()));

    Map<Cell, String> edits = new LinkedHashMap<>();
    merged.forEach((cell, field) -> edits.put(cell, field.text()));
    ours.parts().keySet().stream()
        .filter(id -> !alive.contains(id))
        .forEach(id -> edits.put(new Cell(id, Part.PLACE), ""));
    for (String id : alive) {
      if (!rivalPhases.containsKey(id)) {
        (ours.has(id) ? ours : theirs).part(id).lists().forEach(list -> order(id, list, edits));
      }
    }
    return edits;
  }

  private boolean isDeleted(String id) {
    return base.has(id) && !(ours.has(id) && theirs.has(id));
  }

  private void checkKind(String id) {
    long kinds =
        Stream.of(base, ours, theirs)
            .filter(version -> version.has(id))
            .map(version -> version.part(id).element().eClass())
            .distinct()
            .count();
    if (kinds > 1) {
      throw new InputException(
          "the id %s stands for different kinds of element. Give one of them another id."
              .formatted(Spelling.quote(id)));
    }
  }

  /** Nobody deletes a material: it goes with its last use, and must stay for a new one. */
  private Set<String> droppedMaterials() {
    return Stream.of(ours, theirs)
        .flatMap(side -> side.parts().values().stream())
        .filter(part -> part.element() instanceof EmbeddedMaterial && isDeleted(part.id()))
        .map(Part::id)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private boolean isNamed(String material, Map<Cell, Part.Field> merged) {
    String key = merged.getOrDefault(new Cell(material, "key"), Version.NONE).text();
    Stream<String> stored =
        merged.entrySet().stream()
            .filter(entry -> !entry.getKey().id().equals(material))
            .map(entry -> entry.getValue().text());
    Stream<String> offered = clashes.stream().flatMap(c -> c.theirs().edits().values().stream());
    return Stream.concat(stored, offered)
        .anyMatch(
            text ->
                Elements.listed(text).contains(key) || Words.attributes(text).containsValue(key));
  }

  private void order(String id, EReference list, Map<Cell, String> edits) {
    Function<Version, List<String>> children =
        version -> version.children(id, list).stream().filter(alive::contains).toList();
    List<String> was = children.apply(base);
    List<String> our = children.apply(ours);
    List<String> their = children.apply(theirs);
    Cell cell = new Cell(id, list.getName());
    boolean open = base.field(cell).equals(Version.UNKNOWN);
    List<String> oursFirst = Orders.merge(open ? List.of() : was, our, their);
    List<String> theirsFirst = Orders.merge(open ? List.of() : was, their, our);
    edits.put(cell, String.join(" ", oursFirst));
    if (Part.isSequence(list) && !oursFirst.equals(theirsFirst)) {
      Function<List<String>, Clash.Side> side =
          order -> new Clash.Side(names(order), Map.of(cell, String.join(" ", order)));
      clashes.add(
          new Clash(
              "order of the " + list.getName() + " of " + ours.words(id),
              names(was),
              side.apply(oursFirst),
              side.apply(theirsFirst)));
    }
  }

  private String names(List<String> ids) {
    return ids.isEmpty()
        ? "none"
        : ids.stream()
            .map(id -> Words.name(id, (ours.has(id) ? ours : theirs).parts()))
            .collect(Collectors.joining(", "));
  }
}
