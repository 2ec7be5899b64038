package org.waybench.git;

import java.util.Map;

/**
 * A conflict before it is stored.
 *
 * @param about where it is, in the designer's words
 * @param both the edits that keep the elements of both sides; none if there is no room for both
 */
record Clash(
    String about, String base, Clash.Side ours, Clash.Side theirs, Map<Cell, String> both) {
  Clash(String about, String base, Side ours, Side theirs) {
    this(about, base, ours, theirs, Map.of());
  }

  /** Whether this conflict decides on all the values of the other. */
  boolean covers(Clash other) {
    return theirs.edits().keySet().containsAll(other.theirs().edits().keySet());
  }

  /** What a version has, in words, and the edits that make the merged design have the same. */
  record Side(String words, Map<Cell, String> edits) {}
}
