package org.waybench.type.way.internal;

import java.util.List;
import java.util.stream.Stream;
import org.waybench.Fixtures;
import org.waybench.core.results.Results;
import org.waybench.engine.BearingType;
import org.waybench.engine.Inputs;

/** Variations of the lecture's carriage, written as on the command line. */
final class Ways {
  /** Invented coefficients, whose stiffness peaks at 2.5 MPa. */
  static final String POLYNOMIAL =
      "padMaterial= stiffnessA=3e10N/m3 stiffnessB=5e5~1/m stiffnessC=-0.1m/N ";

  /** 1e11 N/m³ at any pressure. */
  static final String LINEAR = "padMaterial= stiffnessA=1e11N/m3 ";

  static final String OPEN = "keeper=none preload= ";

  /** Of all four bearing pads, in m². */
  static final double AREA = 4 * 0.08 * 0.04;

  static final List<String> LAWS = List.of("", "padMaterial=ferobestos ", POLYNOMIAL, LINEAR);
  static final List<String> KEEPERS =
      List.of(
          "",
          "keeper=spring springStiffness=2N/um ",
          "keeper=rail keeperThickness=12mm keeperOverhang=30mm ",
          "preload=0 ",
          "preload= clearance=10um ",
          OPEN);

  private static final String BASE =
      "padLength=80mm padWidth=40mm padSets=4 preload=1000N padMaterial=du load=0 ";

  private Ways() {}

  static BearingType type() {
    return Fixtures.CATALOGUE.type("sliding-way");
  }

  /** One of the 24 pairs of a law and a keeper. */
  static String variant(int index) {
    return LAWS.get(index % LAWS.size()) + KEEPERS.get(index / LAWS.size());
  }

  /** A tilde stands for a space within a value. */
  static Inputs inputs(String changes) {
    return Fixtures.inputs(
        type().id(),
        Stream.of((BASE + changes).split(" +"))
            .map(each -> each.replace('~', ' '))
            .toArray(String[]::new));
  }

  static Results solve(String changes) {
    return type().solve(inputs(changes));
  }

  static Results solve(String changes, double load, double moment) {
    return type().solve(inputs(changes).with("load", load).with("moment", moment));
  }
}
