package org.waybench.core.results;

import java.util.Locale;

/** How much a finding matters, in rising order. */
public enum Severity {
  /** Worth knowing. */
  INFO,
  /** The design works, but a rule is broken or a model is stretched. */
  WARNING,
  /** The design fails: it cannot carry its load, or misses a limit or a requirement. */
  ERROR;

  /** The spelling in JSON and in text. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
