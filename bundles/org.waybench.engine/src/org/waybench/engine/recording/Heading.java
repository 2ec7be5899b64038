package org.waybench.engine.recording;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;

/**
 * A column of a recording.
 *
 * @param index from 0
 * @param name empty if the table has no header
 * @param unit empty if the table gives none
 */
public record Heading(int index, String name, String unit) {
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.*?)\\h*(?:\\[([^\\[]*)]|\\(([^(]*)\\))");
  private static final Pattern LOAD =
      Pattern.compile("(?i).*(force|moment|torque|kraft).*|(.*[^a-z])?[fm][_ ]?[xyz]([^a-z].*)?");

  /** Reads text of the form "name [unit]" or "name (unit)". */
  static Heading of(int index, String text) {
    Matcher parts = WITH_UNIT.matcher(text.strip());
    return parts.matches()
        ? new Heading(
            index,
            parts.group(1),
            Quantity.unitInAnyCase(Objects.toString(parts.group(2), parts.group(3)).strip()))
        : new Heading(index, text.strip(), "");
  }

  /** Letter case, spaces, underscores and hyphens do not count. */
  boolean isNamed(String other) {
    return !name.isEmpty() && key(name).equals(key(other));
  }

  /** Whether the column has a unit, and that measures the kind. */
  public boolean measures(Kind kind) {
    try {
      Quantity.checkUnit(unit, kind);
      return !unit.isEmpty();
    } catch (InputException e) {
      return false;
    }
  }

  boolean looksLikeLoad() {
    return measures(Kind.FORCE) || measures(Kind.MOMENT) || LOAD.matcher(name).matches();
  }

  /** The column in a message. */
  String place() {
    return "column " + (index + 1) + (name.isEmpty() ? "" : " " + Spelling.quote(name));
  }

  private static String key(String name) {
    return name.replaceAll("[\\s\\h_-]", "").replaceAll("[İı]", "i").toLowerCase(Locale.ROOT);
  }
}
