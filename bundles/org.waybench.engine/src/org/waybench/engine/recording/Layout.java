package org.waybench.engine.recording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.units.Kind;
import org.waybench.engine.internal.text.TextLines;

/**
 * Where the table is in a recording, and how it is split. The last rows of the file's head show
 * what a row of samples looks like; the table begins at the first such row.
 */
public final class Layout {
  private static final int SAMPLE_ROWS = 200;
  private static final int PREVIEW_ROWS = 100;

  /** The header is among so many lines above the first sample. */
  private static final int HEADER_LINES = 30;

  /** A faulty first cell, which begins like a comment. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("\"?#(N/A|[A-Z/0]+[!?])\"?\\s*[,;|\\t]");

  private final List<String> lines;
  private final char separator;
  private final int width;
  private final List<Integer> numeric;
  private final int first;
  private final List<Heading> headings;
  private final List<String> headerLines = new ArrayList<>();

  private Layout(List<String> lines, List<String> sample, char separator) {
    this.lines = lines;
    this.separator = separator;
    List<List<String>> rows = sample.stream().map(line -> Cells.of(line, separator)).toList();
    width = median(rows, List::size);
    numeric =
        IntStream.range(0, width)
            .filter(
                column ->
                    2 * rows.stream().filter(row -> hasValue(row, column)).count() > rows.size())
            .boxed()
            .toList();
    first = firstSample();
    headings = readHeadings();
  }

  /**
   * Finds the table in the first lines of a file.
   *
   * @param mark the decimal mark, if the user has given it
   */
  static Layout of(List<String> lines, char mark) {
    List<String> sample =
        lines.reversed().stream()
            .filter(line -> !isComment(line) && line.chars().anyMatch(Character::isDigit))
            .limit(SAMPLE_ROWS)
            .toList();
    // The settings above a short table may outnumber its rows.
    List<String> rows = sample.subList(0, Math.min(sample.size(), Math.max(3, sample.size() / 3)));
    if (rows.isEmpty()) {
      throw noSamples();
    }
    for (char separator : new char[] {';', '|', '\t'}) {
      if (median(rows, line -> Cells.of(line, separator).size()) > 1
          && valueShare(rows, separator) > 0) {
        return new Layout(lines, rows, separator);
      }
    }
    double commas = valueShare(rows, ',');
    double spaces = valueShare(rows, Cells.SPACES);
    if (commas != spaces || rows.stream().noneMatch(line -> line.contains(","))) {
      return new Layout(lines, rows, commas > spaces ? ',' : Cells.SPACES);
    }
    return oneOrTwoColumns(lines, rows, mark);
  }

  /** A row such as 1,5 is one number or two. */
  private static Layout oneOrTwoColumns(List<String> lines, List<String> rows, char mark) {
    Layout two = new Layout(lines, rows, ',');
    if (mark == '.'
        || two.width > 2
        || two.width == 2 && two.hasHeader()
        || rows.getFirst().contains(".")) {
      return two;
    }
    Layout one = new Layout(lines, rows, Cells.SPACES);
    if (mark == ',' || one.hasHeader()) {
      return one;
    }
    throw new InputException(
        "%s could be one number or two. Give the decimal mark: decimal=point or decimal=comma."
            .formatted(Spelling.quote(rows.getFirst())));
  }

  /** One for each column. */
  public List<Heading> headings() {
    return headings;
  }

  /** The first rows of samples, as they are written. */
  public List<List<String>> preview() {
    return lines.stream()
        .skip(first)
        .filter(line -> !isComment(line) && !line.isBlank())
        .limit(PREVIEW_ROWS)
        .map(line -> Cells.of(line, separator))
        .toList();
  }

  /** The number of the line with the first sample, from 1. */
  public int firstLine() {
    return first + 1;
  }

  /** Whether the column holds times of day, which need no unit. */
  public boolean isClock(int column) {
    List<String> row = Cells.of(lines.get(first), separator);
    return column < row.size() && CellNumbers.isClock(row.get(column));
  }

  char separator() {
    return separator;
  }

  boolean hasHeader() {
    return headings.stream().anyMatch(heading -> !heading.name().isEmpty());
  }

  /** Whether the line is the header or the units again, as in recordings that are joined. */
  boolean repeatsHeader(String line) {
    return headerLines.contains(line);
  }

  /** The fewest cells that a row may have: those at its end may be left off if they are empty. */
  int leastCells() {
    return Math.min(
        width, preview().stream().map(Layout::filled).sorted().toList().get(preview().size() / 2));
  }

  static boolean isComment(String line) {
    String text = line.stripLeading();
    int at = text.startsWith("\"") ? 1 : 0;
    return text.startsWith("#", at) && !SPREADSHEET_ERROR.matcher(text).lookingAt()
        || text.startsWith("%", at)
        || text.startsWith("//", at);
  }

  /**
   * A setting has a name in place of the first number. So may a faulty row, which must not be
   * dropped as a setting: it counts if no header or other text lies between it and the table.
   */
  private int firstSample() {
    int found =
        IntStream.range(0, lines.size())
            .filter(
                line ->
                    isSample(line)
                        && hasValue(Cells.of(lines.get(line), separator), numeric.getFirst()))
            .findFirst()
            .orElseThrow(Layout::noSamples);
    while (found > 0 && isSample(found - 1)) {
      found--;
    }
    return found;
  }

  private boolean isSample(int line) {
    List<String> row = Cells.of(lines.get(line), separator);
    if (numeric.isEmpty() || isComment(lines.get(line))) {
      return false;
    }
    long values = numeric.stream().filter(column -> hasValue(row, column)).count();
    return 2 * values > numeric.size() || row.size() == width && hasValue(row, numeric.getFirst());
  }

  private List<Heading> readHeadings() {
    List<String> above =
        lines.subList(Math.max(0, first - HEADER_LINES), first).reversed().stream()
            .filter(line -> fits(names(line)))
            .toList();
    Optional<String> units =
        above.stream()
            .limit(!above.isEmpty() && isComment(above.getFirst()) ? 2 : 1)
            .filter(line -> isUnits(names(line), above.size() > above.indexOf(line) + 1))
            .findFirst();
    // A comment serves as the header if no other line does, or if it has the standard headings.
    Optional<String> header =
        above.stream()
            .filter(line -> !units.equals(Optional.of(line)))
            .min(
                Comparator.comparing((String line) -> !hasStandardHeading(line))
                    .thenComparing(Layout::isComment));
    header.ifPresent(headerLines::add);
    units.ifPresent(headerLines::add);
    // A lone row such as "t, s" may hold names or units, so it serves as both.
    List<String> names = header.or(() -> units).map(this::names).orElse(List.of());
    List<String> unitCells = units.map(this::names).orElse(List.of());
    return IntStream.range(0, width)
        .mapToObj(i -> withUnit(Heading.of(i, cell(names, i)), unit(cell(unitCells, i))))
        .toList();
  }

  private boolean hasStandardHeading(String line) {
    return names(line).stream()
        .map(name -> Heading.of(0, name))
        .anyMatch(
            heading ->
                Stream.of(Channel.values()).anyMatch(channel -> heading.isNamed(channel.id())));
  }

  private static Heading withUnit(Heading heading, String unit) {
    if (unit.isEmpty()) {
      return heading;
    }
    if (isKnown(heading.unit()) && !heading.unit().equals(unit)) {
      throw new InputException(
          "%s has the unit %s in its heading and %s under it. Delete one of them."
              .formatted(heading.place(), Spelling.quote(heading.unit()), Spelling.quote(unit)));
    }
    return new Heading(heading.index(), heading.name(), unit);
  }

  /** The cells of a line above the table. Between spaces, a unit in brackets joins its name. */
  private List<String> names(String line) {
    String text = line.replaceFirst("^\\s*(#+|%+|//) *", "");
    if (separator != Cells.SPACES) {
      return Cells.of(text, separator);
    }
    List<String> names = new ArrayList<>();
    for (String word : Cells.of(text, separator)) {
      String last = names.isEmpty() ? "[]" : names.getLast();
      if (last.matches(".*[\\[(][^])]*") || word.matches("[\\[(].*") && !last.matches(".*[])]")) {
        names.set(names.size() - 1, last + " " + word);
      } else {
        names.add(word);
      }
    }
    return names;
  }

  /** Whether the cells can be the names or the units of the table's columns. */
  private boolean fits(List<String> cells) {
    int filled = filled(cells);
    return filled > 0
        && filled <= width
        && (cells.size() >= width || filled == leastCells())
        && numeric.stream()
            .noneMatch(column -> hasValue(cells, column) && !cells.get(column).equals("1"));
  }

  /** Names such as s and m are units too, so a row with other words needs a header above it. */
  private static boolean isUnits(List<String> cells, boolean underHeader) {
    List<String> units = cells.stream().map(Layout::unit).filter(unit -> !unit.isEmpty()).toList();

    long known = units.stream().filter(Layout::isKnown).count();
    boolean brief = units.stream().allMatch(unit -> unit.length() <= 10);
    // In the first column, t is the time and not a tonne.
    boolean timed = cells.getFirst().equalsIgnoreCase("t");
    return !timed && (known == units.size() || underHeader && brief && known > 0);
  }

  private static String unit(String cell) {
    String unit = Heading.of(0, cell.matches("[\\[(].*") ? cell : "[" + cell + "]").unit();
    return Set.of("-", "–", "1").contains(unit) ? "" : unit;
  }

  private static boolean isKnown(String unit) {
    try {
      return !unit.isEmpty() && Double.isFinite(Kind.NUMBER.in(1, unit));
    } catch (InputException e) {
      return false;
    }
  }

  private static double valueShare(List<String> rows, char separator) {
    return rows.stream()
        .flatMap(line -> Cells.of(line, separator).stream())
        .filter(cell -> !cell.isEmpty())
        .mapToInt(cell -> CellNumbers.isValue(cell) ? 1 : 0)
        .average()
        .orElse(0);
  }

  private static boolean hasValue(List<String> row, int column) {
    return CellNumbers.isValue(cell(row, column));
  }

  private static String cell(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }

  private static int filled(List<String> cells) {
    return (int) cells.reversed().stream().dropWhile(String::isEmpty).count();
  }

  private static <T> int median(List<T> rows, ToIntFunction<T> size) {
    return rows.stream().mapToInt(size).sorted().toArray()[rows.size() / 2];
  }

  private static InputException noSamples() {
    return new InputException(
        "there are no rows of numbers in the first " + (TextLines.HEAD >> 10) + " kB.");
  }
}
