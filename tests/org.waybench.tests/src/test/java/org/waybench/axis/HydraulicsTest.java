package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.Fixtures;
import org.waybench.cli.internal.Waybench;
import org.waybench.core.InputException;
import org.waybench.core.results.Results;
import org.waybench.engine.Engine;
import org.waybench.engine.Inputs;
import org.waybench.engine.Outcome;
import org.waybench.engine.RestrictorSizing;
import org.waybench.engine.Solution;
import org.waybench.engine.Unused;
import org.waybench.model.Bearing;
import org.waybench.model.Carriage;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Slot;
import org.waybench.model.io.Document;

/**
 * Pump, sizing and cold start against closed forms. The pads do not leak at their sides, so with
 * lands of 20 mm the effective area is (B + b) l / 2 and the flow is p l h³ / (6 μ 20 mm).
 */
class HydraulicsTest {
  private static final Engine ENGINE = new Engine(Fixtures.CATALOGUE);
  private static final double AREA = 0.08 * 0.1;
  private static final double SUPPLY = 20e5;
  private static final String OIL = "viscosity=40 mPa s";
  private static final String CAPILLARY = "supplyPressure=20 bar;restrictorResistance=1e12 Pa s/m3";

  @Test
  void thePumpDeliversTheGreatestSumInOneState() {
    // Opposed pads under a force that moves the table 10 µm down, and then as far up.
    DoubleUnaryOperator pressure =
        film -> SUPPLY / (1 + 1e12 * 0.1 * Math.pow(film, 3) / (6 * 0.04 * 0.02));
    double thin = pressure.applyAsDouble(20e-6);
    double thick = pressure.applyAsDouble(40e-6);
    double force = 4 * AREA * (thin - thick);
    Rig rig = table(CAPILLARY, true);
    rig.phase("startSpeed=0", "forceZ=" + force + " N");
    rig.phase("startSpeed=0", "forceZ=" + -force + " N");
    // At rest both films are 30 µm, and the pads together take most.
    double flow = 8 * (SUPPLY - pressure.applyAsDouble(30e-6)) / 1e12;
    assertTrue(flow > 4 * (2 * SUPPLY - thin - thick) / 1e12);
    Results whole = rig.whole();
    assertEquals(flow, whole.si("pumpFlow"), 1e-6 * flow);
    assertEquals(SUPPLY, whole.si("pumpPressure"), 1e-3);
    assertEquals(flow * SUPPLY, whole.si("pumpPower"), 1e-4);
    double maxima = rig.solve().bearings().stream().mapToDouble(o -> o.results().si("flow")).sum();
    assertEquals(8 * (SUPPLY - thick) / 1e12, maxima, 1e-4 * maxima);
  }

  @Test
  void theCoolerTakesPumpingAndShear() {
    Rig rig = table("supplyFlow=0.06 l/min", false).force("forceZ=-20 kN");
    Results whole = rig.phase("startSpeed=0.2 m/s").phase("startSpeed=0").whole();
    double pressure = 5e3 / AREA;
    double film = Math.cbrt(1e-6 * 6 * 0.04 * 0.02 / (0.1 * pressure));
    double shear = 4 * 0.04 * 0.2 * 0.2 * (0.04 * 0.1) / film;
    assertEquals(pressure, whole.si("pumpPressure"), 1e-3 * pressure);
    assertEquals(4e-6 * pressure + shear / 2, whole.si("coolerHeat"), 5e-3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CAPILLARY,
        "supplyPressure=20 bar;orificeDiameter=0.3 mm",
        "supplyPressure=20 bar;initialFlow=0.05 l/min;flowRatio=2",
        "supplyFlow=0.1 l/min"
      })
  void everyPadHasTheWantedFilmAfterwards(String feed) {
    Rig rig = table(feed, true).mass("mass=1500 kg", "x=70 mm", "y=30 mm");
    RestrictorSizing.Sizes sizes = size(rig, "film=22 µm");
    assertEquals(8, rig.solve().bearings().size());
    for (Outcome pad : rig.solve().bearings()) {
      assertEquals(22e-6, pad.results().si("minFilm"), 2e-8, pad.name());
    }
    assertTrue(found(sizes).has("bearing-split"));
    assertFalse(found(sizes).has("film-missed"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"lubricant=iso-vg-32;inletTemperature=25 °C", "recessLength=60 mm;recesses=4"})
  void warmingOilAndDividedPadsAreSizedToo(String values) {
    Rig rig = table(CAPILLARY, false).force("forceZ=-16 kN").set("Bearing", values.split(";"));
    size(rig, "film=22 µm", "capillaryDiameter=0.6 mm");
    assertEquals(22e-6, rig.whole().si("minFilm"), 2e-8);
  }

  @Test
  void aColdStartReplacesTheInletTemperature() {
    Rig rig = cold("supplyFlow=0.1 l/min").set("Bearing", "inletTemperature=35 °C");
    double film = rig.whole().si("coldMinFilm");
    assertTrue(film > 1.3 * rig.whole().si("minFilm"));
    assertEquals(rig.set("Bearing", "inletTemperature=15 °C").whole().si("minFilm"), film, 1e-12);
  }

  @Test
  void theCommandWritesOnlyWithApply(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("table.way");
    byte[] before = Document.bytes(table(CAPILLARY, false).force("forceZ=-24 kN").assembly);
    Files.write(file, before);
    String json = run("restrictors", file.toString(), "film=25um", "--format", "json");
    assertTrue(json.contains("\"restrictorResistance\""), json);
    assertArrayEquals(before, Files.readAllBytes(file));
    run("restrictors", file.toString(), "film=25um", "--apply");
    // R = (ps − p) 6 μ 20 mm / (p l h³), with p = 7.5 bar.
    assertTrue(Files.readString(file).contains("restrictorResistance=\"5.12e12 "));
  }

  @Test
  void theLengthFollowsHagenAndPoiseuille() {
    Rig rig = table(CAPILLARY, false).force("forceZ=-24 kN");
    RestrictorSizing.Sizes sizes = size(rig, "film=25 µm", "capillaryDiameter=0.6 mm");
    double pressure = 6e3 / AREA;
    double flow = pressure * 0.1 * Math.pow(25e-6, 3) / (6 * 0.04 * 0.02);
    double length = (SUPPLY - pressure) / flow * Math.PI * Math.pow(0.6e-3, 4) / (128 * 0.04);
    Slot slot = Slot.at(rig.assembly, "capillaryLength");
    assertEquals(length, slot.parameter().si(slot.text()), 5e-4 * length);
    assertEquals(1, rig.assembly.getBearings().size());
    assertFalse(found(sizes).has("short-capillary"));
  }

  @Test
  void aCapillaryOutsideItsLawIsReported() {
    Rig rig = table(CAPILLARY, false).force("forceZ=-24 kN");
    assertTrue(found(size(rig, "film=25 µm", "capillaryDiameter=0.15 mm")).has("short-capillary"));
    rig.set("Bearing", "viscosity=2 mPa s");
    assertTrue(found(size(rig, "film=40 µm", "capillaryDiameter=1 mm")).has("turbulent-capillary"));
  }

  @Test
  void aPreviewChangesNothingAndAnOverloadIsRefused() {
    Rig rig = table(CAPILLARY, false).force("forceZ=-24 kN");
    var before = EcoreUtil.copy(rig.assembly);
    RestrictorSizing.preview(ENGINE, rig.assembly, wanted("film=25 µm"));
    assertTrue(EcoreUtil.equals(before, rig.assembly));
    rig.set("Force", "forceZ=-70 kN");
    String message = assertThrows(InputException.class, () -> size(rig, "film=25 µm")).getMessage();
    assertTrue(message.contains("Raise the supply pressure"), message);
  }

  @Test
  void copiesOfABearingKeepItsRequirements() {
    Rig rig = table(CAPILLARY, false).mass("mass=2000 kg", "x=50 mm");
    rig.require("result=minFilm", "atLeast=10 µm");
    rig.assembly.getRequirements().getFirst().setSubject(rig.assembly.getBearings().getFirst());
    size(rig, "film=25 µm");
    assertEquals(2, rig.assembly.getBearings().size());
    assertEquals(
        rig.assembly.getBearings(),
        rig.assembly.getRequirements().stream().map(each -> each.getSubject()).toList());
  }

  @Test
  void aMachineHasOnePumpAndItsLowerAxisCarriesTheUpper() {
    Rig rig = table(CAPILLARY, false).mass("mass=1000 kg").set("Axis", "gravity=10 m/s2");
    Carriage lower = rig.assembly.getCarriage();
    Carriage upper = (Carriage) Elements.copy(List.of(lower)).getFirst();
    upper.setName("Upper");
    upper.setGravity(null);
    upper.setCarriedBy(lower);
    upper.setDirection("y");
    Axes.add(rig.assembly, upper);
    double flow = (8 * SUPPLY - 30e3 / AREA) / 1e12;
    assertEquals(
        flow, rig.solution().machine().orElseThrow().whole().results().si("pumpFlow"), 1e-6 * flow);
    size(rig, "film=20 µm");
    Solution sized = rig.solution();
    sized.axes().stream()
        .flatMap(axis -> axis.bearings().stream())
        .forEach(pad -> assertEquals(20e-6, pad.results().si("minFilm"), 2e-8));
  }

  @Test
  void withCapillariesAColdStartKeepsTheFilmAndScalesFlowAndFriction() {
    Rig rig = cold("supplyPressure=20 bar;capillaryDiameter=0.6 mm;capillaryLength=100 mm");
    Results both = rig.whole();
    assertTrue(rig.solve().tables().stream().anyMatch(g -> g.title().equals("Cold and warm")));
    assertFalse(both.has("cold-start-incomplete"));
    assertEquals(both.si("minFilm"), both.si("coldMinFilm"), 1e-10);
    double thicker = both.si("coldFrictionForce") / both.si("frictionForce");
    assertTrue(thicker > 3);
    assertEquals(thicker, both.si("pumpFlow") / both.si("coldPumpFlow"), 1e-4);
    Results direct = rig.set("Axis", "temperature=15 °C", "coldTemperature=").whole();
    assertEquals(direct.si("pumpFlow"), both.si("coldPumpFlow"), 1e-15);
  }

  @Test
  void aColdStartSaysWhatDoesNotFollowTheTemperature() {
    assertTrue(cold(CAPILLARY).whole().has("cold-start-incomplete"));
    Rig rig = table(CAPILLARY, false).force("forceZ=-20 kN").set("Axis", "coldTemperature=15 °C");
    assertTrue(Rig.message(rig.told(), Unused.CODE).contains("coldTemperature"));
  }

  private static String run(String... arguments) {
    StringWriter out = new StringWriter();
    PrintWriter both = new PrintWriter(out, true);
    assertEquals(0, Waybench.run(Fixtures.CATALOGUE, both, both, arguments), out::toString);
    return out.toString();
  }

  private static Rig cold(String feed) {
    return table(feed, false)
        .force("forceZ=-20 kN")
        .phase("startSpeed=0.1 m/s")
        .set("Bearing", "lubricant=iso-vg-46")
        .set("Axis", "temperature=40 °C", "coldTemperature=15 °C");
  }

  /** Four pads, and as many below them if they are opposed. */
  private static Rig table(String feed, boolean opposed) {
    Rig rig = new Rig();
    String pad = "width=100 mm;length=100 mm;recessWidth=60 mm;designFilm=30 µm;";
    Bearing bearing = rig.bearing("recessed-pad", (pad + OIL + ";" + feed).split(";"));
    for (String angle : opposed ? List.of("angle=0°", "angle=180°") : List.of("angle=0°")) {
      for (String x : List.of("x=300 mm", "x=-300 mm")) {
        Stream.of("y=200 mm", "y=-200 mm").forEach(y -> rig.mount(bearing, x, y, angle));
      }
    }
    return rig;
  }

  private static RestrictorSizing.Sizes size(Rig rig, String... values) {
    return RestrictorSizing.apply(ENGINE, rig.assembly, wanted(values));
  }

  private static Inputs wanted(String... values) {
    return Inputs.of(
        List.of(RestrictorSizing.FILM, RestrictorSizing.BORE),
        Fixtures.texts(values),
        Fixtures.CATALOGUE.libraries()::get);
  }

  private static Results found(RestrictorSizing.Sizes sizes) {
    return new Results(List.of(), sizes.findings());
  }
}
