package org.waybench.engine.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Severity;

/** The text in which a design stores an import: lines that begin with a key, then a check value. */
public final class StoredLines {
  private static final String CHECK = "\ncrc32 ";

  private final List<String> lines;
  private final Function<String, InputException> damaged;

  /**
   * Opens a text.
   *
   * @param damaged makes the error from its cause
   * @throws InputException if the text is not as it was written
   */
  public StoredLines(String text, Function<String, InputException> damaged) {
    String body = text.substring(0, Math.max(0, text.lastIndexOf(CHECK)));
    if (!text.equals(body + CHECK + crc(body))) {
      throw damaged.apply("its text does not match its check value");
    }
    this.lines = List.of(body.split("\n"));
    this.damaged = damaged;
  }

  /** The lines with a key, without that key. */
  public Stream<String> all(String key) {
    String start = key + " ";
    return lines.stream()
        .filter(line -> line.startsWith(start))
        .map(line -> line.substring(start.length()));
  }

  public String first(String key) {
    return all(key).findFirst().orElseThrow(() -> damaged("it has no line " + key));
  }

  public List<Finding> findings() {
    return all("finding").map(StoredLines::finding).toList();
  }

  private static Finding finding(String line) {
    String[] words = line.split(" ", 3);
    return new Finding(Severity.valueOf(words[0].toUpperCase(Locale.ROOT)), words[1], words[2], "");
  }

  /** The numbers of a line, which must be so many. */
  public double[] row(String line, int length) {
    double[] row = Stream.of(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
    if (row.length != length || !Arrays.stream(row).allMatch(Double::isFinite)) {
      throw damaged("a line does not hold " + length + " numbers");
    }
    return row;
  }

  public InputException damaged(String cause) {
    return damaged.apply(cause);
  }

  /** The lines with their check value. */
  public static String sealed(List<String> lines) {
    String body = String.join("\n", lines);
    return body + CHECK + crc(body);
  }

  public static String line(Finding finding) {
    String severity = finding.severity().name().toLowerCase(Locale.ROOT);
    return String.join(" ", "finding", severity, finding.code(), oneLine(finding.message()));
  }

  /** The values, each after a space. */
  public static String numbers(MathContext digits, double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> new BigDecimal(value, digits).stripTrailingZeros())
        .map(value -> " " + (value.scale() < 0 ? value.toPlainString() : value.toString()))
        .collect(Collectors.joining());
  }

  public static String oneLine(String text) {
    return text.replaceAll("\\p{Cntrl}+", " ");
  }

  public static String crc(String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
