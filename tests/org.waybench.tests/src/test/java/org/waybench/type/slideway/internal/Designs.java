package org.waybench.type.slideway.internal;

import org.waybench.Fixtures;
import org.waybench.core.results.Results;
import org.waybench.engine.BearingType;
import org.waybench.engine.Inputs;

/** Variations of one slideway, written as on the command line. */
final class Designs {
  private static final String BASE =
      "diameter=100mm clearance=300um profileDepth=45um taperLength=30mm landLength=9mm"
          + " speed=1m/s viscosity=50cP ";

  private Designs() {}

  static BearingType type() {
    return Fixtures.CATALOGUE.type("profiled-slideway");
  }

  static Inputs inputs(String changes) {
    return Fixtures.inputs(type().id(), (BASE + changes).split(" "));
  }

  static Results solve(String changes) {
    return type().solve(inputs(changes));
  }
}
