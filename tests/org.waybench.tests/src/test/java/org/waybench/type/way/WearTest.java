package org.waybench.type.way;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.Fixtures;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.engine.Engine;
import org.waybench.engine.Outcome;
import org.waybench.engine.Solution;
import org.waybench.engine.trace.stored.EmbeddedTrace;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.Mount;
import org.waybench.model.WayFactory;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Slot;

/**
 * Archard wear against closed forms. The axis has four linear pad sets of 100 mm by 50 mm, with 1.2
 * MPa on the bearing pads and 0.8 MPa on the keepers. It runs 300 mm out and back at 0.1 m/s.
 */
class WearTest {
  private static final Path DESIGNS =
      Fixtures.ROOT.resolve("tests/org.waybench.tests/src/test/resources/format/2");
  private static final Path AXIS = DESIGNS.resolve("wear-sliding-way.way");

  /** 1e-8 mm³/(N m) in SI. */
  private static final double K = 1e-17;

  private static final double K_WAY = 5e-18;
  private static final double SERVICE = 1000 * 3600;
  private static final double TRAVEL = 0.1 * SERVICE;

  /** The flat of the trapezoid: each pass slides the pad's length over a place. */
  private static final double FLAT = K_WAY * 1.2e6 * TRAVEL * 0.1 / 0.3;

  private static Assembly design(Path file, String... values) throws IOException {
    Assembly assembly = Fixtures.CATALOGUE.read(file).assembly();
    Fixtures.texts(values).forEach((path, text) -> Slot.at(assembly, path).set(text));
    return assembly;
  }

  private static Solution solve(Assembly assembly) {
    return new Engine(Fixtures.CATALOGUE).solve(assembly);
  }

  private static Outcome axis(String... values) throws IOException {
    return solve(design(AXIS, values)).axes().getFirst().whole();
  }

  private static Plot.Series profile(Outcome axis) {
    return axis.plots().get().stream()
        .filter(plot -> plot.title().equals("Wear along the way"))
        .map(plot -> ((Plot.Curves) plot).series().getFirst())
        .findFirst()
        .orElseThrow();
  }

  /** The two trapezoids of a guideway: their centres lie at −150 mm and 450 mm. */
  private static void assertTrapezoids(Outcome axis, double share) {
    Plot.Series profile = profile(axis);
    for (int i = 0; i < profile.x().length; i++) {
      double x = profile.x()[i];
      double off = Math.min(Math.abs(x + 0.15), Math.abs(x - 0.45));
      assertEquals(
          FLAT * Math.clamp((0.2 - off) / 0.1, 0, 1), profile.y()[i], share * FLAT, "at " + x);
    }
  }

  @Test
  void aWayAloneHasTheLifeOfItsUniformPressure() {
    Results results =
        Fixtures.solve(
            "sliding-way",
            "padLength=100 mm",
            "padWidth=50 mm",
            "padSets=2",
            "keeper=none",
            "stiffnessA=100 N/mm3",
            "load=5 kN",
            "speed=-0.2 m/s",
            "wearCoefficient=1e-6 mm3/(N m)",
            "allowedWear=0.2 mm");
    // 1e-6 mm³/(N m) × 0.5 N/mm² is 0.5e-6 mm for each metre.
    assertNear(0.5e-9, results.si("wearRate"), 1e-9);
    assertNear(400e3, results.si("lifeDistance"), 1e-9);
    assertNear(2e6, results.si("lifeTime"), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"carriage", "bed"})
  void padsWearByKpsAndLeaveTrapezoids(String toolFixedTo) throws IOException {
    Outcome axis = axis("X.toolFixedTo=" + toolFixedTo);
    assertNear(K * 1.2e6 * TRAVEL, axis.results().si("wearDepth"), 1e-6);
    assertNear(1e-4 / (K * 1.2e6) / 0.1, axis.results().si("lifeTime"), 1e-6);
    assertNear(FLAT, axis.results().si("guidewayWearDepth"), 1e-6);
    assertTrapezoids(axis, 1e-6);
  }

  @Test
  void theGibLoosensByTheWearOfFourFaces() throws IOException {
    // Two pads of 100 N/mm³ at 1 MPa are squeezed by 20 µm together.
    double loosening = 2e6 * TRAVEL * (K + K_WAY / 3);
    Results results = axis().results();
    assertNear(5000 * loosening / 20e-6, results.si("preloadLost"), 1e-6);
    assertNear(SERVICE * 0.4 * 20e-6 / loosening, results.si("gibSettingTime"), 1e-6);
    assertEquals(0, results.si("wornClearance"));

    Results later = axis("X.serviceTime=30000 h").results();
    assertNear(5000, later.si("preloadLost"), 1e-9);
    assertNear(30 * loosening - 20e-6, later.si("wornClearance"), 1e-6);
    assertTrue(later.has("wear-limit"));
    assertFalse(results.has("wear-limit"));
  }

  /** At the end of the stroke a pad stands on a ramp of the trapezoid, at half its depth. */
  @Test
  void theToolSinksByHalfTheTrapezoid() throws IOException {
    Results open = axis("Pad.keeper=none", "Pad.preload=", "Pad.allowedPreloadLoss=").results();
    assertNear(FLAT / 3 / 2, open.si("wearStraightnessZ"), 2e-3);
    assertEquals(0, open.si("wearStraightnessY"), 1e-10);
    // Between preloaded pads the carriage takes the middle of the two faces.
    assertNear(FLAT * (1 - 0.8 / 1.2) / 2 / 2, axis().results().si("wearStraightnessZ"), 2e-3);
  }

  @Test
  void theWayTakesThePadsCoefficientUnlessItHasItsOwn() throws IOException {
    Results assumed = axis("Pad.guidewayWearCoefficient=").results();
    assertNear(2 * FLAT, assumed.si("guidewayWearDepth"), 1e-6);
    assertTrue(assumed.has("assumed-guideway-wear"));
    assertEquals(
        0, axis("Pad.guidewayWearCoefficient=0 mm3/(N m)").results().si("wearStraightnessZ"));
  }

  /** With no weight, each flank presses a flat with cos 55° times its own pressure. */
  @Test
  void aDovetailLoosensByTheWearOfFlanksAndFlats() throws IOException {
    Assembly assembly =
        design(
            AXIS,
            "Pad.keeper=dovetail",
            "Pad.guidewayWearCoefficient=0 mm3/(N m)",
            "Weight.forceZ=0 N");
    List<Mount> mounts = assembly.getCarriage().getMounts();
    mounts.subList(4, 6).clear();
    for (Mount flat : List.copyOf(mounts)) {
      Mount flank = Elements.named(WayFactory.eINSTANCE.createMount(), flat.getName() + " flank");
      flank.setBearing(flat.getBearing());
      flank.setX(flat.getX());
      flank.setY(flat.getY());
      flank.setAngle(flat.getY().startsWith("-") ? "125°" : "-125°");
      mounts.add(flank);
    }
    Results results = solve(assembly).axes().getFirst().whole().results();
    // Wear and sinkage are both proportional to the pressure, so the flank alone gives the share.
    double share = K * 1e6 * TRAVEL / 10e-6;
    assertNear(K * 1e6 * TRAVEL, results.si("wearDepth"), 1e-6);
    assertNear(5000 * share, results.si("preloadLost"), 1e-6);
    assertNear(SERVICE * 0.4 / share, results.si("gibSettingTime"), 1e-6);
  }

  @Test
  void withoutAServiceTimeOnlyTheTimesAreGiven() throws IOException {
    Results results = axis("X.serviceTime=").results();
    assertTrue(results.has("no-service-time"));
    assertTrue(results.find("wearDepth").isEmpty());
    assertEquals(axis().results().si("gibSettingTime"), results.si("gibSettingTime"));
  }

  /** The design with a trace of 60 s in steps of 10 ms. Each function takes the row. */
  private static Assembly recorded(
      Path folder, IntUnaryOperator millimetres, IntUnaryOperator kilonewtons) throws IOException {
    Path file = Files.copy(AXIS, folder.resolve("axis.way"));
    StringBuilder rows = new StringBuilder("time [s],position [mm],forceZ [kN]\n");
    for (int i = 0; i <= 6000; i++) {
      rows.append(
          i / 100.0 + "," + millimetres.applyAsInt(i) + "," + -kilonewtons.applyAsInt(i) + "\n");
    }
    Path trace = Files.writeString(folder.resolve("trace.csv"), rows);
    Fixtures.Run run = Fixtures.run("cycle", file.toString(), "--trace", trace.toString());
    assertEquals(0, run.status(), run.err());
    return design(file);
  }

  private static int outAndBack(int row, int stroke) {
    return stroke - Math.abs(row % (2 * stroke) - stroke);
  }

  @Test
  void aTraceWearsLikeItsPhases(@TempDir Path folder) throws IOException {
    Outcome axis =
        solve(recorded(folder, i -> outAndBack(i, 300), i -> 0)).axes().getFirst().whole();
    assertNear(K * 1.2e6 * TRAVEL, axis.results().si("wearDepth"), 0.01);
    assertNear(2 * FLAT * 0.3, area(profile(axis)), 0.01);
    assertTrapezoids(axis, 0.01);
    assertNear(FLAT / 12, axis.results().si("wearStraightnessZ"), 0.01);
  }

  @Test
  void aTraceThatStoresNoTravelKeepsTheVolumeAndWarns(@TempDir Path folder) throws IOException {
    Assembly assembly = recorded(folder, i -> outAndBack(i, 300), i -> 0);
    assertFalse(solve(assembly).axes().getFirst().whole().results().has("trace-without-travel"));
    CondensedTrace all = EmbeddedTrace.of(assembly.getCarriage()).orElseThrow().content();
    CondensedTrace bare =
        new CondensedTrace(
            all.samples(), all.states(), all.strokes(), all.envelope(), List.of(), List.of());
    assembly
        .getCarriage()
        .getCycle()
        .setTrace(new EmbeddedTrace("a.csv", "0", "none", List.of(), bare).text());
    Outcome axis = solve(assembly).axes().getFirst().whole();
    assertTrue(axis.results().has("trace-without-travel"));
    assertNear(2 * FLAT * 0.3, area(profile(axis)), 0.01);
  }

  private static double area(Plot.Series profile) {
    return Arrays.stream(profile.y()).sum() * (profile.x()[1] - profile.x()[0]);
  }

  /**
   * Archard's law is summed over every step of the recording, whose second half has its own stroke.
   * A cut presses down between 100 mm and 200 mm on the way out, and a ripple acts everywhere. The
   * rows with a ripple check the limit that docs/wear.md gives for it.
   */
  @ParameterizedTest
  @CsvSource({
    "300, 60, 0, 0, 500, 0.02, 0.02",
    "1500, 100, 0, 0, 0, 0.02, 0.02",
    "300, 150, 16, 0, -200, 0.03, 0.02",
    "1500, 1500, 16, 0, 0, 0.03, 0.02",
    "1500, 1500, 8, 8, 0, 0.07, 0.12",
    "300, 300, 0, 16, 0, 0.07, 0.12"
  })
  void aTraceWearsWhereItTravels(
      int stroke,
      int laterStroke,
      int cut,
      int ripple,
      int start,
      double ofProfile,
      double ofStraightness,
      @TempDir Path folder)
      throws IOException {
    IntUnaryOperator place = i -> outAndBack(i, i < 3000 ? stroke : laterStroke);
    IntUnaryOperator force =
        i ->
            (int) Math.round(ripple * Math.sin(0.37 * i))
                + (place.applyAsInt(i) / 100 == 1 && place.applyAsInt(i + 1) > place.applyAsInt(i)
                    ? cut
                    : 0);
    Assembly assembly = recorded(folder, place, force);
    Slot.at(assembly, "X.startPosition").set(start + " mm");
    Outcome axis = solve(assembly).axes().getFirst().whole();

    Plot.Series profile = profile(axis);
    double[] depths = new double[profile.x().length];
    double[] sinkage = new double[49];
    for (int row = 0; row < 6000; row++) {
      double centre = (place.applyAsInt(row) + place.applyAsInt(row + 1)) / 2e3;
      // Each kN adds 25 kPa to the pads, and takes as much from the keepers.
      double added = 25e3 * (8 + force.applyAsInt(row));
      double perPressure = K_WAY * 1e-3 * SERVICE / 60;
      for (double pad : new double[] {centre - 0.3, centre + 0.3}) {
        for (int i = 0; i < depths.length; i++) {
          double off = Math.abs(profile.x()[i] - start / 1e3 - pad);
          depths[i] += perPressure * (1e6 + added) * Math.clamp((0.05 - off) / 1e-3 + 0.5, 0, 1);
        }
        // The tool sinks by the mean of the two pads, each with its overlap of the worn place.
        for (int i = 0; i < sinkage.length; i++) {
          double off = Math.abs(Math.abs(stroke / 1e3 * i / 48 - pad) - 0.3);
          sinkage[i] += perPressure * added * Math.max(0, 1 - off / 0.1) / 2;
        }
      }
    }
    double deepest = Arrays.stream(depths).max().orElseThrow();
    var range = Arrays.stream(sinkage).summaryStatistics();
    assertArrayEquals(depths, profile.y(), ofProfile * deepest);
    assertNear(
        range.getMax() - range.getMin(), axis.results().si("wearStraightnessZ"), ofStraightness);
  }

  private static Outcome carried(Assembly machine) {
    Carriage lower = Elements.named(WayFactory.eINSTANCE.createCarriage(), "Y");
    machine.getFurtherAxes().add(lower);
    for (String place :
        List.of("300,200", "-300,200", "300,-200", "-300,-200", "300,0", "-300,0")) {
      var mount = Elements.named(WayFactory.eINSTANCE.createMount(), "Lower " + place);
      mount.setBearing(machine.getBearings().getLast());
      mount.setX(place.split(",")[0] + " mm");
      mount.setY(place.split(",")[1] + " mm");
      mount.setAngle(place.endsWith(",0") ? "90°" : "0°");
      lower.getMounts().add(mount);
    }
    Axes.of(machine).getFirst().setCarriedBy(lower);
    return solve(machine).outcome("axis").orElseThrow();
  }

  @Test
  void aCarriedAxisWearsAlongItsTrace(@TempDir Path folder) throws IOException {
    Outcome axis = carried(recorded(folder, i -> outAndBack(i, 300), i -> 0));
    assertNear(FLAT / 12, axis.results().si("wearStraightnessZ"), 0.01);
    assertTrapezoids(axis, 0.01);
  }

  @Test
  void aCarriedAxisWearsAsItDoesAlone() throws IOException {
    Outcome axis = carried(design(AXIS));
    assertNear(K * 1.2e6 * TRAVEL, axis.results().si("wearDepth"), 1e-6);
    assertNear(FLAT / 12, axis.results().si("wearStraightnessZ"), 2e-3);
    assertTrapezoids(axis, 1e-6);
  }

  @Test
  void requirementsHoldForTheAxisAndForAMount(@TempDir Path folder) throws IOException {
    for (String subject : List.of("X", "Pad 1")) {
      String file = Files.copy(AXIS, folder.resolve(subject + ".way")).toString();
      Fixtures.Run added =
          Fixtures.run(
              "add", file, "requirement", "result=wearDepth", "atMost=5 µm", "subject=" + subject);
      assertEquals(0, added.status(), added.err());
      assertEquals(0, Fixtures.run("solve", file).status());
      Fixtures.run("set", file, "X.serviceTime=1200 h");
      assertEquals(1, Fixtures.run("solve", file).status());
    }
  }

  /** The peak pressure is that of equations 2 and 3 of Chernets et al. (2021). */
  @Test
  void aBushingOnAnAxisWearsByKps() throws IOException {
    Assembly assembly = design(DESIGNS.resolve("wear-polymer-bushing.way"));
    Assembly ways = design(AXIS);
    Carriage carriage = ways.getCarriage();
    carriage.getMounts().subList(4, 6).clear();
    carriage.getMounts().forEach(mount -> mount.setBearing(assembly.getBearings().getFirst()));
    assembly.setCarriage(carriage);
    // The friction acts on top of the shafts. A drive at that height leaves the bushings level.
    Slot.at(assembly, "X.driveZ").set("20 mm");
    Results results = solve(assembly).axes().getFirst().whole().results();

    double lineLoad = 2000 / 0.1016;
    double modulus = 1 / ((1 - 0.4 * 0.4) / 11.2e9 + (1 - 0.3 * 0.3) / 210e9);
    double angle = 2 * Math.asin(Math.sqrt(lineLoad / (Math.PI * modulus * 75e-6)));
    double pressure = lineLoad * (1 + Math.cos(angle / 2)) / (Math.PI * 0.02 * Math.sin(angle));
    assertNear(2e-16 * pressure * TRAVEL, results.si("wearDepth"), 1e-6);
    assertTrue(results.find("guidewayWearDepth").isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"moglice", "iglide-j", "schaeffler-e40"})
  void aBushingLivesByItsCoefficient(String material) {
    Results results =
        Fixtures.solve(
            "polymer-bushing",
            "diameter=40 mm",
            "length=50 mm",
            "radialClearance=50 µm",
            "shaftLength=500 mm",
            "allowedWear=0.3 mm",
            "bushingMaterial=" + material,
            "shaftMaterial=steel-c45",
            "load=1 kN",
            "speed=0.05 m/s",
            "wearCoefficient=1e-6 mm3/(N m)");
    double pressure = results.si(results.has("no-elastic-data") ? "meanPressure" : "maxPressure");
    assertNear(0.3e-3 / (1e-15 * pressure), results.si("lifeDistance"), 1e-12);
    assertEquals(
        List.of(true, false),
        Arrays.asList(results.has("archard-life"), results.has("no-wear-data")));
  }
}
