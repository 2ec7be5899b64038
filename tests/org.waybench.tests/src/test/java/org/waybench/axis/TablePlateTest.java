package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.engine.Snapshots;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.engine.axis.Layout;
import org.waybench.mechanics.structure.plate.CondensedPlates;
import org.waybench.model.Bearing;

/** A table as a plate, against solids in CalculiX and closed forms. */
class TablePlateTest {
  private static final double STRIP_AREA = 0.04 * 0.02;
  private static final double STRIP_BENDING = 210e9 * STRIP_AREA * 0.02 * 0.02 / 12;

  /** From releng/crosschecks/table_plate.py. */
  static List<String> solids() throws IOException {
    try (InputStream in = TablePlateTest.class.getResourceAsStream("/table-plate.csv")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().skip(1).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("solids")
  void agreesWithSolids(String line) {
    double[] c = Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
    Results springs = table(c, "800 N/µm").whole();
    Results held = table(c, "1e6 N/µm").set("Axis", "driveStiffness=1e6 N/µm").whole();
    double[] ratios = {
      springs.si("naturalFrequency1") / c[11],
      springs.si("stiffnessZ") / 1e6 / c[12],
      held.si("stiffnessX") / 1e6 / c[13],
      held.si("stiffnessY") / 1e6 / c[14],
      held.si("stiffnessZ") / 1e6 / c[15]
    };
    for (double ratio : ratios) {
      assertEquals(1, ratio, 0.15, Arrays.toString(ratios));
    }
  }

  @Test
  void aStripBendsShearsAndStretchesAsABeam() {
    Rig rig = strip().set("Axis", "toolZ=10 mm", "driveX=-400 mm", "driveZ=10 mm");
    double bending = 0.8 * 0.8 * 0.8 / (48 * STRIP_BENDING);
    double shear = 0.8 / (4 * 5.0 / 6 * 105e9 * STRIP_AREA);
    assertEquals(1, rig.whole().si("stiffnessZ") * (bending + shear), 0.01);
    rig.set("Axis", "toolX=200 mm", "seatLength=20 mm", "driveStiffness=1e6 N/µm", "toolZ=10 mm");
    assertEquals(1, rig.whole().si("stiffnessX") * 0.6 / (210e9 * STRIP_AREA), 0.05);
  }

  @Test
  void aStripSagsAndVibratesUnderItsOwnMassAsABeam() {
    double perLength = 7850 * STRIP_AREA;
    double sag = 5 * perLength * 9.81 * Math.pow(0.8, 4) / (384 * STRIP_BENDING);
    double frequency = Math.PI / (2 * 0.8 * 0.8) * Math.sqrt(STRIP_BENDING / perLength);
    String mass = "mass=" + perLength * 0.8 + " kg";
    // The last two have their centre at the tool point, and must not stand on its seat.
    for (Rig rig :
        List.of(
            strip().set("Axis", "tableDensity=7850 kg/m3"),
            strip().mass(mass, "sizeX=800 mm", "sizeY=40 mm"),
            strip().mass(mass))) {
      AxisSolution solved = rig.solve();
      Results rest = solved.phases().getFirst().outcome().results();
      assertEquals(-1, rest.si("toolDisplacementZ") / sag, 0.01);
      assertEquals(1, solved.whole().results().si("naturalFrequency1") / frequency, 0.01);
    }
  }

  @Test
  void aForceAtItsOwnPointBendsTheStripAsABeam() {
    Rig rig = strip().force("forceZ=-100 N", "x=250 mm", "z=20 mm");
    double sag = 100 * 0.15 * (3 * 0.8 * 0.8 - 4 * 0.15 * 0.15) / (48 * STRIP_BENDING);
    assertEquals(-1, WarmingTest.first(rig).si("toolDisplacementZ") / sag, 0.01);
  }

  @ParameterizedTest
  @CsvSource({
    "TWO_RAILS_SIX_BLOCKS,profile-rail",
    "ONE_RAIL_TWO_BLOCKS,profile-rail",
    "BOX_WAY,sliding-way",
    "DOVETAIL,sliding-way",
    "OPPOSED_PADS,recessed-pad"
  })
  void aStifferTableTendsToTheRigidOne(Layout layout, String type) {
    Rig rig = new Rig(layout, type).force("forceY=200 N", "forceZ=-500 N", "x=100 mm", "z=200 mm");
    Results rigid = rig.whole();
    Results thin =
        rig.set("Axis", "tableLength=1 m", "tableWidth=700 mm", "tableThickness=40 mm").whole();
    Results stiff = rig.set("Axis", "tableThickness=300 mm", "tableModulus=2000 GPa").whole();
    for (String name : List.of("stiffnessY", "stiffnessZ", "naturalFrequency1")) {
      assertTrue(thin.si(name) < stiff.si(name), name);
      assertEquals(0.95, stiff.si(name) / rigid.si(name), 0.051, name);
    }
  }

  @Test
  void aMovingSeatAgreesWithOneThatIsFixedInItsPlace() {
    for (double y : new double[] {0, 150}) {
      Rig moving =
          milling().set("Axis", "toolFixedTo=bed", mm("toolY", y), "startPosition=-390 mm");
      for (int i = 0; i < 6; i++) {
        moving.phase("startSpeed=0").phase("startSpeed=0.13 m/s");
      }
      AxisSolution solved = moving.solve();
      for (int i = 0; i < 6; i++) {
        Results there = solved.phases().get(2 * i).outcome().results();
        Results fixed = milling().set("Axis", mm("toolX", 390 - 130 * i), mm("toolY", y)).whole();
        for (String name : List.of("stiffnessY", "stiffnessZ", "naturalFrequency1")) {
          assertEquals(1, there.si(name) / fixed.si(name), 0.02, name + " " + i);
        }
      }
    }
  }

  @Test
  void anUnchangedTableIsCondensedOnce() {
    Rig rig = milling().set("Axis", "tableThickness=61.7 mm");
    long before = CondensedPlates.count();
    rig.solve();
    rig.set("Bearing", "radialStiffness=300 N/µm").set("Mass", "mass=90 kg");
    for (int i = 0; i < 20; i++) {
      rig.phase("forceZ=-1 kN", mm("x", 15 * i));
    }
    rig.solve();
    assertEquals(1, CondensedPlates.count() - before);
    rig.set("Axis", "tableThickness=61.8 mm").solve();
    assertEquals(2, CondensedPlates.count() - before);
  }

  @Test
  void allPlacesOfAMovingSeatAreKept() {
    Rig rig = new Rig(Layout.TWO_RAILS_SIX_BLOCKS, "linear-spring");
    rig.set("Axis", "tableLength=1.6 m", "tableWidth=500 mm", "tableThickness=63 mm");
    rig.set("Axis", "toolFixedTo=bed", "startPosition=-750 mm").phase("startSpeed=1.5 m/s");
    Snapshots.axis(rig.assembly);
    long before = CondensedPlates.count();
    rig.solve();
    assertEquals(before, CondensedPlates.count());
  }

  @ParameterizedTest
  @CsvSource({"bed, 16", "carriage, 64"})
  void theMountsAreLimited(String toolFixedTo, int most) {
    Rig rig = milling().set("Axis", "toolFixedTo=" + toolFixedTo);
    for (int i = 4; i <= most; i++) {
      rig.mount(rig.assembly.getBearings().getFirst(), mm("x", 5 * i), "y=0");
    }
    String message = Rig.message(rig.told(), "invalid-input");
    assertTrue(message.contains(most + " mounts, and this one has " + (most + 1)), message);
  }

  @Test
  void oneMountCarriesATable() {
    Rig rig = new Rig(Layout.ONE_RAIL_TWO_BLOCKS, "profile-rail");
    rig.assembly.getCarriage().getMounts().removeLast();
    rig.assembly.getCarriage().getMounts().getFirst().setX("0");
    double rigid = rig.whole().si("stiffnessZ");
    rig.set("Axis", "tableLength=300 mm", "tableWidth=200 mm", "tableThickness=30 mm");
    assertEquals(0.9, rig.whole().si("stiffnessZ") / rigid, 0.099);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Axis    | tableWidth=              | invalid-input      | Give tableWidth too
          Axis    | tableLength=500 mm       | invalid-input      | Mount 1, at x = 300 mm
          Axis    | seatWidth=600 mm         | invalid-input      | must fit
          Axis    | tableThickness=20 mm     | plate-range        | 24 mm to 150 mm
          Axis    | tableThickness=160 mm    | plate-range        | 24 mm to 150 mm
          Axis    | seatWidth=               | assumed-seat       | 200 mm by 100 mm
          Axis    | toolY=300 mm             | off-table          | The tool point lies 50 mm
          Axis    | driveX=-500 mm           | off-table          | The drive lies 50 mm
          Mass    | x=480 mm                 | off-table          | Mass lies 30 mm
          Axis    | tableDensity=7850 kg/m3  | table-mass-twice   | 212 kg
          Axis    | tableLength=9 m          | plate-range        | 5 times the span of 600 mm
          Mount 2 | footWidth=               | assumed-foot       | Mount 2 is taken as 100 mm by 40 mm
          Mount 1 | footWidth=150 mm         | foot-overhang      | Mount 1
          Mount 2 | footLength=320 mm        | large-foot         | Mount 2
          Mount 2 | x=220 mm                 | invalid-input      | Mount 1 and Mount 2 overlap by 20 mm along x
          Mount 3 | y=160 mm                 | invalid-input      | Mount 1 and Mount 3 overlap by 10 mm along y
          Mount 2 | z=-80 mm                 | mounts-below-table | 80 mm
          """)
  void tellsWhatIsWrong(String element, String setting, String code, String words) {
    String message = Rig.message(milling().set(element, setting).told(), code);
    assertTrue(message.contains(words), message);
  }

  @Test
  void aSoundTableHasNoFindingButItsAssumedDamping() {
    assertEquals(
        List.of("assumed-structural-damping"),
        milling().told().findings().stream().map(Finding::code).toList());
  }

  @Test
  void aToolThatLeavesTheTableHangsOnALever() {
    Rig rig =
        milling()
            .set("Axis", "toolFixedTo=bed", "startPosition=400 mm")
            .phase("startSpeed=0.1 m/s");
    assertTrue(
        Rig.message(rig.told(), "off-table").contains("50 mm beyond the table's edge at the end"));
    double atEdge = milling().set("Axis", "toolX=-500 mm").whole().si("stiffnessZ");
    assertEquals(1, rig.whole().si("stiffnessZ") / atEdge, 1e-6);
  }

  @Test
  void feetOfAnAssumedSizeMayOverlapWithAWarning() {
    Rig rig = new Rig(Layout.TWO_RAILS_FOUR_BLOCKS, "profile-rail");
    rig.set("Axis", "tableLength=900 mm", "tableWidth=600 mm", "tableThickness=60 mm");
    rig.set("Block 2", "x=230 mm");
    assertTrue(Rig.message(rig.told(), "feet-overlap").contains("Block 1 and Block 2"));
  }

  @Test
  void theCatalogueMethodTakesOnlyThePlatesMass() {
    Rig rig = new Rig(Layout.TWO_RAILS_FOUR_BLOCKS, "profile-rail").set("Axis", "method=catalogue");
    double light = rig.whole().si("staticSafety");
    rig.set("Axis", "tableLength=1 m", "tableWidth=500 mm", "tableThickness=50 mm");
    assertEquals(light, rig.whole().si("staticSafety"));
    rig.set("Axis", "tableDensity=8000 kg/m3");
    // The plate adds 200 kg to the layout's 200 kg.
    assertEquals(0.5, rig.whole().si("staticSafety") / light, 1e-9);
  }

  @Test
  void aMassWithoutASizeIsTold() {
    Rig rig = milling().set("Mass", "sizeX=", "sizeY=");
    assertTrue(Rig.message(rig.told(), "mass-without-size").contains("spread over the table"));
    assertTrue(
        Rig.message(rig.set("Mass", "z=100 mm").told(), "mass-without-size")
            .contains("square of 100 mm"));
  }

  private static Rig milling() {
    return table(new double[] {900, 500, 60, 300, 200, 100, 50, 0, 0, 200, 200}, "800 N/µm");
  }

  /** Simply supported at its ends, with patches that are too short to stiffen it. */
  private static Rig strip() {
    Rig rig =
        new Rig(
            "tableLength=800 mm",
            "tableWidth=40 mm",
            "tableThickness=20 mm",
            "tablePoisson=0",
            "seatLength=4 mm",
            "seatWidth=40 mm",
            "gravity=9.81 m/s2");
    Bearing spring =
        rig.bearing("linear-spring", "radialStiffness=1e4 N/µm", "lateralStiffness=1e4 N/µm");
    for (int i = 0; i < 4; i++) {
      rig.mount(
          spring,
          mm("x", i < 2 ? 400 : -400),
          mm("y", i % 2 == 0 ? 10 : -10),
          "footLength=8 mm",
          "footWidth=20 mm");
    }
    return rig;
  }

  private static Rig table(double[] c, String stiffness) {
    Rig rig =
        new Rig(
            mm("tableLength", c[0]),
            mm("tableWidth", c[1]),
            mm("tableThickness", c[2]),
            mm("toolX", c[7]),
            mm("toolY", c[8]),
            mm("toolZ", c[2]),
            mm("seatLength", c[9]),
            mm("seatWidth", c[10]));
    Bearing spring =
        rig.bearing(
            "linear-spring", "radialStiffness=" + stiffness, "lateralStiffness=" + stiffness);
    for (int i = 0; i < 4; i++) {
      rig.mount(
          spring,
          mm("x", i % 2 == 0 ? c[3] : -c[3]),
          mm("y", i < 2 ? c[4] : -c[4]),
          mm("footLength", c[5]),
          mm("footWidth", c[6]));
    }
    return rig.mass(
        "mass=" + 7.85e-6 * c[0] * c[1] * c[2] + " kg",
        mm("z", c[2] / 2),
        mm("sizeX", c[0]),
        mm("sizeY", c[1]),
        mm("sizeZ", c[2]));
  }

  private static String mm(String name, double value) {
    return name + "=" + value + " mm";
  }
}
