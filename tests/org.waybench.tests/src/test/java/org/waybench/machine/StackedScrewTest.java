package org.waybench.machine;

import static org.waybench.Fixtures.assertNear;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.waybench.Fixtures;
import org.waybench.core.results.Results;
import org.waybench.engine.Engine;
import org.waybench.engine.Solution;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.Screw;
import org.waybench.model.WayFactory;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;

/** Each axis of a machine has a screw of its own. */
class StackedScrewTest {
  /** A machine cuts its phases into samples, whose weights must add up to each axis's cycle. */
  @Test
  void eachScrewLivesOnItsOwnTravel() throws IOException {
    Assembly machine = Fixtures.CATALOGUE.read(Fixtures.example("cross-table")).assembly();
    for (Carriage axis : Axes.of(machine)) {
      Screw screw = Elements.named(WayFactory.eINSTANCE.createScrew(), "Screw " + axis.getName());
      screw.setLead("10 mm");
      screw.setDynamicRating("50 kN");
      screw.setStaticRating("100 kN");
      screw.setRootDiameter("30 mm");
      screw.setFreeLength("2 m");
      axis.setScrew(screw);
    }
    Solution solution = new Engine(Fixtures.CATALOGUE).solve(machine);
    for (Carriage axis : Axes.of(machine)) {
      Results results = solution.outcome(axis.getId()).orElseThrow().results();
      double revolutions = 1e6 * Math.pow(50e3 / results.si("screwMeanLoad"), 3);
      double cycles = revolutions * 0.01 / results.si("cycleDistance");
      assertNear(cycles * results.si("cycleTime"), results.si("screwLifeTime"), 1e-6);
      assertNear(100e3 / results.si("driveForce"), results.si("screwStaticSafety"), 1e-9);
    }
  }
}
