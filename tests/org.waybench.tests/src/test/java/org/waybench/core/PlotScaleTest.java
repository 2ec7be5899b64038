package org.waybench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waybench.core.drawing.PlotScale;
import org.waybench.core.results.Plot;
import org.waybench.core.units.Kind;
import org.waybench.core.units.UnitSystem;

class PlotScaleTest {
  @Test
  void roundingErrorsAreNoTrendOnEitherKindOfAxis() {
    for (Plot.Axis axis : List.of(Plot.Axis.of("F", Kind.FORCE), Plot.Axis.log("F", Kind.FORCE))) {
      PlotScale scale = PlotScale.horizontal(plot(axis, 1, 1 + 1e-7, 1), UnitSystem.METRIC);
      assertEquals(0.01, scale.si(1) - scale.si(0), 1e-4);
    }
  }

  @Test
  void aNearLimitIsShownAndAFarOneIsNot() {
    Plot.Axis axis = Plot.Axis.of("F", Kind.FORCE);
    assertEquals(
        252, PlotScale.horizontal(plot(axis, 100, 200, 250), UnitSystem.METRIC).si(1), 1e-9);
    assertEquals(
        200, PlotScale.horizontal(plot(axis, 100, 200, 350), UnitSystem.METRIC).si(1), 1e-9);
  }

  private static Plot plot(Plot.Axis axis, double from, double to, double limit) {
    double[] values = {from, to};
    return new Plot.Curves(
        "Plot",
        axis,
        axis,
        List.of(new Plot.Series("Line", values, values)),
        List.of(),
        List.of(new Plot.Limit("Limit", true, limit)));
  }
}
