package org.waybench.core.units;

import java.util.function.Supplier;

/** The units in which values are shown. Files and JSON do not depend on it. */
public enum UnitSystem {
  METRIC,
  INCH;

  private static final ThreadLocal<UnitSystem> OF_MESSAGES = ThreadLocal.withInitial(() -> METRIC);

  /**
   * The units in which this thread writes messages: metric, except inside {@link #inMessages}.
   *
   * @since 1.1
   */
  public static UnitSystem ofMessages() {
    return OF_MESSAGES.get();
  }

  /**
   * Does work whose findings and errors give their quantities in these units. Each quantity is
   * written from its SI value by {@link Kind#text(double)}, so no text is ever converted, and no
   * result changes. Work that is handed to another thread must be wrapped there as well.
   *
   * @since 1.1
   */
  public <T> T inMessages(Supplier<T> work) {
    UnitSystem outer = ofMessages();
    OF_MESSAGES.set(this);
    try {
      return work.get();
    } finally {
      OF_MESSAGES.set(outer);
    }
  }

  /**
   * For inches, follows each metric value in a sentence with its equivalent: "25.4 µm (1 mil)". It
   * cannot tell a value from a part of a name, so prefer {@link #inMessages}.
   */
  public String gloss(String sentence) {
    return this == INCH ? InchGloss.add(sentence) : sentence;
  }
}
