package org.waybench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Fixtures;

/** A parameter that is a table, through the commands. */
class TableParameterTest {
  private static final String BASE = Fixtures.ROOT.resolve("examples/press-stroke.way").toString();

  private static String edited(Path folder, String name, String from, String to)
      throws IOException {
    String text = Files.readString(Path.of(BASE));
    assertTrue(text.contains(from));
    return Files.writeString(folder.resolve(name), text.replace(from, to)).toString();
  }

  private static void assertHolds(String part, String text) {
    assertTrue(text.contains(part), text);
  }

  @Test
  void aRequirementSeesTheThinnestFilmOfATableFromAFile(@TempDir Path folder) throws IOException {
    String design = Files.copy(Path.of(BASE), folder.resolve("a.way")).toString();
    Path table =
        Files.writeString(
            folder.resolve("t.csv"), "angle [deg];ramForce [kN]\n0;5\n150;900,5\n200;-10\n");
    assertEquals(0, Fixtures.run("set", design, "loadTable=@" + table).status());
    assertHolds("; 0, 5; 150, 900.5; 200, -10", Files.readString(Path.of(design)));
    Fixtures.Run run = Fixtures.run("solve", design);
    assertEquals(1, run.status());
    assertHolds("requirement-missed", run.toString());
  }

  @Test
  void diffNamesTheRowThatChanged(@TempDir Path folder) throws IOException {
    String after = edited(folder, "a.way", "160, 220,", "160, 240,");
    assertHolds(
        "load table at row 5: 160, 220, 0.6 -> 160, 240, 0.6",
        Fixtures.run("diff", BASE, after).toString());
  }

  @Test
  void aTableMergesAsOneValue(@TempDir Path folder) throws IOException {
    String theirs = edited(folder, "theirs.way", "160, 220,", "160, 240,");
    String ours = edited(folder, "ours.way", "200 rpm", "150 rpm");
    assertEquals(0, Fixtures.run("merge", BASE, ours, theirs).status());
    assertHolds("160, 240,", Files.readString(Path.of(ours)));
    assertHolds("150 rpm", Files.readString(Path.of(ours)));
    String rival = edited(folder, "rival.way", "70, 10,", "70, 20,");
    assertEquals(1, Fixtures.run("merge", BASE, rival, theirs).status());
  }

  @Test
  void theReportSetsATableInRows(@TempDir Path folder) throws IOException {
    Path report = folder.resolve("report.html");
    assertEquals(0, Fixtures.run("report", BASE, "-o", report.toString()).status());
    String html = Files.readString(report);
    assertHolds("Load table of Pressing turn", html);
    assertHolds(">ramForce [kN]<", html);
    assertHolds(">220<", html);
  }
}
