package org.waybench.type.way.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.Fixtures;
import org.waybench.core.InputException;
import org.waybench.engine.Engine;
import org.waybench.engine.Inputs;
import org.waybench.engine.Outlines;
import org.waybench.engine.Solution;
import org.waybench.engine.axis.Layout;
import org.waybench.model.Assembly;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Slot;

/** The gib of a dovetail, against the statics of a wedge. The table weighs next to nothing. */
class DovetailTest {
  private static final double SIN = Math.sin(Math.toRadians(55));
  private static final double COS = Math.cos(Math.toRadians(55));
  private static final double AREA = 0.12 * 0.04;

  /** Of one pad with 2 mm of a liner of 1 GPa, in N/m. */
  private static final double RATE = AREA * 1e9 / 0.002;

  private static final int FLAT = 0;
  private static final int FLANK = 4;

  private final Assembly design = Elements.newAssembly("Design");

  DovetailTest() {
    Inputs size =
        Inputs.of(Layout.SIZE, Map.of("mass", "1 g"), Fixtures.CATALOGUE.libraries()::get);
    Layout.DOVETAIL.build(design, Ways.type(), size);
    design.getBearings().getFirst().setName("Way");
  }

  @ParameterizedTest
  @ValueSource(ints = {45, 55, 60})
  void eachFlankTakesThePreloadAtAnyAngle(int angle) {
    for (int i = 0; i < 4; i++) {
      design
          .getCarriage()
          .getMounts()
          .get(FLANK + i)
          .setAngle((i < 2 ? 180 - angle : 180 + angle) + "°");
    }
    Solution solution = solve("Way.preload=2 kN");
    assertNear(2000, force(solution, FLANK), 1e-5);
    assertNear(2000 * Math.cos(Math.toRadians(angle)), force(solution, FLAT), 1e-5);
    assertFalse(has(solution, "no-gib") || has(solution, "lift-off"));
  }

  @Test
  void itIsStiffAcross() {
    line();
    // A force through the point where the flanks' normals meet does not roll the carriage.
    Solution solution = solve("Axis.toolZ=" + (0.4 / 12 + 0.14 * COS / SIN) + " m");
    assertNear(
        4 * RATE * SIN * SIN,
        solution.axes().getFirst().phases().getFirst().outcome().results().si("stiffnessY"),
        1e-4);
  }

  @Test
  void aWarmLinerTightensIt() {
    line();
    Solution solution = solve("Axis.temperature=30 °C");
    assertNear(1000 + wedged((1 + COS) * 0.002 * 39e-6 * 10), force(solution, FLANK), 1e-5);
    assertTrue(has(solution, "preload-drift"));
  }

  @Test
  void aBedThatGrowsMoreTightensIt() {
    line();
    Solution solution =
        solve(
            "Axis.temperature=30 °C",
            "Way.linerExpansion=11 µm/(m K)",
            "Axis.bedExpansion=13 µm/(m K)");
    double closure = 1e-6 * 10 * (0.14 * SIN - 0.4 / 12 * COS);
    assertNear(1000 + wedged(closure), force(solution, FLANK), 1e-4);
  }

  @Test
  void warmthTakesUpTheClearanceFirst() {
    line();
    assertEquals(0, force(solve("Way.preload=", "Way.clearance=2 µm"), FLANK), 0.01);
    double closure = (1 + COS) * 0.002 * 39e-6 * 20 - 2e-6 / 2;
    assertNear(wedged(closure), force(solve("Axis.temperature=40 °C"), FLANK), 1e-5);
  }

  @Test
  void theWorkingPreloadIsTheForceOnTheFlanks() {
    Solution solution = solve("Way.linerThickness=2 mm", "Axis.temperature=40 °C");
    Inputs inputs =
        Ways.inputs(
            "keeper=dovetail padLength=120mm padSets=1 linerThickness=2mm temperature=40°C");
    assertNear(force(solution, FLANK), WayReader.read(inputs, Dovetail.USUAL).preload(), 1e-5);
  }

  @Test
  void oneWithNoGibIsToldHowToAddIt() {
    assertTrue(has(solve("Way.keeper=none", "Way.preload=", "Table.mass=200 kg"), "no-gib"));
  }

  @Test
  void itsPageHasASketch() {
    var sketches = Outlines.of(new Engine(Fixtures.CATALOGUE), design.getBearings().getFirst());
    assertTrue(sketches.getFirst().title().contains("dovetail"));
  }

  @Test
  void refusesWhatIsNoDovetail() {
    Solution solution = solve("Flank 5.angle=120°");
    assertTrue(
        solution.findings().stream()
            .anyMatch(each -> each.finding().message().contains("form no dovetail")));
    assertThrows(InputException.class, () -> WayReader.read(Ways.inputs("keeper=dovetail")));
  }

  /** The force on a flank that closes by this much, in series with its flat. */
  private static double wedged(double closure) {
    return RATE * closure / (1 + COS * COS);
  }

  private void line() {
    solve("Way.padMaterial=", "Way.linerModulus=1 GPa", "Way.linerThickness=2 mm");
  }

  private Solution solve(String... changes) {
    Fixtures.texts(changes).forEach((path, text) -> Slot.at(design, path).set(text));
    return new Engine(Fixtures.CATALOGUE).solve(design);
  }

  private static double force(Solution solution, int mount) {
    return AREA * solution.axes().getFirst().bearings().get(mount).results().si("contactPressure");
  }

  private static boolean has(Solution solution, String code) {
    return solution.findings().stream().anyMatch(each -> each.finding().code().equals(code));
  }
}
