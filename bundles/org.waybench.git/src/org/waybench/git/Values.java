package org.waybench.git;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waybench.core.parameters.Parameter;
import org.waybench.model.EmbeddedMaterial;
import org.waybench.model.LoadCase;
import org.waybench.model.Phase;
import org.waybench.model.WayPackage;
import org.waybench.model.edit.ExampleValues;

/** Merges the fields of the elements that stay. Fields that only make sense together go as one. */
final class Values {
  /** Fields that say what others mean. A limit of 4 µm is no limit for another result. */
  private static final Map<String, List<String>> MEANINGS =
      Map.of(
          "objective",
          List.of("goal"),
          "result",
          List.of("atLeast", "atMost"),
          "parameter",
          List.of("from", "to", "values", "increment", "plusMinus", "iso"),
          Stacking.CARRIED_BY,
          Stacking.ON_CARRIER,
          "design.ratingBasis",
          List.of("design.dynamicRating"));

  /** The fields of a phase that give its travel and its acceleration. */
  static final List<String> MOTION = List.of("duration", "startSpeed", "endSpeed");

  private static final int SHOWN = 12;

  private final Version base;
  private final Version ours;
  private final Version theirs;
  private final Map<Cell, Part.Field> merged = new LinkedHashMap<>();
  private final List<Clash> clashes = new ArrayList<>();

  Values(Version base, Version ours, Version theirs, Set<String> alive) {
    this.base = base;
    this.ours = ours;
    this.theirs = theirs;
    for (String id : alive) {
      // Every element has a cell, so that the merged cells also tell which elements there are.
      merged.put(new Cell(id, "name"), Version.NONE);
      Stream.of(ours, theirs)
          .flatMap(side -> side.fields(id).keySet().stream())
          .forEach(name -> merged.put(new Cell(id, name), Version.NONE));
      base.fields(id)
          .forEach(
              (name, field) -> {
                if (!field.equals(Version.UNKNOWN)) {
                  merged.put(new Cell(id, name), Version.NONE);
                }
              });
    }
    Groups<Cell> groups = new Groups<>();
    merged.keySet().forEach(cell -> groups.join(unit(cell), cell));
    joinAlternatives(groups);
    joinMeanings(groups);
    alive.stream()
        .filter(
            id -> holder(id).part(id).element() instanceof Phase && ours.has(id) && theirs.has(id))
        .collect(
            Collectors.groupingBy(
                id -> ours.text(new Cell(id, Part.PLACE)), LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(phases -> joinMotion(groups, phases));
    groups.all().forEach(group -> merge(group.stream().filter(merged::containsKey).toList()));
  }

  /** Every field that any version has, empty where the merged design has none. */
  Map<Cell, Part.Field> merged() {
    return merged;
  }

  List<Clash> clashes() {
    return clashes;
  }

  /**
   * What stands for all the cells that merge as one. Half of each of two editions of a material
   * would be a material that nobody has measured; a list without ids cannot be aligned; and of a
   * type that is missing or replaced, it is unknown which parameters exclude each other.
   */
  private Cell unit(Cell cell) {
    if (cell.field().matches("@|(\\w+\\.)?comments")) {
      return cell;
    }
    if (holder(cell.id()).part(cell.id()).element() instanceof EmbeddedMaterial) {
      return new Cell(cell.id(), "");
    }
    Cell head = new Cell(cell.id(), cell.head());
    Set<String> classes =
        Stream.of(base, ours, theirs)
            .filter(version -> version.has(cell.id()))
            .map(version -> version.text(head))
            .collect(Collectors.toSet());
    boolean whole =
        cell.field().matches("\\w+\\.\\d+(\\..*)?")
            || classes.size() > 1
            || classes.contains(WayPackage.Literals.MISSING_CONTENT.getName());
    return whole ? head : cell;
  }

  /** Joins a parameter that we give with those that they give and that it excludes. */
  private void joinAlternatives(Groups<Cell> groups) {
    Map<String, List<Cell>> onlyTheirs =
        givenOnlyBy(theirs, ours).collect(Collectors.groupingBy(Cell::id));
    for (Cell our : givenOnlyBy(ours, theirs).toList()) {
      Parameter parameter = side(ours, our).parameter().orElseThrow();
      onlyTheirs.forEach(
          (id, cells) -> {
            if (sharesInputs(our.id(), id)) {
              cells.stream()
                  .filter(
                      their -> parameter.excludes(side(theirs, their).parameter().orElseThrow()))
                  .forEach(their -> groups.join(our, their));
            }
          });
    }
  }

  private void joinMeanings(Groups<Cell> groups) {
    for (Cell cell : merged.keySet()) {
      if (MEANINGS.containsKey(cell.field())
          && !same(List.of(cell), each -> side(ours, each), each -> side(theirs, each))) {
        cells(cell.id(), MEANINGS.getOrDefault(cell.field(), List.of()))
            .forEach(each -> groups.join(cell, each));
      }
    }
  }

  /**
   * Where both sides changed how one phase moves, the motion of its cycle is one choice: our ramps
   * with their steady run would be a stroke that nobody has planned.
   */
  private void joinMotion(Groups<Cell> groups, List<String> phases) {
    Function<Cell, Part.Field> our = cell -> side(ours, cell);
    Function<Cell, Part.Field> their = cell -> side(theirs, cell);
    List<List<Cell>> differing =
        phases.stream()
            .map(id -> cells(id, MOTION))
            .filter(motion -> !same(motion, our, their))
            .toList();
    if (differing.stream()
        .anyMatch(
            motion -> !same(motion, our, this::ancestor) && !same(motion, their, this::ancestor))) {
      Cell first = differing.getFirst().getFirst();
      differing.forEach(motion -> motion.forEach(cell -> groups.join(first, cell)));
    }
  }

  private List<Cell> cells(String id, List<String> fields) {
    return fields.stream().map(field -> new Cell(id, field)).filter(merged::containsKey).toList();
  }

  private Stream<Cell> givenOnlyBy(Version one, Version other) {
    return merged.keySet().stream()
        .filter(cell -> side(one, cell).parameter().isPresent())
        .filter(cell -> side(other, cell).text().isEmpty());
  }

  private boolean sharesInputs(String one, String other) {
    return one.equals(other) || isCaseOf(one, other) || isCaseOf(other, one);
  }

  private boolean isCaseOf(String id, String bearing) {
    return holder(id).part(id).element() instanceof LoadCase each
        && each.getBearing().getId().equals(bearing);
  }

  private Version holder(String id) {
    return ours.has(id) ? ours : theirs;
  }

  /** A side that deleted an element which stays has changed nothing in it. */
  private Part.Field side(Version side, Cell cell) {
    return side.has(cell.id()) ? side.field(cell) : ancestor(cell);
  }

  /** Where both sides made the element, leaving a value out is a decision as well. */
  private Part.Field ancestor(Cell cell) {
    boolean bothAdded = !base.has(cell.id()) && ours.has(cell.id()) && theirs.has(cell.id());
    return bothAdded ? Version.UNKNOWN : base.field(cell);
  }

  private void merge(List<Cell> cells) {
    if (cells.size() == 1 && Part.isComment(cells.getFirst().field())) {
      merged.put(cells.getFirst(), comments(cells.getFirst()));
      return;
    }
    if (cells.size() == 1 && cells.getFirst().field().equals(ExampleValues.ATTRIBUTE)) {
      merged.put(cells.getFirst(), exampleValues(cells.getFirst()));
      return;
    }
    Function<Cell, Part.Field> was = this::ancestor;
    Function<Cell, Part.Field> our = cell -> side(ours, cell);
    Function<Cell, Part.Field> their = cell -> side(theirs, cell);
    boolean takeTheirs =
        cells.stream().allMatch(cell -> our.apply(cell).text().equals(was.apply(cell).text()));
    if (!takeTheirs && !same(cells, our, their) && !same(cells, their, was)) {
      takeTheirs = same(cells, our, was);
      if (!takeTheirs) {
        clashes.add(clash(cells));
      }
    }
    for (Cell cell : cells) {
      merged.put(cell, (takeTheirs ? their : our).apply(cell));
    }
  }

  private static boolean same(
      List<Cell> cells, Function<Cell, Part.Field> one, Function<Cell, Part.Field> other) {
    return cells.stream()
        .allMatch(
            cell -> {
              Part.Field first = one.apply(cell);
              Part.Field second = other.apply(cell);
              Optional<Parameter> parameter = first.parameter().or(second::parameter);
              return Words.same(cell.field(), parameter, first.text(), second.text());
            });
  }

  /** The marks merge as a set: a value that either side has set or confirmed loses its mark. */
  private Part.Field exampleValues(Cell cell) {
    List<String> was = List.of(base.text(cell).split("\\s+"));
    List<String> our = List.of(side(ours, cell).text().split("\\s+"));
    List<String> their = List.of(side(theirs, cell).text().split("\\s+"));
    return Part.Field.plain(
        Stream.concat(our.stream(), their.stream())
            .distinct()
            .filter(name -> !name.isEmpty())
            .filter(name -> our.contains(name) && their.contains(name) || !was.contains(name))
            .collect(Collectors.joining(" ")));
  }

  /** Comments merge as a set. Of one that both rewrote, both versions stay. */
  private Part.Field comments(Cell cell) {
    List<String> was = Part.split(base.text(cell));
    List<String> our = Part.split(side(ours, cell).text());
    List<String> their = Part.split(side(theirs, cell).text());
    Stream<String> kept = our.stream().filter(each -> their.contains(each) || !was.contains(each));
    Stream<String> added =
        their.stream().filter(each -> !our.contains(each) && !was.contains(each));
    return Part.Field.plain(Stream.concat(kept, added).collect(Collectors.joining(Part.SEPARATOR)));
  }

  private Clash clash(List<Cell> cells) {
    List<Cell> shown = differing(cells);
    List<String> ids = cells.stream().map(Cell::id).distinct().toList();
    String where = Words.list(ids.stream().map(id -> holder(id).words(id)).toList());
    String what = Words.list(shown.stream().map(this::label).distinct().toList());
    Function<Version, Clash.Side> offer =
        version -> {
          Map<Cell, String> edits = new LinkedHashMap<>();
          cells.forEach(cell -> edits.put(cell, side(version, cell).text()));
          return new Clash.Side(words(version, shown, cells), edits);
        };
    return new Clash(
        (shown.isEmpty() ? "content" : what) + " of " + where,
        ids.stream().anyMatch(base::has) ? words(base, shown, cells) : "not there",
        offer.apply(ours),
        offer.apply(theirs));
  }

  /** The fields, as a designer reads them, in which the versions of these cells differ. */
  private List<Cell> differing(List<Cell> cells) {
    Set<Cell> units = cells.stream().map(this::unit).collect(Collectors.toSet());
    Set<Cell> found = new LinkedHashSet<>();
    for (String id : cells.stream().map(Cell::id).distinct().toList()) {
      List<Map<String, Part.Field>> versions =
          Stream.of(ours, theirs, base).filter(v -> v.has(id)).map(v -> v.shown(id)).toList();
      for (String name : versions.stream().flatMap(each -> each.keySet().stream()).toList()) {
        Cell cell = new Cell(id, name);
        boolean inside = units.contains(unit(cell)) || units.contains(new Cell(id, cell.head()));
        long texts =
            versions.stream()
                .map(v -> v.getOrDefault(name, Version.NONE).text())
                .distinct()
                .count();
        if (inside && (texts > 1 || versions.size() == 1)) {
          found.add(cell);
        }
      }
    }
    return List.copyOf(found);
  }

  private String label(Cell cell) {
    return Words.label(
        cell.field(),
        Stream.of(ours, theirs, base)
            .flatMap(version -> version.field(cell).parameter().stream())
            .findFirst());
  }

  private String words(Version version, List<Cell> shown, List<Cell> cells) {
    if (shown.isEmpty()) {
      return cells.stream().map(version::text).collect(Collectors.joining(" ")).replace("\0", "?");
    }
    boolean several = shown.stream().map(Cell::id).distinct().count() > 1;
    String more = shown.size() > SHOWN ? " and " + (shown.size() - SHOWN) + " more" : "";
    return shown.stream()
        .limit(SHOWN)
        .map(
            cell ->
                (several ? Words.name(cell.id(), holder(cell.id()).parts()) + " " : "")
                    + (shown.size() == 1 ? "" : label(cell) + " ")
                    + Words.given(
                        version.shown(cell.id()).getOrDefault(cell.field(), Version.NONE),
                        version.parts()))
        .collect(Collectors.joining(", ", "", more));
  }
}
