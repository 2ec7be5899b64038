package org.waybench.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Fixtures;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Results;
import org.waybench.engine.Comparison;
import org.waybench.engine.Engine;
import org.waybench.engine.Solution;
import org.waybench.model.Assembly;
import org.waybench.model.edit.Axes;

/** Everything that reads a solution must see the whole machine. */
class MachineOutputTest {
  private static final String NAME = "Crossed";

  @TempDir Path folder;
  private Path file;

  /** Two standing axes, X on Y, which solve quickly. */
  @BeforeEach
  void crossTable() throws IOException {
    file = folder.resolve(NAME + ".way");
    Files.copy(
        Fixtures.ROOT.resolve("tests/org.waybench.tests/src/test/resources/machine/crossed.way"),
        file);
  }

  private String run(int status, String command, String... more) {
    Fixtures.Run run =
        Fixtures.run(
            Stream.concat(Stream.of(command, file.toString()), Stream.of(more))
                .toArray(String[]::new));
    assertEquals(status, run.status(), run.err() + run.out());
    return run.out();
  }

  private Assembly design() {
    return Fixtures.CATALOGUE.read(file).assembly();
  }

  private Solution solve() {
    return new Engine(Fixtures.CATALOGUE).solve(design());
  }

  private static Results machine(Solution solution) {
    return solution.machine().orElseThrow().whole().results();
  }

  private static Results upper(Solution solution) {
    return solution.axes().get(1).whole().results();
  }

  private Solution.Check require(String... values) {
    run(
        0,
        "add",
        Stream.concat(Stream.of("requirement"), Stream.of(values)).toArray(String[]::new));
    Solution solution = solve();
    assertEquals(design().getRequirements().size(), solution.checks().size());
    return solution.checks().getLast();
  }

  @Test
  void solveGivesTheMachineAndEveryAxis() {
    Solution solution = solve();
    JsonElement printed = JsonParser.parseString(run(0, "solve", "--format", "json"));
    JsonObject json =
        (printed.isJsonArray() ? printed.getAsJsonArray().get(0) : printed).getAsJsonObject();
    JsonArray matrix = json.getAsJsonObject("machine").getAsJsonArray("stiffnessMatrix");
    assertEquals(
        solution.machine().orElseThrow().stiffness()[2][2],
        matrix.get(2).getAsJsonArray().get(2).getAsDouble());
    JsonArray axes = json.getAsJsonArray("axes");
    assertEquals("X", axes.get(1).getAsJsonObject().get("case").getAsString());
    assertEquals(
        json.getAsJsonObject("axis").get("phases"), axes.get(0).getAsJsonObject().get("phases"));
    assertNotEquals(
        json.getAsJsonObject("axis").get("phases"), axes.get(1).getAsJsonObject().get("phases"));
    assertTrue(run(0, "solve").contains("X, Bearings over the cycle"));
    assertEquals(
        4,
        run(0, "solve", "--format", "csv")
            .lines()
            .filter(l -> l.contains(",X,profile-rail,"))
            .count());
  }

  @Test
  void aResultOfTheMachineIsRequiredOfItAlone() {
    Solution solution = solve();
    for (String subject : List.of("name=Any", "subject=" + NAME)) {
      // An upper limit would pick a stiffer axis, if the axes were checked too.
      Solution.Check check = require("result=stiffnessZ", "atMost=1e6N/µm", subject);
      assertEquals(machine(solution).si("stiffnessZ"), check.value().si());
      assertEquals(NAME, check.where());
    }
    assertEquals(
        upper(solution).si("stiffnessZ"),
        require("result=stiffnessZ", "atLeast=1N/µm", "subject=X").value().si());
  }

  @Test
  void otherResultsAreRequiredOfEveryAxisAndItsMounts() {
    Solution solution = solve();
    double least =
        solution.axes().get(1).bearings().stream()
            .mapToDouble(each -> each.results().si("staticSafety"))
            .min()
            .orElseThrow();
    Solution.Check check = require("result=staticSafety", "atLeast=1e3");
    assertEquals(least, check.value().si());
    assertEquals("X", check.where());
    assertFalse(check.passes());
    assertTrue(run(1, "check").contains("in X."));
    for (String subject :
        List.of(
            "name=Any", "subject=" + NAME, "subject=X", "subject=X.Block 1", "subject=X.Hold")) {
      Solution.Check ofMount = require("result=radialLoad", "atMost=1N", subject);
      assertTrue(ofMount.where().startsWith("X, "), ofMount.where());
    }
  }

  @Test
  void aComparisonMatchesTheAxesOfMachinesByName() {
    Assembly swapped = design();
    var axes = new ArrayList<>(Axes.of(swapped));
    swapped.setCarriage(axes.get(1));
    swapped.getFurtherAxes().add(axes.get(0));
    Grid grid =
        Comparison.of(
            List.of(
                new Comparison.Design("a", solve()),
                new Comparison.Design("b", new Engine(Fixtures.CATALOGUE).solve(swapped))));
    assertEquals(List.of("", "a", "a, Y", "a, X", "b", "b, X", "b, Y"), grid.columns());
    Grid.Row share =
        grid.rows().stream()
            .filter(row -> row.label().equals("Share of X along z"))
            .findFirst()
            .orElseThrow();
    assertNear(machine(solve()).si("axisShare2Z"), share.cells().get(0).si(), 1e-9);
    assertNear(share.cells().get(0).si(), share.cells().get(3).si(), 1e-6);
  }

  @Test
  void aSweepShowsTheMachineAndTheVariedAxis() {
    String csv =
        run(
            0,
            "sweep",
            "X.Table.mass=100;200kg",
            "--results",
            "stiffnessZ,staticSafety",
            "--format",
            "csv");
    run(0, "set", "X.Table.mass=200kg");
    Solution solution = solve();
    List<String> heads = List.of(csv.lines().findFirst().orElseThrow().split(","));
    String[] last = csv.lines().toList().get(2).split(",");
    assertNear(
        machine(solution).si("stiffnessZ"),
        Double.parseDouble(last[heads.indexOf("stiffnessZ [N/m]")]),
        1e-6);
    assertNear(
        upper(solution).si("staticSafety"),
        Double.parseDouble(last[heads.indexOf("staticSafety")]),
        1e-6);
  }

  @Test
  void theReportBeginsWithTheMachineAndHoldsEveryAxis() throws IOException {
    Path html = folder.resolve("report.html");
    run(0, "report", "-o", html.toString());
    String text = Files.readString(html);
    int from = 0;
    for (String part :
        List.of(
            "1. The machine",
            "Share of X",
            "Stiffness matrix",
            "2. Inputs",
            "It stands on the ground",
            "It is carried by Y",
            "4. Results",
            "X, The phase with",
            "statically determinate")) {
      from = text.indexOf(part, from);
      assertTrue(from >= 0, part);
    }
  }

  /** The radial loads of an axis's blocks add up to the force across it. */
  private double pressing(int axis) {
    return solve().axes().get(axis).phases().getFirst().bearings().stream()
        .mapToDouble(each -> each.results().si("radialLoad"))
        .sum();
  }

  @Test
  void aForceAtTheToolActsOnBothChains() {
    run(0, "set", "X.carriedBy=", "Y.carries=workpiece", "X.originZ=0mm", "X.Hold.forceY=0N");
    double lower = pressing(0);
    double upper = pressing(1);
    run(0, "add", "force", "in=X", "name=Cut", "forceZ=500N", "z=400mm");
    assertNear(lower, pressing(0), 1e-6);
    assertEquals(1, ThreeAxes.findings(solve(), "force-at-tool").size());
    run(0, "set", "Cut.actsAt=tool");
    assertNear(lower + 500, pressing(0), 1e-6);
    assertNear(upper - 500, pressing(1), 1e-6);
    assertEquals(List.of(), ThreeAxes.findings(solve(), "force-at-tool"));
    assertTrue(
        ThreeAxes.findings(solve(), "unused-input").stream()
            .anyMatch(each -> each.parameter().equals("z")));
  }
}
