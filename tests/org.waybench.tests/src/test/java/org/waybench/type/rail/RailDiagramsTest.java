package org.waybench.type.rail;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waybench.Fixtures;
import org.waybench.Sketches;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.core.results.Sketch;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.BearingSolver;
import org.waybench.engine.Inputs;

/** The plots and sketches of a profile rail show what its results say. */
class RailDiagramsTest {
  private static final String TYPE = "profile-rail";
  private static final String PART = "part=hiwin-hgh35ca";
  private static final BearingSolver SOLVER = Fixtures.CATALOGUE.type(TYPE).solver();

  @Test
  void theOperatingPointIsTheResultInEachDirection() {
    for (String load : List.of("load=9 kN", "load=-9 kN", "lateralLoad=9 kN")) {
      Inputs inputs = Fixtures.inputs(TYPE, "part=thk-snr35r", "preloadClass=C1", "load=0", load);
      Results results = SOLVER.solve(inputs);
      boolean side = load.startsWith("lateral");
      assertMark(
          inputs, "Deflection against load", results.si(side ? "lateralDeflection" : "deflection"));
      assertMark(
          inputs,
          "Stiffness by preload class",
          results.si(side ? "lateralStiffness" : "stiffness"));
      assertMark(inputs, "Life against load", results.si("lifeDistance"));
      assertEquals(3, plot(inputs, "Stiffness against load").series().size());
    }
  }

  @Test
  void eachClassHasTheCurveOfADesignInThatClass() {
    Inputs inputs = Fixtures.inputs(TYPE, PART, "preloadClass=ZA", "load=1 kN");
    List<Plot.Series> series = plot(inputs, "Deflection by preload class").series();
    assertEquals(
        List.of("Class Z0", "Class ZA", "Class ZB"),
        series.stream().map(Plot.Series::label).toList());
    Plot.Series heavy = series.getLast();
    Results results = Fixtures.solve(TYPE, PART, "preloadClass=ZB", "load=" + heavy.x()[40] + " N");
    Fixtures.assertNear(results.si("deflection"), heavy.y()[40], 1e-9);
  }

  /** HIWIN G99TE20-1808 gives HGH35CA a width of 70 mm, a rail of 34 mm and a height of 55 mm. */
  @Test
  void theSketchesHaveThePartsSizesAndReadableCaptions() {
    for (String load : List.of("load=12 kN", "load=-12 kN")) {
      for (String lateral : List.of("lateralLoad=1.5 kN", "lateralLoad=-1.5 kN")) {
        List<Sketch> sketches =
            SOLVER.sketches(Fixtures.inputs(TYPE, PART, "preloadClass=ZA", load, lateral));
        sketches.forEach(Sketches::assertCaptionsApart);
        List<String> sizes =
            sketches.stream()
                .flatMap(sketch -> sketch.shapes().stream())
                .filter(Sketch.Dimension.class::isInstance)
                .map(shape -> ((Sketch.Dimension) shape).caption().text(UnitSystem.METRIC))
                .toList();
        assertTrue(
            sizes.containsAll(List.of("Block 70 mm", "Rail 34 mm", "Height 55 mm")), "" + sizes);
      }
    }
  }

  private static void assertMark(Inputs inputs, String title, double expected) {
    Fixtures.assertNear(Math.abs(expected), plot(inputs, title).marks().getFirst().y(), 1e-9);
  }

  private static Plot.Curves plot(Inputs inputs, String title) {
    return (Plot.Curves)
        SOLVER.plots(inputs).stream()
            .filter(plot -> plot.title().equals(title))
            .findFirst()
            .orElseThrow();
  }
}
