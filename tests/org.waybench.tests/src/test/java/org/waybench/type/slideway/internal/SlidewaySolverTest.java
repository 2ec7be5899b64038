package org.waybench.type.slideway.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.type.slideway.internal.Designs.inputs;
import static org.waybench.type.slideway.internal.Designs.solve;
import static org.waybench.type.slideway.internal.Designs.type;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.Fixtures;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.core.results.Severity;
import org.waybench.engine.Inputs;

/** The bearing type as the engine sees it. */
class SlidewaySolverTest {
  @Test
  void workedExampleBreaksNoRule() {
    Results results =
        type()
            .solve(
                Inputs.of(
                    type().parameters(), type().example(), Fixtures.CATALOGUE.libraries()::get));
    assertEquals(List.of(), results.findings());
    assertEquals(
        type().solver().outputs().stream()
            .filter(output -> !output.help().startsWith("Stroke only"))
            .filter(output -> output != Outputs.TILT)
            .filter(output -> !output.help().endsWith("Needs the inlet temperature."))
            .count(),
        results.values().size());
  }

  @Test
  void briquettePressBreaksNoRule() {
    Fixtures.Run run =
        Fixtures.run("solve", Fixtures.example("briquette-press").toString(), "--format", "json");
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().contains("minFilm"));
    assertFalse(run.out().contains("severity"), run.out());
  }

  @ParameterizedTest
  @CsvSource({
    "load=1kN speed=0, no-speed, ERROR",
    "eccentricity=0.5 speed=0, no-speed, ERROR",
    "load=0, no-load, INFO",
    "load=0 tilt=0.2mrad sections=3, no-load, INFO",
    "eccentricity=0 method=strip, no-load, INFO",
    "load=1e6N, overload, ERROR",
    "load=1e5N landLength=0 method=strip, overload, ERROR",
    "eccentricity=1, film-closed, ERROR",
    "eccentricity=0.9 tilt=-2mrad, film-closed, ERROR",
    "load=1kN tilt=5mrad sections=4, film-closed, ERROR",
    "eccentricity=0.05 tilt=0.5mrad, negative-load, WARNING",
    "eccentricity=0.5 tilt=2mrad, cavitation, INFO",
    "load=1kN speed=-1m/s, reverse-travel, INFO",
    "eccentricity=0.9 method=strip, strip-overestimates, WARNING",
    "eccentricity=0.8 clearance=1.5mm, wide-clearance, WARNING",
    "eccentricity=0.8 clearance=0.1mm, tight-clearance, INFO",
    "eccentricity=0.8 taperLength=40mm, long-taper, WARNING",
    "eccentricity=0.8 taperLength=8mm, short-taper, WARNING",
    "eccentricity=0.99 roughness=0.8um, thin-film, WARNING",
    "eccentricity=0.98 roughness=0.8um, marginal-film, INFO",
    "eccentricity=0.8, no-roughness, INFO",
    "eccentricity=0.8 profileDepth=150um, deep-profile, WARNING",
    "eccentricity=0.8 profileDepth=10um, profile-off-optimum, INFO",
    "eccentricity=0.8 landLength=0, short-land, WARNING",
    "eccentricity=0.8 landLength=20mm, long-land, WARNING",
    "eccentricity=0.8 viscosity=1cP speed=5m/s, not-laminar, WARNING",
    "eccentricity=0.8 clearance=30um speed=5m/s, hot-film, WARNING",
    "eccentricity=0.99, high-pressure, WARNING",
    "eccentricity=0.99, elastic-surfaces, WARNING"
  })
  void saysWhatIsWrongAndStaysFinite(String changes, String code, Severity severity) {
    Results results = solve(changes);
    assertTrue(
        results.findings().stream()
            .anyMatch(f -> f.code().equals(code) && f.severity() == severity),
        results.findings().toString());
    assertFalse(results.has("solver-fault"));
    results.values().forEach(value -> assertTrue(Double.isFinite(value.si()), value.toString()));
    assertEquals(1, type().solver().sketches(inputs(changes)).size());
    boolean drawn = severity != Severity.ERROR || code.equals("overload");
    assertEquals(drawn, !type().solver().plots(inputs(changes)).isEmpty());
  }

  @Test
  void shortStripsNeedNoWarning() {
    assertFalse(
        solve("eccentricity=0.8 taperLength=10mm landLength=2mm method=strip")
            .has("strip-overestimates"));
  }

  @Test
  void refusesClearanceThatIsNoFilm() {
    assertTrue(solve("load=1kN clearance=300mm").has("invalid-input"));
  }

  @Test
  void reverseTravelMirrorsForwardTravel() {
    assertEquals(solve("load=1kN").values(), solve("load=1kN speed=-1m/s").values());
  }

  @ParameterizedTest
  @ValueSource(strings = {"strip", "reynolds"})
  void centredSliderIsPlanePadRolledUp(String method) {
    Results results = solve("eccentricity=0 landLength=0 sections=2 method=" + method);
    double inlet = 195e-6;
    double outlet = 150e-6;
    double flow = 2 * Math.PI * 0.1 * inlet * outlet / (inlet + outlet);
    double peak = 1.5 * 0.05 * 0.03 * (inlet - outlet) / (inlet * outlet * (inlet + outlet));
    assertEquals(1, results.si("oilFlow") / flow, 1e-6);
    assertEquals(1, results.si("maxPressure") / peak, 1e-4);
    assertEquals(
        results.si("frictionForce") / (870 * 1900 * flow), results.si("temperatureRise"), 1e-6);
  }

  @Test
  void allowedLoadLeavesThreeTimesRa() {
    double allowed = solve("load=1kN roughness=2um").si("allowedLoad");
    Results results = type().solve(inputs("load=1kN").with("load", allowed));
    assertEquals(6e-6, results.si("minFilm"), 1e-9);
  }

  @Test
  void quickSolveLeavesOutOnlyTheAdvice() {
    Inputs inputs = inputs("load=1kN roughness=0.8um");
    Results full = type().solve(inputs);
    Results quick = type().solve(inputs.quick());
    assertEquals(full.values().subList(0, full.values().size() - 2), quick.values());
    assertEquals(full.findings(), quick.findings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"load=1kN", "load=1kN method=strip", "load=2kN sections=3 tilt=0.1mrad"})
  void curvesPassThroughTheDesign(String changes) {
    List<Plot> plots = type().solver().plots(inputs(changes));
    assertEquals(6, plots.size());
    for (Plot plot : plots) {
      if (plot instanceof Plot.Curves curves) {
        Plot.Mark mark = curves.marks().getFirst();
        Plot.Series series = curves.series().getFirst();
        int i = -Arrays.binarySearch(series.x(), mark.x() + 1e-15) - 2;
        double share = (mark.x() - series.x()[i]) / (series.x()[i + 1] - series.x()[i]);
        double y = series.y()[i] + share * (series.y()[i + 1] - series.y()[i]);
        assertEquals(1, y / mark.y(), 0.01, plot.title());
      } else if (plot instanceof Plot.Field field) {
        double peak = Arrays.stream(field.values()).flatMapToDouble(Arrays::stream).max().orElse(0);
        assertEquals(1, peak / solve(changes).si("maxPressure"), 0.01);
      }
    }
  }
}
