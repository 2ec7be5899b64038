package org.waybench.engine;

import org.waybench.Fixtures;
import org.waybench.mechanics.Axis;
import org.waybench.model.Assembly;

/** Gives tests the solver's input for a design. */
public final class Snapshots {
  private Snapshots() {}

  public static Axis axis(Assembly assembly) {
    AxisReader reader =
        new AxisReader(new Engine(Fixtures.CATALOGUE), assembly.getCarriage(), Variant.AS_STORED);
    return reader.read().orElseThrow(() -> new AssertionError(reader.findings()));
  }
}
