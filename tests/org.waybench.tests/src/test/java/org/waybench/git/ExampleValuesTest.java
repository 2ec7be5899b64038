package org.waybench.git;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Messages.assertMentions;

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
import org.waybench.model.edit.ExampleValues;

/** Values that nobody chose keep their mark through every command, until they are set. */
class ExampleValuesTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void createAxis() {
    file = folder.resolve("a.way");
    Fixtures.run("axis", "two-rails-four-blocks", "ball-guide", "--save", file.toString());
  }

  @Test
  void theyShowUntilSetOrConfirmed() throws IOException {
    run("set", "dynamicRating=50.2kN", "staticRating=54kN", "preloadClass=ZA");
    String solved = run("solve");
    assertMentions(solved, "Nobody has chosen", "ratingBasis 100 km", "ballDiameter 6.35 mm");
    Stream.of("dynamicRating", "staticRating", "preload")
        .forEach(name -> assertFalse(marks(text()).contains(name), name));
    Path report = folder.resolve("report.html");
    run("report", "-o", report.toString());
    assertMentions(Files.readString(report), "100 km (example)", "Nobody has chosen");

    run("confirm", "ratingBasis");
    assertFalse(marks(text()).contains("ratingBasis"));
    assertMentions(text(), "formatVersion=\"2\"");
    assertMentions(run("confirm"), "ballDiameter");
    assertFalse(run("solve").contains("Nobody has chosen"));
    assertMentions(text(), "formatVersion=\"1\"", "ratingBasis=\"100 km\"");
  }

  @Test
  void calcMarksWhatNeitherTheLineNorTheTableGives() throws IOException {
    Path cases = Files.writeString(folder.resolve("cases.csv"), "case,load [kN]\nA,2.5\n");
    file = folder.resolve("b.way");
    Fixtures.run(
        "calc",
        "polymer-bushing",
        "--example",
        "diameter=40mm",
        "--cases",
        cases.toString(),
        "--save",
        file.toString());
    assertEquals(
        List.of(
            "length",
            "radialClearance",
            "shaftLength",
            "bushingMaterial",
            "shaftMaterial",
            "friction",
            "allowedWear",
            "speed"),
        marks(text()));
  }

  @Test
  void branchesThatSetDifferentValuesMergeCleanly() {
    String base = text();
    String merged =
        Branches.merge(
            base,
            Branches.set(base, "dynamicRating=50kN"),
            Branches.set(base, "ratingBasis=100km"));
    assertEquals(List.of(), Branches.conflicts(merged));
    List<String> left = new ArrayList<>(marks(base));
    assertTrue(left.removeAll(List.of("dynamicRating", "ratingBasis")));
    assertEquals(left, marks(merged));

    run("confirm");
    merged = Branches.merge(base, Branches.set(base, "dynamicRating=50kN"), text());
    assertEquals(List.of(), Branches.conflicts(merged));
    assertEquals(List.of(), marks(merged));
  }

  @Test
  void aDiffNamesAConfirmedValueOnce() throws IOException {
    Path after =
        Files.writeString(
            folder.resolve("b.way"),
            Branches.set(text(), "dynamicRating=50kN", "ratingBasis=100km"));
    String diff = run("diff", after.toString());
    assertMentions(diff, "100 km (example) -> 100 km (confirmed)", "38 -> 50 kN");
    assertFalse(diff.contains("ballDiameter"), diff);
  }

  @Test
  void aCopyKeepsItsMarksAndAStudyConfirmsNothing() {
    List<String> marks = marks(text());
    int ofBearing =
        ExampleValues.of(Branches.read(text()).assembly().getBearings().getFirst()).size();
    assertEquals(
        marks.size() + ofBearing, marks(Branches.duplicate(text(), "Ball guide", "Copy")).size());
    String swept = run("sweep", "dynamicRating=30..40kN:2", "--save", "Ratings");
    assertEquals(2, swept.split("example values: staticRating").length, swept);
    assertFalse(swept.contains("points-warn"), swept);
    assertEquals(marks, marks(text()));
  }

  private String text() {
    return Branches.text(file);
  }

  private static List<String> marks(String text) {
    return ExampleValues.under(Branches.read(text).assembly()).stream()
        .map(slot -> slot.parameter().name())
        .toList();
  }

  private String run(String command, String... words) {
    Fixtures.Run run =
        Fixtures.run(
            Stream.concat(Stream.of(command, file.toString()), Stream.of(words))
                .toArray(String[]::new));
    assertEquals(0, run.status(), run.out() + run.err());
    return run.out();
  }
}
