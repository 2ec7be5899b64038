package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.core.results.Severity;
import org.waybench.model.Bearing;

/** Four long pads, each with an effective area of 0.015 m² and lands of 25 mm. */
class FlowControllerAxisTest {
  private static Rig table(double bar, String x, String... feed) {
    Rig rig = new Rig();
    Bearing pad =
        rig.bearing(
            "recessed-pad",
            "width=100mm",
            "length=200mm",
            "recessWidth=50mm",
            "recessLength=",
            "viscosity=40cP",
            "designFilm=30um",
            "restrictorResistance=",
            "supplyPressure=40bar");
    rig.set(pad.getName(), feed);
    for (String along : List.of("x=-1m", "x=1m")) {
      rig.mount(pad, along, "y=-1m").mount(pad, along, "y=1m");
    }
    return rig.mass("mass=" + 4 * 0.015 * bar * 1e5 / 9.80665 + "kg", "x=" + x);
  }

  /** At 20 bar the flow is 2 Q0, so each pad has the stiffness 6 W / h. */
  @Test
  void aTableOnProgressiveControllersFollowsTheClosedForm() {
    Results axis = table(20, "0", "initialFlow=1e-6m3/s", "flowRatio=3").whole();
    double film = Math.cbrt(2e-6 * 6 * 0.04 * 0.025 / (2e6 * 0.2));
    assertNear(film, axis.si("minFilm"), 1e-3);
    assertNear(4 * 6 * 30e3 / film, axis.si("stiffnessZ"), 1e-2);
  }

  @Test
  void theSolverFindsABalanceOnAnyCurveAndNamesTheFault() {
    Random random = new Random(1);
    Set<String> expected = Set.of("unstable-feed", "outside-flow-table", "overload");
    int faults = 0;
    for (int i = 0; i < 30; i++) {
      StringBuilder rows = new StringBuilder("flowTable=pressure [bar], flow [l/min]");
      for (int bar = 4; bar <= 40; bar += 9) {
        rows.append("; ").append(bar).append(", ").append(random.nextInt(3, 30)).append("e-2");
      }
      Rig rig = table(random.nextInt(2, 42), "130mm", rows.toString());
      for (Finding finding : rig.told().findings()) {
        if (finding.severity() == Severity.ERROR) {
          assertTrue(expected.contains(finding.code()), rows + ": " + finding);
          faults++;
        }
      }
      assertTrue(rig.solution().axis().isPresent());
    }
    assertTrue(faults > 0);
  }
}
