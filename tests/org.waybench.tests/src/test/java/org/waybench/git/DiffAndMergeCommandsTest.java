package org.waybench.git;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.git.Branches.MILL;
import static org.waybench.git.Branches.PRESS;
import static org.waybench.git.Branches.edit;
import static org.waybench.git.Branches.set;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Fixtures;
import org.waybench.Fixtures.Run;
import org.waybench.core.UserFiles;
import org.waybench.engine.Engine;
import org.waybench.engine.Solution;

class DiffAndMergeCommandsTest {
  @TempDir private Path folder;

  private String file(String name, String text) {
    UserFiles.write(folder.resolve(name), text.getBytes(StandardCharsets.UTF_8));
    return folder.resolve(name).toString();
  }

  private String diff(String before, String after, String... options) {
    List<String> words =
        new ArrayList<>(List.of("diff", file("a.way", before), file("b.way", after)));
    words.addAll(List.of(options));
    Run run = Fixtures.run(words.toArray(String[]::new));
    assertEquals(0, run.status(), run.err());
    return run.out();
  }

  private static void assertHas(String text, String... parts) {
    Stream.of(parts).forEach(part -> assertTrue(text.contains(part), part + " in:\n" + text));
  }

  @Test
  void namesInputsAndConsequences() {
    String light = set(PRESS, "atLeast=7 um");
    String heavy = set(light, "Pressing.load=40kN");
    assertHas(
        diff(heavy, light),
        "load case \"Pressing\": ",
        "load 40 -> 18 kN\n",
        "minimum film ",
        "requirement \"Film of at least 5 × Ra\" now passes",
        "verdict: fails -> ");
    assertHas(diff(light, heavy), "now fails");
    assertHas(
        diff(PRESS, PRESS.replace("11.4 mm", "12 mm")),
        "viscosity100 11.4 -> 12 mm²/s",
        "minimum film ");
  }

  @Test
  void scriptsGetTheResultsThatSolveGives() {
    String wide = set(PRESS, "clearance=0.4mm");
    JsonObject json = JsonParser.parseString(diff(PRESS, wide, "--format=json")).getAsJsonObject();
    JsonObject film =
        json.getAsJsonArray("results").asList().stream()
            .map(each -> each.getAsJsonObject())
            .filter(each -> each.get("name").getAsString().equals("minFilm"))
            .findFirst()
            .orElseThrow();
    Solution solved = new Engine(Fixtures.CATALOGUE).solve(Branches.read(wide).assembly());
    assertEquals(
        solved.outcomes().getFirst().results().si("minFilm"),
        film.getAsJsonObject("after").get("value").getAsDouble());
    assertHas(diff(PRESS, wide, "--format=csv"), ",clearance,0.36 mm,0.4 mm,", ",minFilm,");
    assertFalse(diff(PRESS, set(PRESS, "Pressing.notes==1+1"), "--format=csv").contains(",=1"));
  }

  @Test
  void anotherUnitOrOrderIsNoPhysicalChange() {
    String restated =
        diff(PRESS, set(PRESS, "clearance=360um", "atLeast=0.004 mm", "Pressing.tilt=0"));
    assertEquals(3, restated.lines().count(), restated);
    assertTrue(restated.lines().allMatch(line -> line.endsWith("(the same value)")), restated);
    String shuffled =
        edit(
            MILL,
            each -> {
              each.getRequirements().move(0, 3);
              each.getCarriage().getMounts().move(0, 2);
            });
    assertEquals("No change in the design.\n", diff(MILL, shuffled, "--exit-code"));
    assertHas(
        diff(MILL, edit(MILL, each -> each.getCarriage().getCycle().getPhases().move(0, 6))),
        "duty cycle \"Duty cycle\": order \"Feed in\"",
        "-> \"Tool change\", \"Feed in\"");
  }

  @Test
  void servesAsGitsDriver() {
    String press = file("a.way", PRESS);
    assertHas(
        Fixtures.run("diff", "/dev/null", press).out(),
        "bearing \"Ram guide\" added: ",
        "verdict: cannot be solved -> passes");
    assertHas(
        Fixtures.run("diff", "--git", "--", "-x.way", press, "1", "100644", "/dev/null", ".", ".")
            .out(),
        "a/-x.way",
        "bearing \"Ram guide\" removed");
    Run broken =
        Fixtures.run(
            "diff",
            "--git",
            "--",
            "x.way",
            press,
            "1",
            "100644",
            file("b.way", "<way"),
            "2",
            "100644");
    assertEquals(0, broken.status());
    assertHas(broken.out(), "b/x.way:1", "--no-ext-diff");
    assertEquals(1, Fixtures.run("diff", "--exit-code", "/dev/null", press).status());
    String absent = PRESS.replace("profiled-slideway", "absent");
    assertHas(diff(absent, absent.replace("0.36 mm", "0.3 mm")), "clearance 0.36 -> 0.3 mm");
  }

  @Test
  void anUnusableSideLeavesOursUntouched() {
    String ours = set(PRESS, "clearance=0.3mm");
    for (String bad :
        List.of(
            "<way",
            PRESS.replace("formatVersion=\"1\"", "formatVersion=\"9\""),
            PRESS.replace("grooves", "groves"))) {
      assertEquals(
          2,
          Fixtures.run("merge", file("base", PRESS), file("ours", ours), file("theirs", bad))
              .status());
      assertEquals(ours, Branches.text(folder.resolve("ours")));
      assertEquals(
          2,
          Fixtures.run("merge", file("base", bad), file("ours", ours), file("theirs", PRESS))
              .status());
      assertEquals(ours, Branches.text(folder.resolve("ours")));
    }
  }

  @Test
  void aConflictFailsTheDesignUntilItIsResolved() {
    String theirs = set(PRESS, "clearance=0.35mm");
    String ours = file("ours.way", set(PRESS, "clearance=0.37mm"));
    Run merge = Fixtures.run("merge", file("base", PRESS), ours, file("theirs", theirs));
    assertEquals(1, merge.status());
    assertHas(merge.out(), "base:   0.36 mm", "ours:   0.37 mm", "theirs: 0.35 mm");
    Run solve = Fixtures.run("solve", ours, "--format=json");
    assertEquals(1, solve.status());
    assertHas(solve.out(), "merge-conflict");
    assertEquals(merge.out(), Fixtures.run("resolve", ours).out());
    assertEquals(2, Fixtures.run("resolve", ours, "all=mine").status());
    assertEquals(2, Fixtures.run("resolve", ours, "conflict-0=ours").status());
    String id = merge.out().split(": ")[1];
    assertEquals(0, Fixtures.run("resolve", ours, "all=ours", id + "=theirs").status());
    assertEquals(theirs, Branches.text(Path.of(ours)));
  }
}
