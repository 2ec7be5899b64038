package org.waybench.core;

/**
 * Input that cannot be used. The message is for the designer and is shown without a stack trace.
 */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String parameter;

  public InputException(String message) {
    this("", message);
  }

  /** An error that belongs to the named parameter, so that an editor can mark its field. */
  public InputException(String parameter, String message) {
    super(message, null, false, false);
    this.parameter = parameter;
  }

  /** The parameter at fault, or the empty string. */
  public String parameter() {
    return parameter;
  }

  /** The same error with its place, such as a file and line, in front. */
  public InputException at(String place) {
    return new InputException(parameter, place + ": " + getMessage());
  }
}
