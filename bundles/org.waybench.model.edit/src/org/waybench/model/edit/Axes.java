package org.waybench.model.edit;

import java.util.List;
import java.util.stream.Stream;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;

/**
 * The axes of a document.
 *
 * @since 1.1
 */
public final class Axes {
  private Axes() {}

  /** All axes, in the order of the file. */
  public static List<Carriage> of(Assembly assembly) {
    return Stream.concat(
            Stream.ofNullable(assembly.getCarriage()), assembly.getFurtherAxes().stream())
        .toList();
  }
}
