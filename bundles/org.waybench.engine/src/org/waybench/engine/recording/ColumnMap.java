package org.waybench.engine.recording;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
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
  private final Map<Channel, Source> sources = new EnumMap<>(Channel.class);
  private final List<Finding> findings = new ArrayList<>();
  private final OptionalDouble period;

  /**
   * A column that is read.
   *
   * @param factor SI units in one of the column's
   * @param clock whether it holds times of day
   */
  record Source(Channel channel, Heading heading, double factor, boolean clock) {}

  /**
   * Completes the user's choices with the columns that have a channel's name.
   *
   * @param options by a channel's id, a heading or a number with an optional [unit]; also {@link
   *     #PERIOD} and {@link #DECIMAL}
   */
  public ColumnMap(Layout layout, Map<String, String> options) {
    this.layout = layout;
    checkNames(options);
    period = period(options);
    for (Channel channel : Channel.values()) {
      String choice = options.get(channel.id());
      if (choice != null && !choice.isBlank() && !choice.strip().equals(NONE)) {
        choose(channel, choice.strip());
      }
    }
    for (Channel channel : Channel.values()) {
      if (!options.containsKey(channel.id()) && (channel != Channel.TIME || period.isEmpty())) {
        named(channel.id())
            .filter(heading -> !isUsed(heading))
            .ifPresent(heading -> add(channel, heading, ""));
      }
    }
    checkComplete();
    noteUnusedLoads();
  }

  /** The first column that has the channel's name. */
  public static Optional<Heading> standard(Layout layout, Channel channel) {
    return layout.headings().stream().filter(heading -> heading.isNamed(channel.id())).findFirst();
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
    return List.copyOf(sources.values());
  }

  OptionalDouble period() {
    return period;
  }

  /** What the user should know about the choice of columns. */
  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  private static void checkNames(Map<String, String> options) {
    List<String> names =
        Stream.concat(Stream.of(Channel.values()).map(Channel::id), Stream.of(PERIOD, DECIMAL))
            .toList();
    for (String name : options.keySet()) {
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

  private void choose(Channel channel, String choice) {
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
                    .or(() -> named(typed.name()))
                    .orElseThrow(() -> missing(channel, typed.name()));
    if (isUsed(heading)) {
      throw new InputException(heading.place() + " is chosen twice.");
    }
    add(channel, heading, typed.unit());
  }

  private Optional<Heading> numbered(String text) {
    return layout.headings().stream()
        .filter(each -> text.equals(Integer.toString(each.index() + 1)))
        .findFirst();
  }

  private Optional<Heading> named(String name) {
    List<Heading> found = layout.headings().stream().filter(each -> each.isNamed(name)).toList();
    if (found.size() > 1) {
      throw new InputException(
          "columns %d and %d are both named %s. Choose one by its number."
              .formatted(found.get(0).index() + 1, found.get(1).index() + 1, Spelling.quote(name)));
    }
    return found.stream().findFirst();
  }

  private InputException missing(Channel channel, String name) {
    List<String> names =
        layout.headings().stream().map(Heading::name).filter(each -> !each.isEmpty()).toList();
    return new InputException(
        "%s: there is no column %s.%s%s"
            .formatted(
                channel.id(), Spelling.quote(name), Spelling.hint(name, names), numbering()));
  }

  private String numbering() {
    int count = layout.headings().size();
    return layout.hasHeader()
        ? " The columns are numbered from 1 to " + count + "."
        : " The rows from line %d on have %d cells, and no header above them has as many. Choose columns by number, from 1."
            .formatted(layout.firstLine(), count);
  }

  private void add(Channel channel, Heading heading, String typedUnit) {
    if (channel == Channel.TIME && layout.isClock(heading.index())) {
      sources.put(channel, new Source(channel, heading, 1, true));
      return;
    }
    String unit = typedUnit.isEmpty() ? heading.unit() : typedUnit;
    if (unit.isEmpty()) {
      throw new InputException(
          "%s has no unit. Give it, as in \"%s=%d [%s]\"."
              .formatted(
                  heading.place(),
                  channel.id(),
                  heading.index() + 1,
                  channel.kind().unit(UnitSystem.ofMessages())));
    }
    try {
      double factor = new Quantity("1", unit).si(channel.kind());
      sources.put(channel, new Source(channel, heading, factor, false));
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
      throw e.at(channel.id() + " in " + heading.place());
    }
  }

  private boolean isUsed(Heading heading) {
    return sources.values().stream().anyMatch(source -> source.heading().equals(heading));
  }

  private void checkComplete() {
    if (sources.containsKey(Channel.TIME) && period.isPresent()) {
      throw new InputException("give either time or period, not both.");
    }
    if (!sources.containsKey(Channel.TIME) && period.isEmpty()) {
      throw new InputException(
          "no column is the time. Choose one, as in \"time=1 [s]\", or give the time between two rows, as in period=1ms."
              + (layout.hasHeader() ? "" : numbering()));
    }
    if (!sources.containsKey(Channel.POSITION) && !sources.containsKey(Channel.SPEED)) {
      throw new InputException(
          "no column is the position or the speed. Choose one, as in \"position=2 [mm]\"."
              + numbering());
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
