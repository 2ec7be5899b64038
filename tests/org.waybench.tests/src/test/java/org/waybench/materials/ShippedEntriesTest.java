package org.waybench.materials;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waybench.BlockSolver;
import org.waybench.Fixtures;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.results.Results;
import org.waybench.core.results.Verdict;
import org.waybench.engine.BearingType;
import org.waybench.engine.Inputs;
import org.waybench.engine.Outcome;

/** Every entry of the standard library can be used, with the results that its data allow. */
class ShippedEntriesTest {
  private static final String TABLE = "bundles/org.waybench.materials.standard/data/standard.csv";

  @Test
  void everyEntryServesSomeType() throws IOException {
    List<String> ids =
        Files.readAllLines(Fixtures.ROOT.resolve(TABLE)).stream()
            .skip(1)
            .map(row -> row.split(",")[0])
            .distinct()
            .toList();
    assertTrue(ids.contains("iglide-j"));
    assertEquals(List.of(), ids.stream().filter(id -> !serves(id)).toList());
  }

  @Test
  void iglideGivesItsContactAndSaysWhatIsAssumedAndWithheld() {
    Results results = bushing("iglide-j", "1kN", "0.1m/s").results();
    assertNear(180, results.si("frictionForce"), 1e-9);
    // Both bodies' compliance: a stiffness in proportion to E* = 1 / sum((1 - v^2) / E).
    double ratio = (0.84 / 11200 + 0.91 / 210000) / (0.84 / 2400 + 0.91 / 210000);
    assertNear(
        ratio * bushing("moglice", "1kN", "0.1m/s").results().si("stiffness"),
        results.si("stiffness"),
        1e-9);
    Stream.of("assumed-poisson", "assumed-friction", "no-wear-data", "no-strength-data")
        .forEach(code -> assertTrue(results.has(code), code));
    assertTrue(results.find("lifeDistance").isEmpty());
    // 35 MPa on 40 by 100 mm is 140 kN.
    assertFalse(bushing("iglide-j", "139kN", "0m/s").results().has("pressure-limit"));
    assertTrue(bushing("iglide-j", "141kN", "0m/s").results().has("pressure-limit"));
  }

  @Test
  void anEntryWithoutAModulusIsCheckedAgainstItsMakersLimits() {
    Outcome moving = bushing("schaeffler-e40", "600kN", "0.1m/s");
    assertNear(150e6, moving.results().si("meanPressure"), 1e-9);
    Stream.of("no-elastic-data", "pressure-limit", "pv-limit")
        .forEach(code -> assertTrue(moving.results().has(code), code));
    assertTrue(moving.results().find("maxPressure").isEmpty());
    assertEquals(List.of(), moving.plots().get());
    assertEquals(1, moving.sketches().get().size());
    assertFalse(bushing("schaeffler-e40", "600kN", "0m/s").results().has("pressure-limit"));
  }

  private static Outcome bushing(String material, String load, String speed) {
    BearingType type = Fixtures.CATALOGUE.type("polymer-bushing");
    Map<String, String> texts = type.example();
    texts.remove("friction");
    texts.putAll(Map.of("bushingMaterial", material, "load", load, "speed", speed));
    return solve(type, texts);
  }

  private static boolean serves(String id) {
    return Fixtures.CATALOGUE.types().stream()
        .anyMatch(
            type ->
                type.parameters().stream()
                    .filter(parameter -> parameter.form() == Parameter.Form.MATERIAL)
                    .anyMatch(parameter -> serves(id, type, parameter)));
  }

  private static boolean serves(String id, BearingType type, Parameter parameter) {
    Map<String, String> texts = type.example();
    type.parameters().stream()
        .filter(parameter::excludes)
        .forEach(other -> texts.remove(other.name()));
    texts.remove("ratingBasis");
    texts.put(parameter.name(), id);
    Results results = solve(type, texts).results();
    return !type.id().equals(BlockSolver.TYPE)
        && results.verdict() != Verdict.INVALID
        && !results.has("solver-fault");
  }

  private static Outcome solve(BearingType type, Map<String, String> texts) {
    return Outcome.of(
        "",
        type,
        () -> Inputs.of(type.parameters(), texts, Fixtures.CATALOGUE.libraries()::get).quick());
  }
}
