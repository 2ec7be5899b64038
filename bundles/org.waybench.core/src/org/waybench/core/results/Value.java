package org.waybench.core.results;

import org.waybench.core.units.Kind;
import org.waybench.core.units.UnitSystem;

/**
 * One result: a number in SI, or a word such as a regime.
 *
 * @param si the number; not finite if it is unbounded or unknown, or if the result is a word
 * @param word the word, or the empty string
 * @param digits the significant digits of its text
 */
public record Value(Output output, double si, String word, int digits) {
  /** A value that is shown with the usual digits. */
  public Value(Output output, double si, String word) {
    this(output, si, word, Kind.DIGITS);
  }

  public boolean isWord() {
    return !word.isEmpty();
  }

  /** The value in workshop units, with its unit. */
  public String text(UnitSystem system) {
    if (isWord()) {
      return word;
    }
    return Double.isNaN(si) ? "–" : output.kind().text(si, system, digits);
  }
}
