package org.waybench.engine;

import org.waybench.Fixtures;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.machine.Machine;
import org.waybench.model.Assembly;

/** Gives tests the solver's input for a design. */
public final class Snapshots {
  private Snapshots() {}

  public static Axis axis(Assembly assembly) {
    return machine(assembly).stages().getFirst().axis();
  }

  public static Machine machine(Assembly assembly) {
    return new MachineReader(new Engine(Fixtures.CATALOGUE), assembly, Variant.AS_STORED)
        .readOrThrow();
  }
}
