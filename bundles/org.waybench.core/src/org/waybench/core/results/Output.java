package org.waybench.core.results;

import org.waybench.core.units.Kind;

/**
 * The declaration of one result.
 *
 * @param name the name in JSON, CSV and requirements
 * @param key whether it is one of the few results that a designer looks at first
 */
public record Output(String name, String label, Kind kind, String help, boolean key) {
  public static Output of(String name, String label, Kind kind, String help) {
    return new Output(name, label, kind, help, false);
  }

  public static Output key(String name, String label, Kind kind, String help) {
    return new Output(name, label, kind, help, true);
  }

  /** The same result, where it is not one of the few. */
  public Output minor() {
    return of(name, label, kind, help);
  }

  /**
   * The same result with another help text.
   *
   * @since 1.1
   */
  public Output describedAs(String otherHelp) {
    return describedAs(label, otherHelp);
  }

  /**
   * The same result with another label and help text.
   *
   * @since 1.1
   */
  public Output describedAs(String otherLabel, String otherHelp) {
    return new Output(name, otherLabel, kind, otherHelp, key);
  }
}
