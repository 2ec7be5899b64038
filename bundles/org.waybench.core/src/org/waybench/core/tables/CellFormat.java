package org.waybench.core.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a cell's number format means for its value. The stored number is read with all its digits,
 * but never as something else than the sheet shows.
 *
 * @param refusal why the number is not a plain value, or empty
 * @param shift the places by which the format moves the decimal point to the right
 * @param unit what the format writes beside the number
 */
record CellFormat(String refusal, int shift, String unit) {
  private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);
  private static final int LONGEST_PLAIN = 15;
  private static final Pattern TOKEN =
      Pattern.compile("(?is)\"([^\"]*)\"|\\\\(.)|\\[([^]]*)]|[_*].|general|e[+-]|(.)");
  private static final CellFormat DATE = new CellFormat("#DATE OR TIME", 0, "");

  private static final int[][] DATE_IDS = {{14, 22}, {27, 36}, {45, 47}, {50, 58}, {71, 81}};

  static CellFormat builtIn(int id) {
    if (Stream.of(DATE_IDS).anyMatch(range -> id >= range[0] && id <= range[1])) {
      return DATE;
    }
    return of(id == 9 || id == 10 || id == 67 || id == 68 ? "0%" : "0");
  }

  static CellFormat of(String code) {
    StringBuilder symbols = new StringBuilder();
    StringBuilder words = new StringBuilder();
    boolean conditional = false;
    Matcher token = TOKEN.matcher(code);
    while (token.find() && !token.group().equals(";")) {
      String bracket = Objects.toString(token.group(3), "");
      String symbol = Objects.toString(token.group(4), "");
      if (bracket.matches("(?i)h+|m+|s+") || symbol.matches("(?i)[ymdhs]")) {
        return DATE;
      }
      conditional |= bracket.matches("[<>=].*");
      (symbol.matches("[0-9#?.,%@/()+-]") ? symbols : words).append(symbol);
      words
          .append(Objects.toString(token.group(1), ""))
          .append(Objects.toString(token.group(2), ""));
    }
    String unit = words.toString().replaceAll("^[\\h()+-]+$", "").strip();
    int percents = (int) symbols.chars().filter(each -> each == '%').count();
    boolean scaled = Pattern.compile("[0#?],(?![0#?])").matcher(symbols).find();
    if (scaled || percents > 1 || conditional && code.matches("(?s).*[\"\\\\%,].*")) {
      return new CellFormat("#SCALED BY ITS FORMAT", 0, "");
    }
    return new CellFormat("", 2 * percents, (percents > 0 ? "% " + unit : unit).strip());
  }

  /** The stored number as a table's text. */
  String text(String stored, boolean padded) {
    BigDecimal value =
        BigDecimal.valueOf(Double.parseDouble(stored))
            .round(SPREADSHEET_DIGITS)
            .scaleByPowerOfTen(shift)
            .stripTrailingZeros();
    String number =
        Math.abs(value.scale()) > LONGEST_PLAIN ? value.toString() : value.toPlainString();
    return (refusal + " " + number + (padded && value.scale() == 3 ? "0 " : " ") + unit).strip();
  }
}
