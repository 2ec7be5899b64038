package org.waybench.core.results;

import org.waybench.core.InputException;

/**
 * Something a designer should know about a design.
 *
 * @param code a stable name for scripts, such as "thin-film"
 * @param message what is wrong, by how much, and what to change
 * @param parameter the parameter to look at first, or the empty string
 */
public record Finding(Severity severity, String code, String message, String parameter) {
  /** The code of the error that stands for input that cannot be used. */
  public static final String INVALID_INPUT = "invalid-input";

  /**
   * The code of the error that stands for a bug in Waybench or in a plug-in.
   *
   * @since 1.1
   */
  public static final String SOLVER_FAULT = "solver-fault";

  public static Finding info(String code, String parameter, String message) {
    return new Finding(Severity.INFO, code, message, parameter);
  }

  public static Finding warning(String code, String parameter, String message) {
    return new Finding(Severity.WARNING, code, message, parameter);
  }

  public static Finding error(String code, String parameter, String message) {
    return new Finding(Severity.ERROR, code, message, parameter);
  }

  /** The finding for input that cannot be used. */
  public static Finding of(InputException e) {
    return error(INVALID_INPUT, e.parameter(), String.valueOf(e.getMessage()));
  }
}
