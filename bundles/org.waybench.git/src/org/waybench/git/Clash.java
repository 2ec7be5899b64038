package org.waybench.git;

import java.util.Map;

/**
 * A conflict before it is stored.
 *
 * @param about where it is, in the designer's words
 */
record Clash(String about, String base, Clash.Side ours, Clash.Side theirs) {
  /** What a version has, in words, and the edits that make the merged design have the same. */
  record Side(String words, Map<Cell, String> edits) {}
}
