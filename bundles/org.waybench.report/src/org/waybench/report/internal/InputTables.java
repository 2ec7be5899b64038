package org.waybench.report.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.waybench.core.Extensions;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.tables.InlineTable;
import org.waybench.engine.BearingType;
import org.waybench.engine.Engine;
import org.waybench.engine.Outlines;
import org.waybench.engine.Solution;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.engine.trace.stored.EmbeddedTrace;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Carriage;
import org.waybench.model.DutyCycle;
import org.waybench.model.Element;
import org.waybench.model.LoadCase;
import org.waybench.model.Mount;
import org.waybench.model.Phase;
import org.waybench.model.Requirement;
import org.waybench.model.Screw;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Embedding;
import org.waybench.model.edit.ExampleValues;
import org.waybench.model.edit.OptionalGroups;
import org.waybench.model.edit.Slot;
import org.waybench.report.internal.Block.Text;

/** Every value that the solvers were given, as the designer wrote it or as it defaults. */
record InputTables(Engine engine, Assembly assembly, Solution solution, Drawings drawings) {
  private static final Text NOT_GIVEN = Text.faint("–");

  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>(notes(List.of(assembly)));
    Axes.of(assembly).forEach(carriage -> blocks.addAll(axis(carriage)));
    assembly.getBearings().forEach(bearing -> blocks.addAll(bearing(bearing)));
    blocks.addAll(listed("Requirements", assembly.getRequirements()));
    return blocks;
  }

  private List<Block> bearing(Bearing bearing) {
    Optional<BearingType> type = engine.catalogue().findType(bearing.getDesign());
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Heading(3, Elements.label(bearing)));
    blocks.add(
        Text.faint(
            type.map(each -> each.label() + ". " + each.description())
                .orElse("The plug-in of this bearing's type is not installed.")));
    blocks.addAll(notes(List.of(bearing)));
    List<LoadCase> cases = Elements.cases(bearing);
    if (cases.isEmpty()) {
      blocks.addAll(drawings.sketches(() -> Outlines.of(engine, bearing), ""));
    } else {
      solution.outcome(cases.getFirst().getId()).map(drawings::sketches).ifPresent(blocks::addAll);
    }
    blocks.addAll(parameters(bearing));
    blocks.addAll(tables(bearing));
    blocks.addAll(listed("Load cases", cases));
    return blocks;
  }

  private List<Block> axis(Carriage carriage) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Heading(3, Elements.label(carriage)));
    blocks.add(Text.faint(frame(carriage)));
    blocks.addAll(notes(List.of(carriage)));
    solved(carriage).ifPresent(axis -> blocks.addAll(drawings.sketches(axis.whole())));
    blocks.addAll(parameters(carriage));
    blocks.addAll(tables(carriage));
    blocks.addAll(new StructureTables(carriage, solved(carriage), drawings.units()).blocks());
    blocks.addAll(listed("Mounts", carriage.getMounts()));
    blocks.addAll(listed("Masses", carriage.getMasses()));
    blocks.addAll(listed("Forces", carriage.getForces()));
    if (carriage.getScrew() != null) {
      blocks.addAll(screw(carriage.getScrew()));
    }
    DutyCycle cycle = carriage.getCycle();
    if (cycle != null) {
      blocks.addAll(trace(carriage));
      blocks.addAll(cycle(carriage, cycle.getPhases()));
      blocks.addAll(notes(List.of(cycle)));
    }
    return blocks;
  }

  private List<Block> screw(Screw screw) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Heading(4, "Ball screw: " + Elements.label(screw)));
    blocks.addAll(parameters(screw));
    if (!Embedding.uses(screw).isEmpty()) {
      blocks.add(
          Text.faint(
              "The nut's other values are those of its part. Materials lists them with their sources."));
    }
    blocks.addAll(notes(List.of(screw)));
    return blocks;
  }

  private Optional<AxisSolution> solved(Carriage carriage) {
    return solution.axes().stream()
        .filter(axis -> axis.whole().id().equals(carriage.getId()))
        .findFirst();
  }

  private String frame(Carriage carriage) {
    if (Axes.of(assembly).size() == 1) {
      return "x is the travel and y runs across it. z is up, unless incline or bank turn it.";
    }
    Carriage carrier = carriage.getCarriedBy();
    return (carrier == null
            ? "It stands on the ground"
            : "It is carried by " + Elements.label(carrier))
        + ". Its direction and origin place it there. All its other values are in its own frame, where x is the travel.";
  }

  private List<Block> trace(Carriage carriage) {
    return imported(
        "Duty cycle: a recorded trace",
        () -> EmbeddedTrace.of(carriage).map(trace -> trace.summary(drawings.units())));
  }

  /** The summary of something imported, if the design has it, or why it cannot be read. */
  static List<Block> imported(String title, Supplier<Optional<Map<String, String>>> summary) {
    Block heading = new Block.Heading(4, title);
    List<List<Text>> rows = new ArrayList<>();
    try {
      summary
          .get()
          .orElse(Map.of())
          .forEach((label, text) -> rows.add(List.of(Text.plain(label), Text.plain(text))));
    } catch (InputException e) {
      return List.of(heading, new Text(Extensions.describe(e), Block.Tone.BAD));
    }
    return rows.isEmpty()
        ? List.of()
        : List.of(heading, new Block.Rows(List.of("Property", "Value"), rows));
  }

  private List<Block> cycle(Carriage carriage, List<Phase> phases) {
    if (phases.size() <= ResultTables.MAX_ROWS) {
      return listed("Duty cycle", phases);
    }
    Set<String> governing = solved(carriage).map(ResultTables::governingRows).orElse(Set.of());
    List<Phase> shown =
        phases.stream()
            .filter(phase -> governing.isEmpty() || governing.contains(Elements.label(phase)))
            .limit(ResultTables.MAX_ROWS)
            .toList();
    return listed(
        "Duty cycle: %s of %s phases; the design's file holds all"
            .formatted(shown.size(), phases.size()),
        shown);
  }

  private List<Block> parameters(Element element) {
    List<List<Text>> rows = new ArrayList<>();
    Set<String> unused = OptionalGroups.unused(List.of(element));
    for (Slot slot : Slot.of(element)) {
      Parameter parameter = slot.parameter();
      if (isShown(slot, unused) && !cell(slot).equals(NOT_GIVEN)) {
        rows.add(List.of(Text.plain(parameter.label()), Text.faint(parameter.name()), cell(slot)));
      }
    }
    return rows.isEmpty()
        ? List.of()
        : List.of(new Block.Rows(List.of("Parameter", "Name", "Value"), rows));
  }

  /** A row for each element. What none of them gives is told once, under the table. */
  private List<Block> listed(String title, List<? extends @NonNull Element> elements) {
    if (elements.isEmpty()) {
      return List.of();
    }
    Set<String> unused = OptionalGroups.unused(elements);
    Map<String, Tabulation.Column> columns = new LinkedHashMap<>();
    for (int i = 0; i < elements.size(); i++) {
      for (Map.Entry<String, Labelled> cell : cells(elements.get(i), unused).entrySet()) {
        columns
            .computeIfAbsent(
                cell.getKey(),
                key ->
                    new Tabulation.Column(
                        cell.getValue().label(),
                        new ArrayList<>(Collections.nCopies(elements.size(), NOT_GIVEN))))
            .cells()
            .set(i, cell.getValue().text());
      }
    }
    List<Tabulation.Column> shown = new ArrayList<>();
    List<String> defaults = new ArrayList<>();
    for (Tabulation.Column column : columns.values()) {
      Text first = column.cells().getFirst();
      if (first.tone() == Block.Tone.PLAIN || !column.cells().stream().allMatch(first::equals)) {
        shown.add(column);
      } else if (!first.equals(NOT_GIVEN)) {
        defaults.add(column.heading() + " " + first.text());
      }
    }
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(4, title)));
    blocks.addAll(Tabulation.of("Name", elements.stream().map(Elements::label).toList(), shown));
    if (!defaults.isEmpty()) {
      blocks.add(Text.faint("In all these rows: " + String.join("; ", defaults) + "."));
    }
    blocks.addAll(notes(elements));
    elements.forEach(element -> blocks.addAll(tables(element)));
    return blocks;
  }

  /** The element's parameters that are tables, each under a heading of its own. */
  private static List<Block> tables(Element element) {
    List<Block> blocks = new ArrayList<>();
    for (Slot slot : Slot.of(element)) {
      List<List<String>> rows = rows(slot);
      if (!rows.isEmpty()) {
        int count = rows.size() - 1;
        String title = slot.parameter().label() + " of " + Elements.label(element);
        String cut = ": the first %s of %s rows; the design's file holds all";
        blocks.add(
            new Block.Heading(
                4,
                count > ResultTables.MAX_ROWS
                    ? title + cut.formatted(ResultTables.MAX_ROWS, count)
                    : title));
        blocks.add(
            new Block.Rows(
                rows.getFirst(),
                rows.stream()
                    .skip(1)
                    .limit(ResultTables.MAX_ROWS)
                    .map(row -> row.stream().map(Text::plain).toList())
                    .toList()));
      }
    }
    return blocks;
  }

  /** A table's heading and rows; none for another parameter, or for text that forms no table. */
  private static List<List<String>> rows(Slot slot) {
    if (slot.parameter().form() != Parameter.Form.TABLE) {
      return List.of();
    }
    List<List<String>> rows =
        Stream.of(slot.text().split(InlineTable.ROW_BREAK))
            .map(row -> List.of(row.split(", ")))
            .toList();
    boolean even = rows.stream().allMatch(row -> row.size() == rows.getFirst().size());
    return even && rows.size() > 1 ? rows : List.of();
  }

  private record Labelled(String label, Text text) {}

  private Map<String, Labelled> cells(Element element, Set<String> unusedGroups) {
    Map<String, Labelled> cells = new LinkedHashMap<>();
    if (element instanceof Mount mount && mount.getBearing() != null) {
      cells.put("", new Labelled("Bearing", Text.plain(Elements.label(mount.getBearing()))));
    } else if (element instanceof Requirement requirement) {
      Element subject = requirement.getSubject();
      String covered = subject == null ? "The whole design" : subjectName(subject);
      cells.put("", new Labelled("Applies to", Text.plain(covered)));
    }
    for (Slot slot : Slot.of(element)) {
      if (isShown(slot, unusedGroups)) {
        cells.put(slot.parameter().name(), new Labelled(slot.parameter().label(), cell(slot)));
      }
    }
    return cells;
  }

  private String subjectName(Element subject) {
    return Axes.of(assembly).size() > 1 ? Elements.path(subject) : Elements.label(subject);
  }

  private static boolean isShown(Slot slot, Set<String> unusedGroups) {
    Parameter parameter = slot.parameter();
    return slot.holder() != slot.element()
        || !(List.of("name", "notes").contains(parameter.name())
            || unusedGroups.contains(parameter.group()));
  }

  private static Text cell(Slot slot) {
    if (!slot.text().isBlank()) {
      int rows = rows(slot).size();
      String value = rows == 0 ? slot.text() : rows - 1 + " rows, below";
      return Text.plain(ExampleValues.isMarked(slot) ? value + " (example)" : value);
    }
    String fallback = slot.parameter().fallback();
    return fallback.isEmpty() || isReplaced(slot) ? NOT_GIVEN : Text.faint(fallback + " (default)");
  }

  /** A default does not count where a parameter that excludes it is given. */
  private static boolean isReplaced(Slot slot) {
    Predicate<Element> replaces =
        element ->
            Slot.of(element).stream()
                .anyMatch(
                    other ->
                        slot.parameter().excludes(other.parameter()) && !other.text().isBlank());
    if (replaces.test(slot.element())) {
      return true;
    }
    if (slot.element() instanceof Bearing bearing) {
      List<LoadCase> cases = Elements.cases(bearing);
      return !cases.isEmpty() && cases.stream().allMatch(replaces);
    }
    return slot.element() instanceof LoadCase loadCase && replaces.test(loadCase.getBearing());
  }

  private static List<Block> notes(List<? extends @NonNull Element> elements) {
    List<Block> blocks = new ArrayList<>();
    for (Element element : elements) {
      String notes = Objects.toString(element.getNotes(), "").strip();
      if (!notes.isEmpty()) {
        blocks.add(
            Text.plain(elements.size() > 1 ? Elements.label(element) + ": " + notes : notes));
      }
    }
    return blocks;
  }
}
