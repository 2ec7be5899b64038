package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.Fixtures;
import org.waybench.core.results.Results;
import org.waybench.engine.BearingType;
import org.waybench.engine.Inputs;
import org.waybench.engine.axis.Layout;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Support;

/** The damping of each bearing type against closed forms. */
class BearingDampingTest {
  private static final String PAD = "recessed-pad";
  private static final String LONG_PAD =
      "width=100mm;length=200mm;recessWidth=60mm;viscosity=50mPa s;minFilm=30um;designFilm=40um;";
  private static final String WAY =
      "padLength=40mm;padWidth=40mm;padSets=1;keeper=none;padMaterial=du;load=1kN;";

  /**
   * The linearised flow balance gives A² / (G + g). With the pressure ratio β, G / (G + g) is 1 − β
   * for a capillary, 2 (1 − β) / (2 − β) for an orifice, and 1 for a constant flow.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "supplyPressure=40bar;capillaryDiameter=0.6mm;capillaryLength=60mm",
        "supplyPressure=40bar;orificeDiameter=0.25mm",
        "supplyFlow=0.1 l/min"
      })
  void longPadWithEachFeed(String feed) {
    Results results = solve(PAD, LONG_PAD + feed);
    double ratio = results.si("recessPressure") / 4e6;
    double share =
        feed.contains("capillary")
            ? 1 - ratio
            : feed.contains("orifice") ? 2 * (1 - ratio) / (2 - ratio) : 1;
    double cube = Math.pow(30e-6, 3);
    double lands = 2 * 0.05 * 0.2 * Math.pow(0.02, 3) / cube;
    double conductance = 2 * 0.2 * cube / (12 * 0.05 * 0.02);
    double expected = lands + share * Math.pow(0.2 * 0.08, 2) / conductance;
    assertNear(expected, results.si("damping"), 1e-10);
    Contact.Law law = support(PAD, LONG_PAD + feed).contacts(0).getFirst().law();
    assertNear(expected, law.damping(10e-6), 1e-10);
  }

  /** With the pressures held, a land gives 12 η l (∫x²/h³ − (∫x/h³)² / ∫1/h³). */
  @Test
  void tiltedLandsAtAFixedRecessPressure() {
    double expected = 0;
    for (double start : new double[] {0, 0.08}) {
      double[] sums = new double[3];
      for (int n = 0; n < sums.length; n++) {
        int power = n;
        sums[n] = integral(x -> Math.pow(x, power) / Math.pow(30e-6 + 1e-3 * (start + x), 3), 0.02);
      }
      expected += 12 * 0.05 * 0.2 * (sums[2] - sums[1] * sums[1] / sums[0]);
    }
    Results results = solve(PAD, LONG_PAD + "recessPressure=20bar;tilt=1mrad");
    assertNear(expected, results.si("damping"), 1e-9);
  }

  /** A constant flow lets no more oil into a small recess, so the pad damps as a plain square. */
  @Test
  void squarePadWithASmallRecess() {
    Results results =
        solve(
            PAD,
            "width=100mm;length=100mm;recessWidth=2mm;recessLength=2mm;viscosity=50mPa s;minFilm=30um;supplyFlow=0.01 l/min");
    assertNear(square(0.05, 0.1, 30e-6), results.si("damping"), 4e-4);
  }

  /** A concentric sleeve has 12 π η R³ L / c³ (1 − tanh λ / λ), with λ = L / 2R. */
  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.3})
  void concentricSleeve(double length) {
    Contact.Law ring = sleeve(length);
    double slenderness = length / 0.1;
    double expected =
        12
            * Math.PI
            * 0.06
            * Math.pow(0.05 / 1e-4, 3)
            * length
            * (1 - Math.tanh(slenderness) / slenderness);
    assertNear(expected, ring.damping(0), 1e-3);
    assertNear(expected, ring.dampingAcross(0), 1e-3);
  }

  /** The short bearing with a full film, whose error is of the order (L / R)² / (1 − ε). */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5, 0.9})
  void eccentricShortSleeve(double eccentricity) {
    Contact.Law ring = sleeve(5e-4);
    double concentric = Math.PI * 0.06 * 0.05 * Math.pow(5e-4 / 1e-4, 3);
    double rest = 1 - eccentricity * eccentricity;
    assertNear(
        concentric * (1 + 2 * eccentricity * eccentricity) / Math.pow(rest, 2.5),
        ring.damping(eccentricity * 1e-4),
        2e-3);
    assertNear(concentric / Math.pow(rest, 1.5), ring.dampingAcross(eccentricity * 1e-4), 2e-3);
  }

  @Test
  void oiledWayHasAHigherLossFactorAndNoDamper() {
    Support oiled = support("sliding-way", WAY + "viscosity=100mPa s");
    assertEquals(0, damping(oiled, 1e-6));
    assertEquals(0.2, oiled.contacts(0).getFirst().law().lossFactor());
    assertTrue(has(oiled, "assumed-damping"));
  }

  /** A mode on contacts alone has half their loss factor. */
  @Test
  void modesOnAnOiledWaySwing() {
    Results results =
        new Rig(Layout.BOX_WAY, "sliding-way").set("Bearing", "viscosity=100mPa s").whole();
    assertNear(0.1, results.si("dampingRatio1"), 1e-6);
    assertTrue(results.si("dynamicStiffnessZ") < results.si("stiffnessZ") / 2);
    assertFalse(results.has("overdamped-mode"));
  }

  @Test
  void overdampedModesAreNamed() {
    Results results = new Rig(Layout.OPPOSED_PADS, PAD).whole();
    assertTrue(Rig.message(results, "overdamped-mode").contains("upper bound"));
    assertTrue(results.find("overdampedModes").orElseThrow().word().endsWith("(rigid table)"));
  }

  @Test
  void dryWayHasOnlyItsLossFactor() {
    Support dry = support("sliding-way", WAY);
    assertEquals(0, damping(dry, 1e-6));
    assertEquals(0.1, dry.contacts(0).getFirst().law().lossFactor());
    assertTrue(has(dry, "assumed-damping"));
    Support measured = support("sliding-way", WAY + "lossFactor=0.2");
    assertEquals(0.2, measured.contacts(0).getFirst().law().lossFactor());
    assertFalse(has(measured, "assumed-damping"));
  }

  @ParameterizedTest
  @CsvSource({"profile-rail,0.04", "ball-guide,0.04", "polymer-bushing,0.06"})
  void givenDampingReplacesTheAssumption(String type, double assumed) {
    Support plain = example(type, "");
    plain.contacts(0).forEach(each -> assertEquals(assumed, each.law().lossFactor()));
    assertTrue(has(plain, "assumed-damping"));

    Support given = example(type, "radialDamping=7000 N s/m;lateralDamping=3000 N s/m");
    double[] sums = new double[2];
    for (Contact contact : given.contacts(0)) {
      assertEquals(0, contact.law().lossFactor());
      if (contact instanceof Contact.Flat flat) {
        sums[0] += flat.law().damping(0) * flat.normalZ() * flat.normalZ();
        sums[1] += flat.law().damping(0) * flat.normalY() * flat.normalY();
      }
    }
    assertEquals(7000, sums[0]);
    assertEquals(3000, sums[1]);
    assertFalse(has(given, "assumed-damping"));
    assertEquals(pressed(plain).values(), pressed(given).values());

    assertTrue(has(example(type, "radialDamping=7000 N s/m"), "undamped-direction"));
    assertEquals(0.02, example(type, "lossFactor=0.02").contacts(0).getFirst().law().lossFactor());
  }

  /** Three times Saint-Venant's torsion constant of a square, which solves the same equation. */
  private static double square(double viscosity, double side, double film) {
    return 3 * 0.1406 * viscosity * Math.pow(side, 4) / Math.pow(film, 3);
  }

  private static double integral(DoubleUnaryOperator function, double to) {
    return new GaussIntegratorFactory().legendre(20, 0, to).integrate(function::applyAsDouble);
  }

  /** With a taper too shallow to count. */
  private static Contact.Law sleeve(double length) {
    String texts =
        "diameter=100mm;clearance=0.2mm;profileDepth=0.01um;viscosity=60mPa s;speed=1m/s;load=1N;method=strip;taperLength=";
    return support("profiled-slideway", texts + length + "m").contacts(1).getFirst().law();
  }

  private static double damping(Support support, double approach) {
    return support.contacts(0).stream().mapToDouble(each -> each.law().damping(approach)).sum();
  }

  private static Results pressed(Support support) {
    List<Contact> contacts = support.contacts(0);
    List<Loading.State> states =
        contacts.stream().map(each -> new Loading.State(1e-6, each.law().force(1e-6))).toList();
    double friction = 0;
    for (double each : support.friction(contacts, states)) {
      friction += each;
    }
    return support.results(new Loading(0.1, 100, 0, 0, 0, 0, friction, states));
  }

  private static boolean has(Support support, String code) {
    return pressed(support).findings().stream().anyMatch(each -> each.code().equals(code));
  }

  private static Results solve(String type, String texts) {
    return Fixtures.solve(type, texts.split(";"));
  }

  private static Support support(String type, String texts) {
    Inputs inputs = Fixtures.inputs(type, texts.split(";"));
    return Fixtures.CATALOGUE.type(type).solver().support(inputs).orElseThrow();
  }

  private static Support example(String id, String more) {
    BearingType type = Fixtures.CATALOGUE.type(id);
    Map<String, String> texts = new HashMap<>(type.example());
    if (!more.isEmpty()) {
      texts.putAll(Fixtures.texts(more.split(";")));
    }
    Inputs inputs = Inputs.of(type.parameters(), texts, Fixtures.CATALOGUE.libraries()::get);
    return type.solver().support(inputs).orElseThrow();
  }
}
