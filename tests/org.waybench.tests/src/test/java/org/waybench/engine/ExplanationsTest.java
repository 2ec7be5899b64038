package org.waybench.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.core.Faults;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.Severity;
import org.waybench.core.results.Verdict;
import org.waybench.core.units.Kind;

class ExplanationsTest {
  private static final Output LIFE = Output.of("life", "Life", Kind.DISTANCE, "");
  private static final Output DRAG = Output.of("drag", "Drag", Kind.FORCE, "");

  /** The finding's message names the result in every row, and that never decides. */
  @ParameterizedTest
  @CsvSource({
    "own,      INFO,  unloaded, PASSES",
    "own,      INFO,  dry,      FAILS",
    "own,      INFO,  other,    FAILS",
    "own,      ERROR, other,    PASSES",
    "silent,   INFO,  other,    FAILS",
    "plug-in,  INFO,  unloaded, PASSES",
    "plug-in,  INFO,  other,    FAILS",
    "released, INFO,  other,    WARNINGS",
    "released, ERROR, other,    PASSES",
    "released, ,      ,         FAILS"
  })
  void onlyADeclaredFindingExplainsAResult(
      String solver, Severity severity, String code, Verdict added) {
    Explanations explanations =
        new Explanations(
            "block",
            List.of("own", "silent").contains(solver) ? Faults.PRODUCT : "the plug-in acme",
            List.of("own", "plug-in").contains(solver)
                ? Map.of("unloaded", List.of(LIFE), "dry", List.of(DRAG))
                : Map.of());
    for (double value : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
      Results.Builder results = Results.builder().put(LIFE, value).put(DRAG, 1);
      if (severity != null) {
        results.add(new Finding(severity, code, "Life is not known.", ""));
      }
      assertEquals(added, Verdict.of(explanations.missing(results.build())));
    }
  }
}
