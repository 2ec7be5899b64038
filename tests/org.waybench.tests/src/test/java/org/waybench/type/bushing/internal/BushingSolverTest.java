package org.waybench.type.bushing.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.Fixtures;
import org.waybench.Sketches;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.core.results.Severity;
import org.waybench.core.results.Value;
import org.waybench.engine.Inputs;
import org.waybench.materials.Material;

class BushingSolverTest {
  @Test
  void examplesPassWithoutWarnings() {
    Inputs inputs =
        Inputs.of(
            Bushings.type().parameters(),
            Bushings.type().example(),
            Fixtures.CATALOGUE.libraries()::get);
    Results results = Bushings.type().solve(inputs);
    assertEquals(List.of("fitted-life"), results.findings().stream().map(Finding::code).toList());
    assertNear(results.si("lifeDistance") / 0.1, results.si("lifeTime"), 1e-12);
    assertEquals(0, Fixtures.run("solve", Fixtures.example("packer-slide").toString()).status());
  }

  @Test
  void aFitGivesBothLimits() {
    Results fit = Bushings.solve("radialClearance= fit=H9/d9 speed=-1m/s allowedWear=0.2mm");
    // Only a free shaft tilts a bushing.
    assertEquals(
        Outputs.ALL.stream().filter(output -> output != Outputs.TILT).toList(),
        fit.values().stream().map(Value::output).toList());
    assertNear(
        Bushings.solve("radialClearance=102um allowedWear=0.2mm").si("lifeDistance"),
        fit.si("lifeDistance"),
        1e-12);
    assertNear(
        Bushings.solve("radialClearance=40um").si("maxPressure"),
        fit.si("tightMaxPressure"),
        1e-12);
    assertTrue(fit.si("tightLifeDistance") > fit.si("lifeDistance"));
  }

  @Test
  void frictionDefaultsToTheMaterials() {
    assertNear(90, Bushings.solve("friction=").si("frictionForce"), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "load=0,below-wear-threshold,INFO,true",
    "load=10N,below-wear-threshold,INFO,true",
    "load=100N,near-wear-threshold,INFO,true",
    "load=62N,wear-model-ends,WARNING,false",
    "radialClearance=20um,wear-model-ends,WARNING,false",
    "radialClearance=30um,wear-model-ends,WARNING,false",
    "radialClearance=0 load=5kN,full-contact,WARNING,false",
    "load=150kN,full-contact,WARNING,false",
    "load=900kN,overload,ERROR,false",
    "shaftMaterial=dk6 shaftLength=100mm,wear-model-ends,WARNING,false",
    "bushingMaterial=steel-c45,no-strength-data,WARNING,false",
    "radialClearance= fit=H7/js6,interference,ERROR,false",
    "radialClearance= fit=H11/h11,no-clearance,WARNING,true",
    "radialClearance= fit=H9/f9,tight-wear-model-ends,INFO,true"
  })
  void edgesGiveWhatStillHolds(String changes, String code, Severity severity, boolean hasLife) {
    Results results = Bushings.solve(changes);
    assertTrue(
        results.findings().stream()
            .anyMatch(each -> each.code().equals(code) && each.severity() == severity),
        results.findings().toString());
    assertEquals(hasLife, results.find("lifeDistance").isPresent());
    assertTrue(results.si("conservativeLifeDistance") > 0);
    results.values().forEach(value -> assertFalse(Double.isNaN(value.si()), value.toString()));
    Inputs inputs = Bushings.inputs(changes);
    assertEquals(changes.equals("load=0"), Bushings.type().solver().plots(inputs).isEmpty());
    Sketches.assertCaptionsApart(Bushings.type().solver().sketches(inputs).getFirst());
  }

  @Test
  void aMaterialWithoutWearDataIsCheckedAgainstItsOwnLimits() {
    Map<String, Material.Sourced> values = new HashMap<>();
    Map.of(
            "youngsModulus",
            "2 GPa",
            "poisson",
            "0.4",
            "pvLimit",
            "0.3 MPa m/s",
            "speedLimit",
            "1 m/s")
        .forEach(
            (name, value) ->
                values.put(name, new Material.Sourced(value, "Invented for this test")));
    Material plastic = new Material("plastic", "Plastic", "solid", "test", "1", values);
    Pair pair = Pair.of(plastic, Fixtures.CATALOGUE.libraries().get("steel-c45"));
    Bushing bushing =
        new Bushing(
            0.04,
            0.1,
            5e-5,
            OptionalDouble.empty(),
            0.5,
            0.1,
            5e-4,
            OptionalDouble.empty(),
            pair,
            List.of());
    Results fast = Analysis.of(bushing, 1000, 1.3);
    assertTrue(fast.has("pv-limit") && fast.has("speed-limit") && fast.has("no-wear-data"));
    assertTrue(fast.find("conservativeLifeDistance").isEmpty());
    Results slow = Analysis.of(bushing, 1000, 0.9);
    assertFalse(slow.has("pv-limit") || slow.has("speed-limit"));
  }

  @ParameterizedTest
  @CsvSource({
    "shaftLength=50mm,shaftLength",
    "radialClearance=5mm,radialClearance",
    "radialClearance= fit=H7/p6,fit",
    "radialClearance= fit=H9/d9 diameter=501mm,fit",
    "friction= bushingMaterial=steel-c45,friction"
  })
  void badInputNamesItsParameter(String changes, String parameter) {
    Finding finding = Bushings.solve(changes).findings().getLast();
    assertEquals(Finding.INVALID_INPUT, finding.code());
    assertEquals(parameter, finding.parameter());
  }
}
