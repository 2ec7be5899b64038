package org.waybench.core.results;

import java.util.Collection;
import java.util.Locale;

/** The outcome of a solve, from best to worst. */
public enum Verdict {
  PASSES("passes", 0),
  WARNINGS("passes with warnings", 0),
  FAILS("fails", 1),
  INVALID("cannot be solved", 2);

  private final String text;
  private final int exitStatus;

  Verdict(String text, int exitStatus) {
    this.text = text;
    this.exitStatus = exitStatus;
  }

  /** The worst outcome that the findings show. */
  public static Verdict of(Collection<Finding> findings) {
    Verdict worst = PASSES;
    for (Finding finding : findings) {
      worst =
          worst.worse(
              switch (finding.severity()) {
                case INFO -> PASSES;
                case WARNING -> WARNINGS;
                case ERROR -> finding.code().equals(Finding.INVALID_INPUT) ? INVALID : FAILS;
              });
    }
    return worst;
  }

  public Verdict worse(Verdict other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** Words that follow "The design". */
  public String text() {
    return text;
  }

  /** The spelling in JSON. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public int exitStatus() {
    return exitStatus;
  }
}
