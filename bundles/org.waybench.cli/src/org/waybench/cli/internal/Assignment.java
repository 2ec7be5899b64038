package org.waybench.cli.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;

/** An argument of the form name=value. */
record Assignment(String name, String value) {
  /** The arguments in order. A name may be given only once. */
  static Map<String, String> parse(List<String> arguments) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String argument : arguments) {
      Assignment assignment = of(argument);
      if (values.put(assignment.name, assignment.value) != null) {
        throw new InputException(assignment.name + " is given twice.");
      }
    }
    return values;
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
