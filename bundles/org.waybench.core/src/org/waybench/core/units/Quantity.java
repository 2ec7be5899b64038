package org.waybench.core.units;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;

/**
 * A number and a unit as a designer wrote them, tidied to a decimal point and one space.
 *
 * @param number digits that {@link BigDecimal} reads
 * @param unit the unit's spelling, or empty
 */
public record Quantity(String number, String unit) {
  private static final int LONGEST = 100;
  private static final int STORED_DIGITS = 6;
  private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");
  private static final Pattern RAISED_OR_LOWERED =
      Pattern.compile("(?:[·⋅×x*] ?10)?[⁺⁻₊₋]?[⁰¹²³⁴-⁹₀-₉]");
  private static final Pattern SYNTAX =
      Pattern.compile(
          "([+-]?) ?((?:\\d|[.,](?=\\d))(?:[\\d.,]|[' ](?=\\d{3}(?!\\d)))*+)"
              + "([eE][+-]?\\d{1,3}(?!\\d))?+ ?(.*)");

  /** Reads text such as "0.3mm", "0,3 mm" or "1 250 N". */
  public static Quantity parse(String text) {
    return parse(text, DecimalMark.UNKNOWN);
  }

  /** Reads text whose neighbours show which decimal mark is in use. */
  public static Quantity parse(String text, DecimalMark mark) {
    int space = text.indexOf(' ');
    if (space > 0
        && text.length() <= LONGEST
        && isTidyNumber(text, space)
        && isPlainUnit(text, space + 1)) {
      return new Quantity(text.substring(0, space), text.substring(space + 1));
    }
    String tidy = SPACES.matcher(text).replaceAll(" ").strip().replace('−', '-').replace('’', '\'');
    Matcher parts = SYNTAX.matcher(tidy);
    if (tidy.length() > LONGEST || !parts.matches()) {
      throw new InputException(Spelling.quote(text) + " is not a number.");
    }
    if (parts.group(4).equals("1")) {
      throw new InputException(Spelling.quote(text) + " is not a number.");
    }
    if (parts.group(4).equals("-")) {
      throw new InputException(
          Spelling.quote(text) + " ends in a minus sign. Put the sign before the number.");
    }
    if (RAISED_OR_LOWERED.matcher(parts.group(4)).lookingAt()) {
      throw new InputException(
          Spelling.quote(text)
              + " has a raised or lowered digit. Write the number in full, or as in 1.5e3.");
    }
    String exponent = Objects.toString(parts.group(3), "");
    String digits = Numbers.plain(parts.group(2), mark, !exponent.isEmpty());
    return new Quantity(parts.group(1).replace("+", "") + digits + exponent, parts.group(4));
  }

  /** A computed SI value, to six digits in the metric workshop unit, fit to store in a design. */
  public static Quantity of(double si, Kind kind) {
    UnitSystem metric = UnitSystem.METRIC;
    return new Quantity(Numbers.format(kind.display(si, metric), STORED_DIGITS), kind.unit(metric));
  }

  /** Refuses a unit that is unknown or measures something else than the kind. */
  public static void checkUnit(String unit, Kind kind) {
    Unit given = Unit.parse(unit);
    if (!given.fits(Unit.parse(kind.siUnit()))) {
      String expected = kind.unit(UnitSystem.ofMessages());
      throw new InputException(
          "the unit %s does not fit here. Use %s."
              .formatted(
                  Spelling.quote(unit),
                  expected.isEmpty() ? "a plain number" : "a unit such as " + expected));
    }
  }

  /**
   * A heading's unit with its letter case mended, as in kN for KN. A symbol that is right as it
   * stands is kept, and so is one that could be two units, such as MPA, which is refused later.
   */
  public static String unitInAnyCase(String unit) {
    return Pattern.compile("\\p{L}+")
        .matcher(unit)
        .replaceAll(symbol -> UnitSymbols.respell(symbol.group()));
  }

  /** This quantity, with the given unit if it has none of its own. */
  public Quantity orUnit(String fallback) {
    return unit.isEmpty() ? new Quantity(number, fallback) : this;
  }

  /**
   * The value in SI. The conversion is done in decimal, so "0.3 mm" and "300 µm" give the same
   * double. A dimensioned value with no unit is refused, zero aside.
   */
  public double si(Kind kind) {
    BigDecimal value = new BigDecimal(number);
    if (unit.isEmpty() && !kind.sameDimension(Kind.NUMBER)) {
      if (value.signum() != 0 || kind == Kind.TEMPERATURE) {
        throw new InputException(
            "%s needs a unit, as in %s."
                .formatted(number, join(number, kind.unit(UnitSystem.ofMessages()))));
      }
      return 0;
    }
    checkUnit(unit, kind);
    double si = value.multiply(Unit.parse(unit).factor()).add(kind.zero(unit)).doubleValue();
    if (!Double.isFinite(si)) {
      throw new InputException(this + " is too large a number.");
    }
    return si;
  }

  @Override
  public String toString() {
    return join(number, unit);
  }

  /**
   * Whether the text up to the end is a number as a design stores it. A long cycle has tens of
   * thousands of these, which need no pattern. Three decimals could be a group of thousands.
   */
  private static boolean isTidyNumber(String text, int end) {
    int start = text.charAt(0) == '-' ? 1 : 0;
    int point = -1;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (c == '.' && point < 0 && i > start && i < end - 1) {
        point = i;
      } else if (c < '0' || c > '9') {
        return false;
      }
    }
    return end > start && (point < 0 || end - point != 4);
  }

  /** Whether the rest of the text is ASCII letters and slashes, as in m/s. */
  private static boolean isPlainUnit(String text, int start) {
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!(c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c == '/')) {
        return false;
      }
    }
    return true;
  }

  static String join(String number, String unit) {
    return unit.isEmpty() || unit.equals("°") ? number + unit : number + " " + unit;
  }
}
