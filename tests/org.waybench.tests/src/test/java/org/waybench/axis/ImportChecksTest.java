package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.engine.structure.stored.StructurePart.BED;
import static org.waybench.engine.structure.stored.StructurePart.TABLE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.waybench.Fixtures;
import org.waybench.core.InputException;
import org.waybench.engine.internal.StoredLines;
import org.waybench.engine.structure.stored.StructurePart;
import org.waybench.model.Carriage;

/** What the import of an FE model refuses, and what a later solve refuses. */
class ImportChecksTest {
  private final Rig rig = ImportedTableTest.fourSprings();
  private final Carriage carriage = rig.assembly.getCarriage();
  private final Frame frame = Frame.grid(3, 3);

  private void assertRefused(StructurePart part, String words) {
    String message =
        assertThrows(InputException.class, () -> frame.into(rig, part, true)).getMessage();
    assertTrue(message.startsWith("frame.pch: ") && message.contains(words), message);
  }

  private void assertUnsolved(String words) {
    assertTrue(rig.solution().axis().isEmpty());
    String message = Rig.message(rig.told(), "invalid-input");
    assertTrue(message.contains(words), message);
  }

  private static void change(double[][] matrix, DoubleUnaryOperator change) {
    for (double[] row : matrix) {
      Arrays.setAll(row, i -> change.applyAsDouble(row[i]));
    }
  }

  @Test
  void anUnsymmetricMatrix() {
    frame.stiffness[0][6] *= 1.01;
    assertRefused(TABLE, "not symmetric: the two entries between node 1 (component 1) and node 2");
  }

  @Test
  void aNegativeStiffness() {
    double[] stretch = new double[frame.stiffness.length];
    stretch[0] = 1;
    stretch[12] = -1;
    for (int i = 0; i < stretch.length; i++) {
      for (int j = 0; j < stretch.length; j++) {
        frame.stiffness[i][j] -= 2e9 * stretch[i] * stretch[j];
      }
    }
    assertRefused(TABLE, "not definite");
  }

  @Test
  void aNegativeMass() {
    frame.mass[0][6] = 100;
    frame.mass[6][0] = 100;
    assertRefused(TABLE, "negative mass");
  }

  @Test
  void aFreeBedAndAHeldTable() {
    assertRefused(BED, "the bed's matrix is free");
    frame.ground(0, 0, 1e8, 3);
    assertRefused(TABLE, "not free: in a rigid motion along z");
  }

  @Test
  void aBedThatCanTurnAboutItsSupport() {
    frame.ground(0, 0, 1e10, 1, 2, 3);
    assertRefused(BED, "is a mechanism");
  }

  @Test
  void positionsInAnotherUnit() {
    frame.moved(at -> at.scalarMultiply(1e-3));
    assertRefused(TABLE, "they are in m, and were read as mm");
  }

  @Test
  void swappedNodes() {
    Collections.swap(frame.places, 0, 8);
    assertRefused(TABLE, "the positions of nodes 1 and 9 were swapped");
  }

  @Test
  void aMirroredAxis() {
    frame.moved(at -> new Vector3D(at.getX(), -at.getY(), at.getZ()));
    assertRefused(TABLE, "if y had the other sign");
  }

  /** The supports hide the rigid motions, but not at the nodes that have none. */
  @Test
  void swappedNodesOfABed() {
    Frame bed = Frame.line(2, 8).ground(-1, 0, 1e13, 1, 2, 3, 4, 5, 6);
    Rig block = ImportedBedTest.block();
    assertEquals(List.of(), bed.into(block, BED, false).findings());
    Collections.swap(bed.places, 3, 5);
    assertEquals(
        List.of("fe-bed-positions"),
        ImportedTableTest.codes(bed.into(block, BED, false).findings()));
  }

  @Test
  void aWrongUnitOfForceOrMassIsDoubted() {
    change(frame.stiffness, value -> 1e3 * value);
    change(frame.mass, value -> 1e-3 * value);
    List<String> codes = ImportedTableTest.codes(frame.into(rig, TABLE, true).findings());
    assertTrue(codes.containsAll(List.of("fe-implausible-stiffness", "fe-implausible-mass")));
    assertTrue(Rig.message(rig.told(), "fe-implausible-stiffness").contains("unusually high"));
  }

  @Test
  void sixDigitsAreEnoughForASmallTable() {
    frame.into(rig, TABLE, false);
    double exact = rig.whole().si("stiffnessZ");
    change(frame.stiffness, value -> new BigDecimal(value, new MathContext(6)).doubleValue());
    frame.into(rig, TABLE, false);
    Fixtures.assertNear(exact, rig.whole().si("stiffnessZ"), 1e-3);
  }

  @Test
  void tooFewNodesAreReported() {
    rig.mount(rig.assembly.getBearings().getFirst(), "x=295mm", "y=200mm");
    rig.set("Axis", "toolFixedTo=bed").phase("startSpeed=0.2 m/s");
    assertEquals(
        List.of("fe-shared-node", "fe-coarse-nodes"),
        ImportedTableTest.codes(frame.into(rig, TABLE, false).findings()));
  }

  @Test
  void aLongBeamNeedsMoreThanSixDigits() {
    Frame bed = Frame.line(2.1, 11).ground(-1.05, 0, 1e13, 1, 2, 3, 4, 5, 6);
    change(bed.stiffness, value -> new BigDecimal(value, new MathContext(6)).doubleValue());
    assertEquals(
        List.of("fe-few-digits"),
        ImportedTableTest.codes(bed.into(ImportedBedTest.block(), BED, false).findings()));
  }

  @Test
  void aPlateIsNotReplacedInSilence() {
    rig.set("Axis", "tableLength=900mm");
    String message =
        assertThrows(InputException.class, () -> frame.into(rig, TABLE, false)).getMessage();
    assertTrue(message.contains("Clear tableLength"), message);
  }

  @Test
  void aMovedMountIsFoundAtTheNextSolve() {
    frame.into(rig, TABLE, false);
    rig.set("Mount 1", "x=290mm");
    assertTrue(Rig.message(rig.told(), "fe-long-lever").contains("10 mm beside node 9"));
    rig.set("Mount 1", "x=250mm");
    assertUnsolved("Mount 1 at (250 mm, 200 mm, 0 mm) has no node of the table");
  }

  @Test
  void aToolThatMovesToACondensedNodeNeedsANewImport() {
    Frame.grid(7, 5).into(rig, TABLE, false);
    rig.set("Axis", "toolX=100mm");
    assertUnsolved("Tool point now needs node 19");
    Frame.grid(7, 5).into(rig, TABLE, false);
    assertTrue(rig.solution().axis().isPresent());
  }

  @Test
  void aDamagedTextIsAnError() {
    String text = frame.into(rig, TABLE, true).text();
    for (String damaged : List.of("x", text.substring(0, 900), text.replace("0.3", "0.4"))) {
      carriage.setTableMatrix(damaged);
      assertUnsolved("the imported table is damaged");
    }
    List<String> lines = text.lines().filter(line -> !line.startsWith("crc32")).toList();
    for (int lost : new int[] {0, 1, 5, 20, lines.size() - 1}) {
      List<String> rest = new ArrayList<>(lines);
      rest.remove(lost);
      carriage.setTableMatrix(StoredLines.sealed(rest));
      assertUnsolved("the imported table is damaged");
    }
    carriage.setTableMatrix(null);
    carriage.setBedMatrix(text);
    assertUnsolved("it was not imported as a bed");
  }
}
