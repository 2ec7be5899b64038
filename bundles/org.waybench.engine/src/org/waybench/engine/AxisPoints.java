package org.waybench.engine;

import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.waybench.core.InputException;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.structure.UsedPoints;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.edit.Axes;

/**
 * Reads what touches a carriage's table and bed, for the import of an FE model.
 *
 * @noreference This class is not intended to be referenced by plug-ins.
 * @since 1.1
 */
public final class AxisPoints {
  private AxisPoints() {}

  /**
   * The points of a carriage. What it has imported so far is ignored, since that may no longer fit.
   *
   * @throws InputException if the carriage has an error
   */
  public static UsedPoints of(Engine engine, Carriage carriage) {
    Assembly assembly = (Assembly) Objects.requireNonNull(carriage.eContainer());
    Assembly copy = withoutMatrices(assembly);
    int index = Axes.of(assembly).indexOf(carriage);
    MachineReader reader = new MachineReader(engine, copy, Variant.AS_STORED);
    reader.readOrThrow();
    return reader.axes().get(index).points();
  }

  /**
   * How the axes stand on each other, for the import of a trace. Their cycles are ignored.
   *
   * @throws InputException if an axis has an error
   */
  public static Machine stacking(Engine engine, Assembly assembly) {
    Assembly copy = withoutMatrices(assembly);
    Axes.of(copy).forEach(axis -> axis.setCycle(null));
    return new MachineReader(engine, copy, Variant.AS_STORED).readOrThrow();
  }

  private static Assembly withoutMatrices(Assembly assembly) {
    Assembly copy = EcoreUtil.copy(assembly);
    for (Carriage bare : Axes.of(copy)) {
      bare.setTableMatrix(null);
      bare.setBedMatrix(null);
    }
    return copy;
  }
}
