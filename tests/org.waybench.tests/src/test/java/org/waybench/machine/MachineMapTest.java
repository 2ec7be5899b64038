package org.waybench.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;
import static org.waybench.machine.SpringMachine.RADIAL;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waybench.Fixtures;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.engine.axis.MachineSolution;

/** The stiffness over the working area. */
class MachineMapTest {
  private static final String FILE =
      Fixtures.ROOT
          .resolve("tests/org.waybench.tests/src/test/resources/format/2/working-area.way")
          .toString();

  /** A cross table under a tool that stands still. The {@link #FILE} holds the same. */
  private static SpringMachine crossTable() {
    return new SpringMachine()
        .axis("X", "", "driveStiffness=300 N/um", "travelFrom=-200 mm", "travelTo=400 mm")
        .axis("Y", "X", "direction=y", "driveStiffness=200 N/um", "toolFixedTo=bed")
        .set("Y", "travelFrom=-300 mm", "travelTo=100 mm");
  }

  /** Each carriage sinks, pitches and rolls. The tool is at −x on X, and at −y and −x on Y. */
  private static double alongZ(double x, double y) {
    return 4 * RADIAL / (2 + Math.pow(x / 0.25, 2) + Math.pow(y / 0.25, 2) + Math.pow(x / 0.2, 2));
  }

  private static List<String> codes(SpringMachine machine) {
    return machine.solution().findings().stream().map(each -> each.finding().code()).toList();
  }

  @Test
  void theFarCornerIsSoftest() {
    MachineSolution solved = crossTable().solve();
    Results results = solved.whole().results();
    assertNear(alongZ(0, 0), results.si("stiffnessZ"), 1e-9);
    assertNear(alongZ(0.4, -0.3), results.si("leastStiffnessZ"), 1e-9);
    assertEquals(0.4, results.si("worstPosition1"));
    Plot.Field field = (Plot.Field) solved.whole().plots().get().getLast();
    for (int i = 0; i < field.xs().length; i++) {
      for (int j = 0; j < field.ys().length; j++) {
        assertNear(alongZ(field.xs()[i], field.ys()[j]), field.values()[i][j], 1e-9);
      }
    }
    assertEquals(List.of(new Plot.Mark("Softest", 0.4, -0.3)), field.marks());
  }

  @Test
  void withoutLimitsTheStrokeIsTheTravel() {
    SpringMachine machine =
        crossTable()
            .set("X", "travelFrom=", "travelTo=")
            .set("Y", "travelFrom=", "travelTo=")
            .phase("endSpeed=0.2 m/s", "duration=1 s")
            .phase("startSpeed=0.2 m/s", "endSpeed=0 m/s", "duration=1 s");
    assertNear(alongZ(0, 0.2), machine.results().si("leastStiffnessZ"), 1e-9);
    assertTrue(machine.solve().whole().plots().get().getLast() instanceof Plot.Curves);
  }

  /** The beam is softest in mid-span, which is neither an end nor the middle of this travel. */
  @Test
  void theSearchFindsASofterPlaceBetweenTheEndsAndTheMiddle() {
    Results results =
        new SpringMachine()
            .axis("X", "", "travelFrom=-100 mm", "travelTo=400 mm", "bedSpan=2 m")
            .set("X", "bedSection=rectangle", "bedWidth=450 mm", "bedHeight=100 mm")
            .axis("Y", "X", "direction=y")
            .results();
    assertEquals(0, results.si("worstPosition1"));
    assertNear(results.si("stiffnessZ"), results.si("leastStiffnessZ"), 1e-9);
  }

  @Test
  void limitsThatDoNotFitAreTold() {
    assertTrue(codes(crossTable().set("X", "startPosition=1 m")).contains("beyond-travel"));
    assertTrue(codes(crossTable().set("X", "travelFrom=1 m")).contains("invalid-input"));
    assertTrue(codes(new SpringMachine().axis("X", "", "travelTo=1 m")).contains("unused-input"));
    SpringMachine offTheBeam =
        crossTable()
            .set("X", "bedSpan=1 m", "bedSection=rectangle", "bedWidth=450 mm", "bedHeight=100 mm");
    assertTrue(codes(offTheBeam).contains("invalid-input"));
    assertFalse(codes(offTheBeam.set("X", "travelTo=200 mm")).contains("invalid-input"));
  }

  @Test
  void aPlaceWithoutEquilibriumWithholdsTheLeastStiffness() {
    SpringMachine machine = crossTable().mass("mass=100 kg").set("Y", "travelTo=0 mm");
    // On one rail, X holds no roll moment. So Y may only stand in its middle.
    machine.assembly.getCarriage().getMounts().forEach(each -> machine.set(each.getId(), "y=0 mm"));
    Results results = machine.results();
    assertTrue(results.has("working-area-fails"));
    assertFalse(results.find("leastStiffnessZ").isPresent());
    assertEquals(-0.3, results.si("worstPosition2"));
  }

  @Test
  void theCommandPrintsEveryPlace() {
    List<String> csv =
        Fixtures.run("map", FILE, "--grid", "4x5", "--format", "csv").out().lines().toList();
    assertEquals(21, csv.size());
    assertEquals(
        "position1 [m],position2 [m],stiffnessX [N/m],stiffnessY [N/m],stiffnessZ [N/m]",
        csv.getFirst());
    assertNear(alongZ(0.4, 0.1), Double.parseDouble(csv.getLast().split(",")[4]), 1e-9);
    JsonObject json =
        JsonParser.parseString(Fixtures.run("map", FILE, "--format", "json").out())
            .getAsJsonObject();
    assertEquals(121, json.getAsJsonArray("places").size());
    JsonObject least = json.getAsJsonObject("results").getAsJsonObject("leastStiffnessZ");
    assertNear(alongZ(0.4, -0.3), least.get("value").getAsDouble(), 1e-9);
    assertTrue(Fixtures.run("map", FILE).out().contains("Softest along z"));
  }

  @Test
  void theCommandRefusesAGridThatDoesNotFit() {
    for (String grid : List.of("10", "0x3", "ten", "1000x1000", "99999999999x2")) {
      Fixtures.Run run = Fixtures.run("map", FILE, "--grid", grid);
      assertEquals(2, run.status(), grid);
      assertTrue(run.err().contains("grid"), run.err());
    }
  }
}
