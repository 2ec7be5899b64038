package org.waybench.core.units;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;

/** An interval of SI values. An end may be infinite. */
public record Range(double min, boolean minIncluded, double max, boolean maxIncluded) {
  /** Every finite value. */
  public static final Range ANY =
      new Range(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);

  /** Reads interval notation with units, such as "(0, 10 m]" or "[0, )". */
  public static Range parse(String text, Kind kind) {
    Matcher parts = Pattern.compile("([\\[(])(.*),(.*)([])])").matcher(text.strip());
    if (!parts.matches()) {
      throw new InputException(Spelling.quote(text) + " is not a range such as (0, 10 m].");
    }
    return new Range(
        end(parts.group(2), kind, ANY.min),
        parts.group(1).equals("["),
        end(parts.group(3), kind, ANY.max),
        parts.group(4).equals("]"));
  }

  public boolean contains(double si) {
    return (si > min || minIncluded && si == min) && (si < max || maxIncluded && si == max);
  }

  /** The range in words, such as "above 0 mm and at most 50 mm". */
  public String text(Kind kind) {
    List<String> ends = new ArrayList<>();
    if (Double.isFinite(min)) {
      ends.add((minIncluded ? "at least " : "above ") + kind.text(min));
    }
    if (Double.isFinite(max)) {
      ends.add((maxIncluded ? "at most " : "below ") + kind.text(max));
    }
    return ends.isEmpty() ? "any value" : String.join(" and ", ends);
  }

  private static double end(String text, Kind kind, double open) {
    return text.isBlank() ? open : Quantity.parse(text).si(kind);
  }
}
