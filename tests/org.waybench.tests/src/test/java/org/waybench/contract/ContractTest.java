package org.waybench.contract;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.waybench.Fixtures;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.core.results.Value;
import org.waybench.core.results.Verdict;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;
import org.waybench.core.units.Range;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.Engine;
import org.waybench.engine.Outcome;
import org.waybench.model.io.Document;

/** What every installed bearing type must do. */
class ContractTest {
  private static final String TYPES = "org.waybench.contract.Designs#ids";
  private static final int TRIES = Integer.getInteger("waybench.tries", 120);
  private static final int DRAWN_EVERY = 20;

  /** The findings that say why a result of a working design is infinite. */
  private static final Set<String> UNBOUNDED =
      Set.of("below-wear-threshold", "tight-below-wear-threshold", "no-load", "unloaded");

  @TempDir Path folder;

  @Test
  void everyTypeLoads() {
    assertEquals(List.of(), Fixtures.CATALOGUE.problems());
  }

  @ParameterizedTest
  @MethodSource(TYPES)
  void theDefaultPassesAndIsDrawn(String id) {
    Outcome outcome = Designs.solve(id, Designs.example(id));
    assertEquals(Verdict.PASSES, outcome.results().verdict(), outcome.results()::toString);
    assertTrue(outcome.results().values().stream().anyMatch(value -> value.output().key()));
    assertSound(outcome);
    assertFalse(assertDrawn(outcome).isEmpty());
    assertFalse(outcome.sketches().get().isEmpty());
    assertFalse(Designs.type(id).solver().methods().isEmpty());
  }

  @ParameterizedTest
  @MethodSource(TYPES)
  void parametersAndResultsAreDescribed(String id) {
    for (Parameter each : Designs.type(id).parameters()) {
      assertFalse(each.label().isBlank() || each.help().isBlank(), each.name());
      if (each.isNumeric() && each.choices().isEmpty()) {
        assertNotEquals(Range.ANY, each.range(), each.name());
        Quantity.checkUnit(each.kind().unit(UnitSystem.METRIC), each.kind());
      }
    }
    List<Output> outputs = Designs.type(id).solver().outputs();
    outputs.forEach(
        each -> assertFalse(each.label().isBlank() || each.help().isBlank(), each.name()));
    assertEquals(outputs.size(), outputs.stream().map(Output::name).distinct().count());
  }

  @ParameterizedTest
  @MethodSource(TYPES)
  void anyAllowedInputGivesFiniteOrExplainedResults(String id) {
    Random random = new Random(1);
    List<Executable> checks = new ArrayList<>();
    int solved = 0;
    for (int i = 0; i < TRIES; i++) {
      Map<String, String> texts = Designs.random(id, random);
      Outcome outcome = Designs.complete(id, texts, random);
      boolean drawn = i % DRAWN_EVERY == 0;
      solved += outcome.results().verdict() == Verdict.INVALID ? 0 : 1;
      Executable check =
          () -> {
            assertSound(outcome);
            outcome.sketches().get();
            if (drawn) {
              assertDrawn(outcome);
            }
          };
      checks.add(() -> assertDoesNotThrow(check, texts::toString));
    }
    assertAll(checks);
    assertTrue(solved > TRIES / 4, "only " + solved + " designs could be used");
  }

  @ParameterizedTest
  @MethodSource(TYPES)
  void otherUnitsGiveTheSameResults(String id) {
    Results expected = Designs.solve(id, Designs.example(id)).results();
    for (boolean inch : List.of(true, false)) {
      Map<String, String> texts = Designs.example(id);
      for (Parameter each : Designs.type(id).parameters()) {
        Kind kind = each.kind();
        if (texts.containsKey(each.name()) && each.isNumeric() && !kind.siUnit().equals("1")) {
          String unit = inch ? kind.unit(UnitSystem.INCH) : kind.siUnit();
          texts.put(each.name(), kind.in(each.si(texts.get(each.name())), unit) + " " + unit);
        }
      }
      assertNotEquals(Designs.example(id), texts);
      Results actual = Designs.solve(id, texts).results();
      assertEquals(expected.values().size(), actual.values().size(), actual::toString);
      for (Value value : expected.values()) {
        Value other = actual.value(value.output());
        assertEquals(value.word(), other.word());
        if (!value.isWord()) {
          assertEquals(value.si(), other.si(), 1e-6 * Math.abs(value.si()), value::toString);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource(TYPES)
  void theDocumentRoundTrips(String id) throws IOException {
    Path file = folder.resolve("saved.way");
    assertEquals(0, Fixtures.run("calc", id, "--example", "--save", file.toString()).status());
    Document document = Fixtures.CATALOGUE.read(file);
    assertArrayEquals(Files.readAllBytes(file), Document.bytes(document.assembly()));
    assertEquals(
        Designs.solve(id, Designs.example(id)).results().values(),
        new Engine(Fixtures.CATALOGUE)
            .solve(document.assembly())
            .outcomes()
            .getFirst()
            .results()
            .values());
  }

  private static void assertSound(Outcome outcome) {
    Results results = outcome.results();
    assertFalse(results.has("solver-fault"), results.findings()::toString);
    boolean explained =
        results.verdict() == Verdict.FAILS || UNBOUNDED.stream().anyMatch(results::has);
    for (Value value : results.values()) {
      assertTrue(
          outcome.outputs().stream()
              .anyMatch(
                  each ->
                      each.name().equals(value.output().name())
                          && each.kind() == value.output().kind()),
          () -> "not declared: " + value);
      assertTrue(
          value.isWord() || Double.isFinite(value.si()) || explained,
          () -> value + " with " + results.findings());
    }
    results.findings().forEach(each -> assertFalse(each.message().contains("NaN"), each::message));
  }

  private static List<Plot> assertDrawn(Outcome outcome) {
    List<Plot> plots = outcome.plots().get();
    for (Plot plot : plots) {
      if (plot instanceof Plot.Curves curves) {
        curves.series().forEach(each -> assertEquals(each.x().length, each.y().length));
      }
    }
    return plots;
  }
}
