package org.waybench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.run;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.waybench.Fixtures;
import org.waybench.Fixtures.Run;

/** The test block is 20 × 50 mm under 4 kN, so its pressure is 4 MPa against a limit of 5 MPa. */
class CheckTest {
  @TempDir Path folder;

  private Path design(String name, String... replacements) throws IOException {
    String text =
        Files.readString(
            Fixtures.ROOT.resolve("tests/org.waybench.tests/src/test/resources/block.way"));
    for (int i = 0; i < replacements.length; i += 2) {
      text = text.replace(replacements[i], replacements[i + 1]);
    }
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private static JsonArray json(String... arguments) {
    return JsonParser.parseString(run(arguments).out()).getAsJsonArray();
  }

  private static Element xml(Path file) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(file.toFile())
        .getDocumentElement();
  }

  @Test
  void theStatusIsTheWorstAndABadFileStopsNoOther() throws Exception {
    design("c/good.way");
    assertEquals(0, run("check", folder.toString()).status());
    design("b.way", "5 MPa", "2 MPa");
    assertEquals(1, run("check", folder.toString()).status());
    design("a.way", "</way:Assembly>", "");
    Path junit = folder.resolve("junit.xml");
    Run run = run("check", folder.toString(), "--junit", junit.toString());
    assertEquals(2, run.status());
    assertEquals(
        List.of(
            "/a.way: cannot be solved",
            "/b.way: fails",
            "  Limit: Pressure 4 MPa, required at most 2 MPa, margin -100 %, in Pad: Work. [requirement-missed]",
            "/c/good.way: passes",
            "",
            "Checked 3: 1 passed (0 with warnings), 1 failed, 1 could not be solved."),
        run.out().replace(folder.toString(), "").lines().toList());
    assertTrue(run.err().contains("a.way:"), run.err());
    Element suites = xml(junit);
    assertEquals(
        List.of("5", "1", "1"),
        Stream.of("tests", "failures", "errors").map(suites::getAttribute).toList());
    Element failed = (Element) suites.getElementsByTagName("failure").item(0).getParentNode();
    assertEquals("requirement Limit", failed.getAttribute("name"));
  }

  @Test
  void aPathWithoutADesignIsUnusable() throws IOException {
    Path good = design("full/a.way");
    design("empty/.git/hidden.way");
    Run run = run("check", folder.resolve("empty").toString(), good.toString());
    assertEquals(2, run.status());
    assertTrue(run.err().contains("there is no .way file"), run.err());
    assertTrue(run.out().contains("a.way: passes"), run.out());
    assertEquals(2, run("check", folder.resolve("missing").toString()).status());
  }

  @Test
  void linksAreFollowedOnceAndABrokenOneIsTold() throws IOException {
    Path file = design("a/one.way");
    Files.createSymbolicLink(folder.resolve("a/loop"), folder);
    Files.createSymbolicLink(folder.resolve("same.way"), file);
    assertEquals(1, json("check", folder.toString(), file.toString(), "--format", "json").size());
    Files.createSymbolicLink(folder.resolve("self.way"), folder.resolve("self.way"));
    assertEquals(2, run("check", folder.toString()).status());
  }

  @Test
  void inParallelEveryExampleGetsWhatSolveGivesIt() {
    JsonArray all = json("check", Fixtures.ROOT.resolve("examples").toString(), "--format", "json");
    assertTrue(all.size() >= 5);
    for (int i = 0; i < all.size(); i++) {
      JsonObject checked = all.get(i).getAsJsonObject();
      JsonObject solved =
          json("solve", checked.get("file").getAsString(), "--format", "json")
              .get(0)
              .getAsJsonObject();
      assertEquals(solved.get("verdict"), checked.get("verdict"));
      assertEquals(solved.get("requirements"), checked.get("requirements"));
    }
  }

  @Test
  void aRequirementOnAdviceIsJudgedToo() throws IOException {
    String text = Files.readString(Fixtures.example("briquette-press"));
    Path file =
        Files.writeString(
            folder.resolve("a.way"), text.replace("\"minFilm\"", "\"bestProfileDepth\""));
    JsonObject checked =
        json("check", file.toString(), "--format", "json").get(0).getAsJsonObject();
    assertEquals("passes", checked.get("verdict").getAsString());
    assertTrue(checked.get("requirements").toString().contains("bestProfileDepth"));
  }

  @Test
  void namesStayTextInXmlAndCsv() throws Exception {
    design(
        "\u0001<&.way",
        "Limit",
        "=1+1]]&gt;&lt;b a=&quot;,&amp;Ωж",
        "Press",
        "@SUM(A1)",
        "5 MPa",
        "2 MPa");
    Path junit = folder.resolve("junit.xml");
    Run run = run("check", folder.toString(), "--junit", junit.toString(), "--format", "csv");
    Element test = (Element) xml(junit).getElementsByTagName("testcase").item(1);
    assertEquals("requirement =1+1]]><b a=\",&Ωж", test.getAttribute("name"));
    assertTrue(test.getAttribute("classname").endsWith("/ <&.way"));
    CSVRecord row = CSVParser.parse(run.out(), CSVFormat.DEFAULT).getRecords().get(2);
    assertEquals(
        List.of("'@SUM(A1)", "'=1+1]]><b a=\",&Ωж", "fails", "pressure"),
        row.toList().subList(1, 5));
    assertEquals(4e6, Double.parseDouble(row.get(5)), 1e-3);
  }

  @Test
  void theXmlNeverReplacesADesign() throws IOException {
    Path file = design("a.way");
    Path other = design("b.way");
    String before = Files.readString(other);
    assertEquals(2, run("check", file.toString(), "--junit", other.toString()).status());
    assertEquals(before, Files.readString(other));
  }
}
