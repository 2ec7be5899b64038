package org.waybench.engine.recording;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.results.Finding;
import org.waybench.engine.internal.text.TextLines;

/** The chosen columns of a recording in SI, as they are written. */
final class Samples {
  static final int MAX_ROWS = 5_000_000;

  private static final int PROGRESS_LINES = 1 << 13;
  private static final int MOST_CLOSING_LINES = 30;

  private final Layout layout;
  private final ColumnMap map;
  private final List<ColumnMap.Source> sources;
  private final Series[] series;
  private final double[] row;
  private final Cells cells;
  private final CellNumbers numbers;
  private final int leastCells;

  /** The lines that hold a sample. */
  private final BitSet lines = new BitSet();

  /** The samples before which an unknown number was lost. */
  private final BitSet overruns = new BitSet();

  /** The rows, counted from the first, that are left out because they lack a value. */
  private final BitSet skipped = new BitSet();

  private final Tally overrun = new Tally();
  private final Tally incomplete = new Tally();
  private final Tally closing = new Tally();
  private String misfit = "";
  private int count;

  Samples(Layout layout, ColumnMap map, char mark) {
    this.layout = layout;
    this.map = map;
    sources = map.sources();
    series = Stream.generate(Series::new).limit(sources.size()).toArray(Series[]::new);
    row = new double[sources.size()];
    cells = new Cells(layout.separator());
    numbers = new CellNumbers(mark);
    leastCells =
        Math.max(
            layout.leastCells(),
            sources.stream().mapToInt(each -> each.heading().index() + 1).max().orElse(0));
  }

  /** Reads the rest of the file, and returns the columns, the time always among them. */
  Map<Slot, double[]> read(TextLines text, DoubleConsumer progress, List<Finding> findings)
      throws IOException {
    for (String line = text.next(); line != null; line = text.next()) {
      if (text.number() >= layout.firstLine()) {
        readLine(line, text.number());
      }
      if (text.number() % PROGRESS_LINES == 0) {
        progress.accept(text.share());
      }
    }
    check();
    overrun.warn(
        findings,
        Recording.GAP,
        "The recorder lost samples (overrun) %s. What happened meanwhile is not part of the cycle.");
    incomplete.warn(findings, Recording.GAP, "A row lacks a value %s. Such rows are left out.");
    if (closing.count() > 0) {
      findings.add(
          Finding.warning(Recording.GAP, "", "The end of the file is left out, from " + misfit));
    }
    Map<Slot, double[]> columns = new HashMap<>();
    for (int i = 0; i < series.length; i++) {
      columns.put(sources.get(i).slot(), series[i].drain());
    }
    map.period().ifPresent(period -> columns.put(Slot.shared(Channel.TIME), times(period)));
    return columns;
  }

  BitSet overruns() {
    return overruns;
  }

  /** The line that a sample was read from. This takes time in proportion to the sample's index. */
  int line(int sample) {
    return lines.stream().skip(sample).findFirst().orElseThrow();
  }

  private void readLine(String line, int number) {
    cells.split(line);
    int filled = cells.filled();
    if (filled == 0 || Layout.isComment(line) || layout.repeatsHeader(line)) {
      return;
    }
    if (filled == 1 && cells.text(0).equalsIgnoreCase("overrun")) {
      overruns.set(count);
      overrun.add(number);
    } else if (cells.count() < leastCells
        || filled > layout.headings().size()
        || hasNoDigit(line)) {
      noteMisfit(line, number);
    } else if (closing.count() > 0) {
      throw new InputException(misfit);
    } else {
      readRow(number);
    }
  }

  /** Words, which may close a recording. A row of marks for missing values is no such line. */
  private static boolean hasNoDigit(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (Character.isDigit(line.charAt(i))) {
        return false;
      }
    }
    return !line.toLowerCase(Locale.ROOT).contains("nan");
  }

  /** A line that is no row is an error, unless only such lines follow, as after a power cut. */
  private void noteMisfit(String line, int number) {
    if (closing.count() == 0) {
      misfit =
          "line %d: %s is not a row of numbers in %d columns, like those above it."
              .formatted(number, Spelling.quote(line), layout.headings().size());
    }
    closing.add(number);
    if (closing.count() > MOST_CLOSING_LINES
        || cells.filled() > layout.headings().size() && CellNumbers.isValue(cells.text(0))) {
      throw new InputException(misfit);
    }
  }

  private void readRow(int number) {
    if (count + incomplete.count() == MAX_ROWS) {
      throw new InputException("the trace has more than 5 000 000 rows, the limit.");
    }
    boolean whole = true;
    for (int i = 0; i < row.length; i++) {
      ColumnMap.Source source = sources.get(i);
      int cell = source.heading().index();
      try {
        row[i] =
            source.clock()
                ? numbers.clock(cells.text(cell))
                : numbers.number(cells, cell, number) * source.factor();
      } catch (InputException e) {
        throw e.at("line " + number + ", " + source.heading().place());
      }
      whole &= !Double.isNaN(row[i]);
    }
    if (whole) {
      for (int i = 0; i < row.length; i++) {
        series[i].add(row[i]);
      }
      lines.set(number);
      count++;
    } else {
      skipped.set(count + incomplete.count());
      incomplete.add(number);
    }
  }

  private void check() {
    numbers.checkMark(layout.separator() == ',' || layout.separator() == Cells.SPACES);
    if (incomplete.count() > Math.max(1, count / 10)) {
      throw new InputException(
          "a chosen column has no value %s. That is too many rows to leave out. Fill the cells, with 0 for no force."
              .formatted(incomplete.where()));
    }
    if (count < 2) {
      throw new InputException(
          "a trace needs at least two rows of numbers."
              + (misfit.isEmpty() ? "" : " See " + misfit));
    }
  }

  private double[] times(double period) {
    double[] times = new double[count];
    int next = 0;
    for (int i = 0; i < count; i++) {
      next = skipped.nextClearBit(next);
      times[i] = period * next++;
    }
    return times;
  }
}
