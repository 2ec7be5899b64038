package org.waybench.type.ball.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.Fixtures;
import org.waybench.Fixtures.Run;
import org.waybench.Messages;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.core.results.Severity;

/**
 * The fitted friction against the catalogues' friction over load, without seals: 0.002 to 0.003
 * (THK), 0.004 (HIWIN) and 0.004 to 0.006 (IKO).
 */
class MakersFrictionTest {
  private static final String CODE = "high-friction";

  @ParameterizedTest
  @ValueSource(strings = {"0", "2.5kN", "5kN"})
  void theFitLiesInTheMakersRange(String load) {
    Results results = Designs.solve("friction=0.02 load=" + load);
    assertBetween(0.002, 0.006, results.si("frictionForce") / results.si("equivalentLoad"));
    assertFalse(results.has(CODE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"milling-ball-guides", "milling-studies", "milling-trace"})
  void theExampleAxesLieInTheMakersRange(String example) {
    Run run = Fixtures.run("solve", Fixtures.example(example).toString(), "--format", "json");
    JsonObject design = JsonParser.parseString(run.out()).getAsJsonArray().get(0).getAsJsonObject();
    JsonObject axis = design.getAsJsonArray("cases").get(0).getAsJsonObject();
    JsonObject force = axis.getAsJsonObject("results").getAsJsonObject("frictionForce");
    // Four blocks, each with 3.8 kN of preload and 5 N of seal drag.
    assertBetween(0.002, 0.006, (force.get("value").getAsDouble() / 4 - 5) / 3800);
    assertFalse(run.out().contains(CODE));
  }

  @Test
  void theDefaultIsToldWithItsFigures() {
    Results results = Designs.solve("load=2.5kN sealDrag=5N");
    Finding finding =
        results.findings().stream()
            .filter(each -> each.code().equals(CODE))
            .findAny()
            .orElseThrow();
    assertEquals(Severity.INFO, finding.severity());
    // 95.8 N over 5119 N.
    Messages.assertMentions(finding.message(), "95.8 N", "0.0187", "3.7 times", "0.02");
    assertFalse(Designs.solve("preload=0").has(CODE));
  }

  @Test
  void anAxisTellsItOnceAndPasses(@TempDir Path folder) throws IOException {
    String path = Files.copy(Fixtures.example("milling-ball-guides"), folder.resolve("a.way")) + "";
    assertEquals(0, Fixtures.run("set", path, "friction=").status());
    String out = Fixtures.run("solve", path).out();
    assertTrue(out.lines().findFirst().orElseThrow().endsWith(": passes"), out);
    assertEquals(1, out.lines().filter(line -> line.contains("times the makers'")).count(), out);
  }

  private static void assertBetween(double least, double most, double value) {
    assertTrue(least <= value && value <= most, () -> value + " is outside the makers' range");
  }
}
