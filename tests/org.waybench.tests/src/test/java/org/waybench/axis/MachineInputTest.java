package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.axis.ImportedBedTest.block;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.Fixtures;
import org.waybench.engine.Engine;
import org.waybench.engine.Snapshots;
import org.waybench.engine.Solution;
import org.waybench.engine.Variants;
import org.waybench.engine.axis.Layout;
import org.waybench.mechanics.machine.Machine;
import org.waybench.model.Bearing;
import org.waybench.model.edit.ExampleValues;
import org.waybench.model.edit.Slot;

/** How a design's axes become a machine, and what is told about their inputs. */
class MachineInputTest {
  private static Stack chain(String... names) {
    Stack stack = new Stack();
    for (int i = 0; i < names.length; i++) {
      stack.add(names[i], block().mass("mass=10 kg"), i == 0 ? "" : names[i - 1]);
    }
    return stack;
  }

  private static void assertRefused(Stack stack, String where, String words) {
    List<Solution.Placed> errors = stack.told("invalid-input");
    assertEquals(1, errors.size(), errors.toString());
    assertEquals(where, errors.getFirst().where());
    assertTrue(errors.getFirst().finding().message().contains(words), errors.toString());
    assertTrue(stack.solution().axes().isEmpty());
  }

  private static Set<String> unused(Stack stack) {
    assertEquals(List.of(), stack.told("invalid-input"));
    return stack.told("unused-input").stream()
        .map(each -> each.where() + "." + each.finding().parameter())
        .collect(Collectors.toSet());
  }

  @Test
  void aCycleIsNamed() {
    Stack stack = chain("A", "B", "C", "D");
    stack.axis("B").setCarriedBy(stack.axis("D"));
    assertRefused(stack, "B", "B carries C, which carries D, which carries B.");
    stack.axis("B").setCarriedBy(stack.axis("B"));
    assertRefused(stack, "B", "B is carried by itself");
    stack = chain("A");
    stack.axis("A").setCarriedBy(stack.axis("A"));
    assertRefused(stack, "A", "A is carried by itself");
  }

  @Test
  void onlyOneChainForTheToolAndOneForTheWorkpiece() {
    assertTrue(chain("A", "B", "C", "D").solution().machine().isPresent());
    assertRefused(chain("A", "B", "C", "D", "E"), "E", "has 5: A, B, C, D, E.");
    assertRefused(chain("A", "B").add("C", block(), "A"), "C", "A carries B and C");
    Stack two = chain("A").add("B", block(), "");
    assertRefused(two, "B", "A and B stand on the ground and carry the tool");
    two.set("A", "carries=workpiece").set("B", "carries=workpiece");
    assertRefused(two, "B", "carry the workpiece");
    assertRefused(chain("A", "B").set("A", "carries=workpiece"), "A", "o axis carries the tool");
  }

  @Test
  void theAxisOnTheGroundDecidesWhatItsChainCarries() {
    Stack stack = chain("Y", "X").set("Y", "carries=workpiece").add("Z", block(), "");
    assertEquals(
        List.of(true, true, false),
        Snapshots.machine(stack.assembly).stages().stream()
            .map(Machine.Stage::underWorkpiece)
            .toList());
    stack.axis("X").setCarries("tool");
    assertEquals(Set.of("X.carries"), unused(stack));
  }

  @ParameterizedTest
  @CsvSource({
    "direction=x, direction=z, -10, 0, 0",
    "incline=30 deg, direction=y, 0, 5, -8.660254037844387",
    "bank=90 deg, direction=y, -10, 0, 0",
    "direction=z, direction=z, 0, 0, 10",
    "incline=30 deg, incline=-30 deg, 0, 0, -10"
  })
  void gravityFollowsThePose(String lower, String upper, double x, double y, double z) {
    Stack stack = chain("A", "B").set("A", lower, "gravity=10 m/s2").set("B", upper);
    Vector3D gravity = Snapshots.machine(stack.assembly).stages().get(1).axis().gravity();
    assertEquals(0, gravity.distance(new Vector3D(x, y, z)), 1e-14);
  }

  @Test
  void aSingleAxisKeepsItsDigitsAndStandsUpAlongZ() {
    for (int degrees = -87; degrees < 90; degrees += 7) {
      double incline = Math.toRadians(degrees);
      double bank = 1.7 * incline;
      Rig rig = block("incline=" + incline + " rad", "bank=" + bank + " rad");
      double cos = Math.cos(incline);
      assertEquals(
          new Vector3D(Math.sin(incline), cos * Math.sin(bank), cos * Math.cos(bank))
              .scalarMultiply(-9.80665),
          Snapshots.axis(rig.assembly).gravity());
    }
    assertEquals(
        0,
        Snapshots.axis(block("direction=z").assembly)
            .gravity()
            .distance(new Vector3D(-9.80665, 0, 0)));
  }

  @Test
  void aSingleAxisHasNoUseForOriginAndSidewaysDirection() {
    Stack stack = chain("A").set("A", "originX=1 m", "direction=y");
    assertEquals(Set.of("A.originX", "A.direction"), unused(stack));
    assertEquals(Set.of("A.originX"), unused(stack.set("A", "direction=z")));
  }

  @Test
  void whatTheMachineOverrulesIsTold() {
    String[] all = {
      "toolY=1 m",
      "gravity=9 m/s2",
      "originZ=1 m",
      "startPosition=0.1 m",
      "direction=y",
      "bank=5 deg"
    };
    Stack stack = chain("A", "B").set("A", all).set("B", all).set("B", "carries=workpiece");
    assertEquals(
        Set.of("A.toolY", "A.originZ", "A.startPosition", "B.gravity", "B.carries"), unused(stack));
    stack.set("B", "toolFixedTo=bed", "carries=tool", "startPosition=0");
    assertEquals(Set.of("A.toolY", "A.originZ", "B.gravity"), unused(stack));
    stack.add("W", block(), "", "carries=workpiece", "toolZ=1 m", "originY=1 m", "incline=3 deg");
    assertEquals(Set.of("A.toolY", "B.gravity", "W.toolZ"), unused(stack));
    stack.set("W", "tableLength=1 m", "tableWidth=1 m", "tableThickness=0.1 m");
    assertEquals(Set.of("A.toolY", "B.gravity"), unused(stack));
  }

  @Test
  void aMasslessCarrierFeelsGravityAndLendsItsToolPointToAPhase() {
    Rig lower = block("gravity=9 m/s2", "toolX=1 m", "toolY=1 m").phase("forceZ=1 N", "x=0");
    Stack stack = new Stack().add("A", lower, "").add("B", block().mass("mass=1 kg"), "A");
    assertEquals(Set.of("A.toolX"), unused(stack));
  }

  @Test
  void findingsNameTheirAxis() {
    Stack stack = chain("A", "B");
    stack.axis("B").getMasses().getFirst().setMass("heavy");
    assertEquals("B, Mass", stack.told("invalid-input").getFirst().where());
  }

  @Test
  void exampleValuesOfEveryAxisAreTold() {
    Stack stack = chain("A", "B");
    ExampleValues.mark(stack.axis("B").getMasses().getFirst(), List.of("mass"));
    ExampleValues.mark(stack.axis("B").getMounts().getFirst(), List.of("x"));
    assertEquals(
        List.of("B, Mass", "B"),
        stack.told("example-values").stream().map(Solution.Placed::where).toList());
  }

  @Test
  void aSharedBearingIsUnusedOnlyIfNoAxisUsesIt() {
    Stack stack =
        new Stack()
            .add("A", new Rig(Layout.TWO_RAILS_FOUR_BLOCKS, "ball-guide"), "", "method=catalogue")
            .add("B", new Rig(Layout.TWO_RAILS_FOUR_BLOCKS, "ball-guide"), "A", "method=elastic");
    share(stack);
    stack.set("Bearing", "catalogueFriction=0.007");
    assertFalse(unused(stack).contains("Bearing.catalogueFriction"));
    assertTrue(unused(stack.set("A", "method=elastic")).contains("Bearing.catalogueFriction"));
  }

  @Test
  void variantsGiveASharedBearingTheTemperatureOfEachAxis() {
    Stack stack =
        new Stack()
            .add("A", new Rig(Layout.OPPOSED_PADS, "recessed-pad"), "", "temperature=20 degC")
            .add("B", new Rig(Layout.OPPOSED_PADS, "recessed-pad"), "A", "temperature=40 degC");
    share(stack);
    stack.set("Bearing", "viscosity=", "lubricant=iso-vg-46");
    assertEquals(List.of(), stack.told("invalid-input"));
    Engine engine = new Engine(Fixtures.CATALOGUE);
    Variants variants =
        new Variants(
            engine, stack.assembly, List.of(Slot.at(stack.assembly, "B.temperature")), false);
    Solution varied = variants.solve(List.of("30 degC"));
    Solution stored = variants.solve(List.of("40 degC"));
    assertEquals(values(stack.solution()), values(stored));
    assertEquals(values(stack.set("B", "temperature=30 degC").solution()), values(varied));
    assertNotEquals(values(stored).get(1), values(varied).get(1));
    assertEquals(values(stored).get(0), values(varied).get(0));
  }

  /** Puts the bearings of the first axis under the second too. */
  private static void share(Stack stack) {
    List<Bearing> bearings = stack.assembly.getBearings();
    int count = bearings.size() / 2;
    stack
        .axis("B")
        .getMounts()
        .forEach(
            mount -> mount.setBearing(bearings.get(bearings.indexOf(mount.getBearing()) - count)));
    bearings.subList(count, bearings.size()).clear();
  }

  private static List<Object> values(Solution solution) {
    return solution.axes().stream().<Object>map(axis -> axis.whole().results().values()).toList();
  }
}
