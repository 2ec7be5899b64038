package org.waybench.engine.recording;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;

/** Reads the numbers of a recording, and checks that their decimal mark is beyond doubt. */
final class CellNumbers {
  /** Stands for a decimal mark that the user has not given. */
  static final char ANY_MARK = '?';

  private static final Pattern NUMBER =
      Pattern.compile("[+−-]?(?:\\d+(?:[.,'’]\\d+){0,6}\\.?|[.,]\\d+)(?:[eE][+-]?\\d+)?");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:(\\d{4}-\\d\\d-\\d\\d)[T ])?(\\d{1,4}):([0-5]\\d):([0-5]\\d(?:[.,]\\d+)?)"
              + " ?(Z|[+-]\\d\\d:?\\d\\d)?");
  private static final Pattern MISSING = Pattern.compile("(?i)|[+-]?nan|#?n/?a|null|[-–]");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([.,'’\\h])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)[.,]\\d+)?");
  private static final double[] TENS =
      IntStream.rangeClosed(0, 22).mapToDouble(power -> Math.pow(10, power)).toArray();
  private static final long FULL = Long.MAX_VALUE / 10 - 1;

  private final char given;
  private final Use point = new Use();
  private final Use comma = new Use();
  private int lineNumber;
  private double firstDay = Double.NaN;

  /** Where a mark is first used, and whether some number shows that it is decimal. */
  private static final class Use {
    String example = "";
    boolean proven;
  }

  CellNumbers(char mark) {
    given = mark;
  }

  /** Whether the cell holds a number or a time of day, with either mark. */
  static boolean isValue(String cell) {
    return NUMBER.matcher(cell).matches()
        || isClock(cell)
        || GROUPED.matcher(cell).matches() && cell.indexOf(' ') < 0;
  }

  static boolean isClock(String cell) {
    return CLOCK.matcher(cell).matches();
  }

  /** The cell's number, or NaN if the recorder has marked it as missing. */
  double number(Cells cells, int cell, int line) {
    lineNumber = line;
    double value = plain(cells.line(), cells.start(cell), cells.end(cell));
    if (Double.isNaN(value)) {
      value = unusual(cells.text(cell));
    }
    if (Math.abs(value) > 1e30) {
      throw new InputException(Spelling.quote(cells.text(cell)) + " is too large a number.");
    }
    return value;
  }

  /** The seconds of 12:30:01.5, which may have an ISO date and a zone; NaN if it is missing. */
  double clock(String cell) {
    Matcher parts = CLOCK.matcher(cell);
    if (MISSING.matcher(cell).matches()) {
      return Double.NaN;
    }
    try {
      if (parts.matches()) {
        double day = parts.group(1) == null ? 0 : LocalDate.parse(parts.group(1)).toEpochDay();
        firstDay = Double.isNaN(firstDay) ? day : firstDay;
        return (day - firstDay) * 86_400
            + Integer.parseInt(parts.group(2)) * 3600
            + Integer.parseInt(parts.group(3)) * 60
            + Double.parseDouble(parts.group(4).replace(',', '.'))
            - (parts.group(5) == null ? 0 : ZoneOffset.of(parts.group(5)).getTotalSeconds());
      }
    } catch (DateTimeException e) {
      throw new InputException(Spelling.quote(cell) + " is not a date and time.");
    }
    throw new InputException(Spelling.quote(cell) + " is not a time of day like those above it.");
  }

  /**
   * Refuses the numbers read so far if a mark in them could group thousands.
   *
   * @param pointByDefault whether a point is decimal if no number shows that
   */
  void checkMark(boolean pointByDefault) {
    if (given != ANY_MARK) {
      return;
    }
    String remedy = " Give the decimal mark: decimal=point or decimal=comma.";
    if (!point.example.isEmpty() && !comma.example.isEmpty()) {
      throw new InputException(
          "%s has a point, and %s has a comma.%s".formatted(point.example, comma.example, remedy));
    }
    Use used = comma.example.isEmpty() ? point : comma;
    if (!used.example.isEmpty() && !used.proven && !(used == point && pointByDefault)) {
      throw new InputException(
          "the mark in %s could be decimal or could group thousands.%s"
              .formatted(used.example, remedy));
    }
  }

  private double unusual(String cell) {
    String text = cell.strip().replace('−', '-');
    if (MISSING.matcher(text).matches()) {
      return Double.NaN;
    }
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches() && groups(text, grouped.group(1).charAt(0))) {
      text = text.replace(grouped.group(1), "");
    }
    double value = plain(text, 0, text.length());
    if (Double.isNaN(value)) {
      String mark =
          given == ANY_MARK ? "" : given == ',' ? " with a decimal comma" : " with a decimal point";
      throw new InputException(Spelling.quote(cell) + " is not a number" + mark + ".");
    }
    return value;
  }

  /** A single point or comma groups thousands only if the other is given as the decimal mark. */
  private boolean groups(String text, char mark) {
    return given == ANY_MARK ? !text.matches("[+-]?\\d+[.,]\\d+") : mark != given;
  }

  /** Digits with at most one mark and an exponent, or else NaN. */
  private double plain(String text, int from, int to) {
    int first = afterSign(text, from, to);
    int at = first;
    int mark = -1;
    int power = 0;
    long digits = 0;
    for (; at < to; at++) {
      char each = text.charAt(at);
      if (each >= '0' && each <= '9') {
        power += digits < FULL ? 0 : 1;
        digits = digits < FULL ? 10 * digits + each - '0' : digits;
      } else if (mark < 0 && isMark(each)) {
        mark = at;
      } else {
        break;
      }
    }
    if (at - first == (mark < 0 ? 0 : 1)) {
      return Double.NaN;
    }
    double exponent = exponent(text, at, to);
    if (mark >= 0) {
      power -= at - mark - 1;
      noteMark(text, first, mark, to, exponent);
    }
    return signed(text.charAt(from), scaled(digits, power + exponent));
  }

  private boolean isMark(char each) {
    return given == ANY_MARK ? each == '.' || each == ',' : each == given;
  }

  private void noteMark(String text, int first, int mark, int to, double exponent) {
    Use use = text.charAt(mark) == ',' ? comma : point;
    if (!use.proven && !Double.isNaN(exponent)) {
      String number = text.substring(first, to);
      use.proven = !GROUPED.matcher(number).matches();
      if (use.example.isEmpty()) {
        use.example = Spelling.quote(number) + " in line " + lineNumber;
      }
    }
  }

  /** 0 for no text, and NaN for text that is no exponent. */
  private static double exponent(String text, int from, int to) {
    if (from == to) {
      return 0;
    }
    int first = afterSign(text, from + 1, to);
    if (first == to || Character.toLowerCase(text.charAt(from)) != 'e') {
      return Double.NaN;
    }
    double power = 0;
    for (int at = first; at < to; at++) {
      char each = text.charAt(at);
      power = each >= '0' && each <= '9' ? 10 * power + each - '0' : Double.NaN;
    }
    return signed(text.charAt(from + 1), power);
  }

  private static double scaled(long digits, double power) {
    if (Math.abs(power) < TENS.length) {
      return power < 0 ? digits / TENS[(int) -power] : digits * TENS[(int) power];
    }
    return digits * Math.pow(10, Math.min(power, 200));
  }

  private static int afterSign(String text, int from, int to) {
    return from < to && (text.charAt(from) == '-' || text.charAt(from) == '+') ? from + 1 : from;
  }

  private static double signed(char sign, double magnitude) {
    return sign == '-' ? 0 - magnitude : magnitude;
  }
}
