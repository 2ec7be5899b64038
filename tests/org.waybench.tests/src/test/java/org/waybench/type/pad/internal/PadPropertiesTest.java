package org.waybench.type.pad.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.waybench.core.results.Results;
import org.waybench.engine.Inputs;

class PadPropertiesTest {
  @Provide
  Arbitrary<String> pads() {
    return Combinators.combine(
            Arbitraries.of(Pads.FEEDS),
            Arbitraries.integers().between(10, 90),
            Arbitraries.of("", "40mm", "130mm"),
            Arbitraries.integers().between(0, 300),
            Arbitraries.integers().between(0, 2000),
            Arbitraries.integers().between(12, 60))
        .as(
            (feed, width, length, tilt, speed, film) ->
                Pads.TABLE
                    + feed
                    + "recessWidth=%smm recessLength=%s tilt=%surad speed=%smm/s minFilm=%sum "
                        .formatted(width, length, tilt, speed, film));
  }

  @Property(tries = 40, seed = "11")
  void flowIsConserved(@ForAll("pads") String pad) {
    Results results = Pads.solve(pad);
    double sides = results.find("sideLeakage").isPresent() ? results.si("sideLeakage") : 0;
    assertEquals(
        results.si("flow"),
        results.si("flowThinSide") + results.si("flowThickSide") + sides,
        1e-8 * Math.abs(results.si("flowThinSide")));
    assertTrue(
        results.values().stream().allMatch(value -> value.isWord() || Double.isFinite(value.si())));
  }

  @Property(tries = 20, seed = "14")
  void flowIsConservedThroughACavity(@ForAll("pads") String pad) {
    flowIsConserved(pad + "recessLength=100mm speed=-0.4m/s tilt=0.4mrad minFilm=12um");
  }

  @Property(tries = 40, seed = "12")
  void loadRisesAsTheFilmThinsAtTheRateOfTheStiffness(@ForAll("pads") String pad) {
    Inputs inputs = Pads.inputs(pad).quick();
    double film = inputs.number("minFilm");
    double rise =
        Pads.type().solve(inputs.with("minFilm", 0.999 * film)).si("load")
            - Pads.type().solve(inputs.with("minFilm", 1.001 * film)).si("load");
    assertTrue(rise > 0);
    assertNear(rise / (0.002 * film), Pads.type().solve(inputs).si("stiffness"), 1e-4);
  }

  @Property(tries = 40, seed = "13")
  void theLoadOfAFilmGivesThatFilm(@ForAll("pads") String pad) {
    Results forward = Pads.solve(pad);
    assertNear(
        forward.si("minFilm"),
        Pads.solve(pad + "minFilm= load=" + forward.si("load") + "N").si("minFilm"),
        1e-7);
  }
}
