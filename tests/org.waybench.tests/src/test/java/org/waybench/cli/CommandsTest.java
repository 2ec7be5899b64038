package org.waybench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.run;
import static org.waybench.Messages.assertMentions;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.BlockSolver;
import org.waybench.Blocks;
import org.waybench.Fixtures;
import org.waybench.Fixtures.Run;

class CommandsTest {
  private static final String TYPE = BlockSolver.TYPE;

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static JsonElement json(Run run) {
    return JsonParser.parseString(run.out());
  }

  private static JsonElement result(JsonElement outcome, String name) {
    return outcome.getAsJsonObject().getAsJsonObject("results").getAsJsonObject(name).get("value");
  }

  private static JsonArray cases(Run solve) {
    return json(solve).getAsJsonArray().get(0).getAsJsonObject().getAsJsonArray("cases");
  }

  @Test
  void solvePrintsEachFormat() throws IOException {
    String file = file("a.way", Blocks.TEXT);
    Run text = run("solve", file);
    assertEquals(new Run(0, text.out(), ""), text);
    assertMentions(text.out(), "Pad: Work", "4 MPa", "margin 20 %");
    assertEquals(
        4e6,
        result(cases(run("solve", file, "--format", "json")).get(1), "pressure").getAsDouble(),
        1e-6);
    assertMentions(
        run("solve", file, "--format=csv").out(),
        "file,bearing,case,type,pressure [Pa],safety,verdict,findings\n",
        ",Pad,Work,test-block,4000000.0,2.5,passes,");
  }

  @Test
  void solveGoesOnAfterABadFileAndReturnsTheWorstStatus() throws IOException {
    String fails = file("fails.way", Blocks.with("5 MPa", "3 MPa"));
    assertEquals(1, run("solve", fails).status());
    Run run = run("solve", "none.way", file("bad.way", Blocks.with("20 mm", "20")), fails);
    assertEquals(2, run.status());
    assertMentions(
        run.err(),
        "none.way: cannot be read",
        "bad.way:" + Blocks.lineOf("width=") + ": width: 20 needs a unit");
    assertMentions(run.out(), "FAIL");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      calc test-blok | Did you mean test-block?
      calc test-block width=1mm | missing for: length; load or mass
      calc test-block --example widht=1mm | Did you mean width?
      calc test-block --example load=1N mass=1kg | not both
      calc test-block --example load=1N load=2N | given twice
      calc test-block --example load=1 N | not name=value
      calc test-block --format xml | --format
      calc test-block --cases none.csv | no such file
      types none | no bearing type
      slove a.way | Did you mean solve?
      solve | FILE
      """)
  void unusableInputHasStatus2AndNoResult(String line, String cause) {
    Run run = run(line.split(" "));
    assertEquals(new Run(2, "", run.err()), run);
    assertMentions(run.err(), cause);
  }

  @Test
  void aValueThatIsNotFiniteIsNullWithAFinding() {
    Run run = run("calc", TYPE, "--example", "load=0", "--format=json");
    assertEquals(1, run.status());
    assertTrue(result(json(run), "safety").isJsonNull());
    assertEquals(1, json(run).getAsJsonObject().getAsJsonArray("findings").size());
  }

  @Test
  void aBadRowDoesNotStopTheOthers() throws IOException {
    String table = file("t.csv", "case,width [mm],mass [kg]\na,10,\nb,x,\n=c,20,300\n");
    Path saved = folder.resolve("t.way");
    Run run =
        run(
            "calc",
            TYPE,
            "--cases",
            table,
            "length=0.1m",
            "load=2kN",
            "--format=json",
            "--save",
            saved.toString());
    assertEquals(2, run.status());
    assertMentions(run.err(), "t.csv, row 3: width", "was not written");
    assertEquals(2e6, result(json(run).getAsJsonArray().get(0), "pressure").getAsDouble(), 1e-6);
    assertEquals(1.5e6, result(json(run).getAsJsonArray().get(2), "pressure").getAsDouble(), 1e-6);
    assertFalse(Files.exists(saved));
    assertMentions(
        run("calc", TYPE, "--example", "--cases", table, "--format=csv").out(), "\n'=c,");
  }

  @Test
  void savedCasesSolveTheSameAndAreNeverOverwritten() throws IOException {
    String table = file("t.csv", "width [in],load [kN],pads [1]\n1,1,2\n1,2,2\n2,2,2\n");
    String saved = folder.resolve("t.way").toString();
    String[] line = {
      "calc", TYPE, "--example", "material=dk6", "--cases", table, "--save", saved, "--format=json"
    };
    JsonArray direct = json(run(line)).getAsJsonArray();
    JsonArray again = cases(run("solve", saved, "--format=json"));
    for (int i = 0; i < 3; i++) {
      assertEquals(result(direct.get(i), "pressure"), result(again.get(i), "pressure"));
    }
    assertEquals(2, Fixtures.CATALOGUE.read(Path.of(saved)).assembly().getBearings().size());
    assertMentions(Files.readString(Path.of(saved)), "pads=\"2\"", "library=\"standard\"");
    assertMentions(run(line).err(), "exists already");
  }

  @Test
  void typesDescribesTheDeclarations() {
    assertMentions(run("types").out(), TYPE);
    assertMentions(
        run("types", TYPE).out(),
        "width [mm]: above 0 mm; required",
        "default ground",
        "pressure [MPa]");
    assertEquals(
        7,
        json(run("types", TYPE, "--format=json"))
            .getAsJsonObject()
            .getAsJsonArray("parameters")
            .size());
    assertMentions(run("types", TYPE, "--format=csv").out(), "result,pressure,Pa,");
  }

  @Test
  void setChangesOnlyWhatItIsGiven() throws IOException {
    String file = file("a.way", Blocks.TEXT);
    assertEquals(new Run(0, "", ""), run("set", file, "width=1in", "Work.load=90kN"));
    assertEquals(
        Blocks.with("20 mm", "1 in").replace("4 kN", "90 kN"), Files.readString(Path.of(file)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "width=3",
        "width=",
        "load=1N",
        "material=none",
        "atMost=1mm",
        "Pad.length=2mm",
        "Pad.name=\7",
        "Idle.load=1N Idle.mass=1kg"
      })
  void setDoesAllOrNothing(String bad) throws IOException {
    String file = file("a.way", Blocks.TEXT);
    List<String> line = new ArrayList<>(List.of("set", file, "length=60mm"));
    line.addAll(List.of(bad.split(" ")));
    Run run = run(line.toArray(String[]::new));
    assertEquals(2, run.status());
    assertMentions(run.err(), "is unchanged");
    assertEquals(Blocks.TEXT, Files.readString(Path.of(file)));
  }

  @Test
  void usersTextCannotSteerTheTerminal() throws IOException {
    assertMentions(
        run("calc", TYPE, "--example", "--cases", file("t.csv", "case\na\033[2Jb\n")).out(),
        "a [2Jb");
  }
}
