package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.core.results.Value;
import org.waybench.core.units.Kind;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.engine.axis.Layout;

/** A phase has the same results whichever phase was solved before it. */
class WarmStartTest {
  /** Near zero there is no relative accuracy. */
  private static final Map<Kind, Double> FLOORS =
      Map.of(Kind.FORCE, 1e-5, Kind.MOMENT, 1e-6, Kind.NUMBER, 1e-9);

  /** Without gravity, a phase without a force leaves a carriage anywhere in its play. */
  @ParameterizedTest
  @CsvSource({
    "TWO_RAILS_FOUR_BLOCKS, ball-guide, 0",
    "BOX_WAY, sliding-way, 0",
    "FLAT_AND_VEE, sliding-way, 9.8",
    "TWO_SHAFTS, polymer-bushing, 0",
    "TWO_SHAFTS, polymer-bushing, 9.8",
    "ONE_SHAFT, polymer-bushing, 9.8",
    "TWO_SHAFTS, profiled-slideway, 9.8",
    "OPPOSED_PADS, recessed-pad, 9.8"
  })
  void theOrderOfPhasesDoesNotMatter(Layout layout, String type, String gravity) {
    Random random = new Random(3);
    List<String[]> phases = new ArrayList<>();
    for (int i = 0; i < 24; i++) {
      phases.add(
          new String[] {
            "startSpeed=" + 0.4 * random.nextInt(-1, 2) + " m/s",
            "forceX=" + 700 * random.nextInt(-1, 2) + " N",
            "forceY=" + 900 * random.nextInt(-1, 2) + " N",
            "forceZ=" + 2500 * random.nextInt(-1, 2) + " N"
          });
    }
    List<AxisSolution.PhaseSolution> forwards = solve(layout, type, gravity, phases).phases();
    Collections.reverse(phases);
    List<AxisSolution.PhaseSolution> backwards = solve(layout, type, gravity, phases).phases();

    for (int i = 0; i < phases.size(); i++) {
      AxisSolution.PhaseSolution one = forwards.get(i);
      AxisSolution.PhaseSolution other = backwards.get(phases.size() - 1 - i);
      assertSame(one.outcome().results(), other.outcome().results());
      for (int mount = 0; mount < one.bearings().size(); mount++) {
        assertSame(one.bearings().get(mount).results(), other.bearings().get(mount).results());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"TWO_RAILS_FOUR_BLOCKS, ball-guide", "BOX_WAY, sliding-way"})
  void theFirstOfEqualPhasesIsTheWorst(Layout layout, String type) {
    List<String[]> phases = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      phases.add(new String[] {"startSpeed=0.1 m/s", "forceY=3 kN", "forceZ=-8 kN"});
      phases.add(new String[] {"startSpeed=0.1 m/s", "forceY=" + 170 * (i - 6) + " N"});
    }
    AxisSolution solution = solve(layout, type, "9.8", phases);

    assertEquals("Phase 1", solution.whole().results().find("worstPhase").orElseThrow().word());
  }

  private static AxisSolution solve(
      Layout layout, String type, String gravity, List<String[]> phases) {
    Rig rig = new Rig(layout, type).set("Axis", "gravity=" + gravity + " m/s2");
    rig.assembly.getCarriage().getCycle().getPhases().clear();
    phases.forEach(rig::phase);
    return rig.solve();
  }

  private static void assertSame(Results one, Results other) {
    assertEquals(codes(one), codes(other));
    assertEquals(one.values().size(), other.values().size());
    for (Value value : one.values()) {
      if (value.output().name().equals("jammingRatio")) {
        // An eigenvalue of difference quotients that are good to 1e-9; near zero, their square
        // root.
        assertEquals(Math.pow(value.si(), 2), Math.pow(other.si("jammingRatio"), 2), 1e-9);
        continue;
      }
      double floor = FLOORS.getOrDefault(value.output().kind(), 1e-12);
      double tolerance = Double.isFinite(value.si()) ? floor + 1e-6 * Math.abs(value.si()) : 0;
      assertEquals(value.si(), other.si(value.output().name()), tolerance, value.output().name());
    }
  }

  private static List<String> codes(Results results) {
    return results.findings().stream().map(Finding::code).toList();
  }
}
