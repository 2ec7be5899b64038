package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Fixtures;
import org.waybench.Messages;
import org.waybench.engine.Engine;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.engine.axis.Layout;

class AxisCommandsTest {
  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> everyLayoutCarriesItsTableOnEveryTypeThatItTakes() {
    Stream.of(Layout.values())
        .forEach(
            layout ->
                assertTrue(
                    Fixtures.CATALOGUE.types().stream().anyMatch(layout::takes), layout.id()));
    return Stream.of(Layout.values())
        .flatMap(
            layout ->
                Fixtures.CATALOGUE.types().stream()
                    .filter(layout::takes)
                    .map(type -> List.of(layout.id(), type.id())))
        .map(
            pair ->
                DynamicTest.dynamicTest(
                    pair.toString(),
                    () -> {
                      String file = newAxis(pair.get(0), pair.get(1));
                      assertEquals(
                          0,
                          Fixtures.run(
                                  "cycle",
                                  file,
                                  "stroke=0.5m",
                                  "speed=0.2m/s",
                                  "acceleration=0.5m/s2")
                              .status());
                      Fixtures.Run run = Fixtures.run("solve", file, "--detail");
                      assertEquals(
                          0,
                          run.status(),
                          () ->
                              pair
                                  + run.err()
                                  + run.out()
                                      .lines()
                                      .filter(line -> line.contains("error ["))
                                      .limit(2)
                                      .toList());
                    }));
  }

  @Test
  void profileCoversItsStrokeEvenIfItCannotReachItsSpeed() {
    String file = newAxis("two-rails-four-blocks", "ball-guide");
    Fixtures.run("cycle", file, "stroke=100mm", "speed=5m/s", "acceleration=10m/s2", "dwell=0.5s");
    AxisSolution axis = solve(file);
    assertEquals(0.2, axis.whole().results().si("cycleDistance"), 1e-6);
    assertEquals(1.4, axis.whole().results().si("cycleTime"), 1e-6);
    assertEquals(
        1,
        axis.phases().stream()
            .mapToDouble(phase -> Math.abs(phase.outcome().results().si("speed")))
            .max()
            .orElseThrow(),
        1e-6);
  }

  @Test
  void importedCycleIsSplitWhereItTurns() throws IOException {
    String file = newAxis("two-rails-four-blocks", "ball-guide");
    Path table =
        Files.writeString(
            folder.resolve("cycle.csv"),
            "Phase;Duration [s];Speed [m/min];End speed [m/min];Force Z [kN]\nTurn;1,5;60;-30;-0,5\n");
    assertEquals(0, Fixtures.run("cycle", file, "--import", table.toString()).status());
    assertEquals(0.5 + 0.125, solve(file).whole().results().si("cycleDistance"), 1e-12);
  }

  @Test
  void faultyRowsAreAllNamedAndNothingChanges() throws IOException {
    String file = newAxis("box-way", "sliding-way");
    String before = Files.readString(Path.of(file));
    Path table =
        Files.writeString(
            folder.resolve("cycle.csv"), "duration [s],speed [m/s]\n1,1\n-1,1\n1,fast\n");
    Fixtures.Run run = Fixtures.run("cycle", file, "--import", table.toString());
    assertEquals(2, run.status());
    Messages.assertMentions(run.err(), "row 3: duration", "row 4: speed");
    assertEquals(before, Files.readString(Path.of(file)));
  }

  @Test
  void requirementOnAPhaseIsCheckedThereAlone() {
    Rig rig =
        new Rig(Layout.TWO_RAILS_FOUR_BLOCKS, "ball-guide")
            .phase("forceX=100 N")
            .phase("forceX=-900 N");
    rig.require("result=driveForce", "atMost=200 N");
    assertEquals((200 - 900) / 200.0, rig.solution().checks().getFirst().margin(), 1e-12);
    rig.assembly
        .getRequirements()
        .getFirst()
        .setSubject(rig.assembly.getCarriage().getCycle().getPhases().getFirst());
    assertTrue(rig.solution().checks().getFirst().passes());
    rig.set("Phase 1", "forceX=500 N");
    assertFalse(
        rig.solution().checks().getFirst().passes(), "a drive that holds back is loaded too");
  }

  @Test
  void compareSetsTheMillingAxesSideBySide() {
    Stream<String> files =
        Stream.of("ball-guides", "sliding-ways", "hydrostatic-pads")
            .map(kind -> Fixtures.example("milling-" + kind).toString());
    Fixtures.Run run =
        Fixtures.run(
            Stream.concat(Stream.of("compare", "--format", "csv"), files).toArray(String[]::new));
    assertEquals(0, run.status());
    String friction =
        run.out()
            .lines()
            .filter(line -> line.startsWith("Friction force [N]"))
            .findFirst()
            .orElseThrow();
    double[] forces =
        Stream.of(friction.split(",")).skip(1).mapToDouble(Double::parseDouble).toArray();
    assertTrue(forces.length == 3 && forces[1] > forces[0] && forces[1] > forces[2], friction);
  }

  private String newAxis(String layout, String type) {
    String file = folder.resolve(layout + type + ".way").toString();
    Fixtures.Run run = Fixtures.run("axis", layout, type, "--save", file);
    assertEquals(0, run.status(), run.err());
    return file;
  }

  private static AxisSolution solve(String file) {
    return new Engine(Fixtures.CATALOGUE)
        .solve(Fixtures.CATALOGUE.read(Path.of(file)).assembly())
        .axis()
        .orElseThrow();
  }
}
