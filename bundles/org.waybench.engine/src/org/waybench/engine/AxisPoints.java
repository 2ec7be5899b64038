package org.waybench.engine;

import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.waybench.core.InputException;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.structure.UsedPoints;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;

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
    Assembly copy = EcoreUtil.copy((Assembly) Objects.requireNonNull(carriage.eContainer()));
    Carriage bare = copy.getCarriage();
    bare.setTableMatrix(null);
    bare.setBedMatrix(null);
    AxisReader reader = new AxisReader(engine, bare, Variant.AS_STORED);
    Axis axis =
        reader
            .read()
            .orElseThrow(
                () -> {
                  Solution.Placed fault = reader.findings().getLast();
                  return new InputException(fault.where() + ": " + fault.finding().message());
                });
    return UsedPoints.of(
        axis.mounts(), axis.bodies(), axis.drive().at(), axis.tool(), axis.forces(), axis.states());
  }
}
