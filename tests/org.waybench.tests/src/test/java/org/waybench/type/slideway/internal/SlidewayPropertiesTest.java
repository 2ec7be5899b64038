package org.waybench.type.slideway.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.waybench.Fixtures;
import org.waybench.engine.BearingType;
import org.waybench.engine.Inputs;

class SlidewayPropertiesTest {
  @Property(tries = 30, seed = "21")
  void loadRisesAsTheFilmThinsAtTheRateOfTheStiffness(
      @ForAll @IntRange(min = 5, max = 95) int percent,
      @ForAll @IntRange(min = 5, max = 90) int depth,
      @ForAll @IntRange(max = 15) int land,
      @ForAll boolean strip) {
    BearingType type = Fixtures.CATALOGUE.type("profiled-slideway");
    String design =
        "diameter=100mm clearance=200um taperLength=30mm speed=1m/s viscosity=60cP eccentricity=0.5"
            + " profileDepth=%sum landLength=%smm method=%s";
    Inputs inputs =
        Fixtures.inputs(
                type.id(), design.formatted(depth, land, strip ? "strip" : "reynolds").split(" "))
            .quick();
    double at = percent / 100.0;
    double step = 0.01 * (1 - at);
    double rise =
        type.solve(inputs.with("eccentricity", at + step)).si("load")
            - type.solve(inputs.with("eccentricity", at - step)).si("load");
    assertTrue(rise > 0);
    double stiffness = type.solve(inputs.with("eccentricity", at)).si("stiffness");
    assertNear(rise / (2 * step * 100e-6), stiffness, 2e-3);
  }
}
