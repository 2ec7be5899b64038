package org.waybench.engine.trace.stored;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.waybench.core.InputException;
import org.waybench.engine.internal.StoredLines;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.mechanics.cycle.CondensedTrace.Part;
import org.waybench.mechanics.cycle.CondensedTrace.Sample;
import org.waybench.mechanics.cycle.CondensedTrace.Stretch;
import org.waybench.mechanics.cycle.CondensedTrace.Strokes;
import org.waybench.mechanics.cycle.Trace;

/** The text in which a design stores a trace. See docs/file-format.md. */
final class TraceText {
  private static final int LOADS = Trace.LOADS.size();
  private static final int COLUMNS = CondensedTrace.MOTION.size() + LOADS;

  /** For times and speeds, whose sums are the cycle's time and distance. */
  private static final MathContext FINE = new MathContext(12);

  private static final MathContext COARSE = new MathContext(6);

  private TraceText() {}

  static String write(EmbeddedTrace trace) {
    List<String> lines = new ArrayList<>();
    lines.add("source " + StoredLines.oneLine(trace.source()));
    lines.add("sha256 " + StoredLines.oneLine(trace.checksum()));
    lines.add("smoothing " + StoredLines.oneLine(trace.smoothing()));
    lines.add("samples " + trace.content().samples());
    trace.findings().forEach(each -> lines.add(StoredLines.line(each)));
    for (Sample each : trace.content().states()) {
      lines.add(
          "state"
              + StoredLines.numbers(FINE, each.time(), each.duration(), each.speed())
              + StoredLines.numbers(COARSE, each.position(), each.acceleration())
              + StoredLines.numbers(COARSE, each.loads()));
    }
    for (Strokes each : trace.content().strokes()) {
      lines.add("strokes" + StoredLines.numbers(COARSE, each.longest(), each.travel()));
    }
    for (Stretch each : trace.content().envelope()) {
      lines.add(
          "envelope"
              + StoredLines.numbers(FINE, each.from(), each.to())
              + StoredLines.numbers(COARSE, each.least())
              + StoredLines.numbers(COARSE, each.greatest()));
    }
    for (Part each : trace.content().travel()) {
      lines.add(
          "travel"
              + StoredLines.numbers(
                  COARSE, each.from(), each.to(), each.forward(), each.backward()));
    }
    return StoredLines.sealed(lines);
  }

  /**
   * The trace in a text.
   *
   * @throws InputException if the text is not as it was written
   */
  static EmbeddedTrace read(String text) {
    StoredLines lines = new StoredLines(text, TraceText::damaged);
    try {
      CondensedTrace content =
          new CondensedTrace(
              Integer.parseInt(lines.first("samples")),
              lines.all("state").map(line -> state(lines, line)).toList(),
              lines.all("strokes").map(line -> strokes(lines, line)).toList(),
              lines.all("envelope").map(line -> stretch(lines, line)).toList(),
              lines.all("travel").map(line -> part(lines, line)).toList(),
              List.of());
      if (content.states().isEmpty() || content.envelope().isEmpty()) {
        throw damaged("it has no states, or no envelope");
      }
      return new EmbeddedTrace(
          lines.first("source"),
          lines.first("sha256"),
          lines.first("smoothing"),
          lines.findings(),
          content);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw damaged("one of its lines cannot be read");
    }
  }

  private static Sample state(StoredLines lines, String line) {
    double[] row = lines.row(line, 5 + LOADS);
    if (row[1] < 0) {
      throw damaged("a state has a negative duration");
    }
    return new Sample(
        row[0], row[1], row[3], row[2], row[4], Arrays.copyOfRange(row, 5, row.length));
  }

  private static Strokes strokes(StoredLines lines, String line) {
    double[] row = lines.row(line, 2);
    return new Strokes(row[0], row[1]);
  }

  private static Stretch stretch(StoredLines lines, String line) {
    double[] row = lines.row(line, 2 + 2 * COLUMNS);
    return new Stretch(
        row[0],
        row[1],
        Arrays.copyOfRange(row, 2, 2 + COLUMNS),
        Arrays.copyOfRange(row, 2 + COLUMNS, row.length));
  }

  private static Part part(StoredLines lines, String line) {
    double[] row = lines.row(line, 4);
    if (row[1] < row[0] || row[2] < 0 || row[3] < 0) {
      throw damaged("a part of the stroke has a negative length or travel");
    }
    return new Part(row[0], row[1], row[2], row[3]);
  }

  private static InputException damaged(String cause) {
    return new InputException(
        "the recorded trace is damaged: %s. Restore the file from Git, or import the recording again."
            .formatted(cause));
  }
}
