package org.waybench.engine.trace.stored;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Severity;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.mechanics.cycle.CondensedTrace.Sample;
import org.waybench.mechanics.cycle.CondensedTrace.Stretch;
import org.waybench.mechanics.cycle.CondensedTrace.Strokes;
import org.waybench.mechanics.cycle.Trace;

/** The text in which a design stores a trace. See docs/file-format.md. */
final class TraceText {
  private static final String CHECK = "\ncrc32 ";
  private static final int LOADS = Trace.LOADS.size();
  private static final int COLUMNS = CondensedTrace.MOTION.size() + LOADS;

  /** For times and speeds, whose sums are the cycle's time and distance. */
  private static final MathContext FINE = new MathContext(12);

  private static final MathContext COARSE = new MathContext(6);

  private TraceText() {}

  static String write(EmbeddedTrace trace) {
    List<String> lines = new ArrayList<>();
    lines.add("source " + oneLine(trace.source()));
    lines.add("sha256 " + oneLine(trace.checksum()));
    lines.add("smoothing " + oneLine(trace.smoothing()));
    lines.add("samples " + trace.content().samples());
    for (Finding each : trace.findings()) {
      String severity = each.severity().name().toLowerCase(Locale.ROOT);
      lines.add(String.join(" ", "finding", severity, each.code(), oneLine(each.message())));
    }
    for (Sample each : trace.content().states()) {
      lines.add(
          "state"
              + numbers(FINE, each.time(), each.duration(), each.speed())
              + numbers(COARSE, each.position(), each.acceleration())
              + numbers(COARSE, each.loads()));
    }
    for (Strokes each : trace.content().strokes()) {
      lines.add("strokes" + numbers(COARSE, each.longest(), each.travel()));
    }
    for (Stretch each : trace.content().envelope()) {
      lines.add(
          "envelope"
              + numbers(FINE, each.from(), each.to())
              + numbers(COARSE, each.least())
              + numbers(COARSE, each.greatest()));
    }
    String body = String.join("\n", lines);
    return body + CHECK + crc(body);
  }

  /**
   * The trace in a text.
   *
   * @throws InputException if the text is not as it was written
   */
  static EmbeddedTrace read(String text) {
    String body = text.substring(0, Math.max(0, text.lastIndexOf(CHECK)));
    if (!text.equals(body + CHECK + crc(body))) {
      throw damaged("its text does not match its check value");
    }
    List<String> lines = List.of(body.split("\n"));
    try {
      CondensedTrace content =
          new CondensedTrace(
              Integer.parseInt(first(lines, "samples")),
              all(lines, "state").map(TraceText::state).toList(),
              all(lines, "strokes").map(TraceText::strokes).toList(),
              all(lines, "envelope").map(TraceText::stretch).toList(),
              List.of());
      if (content.states().isEmpty() || content.envelope().isEmpty()) {
        throw damaged("it has no states, or no envelope");
      }
      return new EmbeddedTrace(
          first(lines, "source"),
          first(lines, "sha256"),
          first(lines, "smoothing"),
          all(lines, "finding").map(TraceText::finding).toList(),
          content);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw damaged("one of its lines cannot be read");
    }
  }

  private static Sample state(String line) {
    double[] row = row(line, 5 + LOADS);
    if (row[1] < 0) {
      throw damaged("a state has a negative duration");
    }
    return new Sample(
        row[0], row[1], row[3], row[2], row[4], Arrays.copyOfRange(row, 5, row.length));
  }

  private static Strokes strokes(String line) {
    double[] row = row(line, 2);
    return new Strokes(row[0], row[1]);
  }

  private static Stretch stretch(String line) {
    double[] row = row(line, 2 + 2 * COLUMNS);
    return new Stretch(
        row[0],
        row[1],
        Arrays.copyOfRange(row, 2, 2 + COLUMNS),
        Arrays.copyOfRange(row, 2 + COLUMNS, row.length));
  }

  private static Finding finding(String line) {
    String[] words = line.split(" ", 3);
    return new Finding(Severity.valueOf(words[0].toUpperCase(Locale.ROOT)), words[1], words[2], "");
  }

  private static double[] row(String line, int length) {
    double[] row = Stream.of(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
    if (row.length != length || !Arrays.stream(row).allMatch(Double::isFinite)) {
      throw damaged("a line does not hold " + length + " numbers");
    }
    return row;
  }

  private static Stream<String> all(List<String> lines, String key) {
    String start = key + " ";
    return lines.stream()
        .filter(line -> line.startsWith(start))
        .map(line -> line.substring(start.length()));
  }

  private static String first(List<String> lines, String key) {
    return all(lines, key).findFirst().orElseThrow(() -> damaged("it has no line " + key));
  }

  private static String numbers(MathContext digits, double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> new BigDecimal(value, digits).stripTrailingZeros())
        .map(value -> " " + (value.scale() < 0 ? value.toPlainString() : value.toString()))
        .collect(Collectors.joining());
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\p{Cntrl}+", " ");
  }

  static String crc(String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }

  private static InputException damaged(String cause) {
    return new InputException(
        "the recorded trace is damaged: %s. Restore the file from Git, or import the recording again."
            .formatted(cause));
  }
}
