package org.waybench.engine.fe;

import java.util.stream.IntStream;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;

/**
 * Reads the numbers of one file as Fortran writes them: 1.5E+3, 1.5D+03 or 1.5+3. A file has
 * millions, so they are read in place from their line.
 */
final class FortranNumbers {
  /** So many decimal digits fit into a long. */
  private static final int DIGITS = 18;

  /** No entry in any units comes near 10 to this power. */
  private static final int LARGEST_POWER = 100;

  private static final double[] POWERS =
      IntStream.rangeClosed(0, 300).mapToDouble(n -> Double.parseDouble("1e" + n)).toArray();

  private int exponentDigits = -1;
  private int fewestDigitsBefore = Integer.MAX_VALUE;
  private String line = "";
  private int at;
  private int end;

  /** The real number between two places of a line. It is exact to about one bit. */
  double real(String text, int from, int to) {
    select(text, from, to);
    boolean negative = sign();
    long mantissa = 0;
    int power = 0;
    int significant = 0;
    int point = -1;
    int first = at;
    for (; at < end; at++) {
      char each = line.charAt(at);
      if (each == '.' && point < 0) {
        point = at;
      } else if (!isDigit(each)) {
        break;
      } else if (significant < DIGITS) {
        mantissa = 10 * mantissa + each - '0';
        significant += Long.signum(mantissa);
      } else {
        power++;
      }
    }
    if (at - first == (point < 0 ? 0 : 1)) {
      throw refusal(from, to, "a number");
    }
    power -= point < 0 ? 0 : at - point - 1;
    double size = scaled(mantissa, power + exponent(from, to));
    if (size > POWERS[LARGEST_POWER]) {
      throw refusal(from, to, "a possible stiffness or mass");
    }
    return negative ? -size : size;
  }

  /** The whole number between two places of a line. */
  long whole(String text, int from, int to, String what) {
    select(text, from, to);
    boolean negative = sign();
    long value = digits(from, to, DIGITS, what);
    return negative ? -value : value;
  }

  long whole(String text, String what) {
    return whole(text, 0, text.length(), what);
  }

  /** Whether the last real number has a shorter exponent than all before it. */
  boolean lastIsCutShort() {
    return exponentDigits < fewestDigitsBefore && fewestDigitsBefore != Integer.MAX_VALUE;
  }

  static boolean isBlank(String text, int from, int to) {
    for (int i = to - 1; i >= from; i--) {
      if (text.charAt(i) > ' ') {
        return false;
      }
    }
    return true;
  }

  private int exponent(int from, int to) {
    if (exponentDigits >= 0) {
      fewestDigitsBefore = Math.min(fewestDigitsBefore, exponentDigits);
    }
    exponentDigits = 0;
    if (at == end) {
      return 0;
    }
    if ("DEde".indexOf(line.charAt(at)) >= 0) {
      at++;
    }
    boolean negative = sign();
    exponentDigits = end - at;
    int value = (int) digits(from, to, 3, "a number");
    return negative ? -value : value;
  }

  private static double scaled(long mantissa, int power) {
    if (mantissa == 0 || -power >= POWERS.length) {
      return 0;
    }
    return power < 0
        ? mantissa / POWERS[-power]
        : mantissa * POWERS[Math.min(power, POWERS.length - 1)];
  }

  /** The rest of the field, which must be digits. */
  private long digits(int from, int to, int most, String what) {
    if (at == end || end - at > most) {
      throw refusal(from, to, what);
    }
    long value = 0;
    for (; at < end; at++) {
      char each = line.charAt(at);
      if (!isDigit(each)) {
        throw refusal(from, to, what);
      }
      value = 10 * value + each - '0';
    }
    return value;
  }

  private void select(String text, int from, int to) {
    line = text;
    int first = from;
    int last = to;
    while (first < last && text.charAt(first) <= ' ') {
      first++;
    }
    while (first < last && text.charAt(last - 1) <= ' ') {
      last--;
    }
    at = first;
    end = last;
  }

  /** Passes a sign, and tells whether it is a minus. */
  private boolean sign() {
    char each = at < end ? line.charAt(at) : ' ';
    if (each == '-' || each == '+') {
      at++;
    }
    return each == '-';
  }

  private static boolean isDigit(char each) {
    return each >= '0' && each <= '9';
  }

  private InputException refusal(int from, int to, String what) {
    String field = line.substring(from, to).strip();
    return new InputException(
        field.isEmpty() ? what + " is missing." : Spelling.quote(field) + " is not " + what + ".");
  }
}
