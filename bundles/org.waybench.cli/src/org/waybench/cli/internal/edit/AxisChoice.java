package org.waybench.cli.internal.edit;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.waybench.core.InputException;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.edit.Axes;

/**
 * The axis that a command works on.
 *
 * @param idOrName the value of in=, which may be blank if the design has one axis
 */
public record AxisChoice(String idOrName) {
  public static final String NAME = "in";

  /** Takes in= out of a command's name=value pairs. */
  public static AxisChoice take(Map<String, String> given) {
    return new AxisChoice(Objects.toString(given.remove(NAME), ""));
  }

  /**
   * The chosen axis.
   *
   * @throws InputException if the design has no such axis, or has several and none is chosen
   */
  public Carriage of(Assembly assembly) {
    List<Carriage> axes = Axes.of(assembly);
    if (axes.isEmpty()) {
      throw new InputException("it has no carriage. Make one with 'axis'.");
    }
    if (!idOrName.isBlank()) {
      return Axes.called(assembly, idOrName);
    }
    if (axes.size() > 1) {
      throw new InputException(
          "the design has several axes. Give in= with one of " + Axes.names(axes) + ".");
    }
    return axes.getFirst();
  }
}
