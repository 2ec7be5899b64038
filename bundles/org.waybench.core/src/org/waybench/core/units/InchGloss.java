package org.waybench.core.units;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds inch equivalents to the metric values in a sentence, and takes nothing away. */
final class InchGloss {
  /** One fewer than the values in findings have, so that their rounding does not show. */
  private static final int DIGITS = Kind.DIGITS - 1;

  private static final Map<String, Kind> KINDS =
      Stream.of(Kind.values())
          .filter(kind -> !kind.unit(UnitSystem.METRIC).equals(kind.unit(UnitSystem.INCH)))
          .collect(Collectors.toMap(kind -> kind.unit(UnitSystem.METRIC), kind -> kind));

  /** Not the end of a longer number, as in "10 000 N", "2,5 mm" or "1/2 mm". */
  private static final String NUMBER =
      "(?<![\\p{L}\\d.,'/−]|\\d\\h|\\de[+-])(-?\\d{1,15}(?:\\.\\d{1,15})?(?:e-?\\d{1,2})?)";

  /** Not the start of a longer unit, as in "N m/rad" or "kg m". */
  private static final String UNIT =
      KINDS.keySet().stream()
          .sorted(Comparator.comparing(String::length).reversed())
          .map(Pattern::quote)
          .collect(Collectors.joining("|", "(", ")(?![\\p{L}\\p{N}/·^]| (?:mm?|s)(?!\\p{L}))"));

  private static final Pattern VALUE = Pattern.compile(NUMBER + " " + UNIT);

  private InchGloss() {}

  static String add(String sentence) {
    return VALUE
        .matcher(sentence)
        .replaceAll(value -> Matcher.quoteReplacement(value.group() + " (" + inch(value) + ")"));
  }

  private static String inch(MatchResult value) {
    Kind kind = Objects.requireNonNull(KINDS.get(value.group(2)));
    double si = new Quantity(value.group(1), value.group(2)).si(kind);
    return kind.text(si, UnitSystem.INCH, DIGITS);
  }
}
