package org.waybench.core.units;

/** The units in which values are shown. Files and JSON do not depend on it. */
public enum UnitSystem {
  METRIC,
  INCH;

  /**
   * A sentence for a reader of these units. Solvers write their findings in metric units, so for
   * inches each such value is followed by its equivalent: "25.4 µm (1 mil)".
   */
  public String gloss(String sentence) {
    return this == INCH ? InchGloss.add(sentence) : sentence;
  }
}
