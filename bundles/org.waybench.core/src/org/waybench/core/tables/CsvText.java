package org.waybench.core.tables;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.eclipse.jdt.annotation.Nullable;

/** Builds separated text in which users' words can never run as a spreadsheet formula. */
public final class CsvText {
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-]|[\t\r]");

  private final CSVFormat format;
  private final char decimalMark;
  private final StringBuilder text = new StringBuilder();

  /** Comma-separated, for a file. */
  public CsvText() {
    this(',', '.');
  }

  /** With the given separator and decimal mark. A tab pastes into a spreadsheet. */
  public CsvText(char separator, char decimalMark) {
    this.decimalMark = decimalMark;
    format = CSVFormat.DEFAULT.builder().setDelimiter(separator).get();
  }

  /** Adds a row. A number is written in full, or left empty if not finite; the rest is text. */
  public CsvText row(List<?> cells) {
    text.append(format.format(cells.stream().map(cell -> cell(cell)).toArray())).append('\n');
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private String cell(@Nullable Object value) {
    if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue())
          ? number.toString().replace('.', decimalMark)
          : "";
    }
    String words = Objects.toString(value, "");
    return FORMULA.matcher(words).lookingAt() ? "'" + words : words;
  }
}
