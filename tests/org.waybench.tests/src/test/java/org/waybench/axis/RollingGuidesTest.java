package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;
import static org.waybench.Messages.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Fixtures;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.core.results.Severity;
import org.waybench.core.units.Kind;
import org.waybench.engine.Engine;
import org.waybench.model.Assembly;

/** Preload and short strokes, on four blocks that share a table's weight equally. */
class RollingGuidesTest {
  private static final String[] RATINGS_ONLY = {
    "ballDiameter=", "ballsPerRow=", "conformity=", "railWidth="
  };
  private static final double LOAD = 2000 * 9.80665 / 4;

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void createAxis() throws IOException {
    file = folder.resolve("a.way");
    Fixtures.run(
        "axis", "two-rails-four-blocks", "ball-guide", "mass=2000kg", "--save", file.toString());
    run("set", "preloadClass=ZB", "loadFactor=1", "sealDrag=0N", "Table.z=0mm");
    cycle(0.8, -0.8);
  }

  @Test
  void preloadCountsWithRatingsAloneAndAgreesWithOneBlock() {
    double elastic = axis().si("lifeDistance");
    run("set", RATINGS_ONLY);
    Results alone = block("preloadClass=ZB");
    assertNear(alone.si("lifeDistance"), axis().si("lifeDistance"), 1e-9);
    assertNear(alone.si("staticSafety"), axis().si("staticSafety"), 1e-9);
    assertNear(elastic, axis().si("lifeDistance"), 0.01);
    assertFalse(axis().has("preload-ignored"));
  }

  @Test
  void ratingsAloneWarnOfLiftOffWhereOneBlockDoes() {
    run("set", RATINGS_ONLY);
    for (double share : new double[] {0.99, 1.01}) {
      String preload = "preload=" + share * LOAD / Math.pow(2, 1.5) + " N";
      run("set", preload);
      assertEquals(share < 1, axis().has("lift-off"));
      assertEquals(share < 1, block(preload).has("lift-off"));
    }
    run("set", "preload=100N", "Axis.method=catalogue");
    assertFalse(axis().has("lift-off"), "the makers' method knows no preload");
  }

  @Test
  void theStatedCatalogueMethodKeepsTheMakersLifeAndGivesTheOther() {
    double makers = 100e3 * Math.pow(38e3 / LOAD, 3);
    run("set", "Axis.method=catalogue");
    assertNear(makers, axis().si("lifeDistance"), 1e-9);
    assertMentions(
        finding("preload-ignored").message(), Kind.DISTANCE.text(axis().si("elasticLifeDistance")));
    run("set", RATINGS_ONLY);
    assertNear(makers, axis().si("lifeDistance"), 1e-9);
    assertEquals(Severity.WARNING, finding("preload-ignored").severity());
    assertMentions(
        finding("preload-ignored").message(),
        Kind.DISTANCE.text(block("preloadClass=ZB").si("lifeDistance")));
    run("set", "preloadClass=none");
    assertFalse(axis().has("preload-ignored"));
  }

  /** Twelve balls of 6.35 mm make the limit 152.4 mm. */
  @Test
  void aStrokeIsTheTravelBetweenReversals() throws IOException {
    cycle(0.152, -0.152);
    assertEquals(Severity.WARNING, finding("short-stroke").severity());
    cycle(0.153, -0.153);
    assertFalse(axis().has("short-stroke"));
    cycle(0.1, -0.1, 0, -0.1, 0.1);
    assertFalse(axis().has("short-stroke"), "a pause and the cycle's end are no reversals");
    cycle(0.8, -0.005, 0.005, -0.8);
    assertEquals(Severity.INFO, finding("short-stroke").severity());
    cycle(0.8, -0.1, 0.1, -0.8);
    assertEquals(Severity.WARNING, finding("short-stroke").severity());
  }

  @Test
  void withRatingsAloneTheLoadedLengthIsEstimated() throws IOException {
    run("set", RATINGS_ONLY);
    assertFalse(axis().has("short-stroke"));
    cycle(0.005, -0.005);
    assertMentions(finding("short-stroke").message(), "5 mm", "152.4 mm", "estimated");
    run("set", "dynamicRating=9.5kN");
    assertMentions(finding("short-stroke").message(), "76.2 mm");
  }

  @Test
  void aLoneBlockChecksItsStroke() {
    assertTrue(block("stroke=152mm").has("short-stroke"));
    assertFalse(block("stroke=153mm").has("short-stroke"));
    assertNear(10, block("stroke=762mm").si("strokeRatio"), 1e-9);
  }

  private static Results block(String assignment) {
    return Fixtures.solve(
        "ball-guide",
        "dynamicRating=38kN",
        "staticRating=54kN",
        "ratingBasis=100km",
        "load=" + LOAD + "N",
        assignment);
  }

  /** Phases of one second at these speeds in m/s. */
  private void cycle(double... speeds) throws IOException {
    StringBuilder table = new StringBuilder("duration [s],startSpeed [m/s]\n");
    for (double speed : speeds) {
      table.append("1,").append(speed).append('\n');
    }
    run("cycle", "--import", Files.writeString(folder.resolve("cycle.csv"), table).toString());
  }

  private Results axis() {
    Assembly assembly = Fixtures.CATALOGUE.read(file).assembly();
    return new Engine(Fixtures.CATALOGUE).solve(assembly).axis().orElseThrow().whole().results();
  }

  private Finding finding(String code) {
    return axis().findings().stream()
        .filter(each -> each.code().equals(code))
        .findFirst()
        .orElseThrow();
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
