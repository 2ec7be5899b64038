package org.waybench.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Fixtures;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
import org.waybench.engine.Engine;
import org.waybench.model.Assembly;
import org.waybench.model.edit.Pasting;

/** The catalogue's nuts in a design: their values, editing, merging, selection and the report. */
class NutsTest {
  private static final String SCREW = "add screw freeLength=1200mm bearingStiffness=850N/um ";

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void anAxisWithoutScrew() {
    file = folder.resolve("x.way");
    Fixtures.run(
        "axis",
        "two-rails-four-blocks",
        "profile-rail",
        "part=HGH35CA",
        "preloadClass=ZA",
        "length=600mm",
        "width=400mm",
        "mass=650kg",
        "--save",
        file.toString());
    done("cycle stroke=800mm speed=0.25m/s acceleration=5m/s2");
  }

  private Fixtures.Run run(String line) {
    List<String> words = new ArrayList<>(List.of(line.split(" ")));
    words.add(1, file.toString());
    return Fixtures.run(words.toArray(String[]::new));
  }

  private String done(String line) {
    Fixtures.Run run = run(line);
    assertEquals(0, run.status(), run.err() + run.out());
    return run.out();
  }

  private void assertRefused(String line, String words) {
    Fixtures.Run run = run(line);
    assertEquals(2, run.status(), run.out());
    assertTrue(run.err().contains(words), run.err());
  }

  private static Assembly read(Path path) {
    return Fixtures.CATALOGUE.read(path.toString(), UserFiles.read(path)).whole().assembly();
  }

  private double result(String name) {
    return new Engine(Fixtures.CATALOGUE)
        .solve(read(file))
        .axis()
        .orElseThrow()
        .whole()
        .results()
        .si(name);
  }

  /** HIWIN prints Ca = 62.17 kN and K = 1383 N/µm at 0.1 Ca. An eighth of that preload halves K. */
  @Test
  void thePartFillsTheScrewAndOwnValuesGoFirst() throws IOException {
    done(SCREW + "part=FDC40-10K5 preload=777.125N");
    assertTrue(Files.readString(file).contains("material-hiwin-fdc-40-10k5"));
    Fixtures.assertNear(0.8 * 1383e6 / 2, result("screwNutStiffness"), 1e-9);
    Fixtures.assertNear(2 * Math.PI * 25, result("screwSpeed"), 1e-9);
    done("set Screw.lead=20mm Screw.dynamicRating=50kN");
    Fixtures.assertNear(0.8 * 1383e6 / 2, result("screwNutStiffness"), 1e-9);
    Fixtures.assertNear(Math.PI * 25, result("screwSpeed"), 1e-9);
    done("set Screw.preload=");
    assertTrue(run("solve --format=json").out().contains("nut-without-preload"));
    done("remove Screw");
    assertFalse(Files.readString(file).contains("fdc"));
  }

  @Test
  void nutsAndBlocksDoNotMix() {
    assertEquals(
        36,
        JsonParser.parseString(Fixtures.run("parts", "ball", "screw", "--format=json").out())
            .getAsJsonArray()
            .size());
    assertRefused(SCREW + "part=HGH35CA", "cannot serve here");
    assertRefused("add bearing type=profile-rail part=BNFN4010-5", "cannot serve here");
    assertRefused("select screw", "has no screw");
    done(SCREW + "lead=10mm");
    assertRefused(SCREW + "lead=5mm", "has a screw already");
    assertRefused("select screw series=HG", "no part has the series");
    assertRefused("select series=BNFN", "no part has the series");
  }

  @Test
  void theSelectedNutSolvesAsItsRowSays() throws IOException {
    done(SCREW + "lead=12mm dynamicRating=900kN diameter=70mm nutStiffness=9000N/um preload=1.5kN");
    done("add requirement name=Life result=screwLifeTime atLeast=200000h subject=Screw");
    JsonObject json =
        JsonParser.parseString(done("select screw lead=10,20mm --apply --format=json"))
            .getAsJsonObject();
    List<JsonObject> passing =
        json.getAsJsonArray("candidates").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .filter(each -> each.get("passes").getAsBoolean())
            .toList();
    List<Double> sizes = passing.stream().map(each -> each.get("size").getAsDouble()).toList();
    assertEquals(sizes.stream().sorted().toList(), sizes);
    assertTrue(passing.size() < json.getAsJsonArray("candidates").size());
    String saved = Files.readString(file);
    assertTrue(
        saved.contains("part=" + passing.getFirst().get("part")) && saved.contains("1.5 kN"));
    assertFalse(saved.contains("900 kN") || saved.contains("9000") || saved.contains(" diameter="));
    Fixtures.assertNear(
        result("screwLifeTime") / 3600 / 200000 - 1,
        passing.getFirst().get("margin").getAsDouble(),
        1e-9);
  }

  @Test
  void aPastedScrewBringsItsPart() {
    Assembly target = read(file);
    done(SCREW + "part=BNFN4010-5 preload=2kN");
    Assembly source = read(file);
    Pasting.paste(source.getCarriage().getScrew(), target);
    assertEquals("2 kN", target.getCarriage().getScrew().getPreload());
    assertEquals(source.getMaterials().size(), target.getMaterials().size());
    assertThrows(
        InputException.class, () -> Pasting.paste(source.getCarriage().getScrew(), target));
  }

  @Test
  void twoAddedScrewsConflictUnlessTheyAreAlike() throws IOException {
    String base = Files.copy(file, folder.resolve("base.way")).toString();
    done(SCREW + "part=BNFN4010-5 preload=2kN");
    String theirs = Files.move(file, folder.resolve("theirs.way")).toString();
    assertTrue(Fixtures.run("diff", base, theirs).out().contains("thk-bnfn4010-5"));
    for (String part : List.of("BNFN4010-5", "SBN4012-5")) {
      Files.writeString(file, Files.readString(Path.of(base)));
      done(SCREW + "preload=2kN part=" + part);
      assertEquals(
          part.startsWith("SBN") ? 1 : 0,
          Fixtures.run("merge", base, file.toString(), theirs).status());
    }
    done("resolve " + read(file).getConflicts().getFirst().getId() + "=theirs");
    assertEquals("thk-bnfn4010-5", read(file).getCarriage().getScrew().getPart());
    assertTrue(Files.readString(file).contains("material-thk-bnfn4010-5"));
  }

  @Test
  void theReportHasInputsSourceAndMethod() throws IOException {
    done(SCREW + "part=BNFN4010-5 preload=2kN");
    Path report = folder.resolve("r.html");
    done("report -o " + report);
    String html = Files.readString(report);
    for (String words :
        List.of("Ball screw: Screw", "Travel of the nut", "p.B-670", "A double nut has a load")) {
      assertTrue(html.contains(words), words);
    }
  }
}
