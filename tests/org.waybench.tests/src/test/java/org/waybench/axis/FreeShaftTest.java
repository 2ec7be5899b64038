package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.Fixtures;
import org.waybench.core.results.Results;
import org.waybench.model.Bearing;

/** Two free steel shafts of 600 mm with two bearings on each, against closed forms. */
class FreeShaftTest {
  private static final double SPAN = 0.6;

  /** Of a shaft of 10 mm. */
  private static final double EI = 210e9 * Math.PI * 1e-8 / 64;

  private static final String[] BUSHING = {
    "diameter=10mm",
    "length=20mm",
    "radialClearance=75um",
    "shaftLength=500mm",
    "bushingMaterial=moglice",
    "shaftMaterial=steel-c45",
    "allowedWear=0.5mm"
  };

  private static final String[] SLIDEWAY = {
    "diameter=40mm", "clearance=100um", "profileDepth=15um", "taperLength=15mm",
    "landLength=5mm", "sections=1", "grooves=2", "viscosity=60 mPa s"
  };

  @Test
  void thinShaftsAreFarSofterThanTheirBushings() {
    Rig rig = on("polymer-bushing", BUSHING, 0.02).mass("mass=2kg");
    assertNear(2 * 48 * EI / Math.pow(SPAN, 3), rig.whole().si("stiffnessZ"), 0.04);
    assertTrue(rig.set("Axis", "shaftSpan=").whole().si("stiffnessZ") > 1e9);
  }

  @Test
  void theCommandLineGivesTheStiffnessOfTheShafts(@TempDir Path folder) {
    String file = folder.resolve("slide.way").toString();
    Fixtures.run(
        "axis",
        "two-shafts",
        "polymer-bushing",
        "length=40mm",
        "width=100mm",
        "mass=2kg",
        "--save",
        file);
    Fixtures.run("set", file, "diameter=10mm", "Polymer bushing.length=20mm", "shaftSpan=600mm");
    Matcher printed =
        Pattern.compile("stiffnessZ +(\\S+) N/µm").matcher(Fixtures.run("solve", file).out());
    assertTrue(printed.find());
    assertNear(2 * 48 * EI / Math.pow(SPAN, 3), 1e6 * Double.parseDouble(printed.group(1)), 0.04);
  }

  /** The springs are 100 mm apart, and a is the distance from a support. Shear adds below 0.5 %. */
  @ParameterizedTest
  @CsvSource({"simple, 0, 210", "clamped, 0, 210", "simple, 6, 70"})
  void springsRunOnTheShaftThatIsGiven(String ends, double bore, double modulus) {
    Rig rig = springs().set("Axis", "shaftDiameter=10mm", "shaftEnds=" + ends);
    rig.set("Axis", "shaftBore=" + bore + "mm", "shaftModulus=" + modulus + "GPa");
    double ei = EI * modulus / 210 * (1 - Math.pow(bore / 10, 4));
    double a = 0.25;
    double perLoad =
        ends.equals("simple")
            ? a * a * (3 * SPAN - 4 * a) / (6 * ei)
            : a * a * a * (2 * SPAN - 3 * a) / (6 * ei * SPAN);
    assertNear(4 / perLoad, rig.whole().si("stiffnessZ"), 0.005);
  }

  /** Two loads F at a and b > a from the clamp; the tool moves by the mean of both places. */
  @Test
  void cantileverShaftsBendFromTheirClamp() {
    Rig rig = springs().set("Axis", "shaftDiameter=10mm", "shaftEnds=cantilever");
    double a = 0.25;
    double b = 0.35;
    double sum = (a * a * a + b * b * b + a * a * (3 * b - a)) / (3 * EI);
    assertNear(8 / sum, rig.whole().si("stiffnessZ"), 0.002);
  }

  @Test
  void shaftsSagAndVibrateByTheirOwnMass() {
    Rig rig = springs().set("Axis", "shaftDiameter=10mm", "gravity=10m/s2");
    double mass = 7850 * Math.PI * 25e-6;
    double x = 0.25;
    double sag = 10 * mass * x * (Math.pow(SPAN, 3) - 2 * SPAN * x * x + x * x * x) / (24 * EI);
    Results state = WarmingTest.first(rig);
    assertNear(-sag, state.si("toolDisplacementZ"), 0.002);
    double hertz = Math.PI / (2 * SPAN * SPAN) * Math.sqrt(EI / mass);
    assertNear(hertz, rig.whole().si("naturalFrequency1"), 0.002);
  }

  /**
   * Between the loads the shaft's moment is constant. Tilted by θ on a line of stiffness k, it
   * bears on a triangle at the outer edge, where the line load is √(2 k θ F).
   */
  @Test
  void theSlopeLoadsTheEdgeOfABushing() {
    Rig rig = on("polymer-bushing", BUSHING, 0.06).set("Axis", "gravity=0").phase("forceZ=-40N");
    double k = Math.PI / 2 / (0.84 / 11.2e9 + 0.91 / 210e9);
    double tilt = 10 * (0.3 - 0.07) * 0.06 / EI;
    double lineLoad = Math.sqrt(2 * k * tilt * 10);
    Results results = bearing(rig);
    assertNear(tilt, results.si("tilt"), 0.01);
    assertNear(lineLoad / 0.01, results.si("meanPressure"), 0.05);
    Results even =
        Fixtures.CATALOGUE
            .type("polymer-bushing")
            .solve(
                Fixtures.inputs("polymer-bushing", with(BUSHING, "load=" + lineLoad * 0.02 + "N")));
    assertNear(even.si("maxPressure"), results.si("maxPressure"), 0.03);
    assertFalse(results.has("shaft-binds"));
    assertNear(10 / (0.02 * 0.01), bearing(rig.set("Axis", "shaftSpan=")).si("meanPressure"), 1e-6);
  }

  @Test
  void aBushingBindsOnceItsClearanceIsUsedUp() {
    Rig rig = on("polymer-bushing", BUSHING, 0.06).set("Axis", "gravity=0");
    rig.phase("forceZ=-40N", "startSpeed=0.1m/s", "duration=10ms");
    double free = rig.whole().si("frictionForce");
    assertNear(0.09 * 40, free, 1e-3);
    Results results = bearing(rig.set("Bearing", "radialClearance=5um"));
    assertTrue(results.has("shaft-binds"));
    assertTrue(results.si("tilt") > 2 * 5e-6 / 0.02 && results.si("tilt") < 1.3e-3);
    assertTrue(rig.whole().si("frictionForce") > 2 * free);
  }

  @Test
  void theSlopeThinsTheFilmAtASlidersEdge() {
    Rig rig = on("profiled-slideway", SLIDEWAY, 0.1).set("Axis", "gravity=0");
    rig.phase("forceZ=-400N", "startSpeed=1m/s", "duration=1ms");
    double tilt = 100 * 0.2 * 0.1 / (EI * 256);
    Results bent = bearing(rig);
    assertNear(tilt, bent.si("tilt"), 0.02);
    Results rigid = bearing(rig.set("Axis", "shaftSpan="));
    assertNear(tilt * 0.01, rigid.si("minFilm") - bent.si("minFilm"), 0.05);
    rig.set("Axis", "shaftSpan=6m", "shaftModulus=100GPa").set("Bearing", "sections=3");
    assertTrue(bearing(rig).has("tilt-changes-wedge"));
    assertTrue(bearing(rig).has("edge-rubs"));
  }

  @Test
  void slidersWithoutAnyLoadAtRestNeedNoForceToBreakAway() {
    Rig rig = on("profiled-slideway", SLIDEWAY, 0.1).set("Axis", "gravity=0");
    rig.phase("forceZ=-400N", "startSpeed=1m/s", "duration=1ms");
    assertEquals(0, rig.whole().si("breakawayForce"));
  }

  @Test
  void theShaftCannotContradictItsBearing() {
    assertTrue(Rig.message(springs().told(), "invalid-input").contains("shaftDiameter is missing"));
    Rig rig = on("polymer-bushing", BUSHING, 0.02).mass("mass=1kg");
    double steel = rig.whole().si("stiffnessZ");
    assertNear(steel / 3, rig.set("Axis", "shaftModulus=70GPa").whole().si("stiffnessZ"), 0.01);
    assertTrue(rig.told().has("shaft-override"));
    assertTrue(rig.set("Axis", "shaftDiameter=10mm").told().has("unused-input"));
    rig.set("Axis", "shaftDiameter=12mm");
    assertTrue(Rig.message(rig.told(), "invalid-input").contains("contradicts"));
    rig.set("Axis", "shaftDiameter=", "shaftBore=10mm");
    assertTrue(Rig.message(rig.told(), "invalid-input").startsWith("shaftBore"));
  }

  @Test
  void tellsOfABushingThatOverhangsTheSupport() {
    Rig rig = on("polymer-bushing", BUSHING, 0.295).mass("mass=1kg");
    assertTrue(Rig.message(rig.told(), "bearing-beyond-span").contains("5 mm beyond"));
    assertEquals(9.80665 / 4, rig.whole().si("peakLoad"), 0.01);
  }

  private static Rig springs() {
    String[] spring = {"radialStiffness=1000N/um", "lateralStiffness=1000N/um"};
    return on("linear-spring", spring, 0.05);
  }

  /** Four bearings at ±x, on shafts that are 100 mm apart. */
  private static Rig on(String type, String[] design, double x) {
    Rig rig = new Rig("shaftSpan=600mm");
    Bearing bearing = rig.bearing(type, design);
    for (String y : new String[] {"y=-50mm", "y=50mm"}) {
      rig.mount(bearing, "x=" + x + "m", y).mount(bearing, "x=" + -x + "m", y);
    }
    return rig;
  }

  private static Results bearing(Rig rig) {
    return rig.solve().phases().getFirst().bearings().getFirst().results();
  }

  private static String[] with(String[] values, String more) {
    String[] all = Arrays.copyOf(values, values.length + 1);
    all[values.length] = more;
    return all;
  }
}
