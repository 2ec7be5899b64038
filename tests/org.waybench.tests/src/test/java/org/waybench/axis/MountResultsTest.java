package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.Fixtures;
import org.waybench.core.results.Results;
import org.waybench.core.results.Value;
import org.waybench.engine.Engine;
import org.waybench.engine.Solution;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.engine.axis.Layout;
import org.waybench.model.Carriage;
import org.waybench.model.Element;

/** The results of the product's own types over a cycle, and requirements on them. */
class MountResultsTest {
  private static final String[] MOMENT_RATINGS = {
    "rollMomentRating=500 N m", "pitchMomentRating=1e5 N m", "yawMomentRating=1e5 N m"
  };

  @Test
  void everyResultOfAStateHasAValueOverTheCycle() throws IOException {
    int axes = 0;
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(Fixtures.ROOT.resolve("examples"), "milling-*.way")) {
      for (Path file : files) {
        AxisSolution axis =
            new Engine(Fixtures.CATALOGUE)
                .solve(Fixtures.CATALOGUE.read(file).assembly())
                .axis()
                .orElseThrow();
        Results overCycle = axis.bearings().getFirst().results();
        for (AxisSolution.PhaseSolution phase : axis.phases()) {
          for (Value value : phase.bearings().getFirst().results().values()) {
            assertTrue(overCycle.find(value.output().name()).isPresent(), file + ": " + value);
          }
        }
        axes++;
      }
    }
    assertTrue(axes > 2);
  }

  /** Two blocks on one rail share a roll moment equally, by either method. */
  @ParameterizedTest
  @ValueSource(strings = {"elastic", "catalogue"})
  void theMomentSafetyCanBeRequiredOfAnySubject(String method) {
    Rig rig =
        oneRail()
            .set("Axis", "method=" + method)
            .phase("momentX=100 N m")
            .phase("momentX=-200 N m");
    rig.require("result=momentSafety", "atLeast=6");
    Results mount = rig.solve().bearings().getFirst().results();
    assertNear(5, mount.si("momentSafety"), 1e-6);
    assertNear(-100, mount.si("rollMoment"), 1e-6);
    Carriage carriage = rig.assembly.getCarriage();
    assertNear(5, rig.solution().checks().getFirst().value().si(), 1e-6);
    for (Element subject :
        List.of(carriage, carriage.getMounts().getLast(), rig.assembly.getBearings().getFirst())) {
      Solution.Check check = check(rig, subject);
      assertNear(5, check.value().si(), 1e-6);
      assertTrue(!check.passes() && check.where().endsWith("Phase 2"), check.toString());
    }
    assertNear(10, check(rig, carriage.getCycle().getPhases().getFirst()).value().si(), 1e-6);
  }

  @Test
  void withoutAMomentTheSafetyHasNoLimitOnlyIfAllRatingsAreKnown() {
    Rig rig = oneRail().set("Axis", "method=catalogue").require("result=momentSafety", "atLeast=6");
    assertTrue(rig.solution().checks().getFirst().passes());
    rig.set("Bearing", "yawMomentRating=");
    assertEquals(2, rig.solution().verdict().exitStatus());
  }

  @Test
  void aLoadCaseIsNotAskedForWhatOnlyMountsGive() {
    Rig rig = oneRail().phase("momentX=100 N m").require("result=momentSafety", "atLeast=6");
    Fixtures.CATALOGUE
        .type("ball-guide")
        .addCase(rig.assembly.getBearings().getFirst(), "Alone", Fixtures.texts("load=1 kN"));
    assertNear(10, rig.solution().checks().getFirst().value().si(), 1e-6);
  }

  @Test
  void aPhaseWithoutEquilibriumFailsTheRequirement() {
    Rig rig =
        new Rig(Layout.FLAT_AND_VEE, "sliding-way")
            .phase("forceZ=50 kN")
            .require("result=radialLoad", "atMost=1 MN");
    assertFalse(rig.solution().checks().getFirst().passes());
    assertEquals(1, rig.solution().verdict().exitStatus());
  }

  @Test
  void aStudyOfTheAxisReadsAResultOfItsMounts(@TempDir Path folder) {
    String file = folder.resolve("a.way").toString();
    Fixtures.run("axis", "two-rails-four-blocks", "ball-guide", "--save", file);
    Fixtures.run("set", file, "Axis.gravity=10m/s2");
    Fixtures.Run run =
        Fixtures.run(
            "sweep", file, "Table.mass=100..300kg:2", "--results", "radialLoad", "--format", "csv");
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().matches("(?s).*,(750|749.9999).*"), run.out());
  }

  private static Rig oneRail() {
    return new Rig(Layout.ONE_RAIL_TWO_BLOCKS, "ball-guide").set("Bearing", MOMENT_RATINGS);
  }

  private static Solution.Check check(Rig rig, Element subject) {
    rig.assembly.getRequirements().getFirst().setSubject(subject);
    return rig.solution().checks().getFirst();
  }
}
