package org.waybench.core.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;

/** Reads and writes plain numbers, the same in every locale. */
public final class Numbers {
  private static final Pattern PLAIN = Pattern.compile("\\d+\\.?\\d*|\\.\\d+");
  private static final Pattern TWO_WAYS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("([1-9]\\d{0,2}([.,' ])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d+))?");
  private static final double SMALLEST_PLAIN = 1e-4;
  private static final double LARGEST_PLAIN = 1e9;

  private Numbers() {}

  /** Rounds to significant digits and drops trailing zeros; whole digits are never rounded away. */
  public static String format(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "-∞";
    }
    double size = Math.abs(value);
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    if (size != 0 && (size < SMALLEST_PLAIN || size >= LARGEST_PLAIN)) {
      int exponent = rounded.precision() - rounded.scale() - 1;
      return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
    return rounded.scale() < 0
        ? Long.toString(Math.round(value))
        : rounded.stripTrailingZeros().toPlainString();
  }

  /** Digits with any decimal mark and grouping, rewritten with a decimal point and no grouping. */
  static String plain(String digits, DecimalMark mark, boolean hasExponent) {
    if (TWO_WAYS.matcher(digits).matches()) {
      DecimalMark decimal = digits.contains(",") ? DecimalMark.COMMA : DecimalMark.UNKNOWN;
      if (!hasExponent && mark != decimal) {
        throw ambiguous(digits);
      }
      return digits.replace(',', '.');
    }
    String pointed = digits.replace(',', '.');
    if (PLAIN.matcher(pointed).matches()) {
      return pointed;
    }
    Matcher grouped = GROUPED.matcher(digits);
    if (!grouped.matches()) {
      throw new InputException(Spelling.quote(digits) + " is not a number.");
    }
    String fraction = grouped.group(3);
    return grouped.group(1).replaceAll("\\D", "") + (fraction == null ? "" : "." + fraction);
  }

  private static InputException ambiguous(String digits) {
    String whole = digits.replaceAll("\\D", "");
    String decimal = digits.replace(',', '.');
    return new InputException(
        "%s could mean %s or %s. Write %s, or %s0 for the decimal."
            .formatted(Spelling.quote(digits), whole, decimal, whole, digits));
  }
}
