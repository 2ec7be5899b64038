package org.waybench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.waybench.Fixtures.run;
import static org.waybench.Messages.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Fixtures;

/** What the report and the commands say about table and bed. */
class StructureReportTest {
  private static final String RIGID = example("milling-roller-rails");
  private static final String PLATE = example("milling-elastic-table");
  private static final String BEAM = example("gantry-beam");
  private static final String BEARINGS_ONLY = "Stiffness z (bearings only)";

  @TempDir Path folder;

  private static String example(String name) {
    return Fixtures.ROOT.resolve("examples/" + name + ".way").toString();
  }

  private String report(String file) throws IOException {
    Path html = folder.resolve("x.html");
    run("report", file, "-o", html.toString());
    return Files.readString(html);
  }

  private String changed(String file, String assignment) throws IOException {
    String copy = Files.copy(Path.of(file), folder.resolve("x.way")).toString();
    assertEquals(0, run("set", copy, assignment).status());
    return copy;
  }

  @Test
  void aRigidStructureIsNamedWhereverStiffnessIsShown() throws IOException {
    assertMentions(report(RIGID), BEARINGS_ONLY, "Both are taken as rigid");
    assertMentions(run("solve", RIGID).out(), BEARINGS_ONLY);
    assertMentions(run("compare", RIGID, example("milling-ball-rails")).out(), BEARINGS_ONLY);
    assertMentions(run("select", RIGID, "series=RG").out(), BEARINGS_ONLY);
    assertMentions(
        run("sweep", RIGID, "Workpiece.mass=100;200 kg", "--results=stiffnessZ").out(),
        BEARINGS_ONLY);
  }

  @Test
  void aComparisonOfDifferentModelsTellsTheScopeOfEach() {
    String text = run("compare", RIGID, BEAM).out();
    assertMentions(text, "Stiffness includes", "bearings only", "bearings and bed; rigid table");
    assertFalse(text.contains(BEARINGS_ONLY), text);
  }

  @Test
  void theReportNamesEachModelAndDrawsTheShares() throws IOException {
    assertMentions(
        report(PLATE), ">Plate<", ">Rigid<", "Where the deflection comes from (rigid bed)");
    assertMentions(
        report(BEAM), ">Beam<", ">Rigid<", "Where the deflection comes from (rigid table)");
  }

  @Test
  void theCatalogueMethodClaimsNoBeam() throws IOException {
    String html = report(changed(BEAM, "method=catalogue"));
    assertMentions(html, "The catalogue method takes both as rigid");
    assertFalse(html.contains(">Beam<"));
  }
}
