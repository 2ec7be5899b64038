package org.waybench.release;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says whether a result has stayed where it was. */
final class Tolerance {
  /**
   * Above what another starting point or order of iteration changes in a converged solution, and a
   * hundred times below the finest accuracy that the manual states. So a solver can be rearranged,
   * but another grid, formula or constant shows.
   */
  private static final double RELATIVE = 1e-6;

  /**
   * What is zero by symmetry comes out as noise, which has no relative accuracy. These floors are
   * about a millionth of the smallest values that matter in a machine tool.
   */
  private static final Map<String, Double> FLOORS =
      Map.of("m", 1e-13, "rad", 1e-12, "N", 1e-5, "N m", 1e-6, "Pa", 1e-3, "W", 1e-9, "1", 1e-9);

  private static final Pattern NUMBER =
      Pattern.compile("(-?\\d+(?:\\.\\d+)?(?:E-?\\d+)?)(?: (.*))?");

  private Tolerance() {}

  /** Compares words exactly, and numbers with their units. */
  static boolean same(String name, String expected, String actual) {
    Matcher one = NUMBER.matcher(expected);
    Matcher other = NUMBER.matcher(actual);
    if (!one.matches() || !other.matches()) {
      return expected.equals(actual);
    }
    double value = Double.parseDouble(one.group(1));
    // These are shares of something larger, and have its error.
    double floor =
        name.matches("margin|loadError|coupling\\d+")
            ? RELATIVE
            : FLOORS.getOrDefault(unit(one), 0.0);
    return unit(one).equals(unit(other))
        && Math.abs(Double.parseDouble(other.group(1)) - value)
            <= Math.max(floor, RELATIVE * Math.abs(value));
  }

  private static String unit(Matcher number) {
    return number.group(2) == null ? "" : number.group(2);
  }
}
