package org.waybench.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Messages.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.waybench.Blocks;
import org.waybench.Fixtures;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.core.units.UnitSystem;

/** Expected values follow from the definitions of the inch and the pound-force. */
class InchFindingsTest {
  /** Figures that name a standard's basis or range, and so stay as the standard has them. */
  private static final Pattern DESIGNATION =
      Pattern.compile("\\b(50|100) km|\\b(40|100) °C|up to 500 mm");

  @TempDir Path folder;

  private String design() throws IOException {
    String text = Blocks.with("\"Work\"", "\"Rail 35 mm\"").replace("5 MPa", "2 MPa");
    return Files.writeString(folder.resolve("a.way"), text).toString();
  }

  @ParameterizedTest
  @MethodSource("org.waybench.contract.Designs#ids")
  void noFindingOfATypeKeepsAMetricValueAndNoResultChanges(String id) {
    Random random = new Random(1);
    int converted = 0;
    for (int i = 0; i < 25; i++) {
      Map<String, String> texts = Designs.random(id, random);
      Results metric = Designs.solve(id, texts).results();
      Results inch = UnitSystem.INCH.inMessages(() -> Designs.solve(id, texts).results());
      assertEquals(metric.values(), inch.values());
      assertEquals(metric.verdict(), inch.verdict());
      for (Finding finding : inch.findings()) {
        String rest = DESIGNATION.matcher(finding.message()).replaceAll("");
        for (String typed : texts.values()) {
          rest =
              finding.code().equals(Finding.INVALID_INPUT) ? rest.replace(typed + " is", "") : rest;
        }
        // The gloss finds each metric value in a sentence.
        assertEquals(rest, UnitSystem.INCH.gloss(rest));
        converted += metric.findings().contains(finding) ? 0 : 1;
      }
    }
    assertTrue(converted > 0);
  }

  /** 4 MPa is 580.2 psi, and 2 MPa is 290.1 psi. */
  @Test
  void commandsAndReportsConvertQuantitiesButNotNames() throws IOException {
    String file = design();
    Path report = folder.resolve("a.html");
    Fixtures.run("report", file, "-o", report.toString(), "--units", "inch");
    for (String text :
        List.of(
            Fixtures.run("solve", file, "--units", "inch").out(),
            Fixtures.run("check", file, "--units", "inch").out(),
            Fixtures.run("sweep", file, "width=20;25.4mm", "--units", "inch").out(),
            Files.readString(report))) {
      assertMentions(
          text, "580.2 psi, required at most 290.1 psi, margin -100 %, in Pad: Rail 35 mm.");
    }
    assertMentions(
        Fixtures.run("solve", file, "--format", "json").out(), "4 MPa, required at most 2 MPa");
  }

  @Test
  void aRefusalQuotesTheInputAsTypedAndGivesItsLimitsInInches() {
    String err =
        Fixtures.run("calc", "profiled-slideway", "--example", "diameter=-5 mm", "--units", "inch")
            .err();
    assertMentions(err, "-5 mm is not allowed", " in");
    assertFalse(err.replace("-5 mm", "").contains(" mm"), err);
  }

  @Test
  void jsonHasNoOtherUnits() throws IOException {
    Fixtures.Run run = Fixtures.run("solve", design(), "--units", "inch", "--format", "json");
    assertEquals(2, run.status());
    assertMentions(run.err(), "--units is for text");
  }

  @Test
  void theUnitsEndWithTheWorkEvenIfItThrows() {
    assertThrows(
        IndexOutOfBoundsException.class, () -> UnitSystem.INCH.inMessages(() -> List.of().get(0)));
    assertEquals(UnitSystem.METRIC, UnitSystem.ofMessages());
  }
}
