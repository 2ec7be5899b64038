package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.waybench.Fixtures;
import org.waybench.core.results.Results;
import org.waybench.engine.Snapshots;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.engine.axis.Layout;
import org.waybench.engine.structure.stored.StructurePart;
import org.waybench.engine.support.Loading;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.SolvedState;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.statics.StateSolver;
import org.waybench.mechanics.structure.RigidBody;
import org.waybench.model.Bearing;

/** Every type of bearing on every kind of table and bed. */
class EveryStructureTest {
  enum Kind {
    PLATE("table"),
    BEAM("bed"),
    SHAFTS("shaft"),
    PLATE_ON_BEAM("table", "bed"),
    PLATE_ON_SHAFTS("table", "shaft");

    private final List<String> parts;

    Kind(String... parts) {
      this.parts = List.of(parts);
    }

    Rig under(Rig rig) {
      if (parts.contains("table")) {
        rig.set("Axis", "tableLength=800 mm", "tableWidth=700 mm", "tableThickness=60 mm");
      }
      if (parts.contains("bed")) {
        rig.set("Axis", "bedSpan=2 m", "bedSection=box", "bedWall=12 mm");
        rig.set("Axis", "bedWidth=400 mm", "bedHeight=200 mm");
      }
      if (parts.contains("shaft")) {
        if (Snapshots.axis(rig.assembly).mounts().getFirst().support().shaft().isEmpty()) {
          rig.set("Axis", "shaftDiameter=50 mm");
        }
        rig.set("Axis", "shaftSpan=900 mm", "shaftEnds=clamped");
      }
      return rig;
    }
  }

  static Stream<String> types() {
    return Fixtures.CATALOGUE.types().stream()
        .filter(type -> Arrays.stream(Layout.values()).anyMatch(layout -> layout.takes(type)))
        .map(type -> type.id());
  }

  static Stream<Arguments> axes() {
    return types()
        .flatMap(type -> Arrays.stream(Kind.values()).map(kind -> Arguments.of(type, kind)));
  }

  @ParameterizedTest
  @MethodSource("axes")
  void forcesAndMomentsBalanceWithFriction(String type, Kind kind) {
    Results results =
        BalanceTest.assertBalanced(kind.under(carriage(type)), new Random(3), 0.05)
            .outcome()
            .results();
    assertTrue(results.si("frictionForce") > 0);
  }

  /** The structure goes from a hundredth of its real stiffness to the rigid limit. */
  @ParameterizedTest
  @MethodSource("axes")
  void aStifferStructureApproachesTheRigidOne(String type, Kind kind) {
    assertApproachesRigid(kind.under(loaded(type)));
  }

  @ParameterizedTest
  @MethodSource("types")
  void soDoesAnImportedTableOnAnImportedBed(String type) {
    Rig rig = loaded(type);
    Frame.grid(3, 3).into(rig, StructurePart.TABLE, true);
    Frame bed = Frame.grid(7, 2, 1.2);
    for (double x : new double[] {-0.6, 0.6}) {
      bed.ground(x, -0.2, 1e11, 1, 2, 3).ground(x, 0.2, 1e11, 1, 2, 3);
    }
    bed.into(rig, StructurePart.BED, true);
    assertApproachesRigid(rig);
  }

  private static Rig loaded(String type) {
    return carriage(type)
        .mass("mass=80 kg", "z=50 mm")
        .set("Axis", "toolX=20 mm", "toolZ=200 mm", "driveY=20 mm", "driveStiffness=300 N/um")
        .phase("startSpeed=0.05 m/s", "forceX=300 N", "forceY=400 N", "forceZ=-900 N");
  }

  private static void assertApproachesRigid(Rig rig) {
    Axis axis = Snapshots.axis(rig.assembly);
    SolvedState rigid = solve(axis, RigidBody.of(axis.mounts(), axis.bodies(), axis.drive()));
    for (double factor : new double[] {1e-2, 1e4}) {
      SolvedState solved = solve(axis, new Stiffened(axis.structure(), factor));
      assertEquals(lift(axis, rigid), lift(axis, solved), 1e-4);
    }
    SolvedState stiff = solve(axis, new Stiffened(axis.structure(), 1e9));
    SolvedState.Elastic expected = rigid.elastic().orElseThrow();
    SolvedState.Elastic actual = stiff.elastic().orElseThrow();
    near(expected.toolStiffness(), actual.toolStiffness());
    near(expected.toolDisplacement(), actual.toolDisplacement());
    assertEquals(rigid.driveForce(), stiff.driveForce(), 0.01);
    assertEquals(rigid.jammingRatio(), stiff.jammingRatio(), 1e-3);
    assertEquals(1, stiff.lowestFrequency() / rigid.lowestFrequency(), 1e-4);
    for (int i = 0; i < axis.mounts().size(); i++) {
      assertEquals(rigid.loading(i).radial(), stiff.loading(i).radial(), 0.1);
    }
  }

  /** The load stands beyond the front pads, so the weight alone keeps the rear ones down. */
  @ParameterizedTest
  @EnumSource
  void openWaysLiftOffAndThenTip(Kind kind) {
    Rig rig = kind.under(new Rig(Layout.FLAT_AND_VEE, "sliding-way"));
    rig.phase("startSpeed=0.01 m/s", "forceZ=-3 kN", "x=390 mm", "y=0", "z=0");
    SolvedState held = firstState(Snapshots.axis(rig.assembly));
    assertTrue(held.holds(), held.findings()::toString);
    rig.set("Phase 1", "forceZ=-3 kN", "momentY=1500 N m");
    assertTrue(rig.solve().phases().getFirst().outcome().results().has("tips"));
    rig.set("Phase 1", "forceZ=3 kN", "x=0", "momentY=0");
    assertTrue(rig.solve().phases().getFirst().outcome().results().has("lifts-off"));
  }

  /** Three pads carry the table when the fourth lies too low to touch. */
  @ParameterizedTest
  @EnumSource
  void aPadThatHasLiftedLeavesTheLoadToTheOthers(Kind kind) {
    Rig rig = new Rig(Layout.FLAT_AND_VEE, "sliding-way");
    Bearing pad = rig.assembly.getBearings().getFirst();
    rig.assembly.getCarriage().getMounts().clear();
    rig.assembly.getCarriage().getMasses().clear();
    rig.mass("mass=100 kg", "x=-100 mm", "y=-100 mm");
    for (String x : List.of("x=-250 mm", "x=250 mm")) {
      rig.mount(pad, x, "y=-200 mm").mount(pad, x, "y=200 mm");
    }
    kind.under(rig.set("Mount 4", "offsetZ=-1 mm"));
    AxisSolution.PhaseSolution rest = rig.solve().phases().getFirst();
    assertEquals(0, radialLoad(rest, 3));
    assertEquals(980.665, radialLoad(rest, 0) + radialLoad(rest, 1) + radialLoad(rest, 2), 1e-5);
    assertTrue(rest.bearings().get(3).results().has("bearing-lifted"));
  }

  @ParameterizedTest
  @EnumSource
  void theCatalogueMethodSaysThatItTakesAllAsRigid(Kind kind) {
    Rig rig = new Rig(Layout.TWO_RAILS_FOUR_BLOCKS, "profile-rail").set("Axis", "method=catalogue");
    String told = Rig.message(kind.under(rig).told(), "structure-ignored");
    assertTrue(told.contains("takes table and bed as rigid"), told);
  }

  @Test
  void theCatalogueMethodDoesNotBlameThePreloadForTheBending() {
    Rig rig = new Rig(Layout.TWO_RAILS_FOUR_BLOCKS, "profile-rail").set("Axis", "method=catalogue");
    assertTrue(Rig.message(rig.told(), "preload-ignored").contains("With it, the static safety"));
    rig.set("Axis", "bedSpan=2m", "bedSection=round", "bedDiameter=100mm");
    String told = Rig.message(rig.told(), "preload-ignored");
    assertTrue(told.contains("With it and the structure's bending, the static safety"), told);
  }

  @Test
  void onAPlateTheToolPointMovesTheFiguresBesideTheCatalogueMethod() {
    Rig rig = new Rig(Layout.TWO_RAILS_FOUR_BLOCKS, "profile-rail", "length=600mm", "width=400mm");
    rig.set("Axis", "method=catalogue", "toolX=10mm", "seatLength=300mm", "seatWidth=300mm");
    assertTrue(callsUnused(rig, "toolX"));
    rig.set("Axis", "tableLength=900mm", "tableWidth=500mm", "tableThickness=40mm");
    double central = rig.whole().si("elasticStaticSafety");
    double aside = rig.set("Axis", "toolX=100mm").whole().si("elasticStaticSafety");
    assertNotEquals(central, aside, 1e-4 * central);
    assertFalse(callsUnused(rig, "toolX"));
  }

  private static boolean callsUnused(Rig rig, String name) {
    return rig.solution().findings().stream()
        .map(each -> each.finding())
        .anyMatch(each -> each.code().equals("unused-input") && each.message().contains(name));
  }

  /** Four corners, with three turned bearings each if one alone cannot hold the carriage. */
  private static Rig carriage(String type) {
    Rig rig = new Rig();
    Bearing bearing =
        Fixtures.CATALOGUE
            .type(type)
            .addBearing(rig.assembly, "Bearing", Fixtures.CATALOGUE.type(type).example());
    if (type.equals("linear-spring")) {
      rig.set("Bearing", "drag=5 N");
    }
    boolean holds =
        Stream.of(Layout.TWO_RAILS_FOUR_BLOCKS, Layout.TWO_SHAFTS)
            .anyMatch(layout -> layout.takes(Fixtures.CATALOGUE.type(type)));
    for (String x : List.of("x=-0.3 m", "x=0.3 m")) {
      for (String y : List.of("y=-0.2 m", "y=0.2 m")) {
        for (int i = 0; i < (holds ? 1 : 3); i++) {
          rig.mount(bearing, x, y, "z=0 m", "angle=" + 120 * i + "°");
        }
      }
    }
    return rig;
  }

  private static SolvedState solve(Axis axis, Structure structure) {
    Axis changed =
        new Axis(
            axis.id(),
            axis.name(),
            axis.mounts(),
            axis.bodies(),
            axis.forces(),
            axis.states(),
            axis.gravity(),
            structure,
            axis.drive(),
            axis.tool(),
            axis.loadSharing(),
            axis.conventions(),
            axis.counterbalance());
    SolvedState solved = firstState(changed);
    assertTrue(solved.holds(), solved.findings()::toString);
    return solved;
  }

  /** One solve, without the other places along the stroke. */
  private static SolvedState firstState(Axis axis) {
    return StateSolver.of(axis, axis.loadSharing()).newRun().solve(axis.states().getFirst());
  }

  /** The force of all bearings along z. */
  private static double lift(Axis axis, SolvedState solved) {
    double sum = 0;
    for (int i = 0; i < axis.mounts().size(); i++) {
      Loading own = solved.loading(i);
      sum += axis.mounts().get(i).outward(0, -own.lateral(), own.radial()).getZ();
    }
    return sum;
  }

  private static void near(Vector3D expected, Vector3D actual) {
    assertEquals(0, expected.distance(actual) / expected.getNorm(), 1e-4);
  }

  private static double radialLoad(AxisSolution.PhaseSolution phase, int mount) {
    return phase.bearings().get(mount).results().si("radialLoad");
  }
}
