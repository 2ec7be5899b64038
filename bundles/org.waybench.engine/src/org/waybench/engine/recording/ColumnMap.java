package org.waybench.engine.recording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;
import org.waybench.core.units.UnitSystem;

/** Which column of a recording holds what, and in which unit. */
public final class ColumnMap {
  /** The option that gives the time between two rows. */
  public static final String PERIOD = "period";

  /** The option that gives the decimal mark: point or comma. */
  public static final String DECIMAL = "decimal";

  /** In place of a column, leaves out the one that has the channel's name. */
  public static final String NONE = "none";

  private static final int LISTED = 6;

  private final Layout layout;
  private final List<String> axes;
  private final List<Slot> slots;
  private final Map<Slot, Source> sources = new HashMap<>();
  private final List<Finding> findings = new ArrayList<>();
  private final OptionalDouble period;

  /**
   * A column that is read.
   *
   * @param factor SI units in one of the column's
   * @param clock whether it holds times of day
   */
  record Source(Slot slot, Heading heading, double factor, boolean clock) {}

  /**
   * Completes the user's choices with the columns that have a slot's name.
   *
   * @param options by a slot's id, a heading or a number with an optional [unit]; also {@link
   *     #PERIOD} and {@link #DECIMAL}
   * @param axes their names, or {@link Slot#ONE_AXIS}
   */
  public ColumnMap(Layout layout, Map<String, String> options, List<String> axes) {
    this.layout = layout;
    this.axes = axes;
    slots = Slot.all(axes);
    checkNames(options);
    period = period(options);
    for (Slot slot : slots) {
      String choice = options.get(slot.id());
      if (choice != null && !choice.isBlank() && !choice.strip().equals(NONE)) {
        choose(slot, choice.strip());
      }
    }
    for (Slot slot : slots) {
      if (!options.containsKey(slot.id()) && (slot.channel() != Channel.TIME || period.isEmpty())) {
        only(slot.id(), slot::heads)
            .filter(heading -> !isUsed(heading))
            .ifPresent(heading -> add(slot, heading, ""));
      }
    }
    checkComplete();
    checkMotion();
    noteUnusedLoads();
  }

  /** The first column that has the slot's name. */
  public static Optional<Heading> standard(Layout layout, Slot slot) {
    return layout.headings().stream().filter(slot::heads).findFirst();
  }

  /** The axes that have a position or a speed. */
  List<String> fed() {
    return axes.stream()
        .filter(axis -> has(axis, Channel.POSITION) || has(axis, Channel.SPEED))
        .toList();
  }

  private boolean has(String axis, Channel channel) {
    return sources.containsKey(new Slot(axis, channel));
  }

  static char mark(Map<String, String> options) {
    String mark = options.getOrDefault(DECIMAL, "").strip();
    return switch (mark) {
      case "" -> CellNumbers.ANY_MARK;
      case "point", "." -> '.';
      case "comma", "," -> ',';
      default ->
          throw new InputException("decimal is point or comma, not " + Spelling.quote(mark) + ".");
    };
  }

  List<Source> sources() {
    return slots.stream().flatMap(slot -> Stream.ofNullable(sources.get(slot))).toList();
  }

  OptionalDouble period() {
    return period;
  }

  /** What the user should know about the choice of columns. */
  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  private void checkNames(Map<String, String> options) {
    List<String> names =
        Stream.concat(slots.stream().map(Slot::id), Stream.of(PERIOD, DECIMAL)).toList();
    for (String name : options.keySet()) {
      String ofFirst = axes.getFirst() + "." + name;
      if (names.contains(ofFirst)) {
        throw new InputException(
            "the design has several axes. Say whose %s it is, as in %s."
                .formatted(name, Spelling.quote(ofFirst)));
      }
      if (!names.contains(name)) {
        throw new InputException(
            "a trace has no " + Spelling.quote(name) + "." + Spelling.hint(name, names));
      }
    }
  }

  private static OptionalDouble period(Map<String, String> options) {
    String text = options.get(PERIOD);
    if (text == null) {
      return OptionalDouble.empty();
    }
    try {
      double period = Quantity.parse(text).si(Kind.TIME);
      if (period < 1e-9 || period > 3600) {
        throw new InputException("it must be between 1 ns and 1 h.");
      }
      return OptionalDouble.of(period);
    } catch (InputException e) {
      throw e.at(PERIOD);
    }
  }

  private void choose(Slot slot, String choice) {
    Heading typed = Heading.of(0, choice);
    // What the brackets hold may be part of the heading, as in "Position (X)".
    List<Heading> whole =
        layout.headings().stream()
            .filter(
                each ->
                    !each.unit().isEmpty()
                        && each.isNamed(typed.name())
                        && each.unit().equals(typed.unit()))
            .toList();
    Heading inner = Heading.of(0, typed.name());
    List<Heading> nested =
        layout.headings().stream()
            .filter(
                each ->
                    !inner.unit().isEmpty()
                        && each.isNamed(inner.name())
                        && each.unit().equals(inner.unit()))
            .toList();
    Heading heading =
        whole.size() == 1
            ? whole.getFirst()
            : nested.size() == 1
                ? nested.getFirst()
                : numbered(typed.name())
                    .or(() -> only(typed.name(), each -> each.isNamed(typed.name())))
                    .orElseThrow(() -> missing(slot, typed.name()));
    if (isUsed(heading)) {
      throw new InputException(heading.place() + " is chosen twice.");
    }
    add(slot, heading, typed.unit());
  }

  private Optional<Heading> numbered(String text) {
    return layout.headings().stream()
        .filter(each -> text.equals(Integer.toString(each.index() + 1)))
        .findFirst();
  }

  private Optional<Heading> only(String name, Predicate<Heading> named) {
    List<Heading> found = layout.headings().stream().filter(named).toList();
    if (found.size() > 1) {
      throw new InputException(
          "columns %d and %d are both named %s. Choose one by its number."
              .formatted(found.get(0).index() + 1, found.get(1).index() + 1, Spelling.quote(name)));
    }
    return found.stream().findFirst();
  }

  private InputException missing(Slot slot, String name) {
    List<String> names =
        layout.headings().stream().map(Heading::name).filter(each -> !each.isEmpty()).toList();
    return new InputException(
        "%s: there is no column %s.%s%s"
            .formatted(slot.id(), Spelling.quote(name), Spelling.hint(name, names), numbering()));
  }

  private String numbering() {
    int count = layout.headings().size();
    return layout.hasHeader()
        ? " The columns are numbered from 1 to " + count + "."
        : " The rows from line %d on have %d cells, and no header above them has as many. Choose columns by number, from 1."
            .formatted(layout.firstLine(), count);
  }

  private void add(Slot slot, Heading heading, String typedUnit) {
    Channel channel = slot.channel();
    if (channel == Channel.TIME && layout.isClock(heading.index())) {
      sources.put(slot, new Source(slot, heading, 1, true));
      return;
    }
    String unit = typedUnit.isEmpty() ? heading.unit() : typedUnit;
    if (unit.isEmpty()) {
      throw new InputException(
          "%s has no unit. Give it, as in \"%s=%d [%s]\"."
              .formatted(
                  heading.place(),
                  slot.id(),
                  heading.index() + 1,
                  channel.kind().unit(UnitSystem.ofMessages())));
    }
    try {
      double factor = new Quantity("1", unit).si(channel.kind());
      sources.put(slot, new Source(slot, heading, factor, false));
      if (heading.measures(channel.kind())
          && new Quantity("1", heading.unit()).si(channel.kind()) != factor) {
        findings.add(
            Finding.warning(
                Recording.INCONSISTENT,
                "",
                "The table gives %s in %s, but it was read in %s, as chosen."
                    .formatted(heading.place(), heading.unit(), unit)));
      }
    } catch (InputException e) {
      throw e.at(slot.id() + " in " + heading.place());
    }
  }

  private boolean isUsed(Heading heading) {
    return sources.values().stream().anyMatch(source -> source.heading().equals(heading));
  }

  private void checkComplete() {
    if (has("", Channel.TIME) && period.isPresent()) {
      throw new InputException("give either time or period, not both.");
    }
    if (!has("", Channel.TIME) && period.isEmpty()) {
      throw new InputException(
          "no column is the time. Choose one, as in \"time=1 [s]\", or give the time between two rows, as in period=1ms."
              + (layout.hasHeader() ? "" : numbering()));
    }
  }

  private void checkMotion() {
    List<String> fed = fed();
    for (String axis : axes) {
      if (fed.isEmpty() || !fed.contains(axis) && has(axis, Channel.ACCELERATION)) {
        throw new InputException(
            "no column is the position or the speed%s. Choose one, as in \"%s=2 [mm]\".%s"
                .formatted(
                    axis.isEmpty() ? "" : " of the axis " + Spelling.quote(axis),
                    new Slot(axis, Channel.POSITION).id(),
                    numbering()));
      }
      if (!fed.contains(axis)) {
        findings.add(
            Finding.warning(
                "trace-standing-axis",
                "",
                "No column is the position or the speed of the axis %s. It has no duty cycle after the import, and stands at its start position."
                    .formatted(Spelling.quote(axis))));
      }
    }
  }

  private void noteUnusedLoads() {
    List<Heading> unused =
        layout.headings().stream()
            .filter(heading -> heading.looksLikeLoad() && !isUsed(heading))
            .toList();
    if (!unused.isEmpty()) {
      findings.add(
          Finding.warning(
              "trace-unused-column",
              "",
              "Not used, though it looks like a force or a moment: %s%s. If it acts on the carriage, choose it as one of forceX to momentZ for the import."
                  .formatted(
                      unused.stream()
                          .limit(LISTED)
                          .map(Heading::place)
                          .collect(Collectors.joining(", ")),
                      unused.size() > LISTED ? " and " + (unused.size() - LISTED) + " more" : "")));
    }
  }
}
