package org.waybench.core.units;

/** What the surroundings of a number, such as the rest of its table, say about its decimal mark. */
public enum DecimalMark {
  /** Nothing is known: a point is decimal, and so is a comma that cannot be grouping thousands. */
  UNKNOWN,
  /** The other numbers use a decimal comma, so "1.250" could be 1250. */
  COMMA,
  /**
   * Either mark may be meant, as when the other numbers use both, so neither "1.250" nor "1,250"
   * can be trusted.
   */
  MIXED
}
