package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;
import static org.waybench.engine.structure.stored.StructurePart.BED;
import static org.waybench.engine.structure.stored.StructurePart.TABLE;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.core.results.Results;
import org.waybench.model.Bearing;

/** An imported bed, against the closed forms of a simply supported beam of 2 m. */
class ImportedBedTest {
  private static final double SPRING = 1e9;

  private static Frame beam(int elements) {
    return Frame.line(2, elements).ground(-1, 0, 1e13, 1, 2, 3, 4).ground(1, 0, 1e13, 2, 3, 4);
  }

  static Rig block(String... settings) {
    Rig rig = new Rig("toolZ=0").set("Axis", settings);
    Bearing spring =
        rig.bearing(
            "linear-spring",
            "radialStiffness=1000 N/um",
            "lateralStiffness=1000 N/um",
            "rollStiffness=1e7 N m/rad",
            "pitchStiffness=1e7 N m/rad",
            "yawStiffness=1e7 N m/rad");
    return rig.mount(spring, "x=0");
  }

  @ParameterizedTest
  @CsvSource({"8, 0", "8, 0.125", "8, -0.6", "8, 0.9", "4, 0.25", "4, 0.8", "100, 0.333"})
  void bendsOnAndBetweenItsNodes(int elements, double position) {
    Rig rig = block("startPosition=" + position + " m");
    beam(elements).into(rig, BED, false);
    double compliance = Math.pow(1 - position * position, 2) / (6 * Frame.EI) + 1 / SPRING;
    Results results = rig.whole();
    assertNear(1 / compliance, results.si("stiffnessZ"), 0.002);
    assertNear(1 / compliance, results.si("stiffnessY"), 0.002);
  }

  @ParameterizedTest
  @CsvSource({"0", "0.125", "0.6"})
  void twistsAndTurnsUnderAToolOnALever(double position) {
    Rig rig = block("startPosition=" + position + " m", "toolY=1m");
    beam(8).into(rig, BED, false);
    double ab = 1 - position * position;
    double straight = ab * ab / (6 * Frame.EI) + 1 / SPRING + 1e-7;
    assertNear(straight + ab / (2 * Frame.GJ), 1 / rig.whole().si("stiffnessZ"), 0.002);
    rig.set("Axis", "toolY=0", "toolX=" + -position + " m");
    // The force is in the middle, and the lever does not bend between there and the block.
    double rigid = (1 - Math.pow(1 - position, 3)) / (12 * Frame.EI);
    double lever = (Math.pow(1 + position, 3) - 1) / (12 * Frame.EI);
    assertNear(
        1 / (6 * Frame.EI) - rigid + lever + 1 / SPRING + position * position * 1e-7,
        1 / rig.whole().si("stiffnessZ"),
        0.01);
  }

  @Test
  void sagsAndVibratesWithItsOwnMass() {
    Rig rig = block("gravity=10 m/s2");
    beam(100).into(rig, BED, true);
    double sag = 5 * Frame.MASS_PER_LENGTH * 10 * 16 / (384 * Frame.EI);
    assertNear(-sag, WarmingTest.first(rig).si("toolDisplacementZ"), 1e-3);
    double hertz = Math.PI / 8 * Math.sqrt(Frame.EI / Frame.MASS_PER_LENGTH);
    assertNear(hertz, rig.whole().si("naturalFrequency1"), 1e-3);
    assertNear(4 * hertz, rig.whole().si("naturalFrequency3"), 1e-3);
  }

  @Test
  void theSoftestPlaceOfTheStrokeCounts() {
    Rig rig = block("startPosition=-0.7m").phase("startSpeed=1.2 m/s");
    beam(8).into(rig, BED, false);
    assertNear(1 / (6 * Frame.EI) + 1 / SPRING, 1 / rig.whole().si("stiffnessZ"), 0.01);
    rig.set("Phase 1", "startSpeed=1.8 m/s");
    assertTrue(
        Rig.message(rig.told(), "invalid-input").contains("leaves the bed's nodes by 100 mm"));
  }

  @Test
  void aMountBesideItsRailIsReported() {
    Rig rig = block();
    beam(8).into(rig, BED, false);
    rig.set("Mount 1", "y=15mm");
    assertTrue(Rig.message(rig.told(), "fe-long-lever").contains("15 mm beside 9 nodes"));
    rig.set("Mount 1", "y=50mm");
    assertTrue(Rig.message(rig.told(), "invalid-input").contains("has no node of the bed"));
  }

  /** A ladder on four feet. The import has every second node, and the blocks are on the others. */
  @ParameterizedTest
  @CsvSource({"true", "false"})
  void blocksBetweenTheNodesOfTwoRails(boolean withRotations) {
    Rig rig = ImportedTableTest.fourSprings();
    for (int i = 1; i <= 4; i++) {
      rig.set("Mount " + i, "x=" + (i % 2 == 0 ? -125 : 125) + "mm");
    }
    Frame fine = Frame.grid(25, 2);
    for (double x : new double[] {-0.3, 0.3}) {
      fine.ground(x, 0.2, 1e9, 1, 2, 3).ground(x, -0.2, 1e9, 1, 2, 3);
    }
    Frame.into(rig, BED, fine.condensed(i -> i / 6 % 25 % 2 == 0 && (withRotations || i % 6 < 3)));
    double[] row = fine.compliance()[fine.row(0.125, 0.2) + 2];
    double drop = 0;
    for (double x : new double[] {-0.125, 0.125}) {
      drop += (row[fine.row(x, 0.2) + 2] + row[fine.row(x, -0.2) + 2]) / 4;
    }
    assertNear(drop + 1 / 3.2e9, 1 / rig.whole().si("stiffnessZ"), 0.01);
  }

  /** By symmetry, each corner carries a quarter of the force. */
  @Test
  void theCompliancesOfTableAndBedAdd() {
    Rig rig = ImportedTableTest.fourSprings();
    Frame bed = Frame.grid(5, 3).ground(0, 0, 1e12, 1, 2, 3, 4, 5, 6);
    bed.into(rig, BED, false);
    double onBed = 1 / rig.whole().si("stiffnessZ");
    double[][] c = bed.compliance();
    double[] corner = c[bed.row(0.3, 0.2) + 2];
    double drop =
        (corner[bed.row(0.3, 0.2) + 2]
                + corner[bed.row(-0.3, 0.2) + 2]
                + corner[bed.row(0.3, -0.2) + 2]
                + corner[bed.row(-0.3, -0.2) + 2])
            / 4;
    assertNear(drop + 1 / 3.2e9, onBed, 1e-5);
    Rig alone = ImportedTableTest.fourSprings();
    Frame.grid(3, 3).into(alone, TABLE, false);
    Frame.grid(3, 3).into(rig, TABLE, false);
    assertNear(drop + 1 / alone.whole().si("stiffnessZ"), 1 / rig.whole().si("stiffnessZ"), 1e-5);
  }
}
