package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;
import static org.waybench.axis.ImportedBedTest.block;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.core.results.Results;
import org.waybench.engine.Snapshots;
import org.waybench.engine.structure.stored.StructurePart;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.SolvedState;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.machine.MachineState;
import org.waybench.mechanics.machine.MachineStatics;

/** Elastic tables and beds in a machine. */
class StackedStructureTest {
  /** Those of {@link ImportedBedTest#block}, in N/m and N m/rad. */
  private static final double SPRING = 1e9;

  private static final double TILT = 1e7;

  private static final String[] BEAM = {
    "bedSpan=2 m",
    "bedSection=rectangle",
    "bedWidth=100 mm",
    "bedHeight=200 mm",
    "bedDensity=8000 kg/m3",
    "bedAxisZ=0"
  };

  private static Rig table(boolean imported, String... settings) {
    Rig rig = ImportedTableTest.fourSprings().set("Axis", "toolZ=0").set("Axis", settings);
    if (imported) {
      Frame.grid(3, 3).into(rig, StructurePart.TABLE, false);
      return rig;
    }
    return rig.set("Axis", "tableLength=800 mm", "tableWidth=600 mm", "tableThickness=40 mm");
  }

  private static List<SolvedState> atRest(Stack stack, double... positions) {
    Machine machine = Snapshots.machine(stack.assembly);
    return new MachineStatics(machine).solve(MachineState.atRest(machine, positions));
  }

  /** The single axis's seat lies under its tool point: c = c_z + r² c_tilt, by symmetry. */
  private static double overhung(boolean imported, Vector3D lever) {
    double[][] k = table(imported).solve().phases().getFirst().stiffness();
    double[][] part = new double[5][5];
    for (int i = 0; i < 5; i++) {
      System.arraycopy(k[i + 1], 1, part[i], 0, 5);
    }
    double[] load = {0, 1, lever.getY(), -lever.getX(), 0};
    RealVector force = new ArrayRealVector(load);
    return new LUDecomposition(new Array2DRowRealMatrix(part))
        .getSolver()
        .solve(force)
        .dotProduct(force);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCarrierIsInSeriesThroughItsSeat(boolean imported) {
    Stack stack =
        new Stack()
            .add("A", table(imported), "", "toolX=-0.3 m")
            .add("B", block("startPosition=0.15 m", "toolY=-0.2 m"), "A", "direction=y");
    double carrier = overhung(imported, new Vector3D(0.2, 0.15, 0));
    assertNear(carrier + 1 / SPRING + 0.04 / TILT, 1 / stack.whole().si("stiffnessZ"), 1e-8);
    assertNear(
        carrier,
        1 / stack.solution().axis().orElseThrow().whole().results().si("stiffnessZ"),
        1e-8);
    assertTrue(stack.told("rigid-seat").getFirst().finding().message().startsWith("The axis B"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theToolMovesFreelyOverTheWorkpiece(boolean imported) {
    Stack stack =
        new Stack()
            .add("W", table(imported, "startPosition=0.1 m"), "", "carries=workpiece")
            .add("Y", block("startPosition=0.25 m"), "", "direction=y");
    assertNear(
        overhung(imported, new Vector3D(-0.1, 0.25, 0)) + 1 / SPRING,
        1 / stack.whole().si("stiffnessZ"),
        1e-8);
    assertEquals("W", stack.told("rigid-seat").getFirst().where());
    String beyond = stack.told("tool-beyond-seat").getFirst().finding().message();
    assertTrue(imported || beyond.contains("up to 190 mm beyond"), beyond);
    stack.set("W", "toolX=-0.1 m", "toolY=0.25 m");
    assertEquals(List.of(), stack.told("tool-beyond-seat"));
    double under = table(imported, "toolX=-0.1 m", "toolY=0.25 m").whole().si("stiffnessZ");
    assertNear(1 / under + 1 / SPRING, 1 / stack.whole().si("stiffnessZ"), 1e-8);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCarriedWeightEntersAtTheSeatAndAnOwnForceAtItsPoint(boolean imported) {
    String[] own = {"forceZ=-700 N", "x=-0.3 m", "y=0.2 m"};
    Stack stack =
        new Stack()
            .add("A", table(imported, "gravity=10 m/s2").force(own), "")
            .add("B", block().mass("mass=100 kg"), "A");
    Rig alone = table(imported).force(own).force("forceZ=-1000 N", "momentY=300 N m");
    SolvedState expected = atRest(new Stack().add("A", alone, ""), 0).getFirst();
    SolvedState actual = atRest(stack, 0, 0.3).getFirst();
    Vector3D turn = expected.elastic().orElseThrow().rotation();
    assertNear(
        expected.elastic().orElseThrow().toolDisplacement().getZ() - 0.3 * turn.getY(),
        actual.elastic().orElseThrow().toolDisplacement().getZ(),
        1e-8);
  }

  /** The beam has 320 kg. Its centre stays at the origin, wherever its carriage is. */
  @Test
  void aCarriedBeamWeighsOnItsCarrier() {
    Stack stack =
        new Stack()
            .add("A", block("gravity=10 m/s2"), "")
            .add("B", block(BEAM), "A", "originX=0.5 m");
    SolvedState.Elastic lower = atRest(stack, 0, 0.4).getFirst().elastic().orElseThrow();
    assertNear(3200 * 0.5 / TILT, lower.rotation().getY(), 1e-9);
    assertNear(-3200 / SPRING - 0.9 * 1600 / TILT, lower.toolDisplacement().getZ(), 1e-9);
  }

  @Test
  void theCarrierAcceleratesTheBedAndTheCarriedDriveDoesNot() {
    String[] ramp = {"startSpeed=0", "endSpeed=1 m/s", "duration=0.5 s"};
    Stack stack =
        new Stack().add("A", block().phase(ramp), "").add("B", block(BEAM).phase(ramp), "A");
    Machine machine = Snapshots.machine(stack.assembly);
    List<Axis.State> moving =
        machine.stages().stream().map(each -> each.axis().states().getFirst()).toList();
    List<SolvedState> solved =
        new MachineStatics(machine).solve(new MachineState("m", "M", 0, moving));
    assertNear(320 * 2, solved.getFirst().driveForce(), 1e-12);
    assertEquals(0, solved.getLast().driveForce(), 1e-12);
  }

  /** A stiff beam on a soft block swings with J = m (L² + b²) / 12, and slides on the drive. */
  @Test
  void aCarriedBeamVibratesWithItsCarrier() {
    Stack stack =
        new Stack()
            .add("A", block("driveStiffness=1 N/um"), "")
            .add("B", block(BEAM).set("Axis", "bedModulus=1000 GPa"), "A");
    stack.set(stack.assembly.getBearings().getFirst().getId(), "yawStiffness=1000 N m/rad");
    Results results = stack.whole();
    assertNear(
        Math.sqrt(1000 / (320 * 4.01 / 12)) / (2 * Math.PI), results.si("naturalFrequency1"), 1e-6);
    assertNear(Math.sqrt(1e6 / 320) / (2 * Math.PI), results.si("naturalFrequency2"), 1e-6);
  }

  @Test
  void shaftsAndAnImportedBedHaveAMassToo() {
    Rig shafts = block("shaftSpan=1 m", "shaftDiameter=40 mm", "shaftBore=20 mm");
    assertNear(7850 * Math.PI * 3e-4, bedOf(shafts).mass(), 1e-12);
    Rig rig = block();
    Frame.line(2, 8)
        .ground(-1, 0, 1e13, 1, 2, 3, 4)
        .ground(1, 0, 1e13, 2, 3, 4)
        .into(rig, StructurePart.BED, true);
    assertNear(2 * Frame.MASS_PER_LENGTH, bedOf(rig).mass(), 1e-7);
    assertEquals(0, bedOf(rig).at().getNorm(), 1e-9);
    Stack stack = new Stack().add("A", block(), "").add("B", rig, "A");
    assertTrue(
        stack.told("carried-bed-mass").getFirst().finding().message().contains("loads A with"));
  }

  private static Axis.Body bedOf(Rig rig) {
    return Snapshots.machine(rig.assembly).stages().getFirst().bedBodies().getFirst();
  }
}
