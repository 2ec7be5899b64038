package org.waybench.type.bushing.internal;

import org.waybench.Fixtures;
import org.waybench.core.results.Results;
import org.waybench.engine.BearingType;
import org.waybench.engine.Inputs;

/** Variations of the paper's bushing, written as on the command line. */
final class Bushings {
  private static final String BASE =
      "diameter=40mm length=100mm radialClearance=0.05mm shaftLength=500mm load=1000N friction=0.09 allowedWear=0.5mm bushingMaterial=moglice shaftMaterial=steel-c45 ";

  private Bushings() {}

  static BearingType type() {
    return Fixtures.CATALOGUE.type("polymer-bushing");
  }

  static Inputs inputs(String changes) {
    return Fixtures.inputs(type().id(), (BASE + changes).split(" "));
  }

  static Results solve(String changes) {
    return type().solve(inputs(changes));
  }

  /** Lengths in mm, and the load in N. */
  static Results solve(String material, int diameter, double clearance, int load) {
    return solve(
        "bushingMaterial=%s diameter=%smm radialClearance=%smm load=%sN"
            .formatted(material, diameter, clearance, load));
  }
}
