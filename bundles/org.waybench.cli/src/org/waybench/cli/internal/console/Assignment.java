package org.waybench.cli.internal.console;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.parameters.Parameter;

/** An argument of the form name=value. */
public record Assignment(String name, String value) {
  /** The arguments in order. A name may be given only once. */
  public static Map<String, String> parse(List<String> arguments) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String argument : arguments) {
      Assignment assignment = of(argument);
      if (values.put(assignment.name, assignment.value) != null) {
        throw new InputException(assignment.name + " is given twice.");
      }
    }
    return values;
  }

  /** The value as it stands, unless it is @FILE for a table: then that file's rows. */
  public static String resolve(Parameter parameter, String value) {
    return parameter.form() == Parameter.Form.TABLE && value.startsWith("@")
        ? parameter.load(Path.of(value.substring(1)))
        : value;
  }

  private static Assignment of(String argument) {
    int sign = argument.indexOf('=');
    if (sign < 1) {
      throw new InputException(
          Spelling.quote(argument)
              + " is not name=value. Put quotes round a value with spaces: \"viscosity=50 mPa s\".");
    }
    return new Assignment(argument.substring(0, sign).strip(), argument.substring(sign + 1));
  }
}
