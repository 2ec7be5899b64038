package org.waybench.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.Fixtures;
import org.waybench.cli.internal.Waybench;
import org.waybench.engine.BearingType;
import org.waybench.engine.Catalogue;
import org.waybench.materials.Libraries;
import org.waybench.materials.Library;
import org.waybench.materials.Property;

/**
 * The command, on a company's made-up blocks without preload. Under 5 kN each has the life (C / 5
 * kN)³ · 50 km: 691.2, 3200, 10800 and 50000 km from the smallest to the largest.
 */
class SelectCommandTest {
  private static final String TABLE =
      """
      id,name,category,source,maker,series,element,size,dynamicRating [kN],staticRating [kN],ratingBasis [km],bodyLength [mm],railWidth [mm],stockNumber,price,currency
      a-45,A 45,part,Made up,Acme,A,ball,45,50,80,50,100,45,=0815,120.5,EUR
      a-15,A 15,part,Made up,Acme,A,ball,15,12,16,50,40,15,,,
      b-35,B 35,part,Made up,Bolt,B,ball,35,30,50,50,80,34,0042,99,EUR
      a-25,A 25,part,Made up,Acme,A,ball,25,20,32,50,60,23,,,
      """;
  private static final Library LIBRARY =
      Library.read(
          "acme",
          "Acme",
          "1",
          "acme.csv",
          TABLE.getBytes(StandardCharsets.UTF_8),
          Property.STANDARD);
  private static final Catalogue CATALOGUE =
      new Catalogue(
          Fixtures.CATALOGUE.types().stream().map(BearingType::id).toList()::contains,
          () -> new Libraries(List.of(LIBRARY), List.of()));

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void aBlockUnderFiveKilonewtons() {
    file = folder.resolve("block.way");
    done("add bearing type=ball-guide name=Block part=a-45");
    done("add case name=Work load=5kN");
    done("add requirement name=Life result=lifeDistance atLeast=4000km");
  }

  /** Runs a command on the file. */
  private Fixtures.Run run(String line) {
    List<String> words = new ArrayList<>(List.of(line.split(" ")));
    words.add(1, file.toString());
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Waybench.run(
            CATALOGUE, new PrintWriter(out), new PrintWriter(err), words.toArray(String[]::new));
    return new Fixtures.Run(status, out.toString(), err.toString());
  }

  private Fixtures.Run done(String line) {
    Fixtures.Run run = run(line);
    assertEquals(0, run.status(), run.err());
    return run;
  }

  private static List<JsonObject> candidates(Fixtures.Run run) {
    return JsonParser.parseString(run.out())
        .getAsJsonObject()
        .getAsJsonArray("candidates")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static List<String> column(List<JsonObject> candidates, String name) {
    return candidates.stream().map(each -> each.get(name).getAsString()).toList();
  }

  @Test
  void jsonListsThePassingThenTheNearMissesThenTheRest() {
    String before = Runs.text(file);
    List<JsonObject> found = candidates(done("select --format json"));
    assertEquals(List.of("b-35", "a-45", "a-25", "a-15"), column(found, "part"));
    assertEquals(List.of("true", "true", "false", "false"), column(found, "passes"));
    assertEquals(List.of("false", "false", "true", "false"), column(found, "nearMiss"));
    assertEquals(List.of("", "", "", ""), column(found, "preloadClass"));
    assertEquals(List.of("0042", "=0815", "", ""), column(found, "stockNumber"));
    assertEquals(10800 / 4000.0 - 1, found.get(0).get("margin").getAsDouble(), 1e-6);
    assertEquals(3200 / 4000.0 - 1, found.get(2).get("margin").getAsDouble(), 1e-6);
    assertEquals(before, Runs.text(file));
  }

  @Test
  void textGivesMarginsPricesAndWhatIsMissed() {
    String text = done("select").out().replaceAll(" +", " ");
    assertTrue(text.contains("2 of 4 candidates pass"), text);
    assertTrue(text.contains("b-35 35 ball 10800 km 170 % 0042 99.00 EUR"), text);
    assertTrue(text.contains("a-25 25 ball 3200 km -20 % misses Life by 20 %"), text);
    assertFalse(text.contains("a-15"), text);
    assertTrue(done("select --all").out().contains("a-15"));
    String inch = done("select --units inch").out();
    assertTrue(inch.contains("6711 mi") && !inch.contains(" km"), inch);
  }

  @Test
  void csvHasARowForEachCandidateAndNoFormula() {
    List<String> lines = done("select maker=acme --format csv").out().lines().toList();
    assertEquals(
        "part,preloadClass,passes,nearMiss,verdict,margin,estimate,maker,series,element,size,stockNumber,price,currency,Life [m],Life margin,findings",
        lines.getFirst());
    assertEquals(4, lines.size());
    assertTrue(lines.get(1).contains(",Acme,A,ball,45.0,'=0815,120.5,EUR,"), lines.get(1));
  }

  @Test
  void applyEmbedsTheFirstAndSaysWhatItRemoved() {
    done("set sealDrag=7N loadFactor=1.1");
    JsonObject row = candidates(done("select --format json")).getFirst();
    String note = done("select --apply").err();
    assertTrue(note.contains("Block is now b-35.") && note.contains("sealDrag 7"), note);
    String text = Runs.text(file);
    assertTrue(text.contains("material-b-35") && text.contains("loadFactor"), text);
    assertFalse(text.contains("a-45") || text.contains("sealDrag"), text);
    JsonElement solved = JsonParser.parseString(done("solve --format json").out());
    JsonObject design =
        (solved.isJsonArray() ? solved.getAsJsonArray().get(0) : solved).getAsJsonObject();
    assertEquals(design.get("requirements"), row.get("requirements"));
    assertTrue(done("select --apply").err().contains("Block is b-35 already."));
    assertEquals(text, Runs.text(file));
  }

  @Test
  void ifNothingPassesTheClosestAreListedAndNothingIsSaved() {
    done("set Life.atLeast=500000km");
    String before = Runs.text(file);
    Fixtures.Run run = run("select --apply");
    assertEquals(1, run.status());
    assertTrue(run.out().contains("misses Life by 90 %"), run.out());
    assertTrue(run.out().contains("Of 4 candidates, 4 miss \"Life\"."), run.out());
    assertEquals(before, Runs.text(file));
  }

  @Test
  void withoutARequirementOnlyErrorsFailAPartAndNothingIsApplied() {
    done("remove Life");
    done("set load=20kN");
    Fixtures.Run run = done("select --format json");
    assertTrue(run.out().contains("no-requirement"));
    assertEquals(List.of("a-25", "b-35", "a-45", "a-15"), column(candidates(run), "part"));
    assertEquals(List.of("true", "true", "true", "false"), column(candidates(run), "passes"));
    assertTrue(done("select").out().contains("warning "));
    assertEquals(2, run("select --apply").status());
  }

  @Test
  void severalBearingsAreNamedOneByOneOrTogether() {
    done("add bearing type=ball-guide name=Side part=a-45");
    assertTrue(run("select").err().contains("several bearings take a part: \"Block\", \"Side\""));
    assertTrue(run("select bearing=Side").err().contains("has no load case and no mount"));
    done("add case bearing=Side name=Light load=1kN");
    assertTrue(done("select bearing=Side --apply").err().contains("Side is now a-15."));
    assertTrue(Runs.text(file).contains("part=\"a-45\""));
    assertTrue(done("select bearing=Side;Block --apply").err().contains("is now b-35."));
    assertFalse(Runs.text(file).contains("a-45") || Runs.text(file).contains("a-15"));
  }

  @Test
  void aBallGuideTakesNoRollersAndNoRadialSeries() {
    file = Runs.copy(folder, "thk-horizontal");
    Fixtures.Run run = Runs.run("select", file, "series=HG,RG,SVR size=45 --format json");
    assertEquals(0, run.status(), run.err());
    for (JsonObject each : candidates(run)) {
      boolean suits = each.get("series").getAsString().equals("HG");
      assertEquals(suits, each.get("passes").getAsBoolean(), each.toString());
    }
    assertTrue(
        run.out().contains("has rollers") && run.out().contains("other ratings in pull-off"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          maker=Acne             | no part has the maker "Acne". Did you mean Acme?
          maker=Acme,Nobody      | no part has the maker "Nobody"
          maker=Acme series=B    | no part has maker Acme and series B.
          element=roller         | no part has the element "roller". Choose from ball.
          maker=                 | maker has no value
          marker=Acme            | Did you mean maker?
          bearing=Work           | must be one bearing that takes a part
          bearing=               | bearing has no value
          Acme                   | is not name=value
          """)
  void argumentsThatLeadNowhereAreRefused(String arguments, String message) {
    Fixtures.Run run = run("select " + arguments);
    assertEquals(2, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().contains(message), run.err());
  }

  @Test
  void aDesignThatCannotBeSolvedOrTakesNoPartIsRefused() {
    file = Runs.write(folder, Runs.text(file).replace("lifeDistance", "lifeDistanse"));
    Fixtures.Run run = run("select");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("Did you mean lifeDistance?"), run.err());
    file = Runs.block(folder);
    assertTrue(run("select").err().contains("no bearing of this design takes a catalogue part"));
  }
}
