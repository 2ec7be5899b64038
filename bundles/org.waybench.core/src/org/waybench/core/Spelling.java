package org.waybench.core;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Finds the name that a misspelt one most likely meant. */
public final class Spelling {
  private static final int LONGEST_NAME = 100;
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 12;

  private Spelling() {}

  /** The nearest name, if one is near enough to be a slip of the keys. */
  public static Optional<String> nearest(String word, Collection<String> names) {
    if (word.length() > LONGEST_NAME) {
      return Optional.empty();
    }
    String typed = word.toLowerCase(Locale.ROOT);
    ToIntFunction<String> distance = name -> distance(typed, name.toLowerCase(Locale.ROOT));
    return names.stream()
        .filter(
            name ->
                distance.applyAsInt(name) <= (typed.length() + 1) / 3
                    || typed.length() > 2 && name.toLowerCase(Locale.ROOT).contains(typed))
        .min(Comparator.comparingInt(distance).thenComparing(Comparator.naturalOrder()));
  }

  /** A sentence to append to an error: the nearest name, or all of them if they are few. */
  public static String hint(String word, Collection<String> names) {
    Optional<String> nearest = nearest(word, names);
    if (nearest.isPresent()) {
      return " Did you mean " + nearest.get() + "?";
    }
    return names.isEmpty() || names.size() > LONGEST_LIST
        ? ""
        : " Choose from " + String.join(", ", names) + ".";
  }

  /** Users' text in quotes for a message: on one line, and cut short if long. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    return '"' + printable(shown) + '"';
  }

  /** The text without control characters, which a terminal would obey. */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  /**
   * The text with a space for each character that XML forbids or that reverses what follows it.
   * Tabs and line ends stay. It still needs escaping.
   */
  public static String markupSafe(String text) {
    return text.replaceAll(
        "[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}&&[^\t\n\r]]", " ");
  }

  /** Levenshtein distance, with a swap of neighbours as one step. */
  private static int distance(String a, String b) {
    int[][] steps = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          steps[i][j] = i + j;
          continue;
        }
        int change = steps[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        steps[i][j] = Math.min(change, Math.min(steps[i - 1][j], steps[i][j - 1]) + 1);
        if (i > 1 && j > 1 && a.startsWith("" + b.charAt(j - 1) + b.charAt(j - 2), i - 2)) {
          steps[i][j] = Math.min(steps[i][j], steps[i - 2][j - 2] + 1);
        }
      }
    }
    return steps[a.length()][b.length()];
  }
}
