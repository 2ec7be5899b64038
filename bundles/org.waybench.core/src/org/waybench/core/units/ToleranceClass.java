package org.waybench.core.units;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;

/**
 * An ISO 286 tolerance class, such as H9 for a hole or h7 for a shaft. It covers the letters c, d,
 * e, f, g, h and js in either case, grades 4 to 13 and sizes up to 500 mm. The values are those of
 * the standard's tables, to which its formulas do not always round.
 *
 * @param letter capitals for a hole, small letters for a shaft
 * @param grade the number of the standard tolerance grade IT
 */
public record ToleranceClass(String letter, int grade) {
  private static final Pattern FORM = Pattern.compile("([A-Z]{1,2}|[a-z]{1,2})([1-9][0-9]?)");
  private static final int FINEST = 4;
  private static final int COARSEST = 13;

  /** The upper ends of the size ranges, in mm. */
  private static final int[] SIZES = {3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500};

  /** The finer ranges of the letter c. */
  private static final int[] C_SIZES = {
    3, 6, 10, 18, 30, 40, 50, 65, 80, 100, 120, 140, 160, 180, 200, 225, 250, 280, 315, 355, 400,
    450, 500
  };

  /** The standard tolerances in µm, from the finest grade. */
  private static final int[][] TOLERANCES = {
    {3, 4, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20},
    {4, 5, 6, 8, 9, 11, 13, 15, 18, 20, 23, 25, 27},
    {6, 8, 9, 11, 13, 16, 19, 22, 25, 29, 32, 36, 40},
    {10, 12, 15, 18, 21, 25, 30, 35, 40, 46, 52, 57, 63},
    {14, 18, 22, 27, 33, 39, 46, 54, 63, 72, 81, 89, 97},
    {25, 30, 36, 43, 52, 62, 74, 87, 100, 115, 130, 140, 155},
    {40, 48, 58, 70, 84, 100, 120, 140, 160, 185, 210, 230, 250},
    {60, 75, 90, 110, 130, 160, 190, 220, 250, 290, 320, 360, 400},
    {100, 120, 150, 180, 210, 250, 300, 350, 400, 460, 520, 570, 630},
    {140, 180, 220, 270, 330, 390, 460, 540, 630, 720, 810, 890, 970}
  };

  /** The fundamental deviations in µm: EI of a hole, and −es of a shaft. */
  private static final Map<String, int[]> DEVIATIONS =
      Map.of(
          "c",
              new int[] {
                60, 70, 80, 95, 110, 120, 130, 140, 150, 170, 180, 200, 210, 230, 240, 260, 280,
                300, 330, 360, 400, 440, 480
              },
          "d", new int[] {20, 30, 40, 50, 65, 80, 100, 120, 145, 170, 190, 210, 230},
          "e", new int[] {14, 20, 25, 32, 40, 50, 60, 72, 85, 100, 110, 125, 135},
          "f", new int[] {6, 10, 13, 16, 20, 25, 30, 36, 43, 50, 56, 62, 68},
          "g", new int[] {2, 4, 5, 6, 7, 9, 10, 12, 14, 15, 17, 18, 20},
          "h", new int[SIZES.length]);

  /** The two ends of a deviation or a clearance, in m. */
  public record Limits(double lower, double upper) {}

  /** Refuses a class that is not covered with an {@link InputException}. */
  public ToleranceClass {
    if (!letter.matches("[c-hC-H]|js|JS") || grade < FINEST || grade > COARSEST) {
      throw new InputException(
          ("the tolerance class %s is not covered. The letter must be c, d, e, f, g, h or js, in"
                  + " capitals for a hole, and the grade %s to %s.")
              .formatted(Spelling.quote(letter + grade), FINEST, COARSEST));
    }
  }

  /**
   * Reads a class such as "h7".
   *
   * @throws InputException if it is no class, or one that is not covered
   */
  public static ToleranceClass parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      throw new InputException(
          Spelling.quote(text) + " is no tolerance class. Write H9 for a hole or h7 for a shaft.");
    }
    return new ToleranceClass(parts.group(1), Integer.parseInt(parts.group(2)));
  }

  public boolean isHole() {
    return Character.isUpperCase(letter.charAt(0));
  }

  /**
   * The limit deviations from a nominal size in m. Those of js and JS are exactly ±IT/2.
   *
   * @throws InputException unless the size is above 0 and at most 500 mm
   */
  public Limits deviations(double size) {
    int width = TOLERANCES[grade - FINEST][range(SIZES, size)];
    String key = letter.toLowerCase(Locale.ROOT);
    int[] row = DEVIATIONS.get(key);
    if (row == null) {
      return new Limits(-width / 2e6, width / 2e6);
    }
    int near = row[range(key.equals("c") ? C_SIZES : SIZES, size)];
    int lower = isHole() ? near : -near - width;
    return new Limits(lower / 1e6, (lower + width) / 1e6);
  }

  @Override
  public String toString() {
    return letter + grade;
  }

  /** A range includes its upper end, however the size was rounded on its way to metres. */
  private static int range(int[] ends, double size) {
    for (int i = 0; size > 0 && i < ends.length; i++) {
      if (size * 1e3 <= ends[i] * (1 + 1e-12)) {
        return i;
      }
    }
    throw new InputException(
        "ISO 286 limits are covered for sizes up to 500 mm, not for "
            + Kind.LENGTH.text(size)
            + ".");
  }
}
