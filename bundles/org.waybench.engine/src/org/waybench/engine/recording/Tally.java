package org.waybench.engine.recording;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.waybench.core.results.Finding;

/** How often one kind of fault occurs in a recording, and where first. */
final class Tally {
  private int count;
  private int first;
  private final IntUnaryOperator lineOf;

  /** Counts faults by their line. */
  Tally() {
    this(line -> line);
  }

  /** Counts faults by another index, such as the sample's. */
  Tally(IntUnaryOperator lineOf) {
    this.lineOf = lineOf;
  }

  void add(int index) {
    first = count++ == 0 ? index : first;
  }

  int count() {
    return count;
  }

  /** Such as "in line 7", or "3 times, first in line 7". */
  String where() {
    return (count == 1 ? "" : count + " times, first ") + "in line " + lineOf.applyAsInt(first);
  }

  /** Adds a warning if the fault occurs. The message has %s for {@link #where}. */
  void warn(List<Finding> findings, String code, String message) {
    if (count > 0) {
      findings.add(Finding.warning(code, "", message.replace("%s", where())));
    }
  }
}
