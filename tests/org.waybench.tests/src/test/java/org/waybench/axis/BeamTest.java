package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;
import static org.waybench.Messages.assertMentions;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.core.results.Results;
import org.waybench.engine.axis.Layout;
import org.waybench.model.Bearing;

/** A bed as a beam, against the closed forms of Timoshenko's theory and against CalculiX. */
class BeamTest {
  private static final double E = 210e9;
  private static final double G = E / 2.6;
  private static final double SPAN = 2;
  private static final double SPRING = 1e10;
  private static final double ROLL_SPRING = 1e8;

  /** Of the rectangle of 40 × 60 mm. */
  private static final double AREA = 0.04 * 0.06;

  private static final double EI_Y = E * AREA * 0.06 * 0.06 / 12;
  private static final double EI_Z = E * AREA * 0.04 * 0.04 / 12;
  private static final double GA = G * AREA * 5 / 6;

  @ParameterizedTest
  @CsvSource({
    "simple, 0",
    "simple, 0.6",
    "simple, -0.99",
    "clamped, 0",
    "clamped, -0.7",
    "clamped, 0.99",
    "cantilever, 0",
    "cantilever, -0.9",
    "cantilever, 1"
  })
  void bendsInBothPlanesAtAnyPosition(String ends, double position) {
    Results results = bar("bedEnds=" + ends, "startPosition=" + position + " m").whole();
    double a = SPAN / 2 + position;
    // A spring without a length rests on c = 0.2 mm, which shears by c / (6 GA) less than a point.
    double local = 1 / SPRING - 0.2e-3 / (6 * GA);
    assertNear(compliance(ends, a, EI_Y) + local, 1 / results.si("stiffnessZ"), 1e-3);
    assertNear(compliance(ends, a, EI_Z) + local, 1 / results.si("stiffnessY"), 1e-3);
  }

  @ParameterizedTest
  @CsvSource({"simple, 1", "clamped, -1", "cantilever, -1"})
  void aBearingOnASupportIsAlmostAsStiffAsAlone(String ends, double position) {
    Results results = bar("bedEnds=" + ends, "startPosition=" + position + " m").whole();
    assertNear(SPRING, results.si("stiffnessZ"), 0.01);
  }

  /** The constants are those of handbooks: I, the shear area and J, in mm. */
  @ParameterizedTest
  @CsvSource({
    "rectangle, bedWidth=100mm bedHeight=100mm, 8.3333e6, 8333.3, 14.058e6",
    "rectangle, bedWidth=50mm bedHeight=100mm, 4.1667e6, 4166.7, 2.8585e6",
    "round, bedDiameter=100mm, 4.9087e6, 6732, 9.8175e6",
    "round, bedDiameter=101mm bedWall=1mm, 0.39274e6, 157.08, 0.78548e6",
    "box, bedWidth=101mm bedHeight=101mm bedWall=1mm, 0.66673e6, 166.67, 1e6",
    "constants, bedArea=50cm2 bedSecondMomentY=800cm4 bedSecondMomentZ=300cm4"
        + " bedTorsionConstant=200cm4 bedShearAreaZ=10cm2, 8e6, 1000, 2e6"
  })
  void everySectionBendsShearsAndTwists(
      String section, String sizes, double moment, double shearArea, double torsion) {
    Rig rig = bar("bedSpan=500mm", "bedWidth=", "bedHeight=", "bedSection=" + section);
    rig.set("Axis", sizes.split(" "));
    double straight = 1 / rig.whole().si("stiffnessZ") - 1 / SPRING;
    assertNear(0.125 / (48 * E * moment * 1e-12) + 0.125 / (G * shearArea * 1e-6), straight, 1e-3);
    double offset = 1 / rig.set("Axis", "toolY=1m").whole().si("stiffnessZ") - 1 / SPRING;
    assertNear(0.125 / (G * torsion * 1e-12), offset - straight - 1 / ROLL_SPRING, 1e-3);
  }

  @ParameterizedTest
  @CsvSource({"simple, 0.375", "clamped, 0.375", "cantilever, 1.5"})
  void aSideForceOnTheTopFaceTwistsTheBeam(String ends, double twistedLength) {
    Rig rig = bar("bedEnds=" + ends, "startPosition=0.5m", "bedSection=round", "bedDiameter=80mm");
    double onAxis = 1 / rig.whole().si("stiffnessY");
    double onTop = 1 / rig.set("Axis", "bedAxisZ=").whole().si("stiffnessY");
    double torsion = G * Math.PI * Math.pow(0.08, 4) / 32;
    assertNear(0.04 * 0.04 * twistedLength / torsion, onTop - onAxis, 1e-3);
  }

  @ParameterizedTest
  @CsvSource({"simple, 0, 5, 0.125", "clamped, 0, 1, 0.125", "cantilever, 1, 48, 0.5"})
  void sagsUnderItsOwnWeight(String ends, double position, double bending, double shear) {
    Rig rig = bar("bedEnds=" + ends, "startPosition=" + position + " m", "gravity=10 m/s2");
    double load = 7850 * AREA * 10;
    double ofShear = load * shear * SPAN * SPAN / GA;
    double ofBending = load * bending * Math.pow(SPAN, 4) / 384;
    assertNear(-ofBending / EI_Y - ofShear, WarmingTest.first(rig).si("toolDisplacementZ"), 1e-3);
    rig.set("Axis", "bank=90°");
    assertNear(-ofBending / EI_Z - ofShear, WarmingTest.first(rig).si("toolDisplacementY"), 1e-3);
  }

  /** The roots βL of Euler's beam. Shear lowers the second mode by less than 1 %. */
  @ParameterizedTest
  @CsvSource({
    "simple, 3.14159, 6.28319",
    "clamped, 4.73004, 7.8532",
    "cantilever, 1.8751, 4.69409"
  })
  void hasTheFrequenciesOfABareBeam(String ends, double first, double second) {
    Results results = bar("bedEnds=" + ends, "startPosition=0.3m").whole();
    assertNear(hertz(first, EI_Z), results.si("naturalFrequency1"), 0.005);
    assertNear(hertz(first, EI_Y), results.si("naturalFrequency2"), 0.01);
    assertNear(hertz(second, EI_Z), results.si("naturalFrequency3"), 0.01);
  }

  /** Rayleigh's shares of the beam's mass: 17/35, 13/35 and 33/140. */
  @ParameterizedTest
  @CsvSource({"simple, 0, 0.4857", "clamped, 0, 0.3714", "cantilever, 1, 0.2357"})
  void aCarriageLowersTheFrequency(String ends, double position, double share) {
    Rig rig = bar("bedEnds=" + ends, "startPosition=" + position + " m").mass("mass=50kg");
    double mass = 50 + share * 7850 * AREA * SPAN;
    double omega = 1 / Math.sqrt(mass * compliance(ends, SPAN / 2 + position, EI_Z));
    assertNear(omega / (2 * Math.PI), rig.whole().si("naturalFrequency1"), 0.003);
  }

  /** Four-point bending, down to loads that nearly coincide. */
  @ParameterizedTest
  @CsvSource({"0.3", "1e-3", "1e-7", "1e-12", "0"})
  void twoMountsShareTheLoadAtAnyDistance(double half) {
    Rig rig = bar().set("Mount 1", "x=" + half + " m");
    Bearing spring = rig.assembly.getBearings().getFirst();
    rig.set("Bearing", "pitchStiffness=1 N m/rad").mount(spring, "x=" + -half + " m");
    double a = SPAN / 2 - half;
    double beam = a * a * (3 * SPAN - 4 * a) / (12 * EI_Y) + a / (2 * GA);
    assertNear(beam + 0.5 / SPRING, 1 / rig.whole().si("stiffnessZ"), 1e-4);
  }

  @Test
  void aCoupleTurnsACantilever() {
    Rig rig = bar("bedEnds=cantilever", "gravity=0", "toolX=1m").phase("momentY=100 N m");
    double slope = 100 * (SPAN / 2 / EI_Y + 1 / ROLL_SPRING);
    double drop = 100 * SPAN * SPAN / (8 * EI_Y) + slope;
    // The couple is spread over the beam's depth, which shears there.
    assertNear(
        -drop - 100 * (0.5 + 1.2 / 0.06) / GA,
        WarmingTest.first(rig).si("toolDisplacementZ"),
        0.01);
  }

  /** From releng/crosschecks/box_gantry.py. */
  @Test
  void aBoxGantryAgreesWithSolidElements() {
    Rig rig = bar("bedSpan=3m", "bedEnds=clamped", "startPosition=500mm", "bedAxisZ=");
    rig.set("Axis", "bedSection=box", "bedWidth=200mm", "bedHeight=300mm", "bedWall=20mm");
    rig.set("Axis", "toolZ=250mm").set("Bearing", "rollStiffness=1e10 N m/rad");
    Results results = rig.whole();
    assertNear(89.43e6, 1 / (1 / results.si("stiffnessY") - 1 / SPRING), 0.05);
    assertNear(340.3e6, 1 / (1 / results.si("stiffnessZ") - 1 / SPRING), 0.05);
    assertNear(141.7, results.si("naturalFrequency1"), 0.02);
    assertNear(194.8, results.si("naturalFrequency2"), 0.02);
    assertNear(343.4, results.si("naturalFrequency3"), 0.02);
    assertNear(424.5, results.si("naturalFrequency4"), 0.05);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bedSection= | bedSection is missing",
        "bedSection=box | bedWall is missing",
        "bedSection=box bedWall=20mm | leaves no hollow",
        "bedSection=constants | bedArea is missing",
        "shaftSpan=1m | give bedSpan or shaftSpan, not both",
        "startPosition=1.2m | at position 1200 mm, the centre of Mount 1 lies 200 mm beyond"
      })
  void refusesWhatIsNoBeam(String settings, String message) {
    Results told = bar(settings.split(" ")).told();
    assertTrue(Rig.message(told, "invalid-input").contains(message), told.findings()::toString);
  }

  @ParameterizedTest
  @CsvSource({
    "bedWall=5mm, unused-input",
    "bedSpan=, unused-input",
    "shaftEnds=clamped, unused-input",
    "bedSpan=200mm, short-span",
    "bedSection=box bedWall=2mm, thin-wall",
    "bedSpan=8m, large-deflection"
  })
  void tellsOfIdleInputsAndOfTheLimitsOfTheTheory(String settings, String code) {
    assertEquals(List.of(), bar("structuralDamping=2%").told().findings());
    assertTrue(bar(settings.split(" ")).told().has(code));
  }

  /** The estimate alone gives the first finding. In the other cases the solve finds it too. */
  @ParameterizedTest
  @CsvSource({"8, 0, 0", "8, 20, 1", "8, 20, 3"})
  void aLargeDeflectionIsToldOnce(int span, int force, int phases) {
    Rig rig = bar("bedSpan=" + span + "m");
    for (int i = 0; i < phases; i++) {
      rig.phase("startSpeed=0.1m/s", "forceZ=-" + (force + i) + "kN");
    }
    List<String> codes = rig.told().findings().stream().map(each -> each.code()).toList();
    assertEquals(
        1, codes.stream().filter("large-deflection"::equals).count(), rig.told()::toString);
  }

  @Test
  void constantsNeedNoSectionBesideThem() {
    Rig rig = bar("bedSection=", "bedArea=2400mm2", "bedSecondMomentY=72cm4");
    assertMentions(Rig.message(rig.told(), "invalid-input"), "bedSecondMomentZ is missing");
    rig.set("Axis", "bedSecondMomentZ=32cm4", "bedTorsionConstant=75cm4", "bedShearAreaZ=2000mm2");
    double expected = compliance("simple", SPAN / 2, EI_Y) + 1 / SPRING;
    assertNear(expected, 1 / rig.whole().si("stiffnessZ"), 1e-3);
    assertMentions(Rig.message(rig.told(), "unused-input"), "bedWidth");
  }

  @Test
  void tellsHowAStrokeFitsIntoTheSpan() {
    Rig rig = bar("startPosition=100mm").phase("startSpeed=1.6m/s", "endSpeed=1.6m/s");
    assertMentions(Rig.message(rig.told(), "invalid-input"), "Set startPosition to -800 mm");
    assertEquals(0, rig.set("Axis", "startPosition=-800mm").whole().si("stiffnessZPosition"), 0.05);
    rig.set("Axis", "bedSpan=1.5m");
    assertMentions(Rig.message(rig.told(), "invalid-input"), "their stroke take 1600 mm");
  }

  @Test
  void underTheCatalogueMethodTheBeamServesOnlyTheElasticFigures() {
    Rig rig = new Rig(Layout.TWO_RAILS_FOUR_BLOCKS, "profile-rail").set("Axis", "method=catalogue");
    double rigid = rig.whole().si("staticSafety");
    Results bent = rig.set("Axis", "bedSpan=2m", "bedSection=round", "bedDiameter=100mm").whole();
    assertEquals(rigid, bent.si("staticSafety"), 1e-9 * rigid);
    assertMentions(Rig.message(bent, "structure-ignored"), "takes table and bed as rigid");
    double elastic = rig.set("Axis", "method=").whole().si("staticSafety");
    assertEquals(elastic, bent.si("elasticStaticSafety"), 1e-6 * elastic);
  }

  /** One stiff spring on the axis of a steel bar. */
  private static Rig bar(String... settings) {
    Rig rig =
        new Rig(
            "bedSpan=2m", "bedSection=rectangle", "bedWidth=40mm", "bedHeight=60mm", "bedAxisZ=0");
    Bearing spring =
        rig.bearing(
            "linear-spring",
            "radialStiffness=1e10 N/m",
            "lateralStiffness=1e10 N/m",
            "rollStiffness=1e8 N m/rad",
            "pitchStiffness=1e8 N m/rad",
            "yawStiffness=1e8 N m/rad");
    return rig.mount(spring).set("Axis", settings);
  }

  /** Under a force at a from the end towards −x, by Castigliano's theorem. */
  private static double compliance(String ends, double a, double ei) {
    double b = SPAN - a;
    double simple = a * a * b * b / (3 * ei * SPAN) + a * b / (GA * SPAN);
    if (!ends.equals("clamped")) {
      return ends.equals("simple") ? simple : a * a * a / (3 * ei) + a / GA;
    }
    // The end moments take back the symmetric and the antisymmetric part of the end rotations.
    double even = a * b / (2 * ei);
    double odd = a * b * (b - a) / (6 * ei * SPAN);
    return simple - even * even * ei / SPAN - odd * odd / (SPAN / (3 * ei) + 4 / (GA * SPAN));
  }

  private static double hertz(double root, double ei) {
    return root * root / (2 * Math.PI * SPAN * SPAN) * Math.sqrt(ei / (7850 * AREA));
  }
}
