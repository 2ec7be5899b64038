package org.waybench.type.pad.internal;

import java.util.List;
import org.waybench.Fixtures;
import org.waybench.core.results.Results;
import org.waybench.engine.BearingType;
import org.waybench.engine.Inputs;

/** Variations of two pads, written as on the command line. */
final class Pads {
  /**
   * The pad of Salem's figures 3 and 4. The length and viscosity are not printed, and cancel in Ω.
   */
  static final String PAPER =
      "width=100mm length=1m recessWidth=8mm tilt=1mrad minFilm=20um viscosity=30cP recessPressure=1kgf/cm2 ";

  static final String TABLE =
      "width=100mm length=150mm recessWidth=50mm tilt=0.2mrad minFilm=25um speed=0.2m/s viscosity=30cP ";
  static final String CAPILLARY = "supplyPressure=30bar restrictorResistance=1e12Pas/m3 ";
  static final String ORIFICE = "supplyPressure=30bar orificeDiameter=0.2mm ";
  static final String METERED = "supplyFlow=0.1l/min ";
  static final List<String> FEEDS = List.of(CAPILLARY, ORIFICE, METERED);

  private Pads() {}

  static BearingType type() {
    return Fixtures.CATALOGUE.type("recessed-pad");
  }

  static Inputs inputs(String text) {
    return Fixtures.inputs(type().id(), text.strip().split(" +"));
  }

  static Results solve(String text) {
    return type().solve(inputs(text));
  }
}
