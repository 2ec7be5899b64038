package org.waybench.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Fixtures;

/** What the motion of an axis changes in a machine, and what it does not. */
class MachineStrokeTest {
  private static final String SLOPE =
      "straightness=position [mm],leftZ [um],rightZ [um]\n-1000,-10,-10\n1000,10,10";

  private static SpringMachine oneWay(SpringMachine machine) {
    return machine.phase("startSpeed=0.2 m/s", "duration=1 s");
  }

  private static boolean isOpen(SpringMachine machine) {
    machine.solve();
    return machine.solution().findings().stream()
        .anyMatch(each -> each.finding().code().equals("cycle-open"));
  }

  private static SpringMachine lowerMoves() {
    return oneWay(new SpringMachine().axis("X", "")).axis("Y", "X", "direction=y");
  }

  private static SpringMachine workpieceMoves() {
    return oneWay(new SpringMachine().axis("X", "", "carries=workpiece")).axis("Y", "");
  }

  private static double straightnessZ(SpringMachine machine) {
    return machine
        .set("X", SLOPE)
        .solution()
        .axes()
        .getFirst()
        .whole()
        .results()
        .si("straightnessZ");
  }

  @Test
  void anOpenCycleIsToldOnlyWhereThePositionMatters() {
    assertFalse(isOpen(lowerMoves()));
    assertTrue(isOpen(lowerMoves().set("Y", "toolFixedTo=bed")));
    assertTrue(isOpen(lowerMoves().set("X", SLOPE)));
    assertTrue(isOpen(workpieceMoves()));
    assertTrue(isOpen(oneWay(new SpringMachine().axis("X", "").axis("Y", "X", "direction=y"))));
  }

  /** The tool rises by slope times stroke. A workpiece slides within the sloping plane. */
  @Test
  void aSlopeLiftsTheToolButNotTheWorkpieceUnderTheTool() {
    assertEquals(1e-5 * 0.2, straightnessZ(lowerMoves()), 1e-11);
    assertEquals(0, straightnessZ(workpieceMoves()), 1e-11);
  }

  /** At rest the slideways touch, and in motion they float. The axis is entered bare. */
  @Test
  void aFilmThatIsSofterThanTheMapIsTold(@TempDir Path folder) {
    String file = folder.resolve("film.way").toString();
    run(file, "axis two-shafts profiled-slideway --example mass=10kg --save FILE");
    run(file, "add FILE axis name=Y");
    run(
        file,
        "add FILE bearing name=K type=linear-spring radialStiffness=500N/um lateralStiffness=400N/um");
    for (String place : "x=0.2m y=0.1m,x=0.2m y=-0.1m,x=-0.2m y=0.1m,x=-0.2m y=-0.1m".split(",")) {
      run(file, "add FILE mount in=Y bearing=K " + place);
    }
    run(file, "add FILE mass in=Y mass=5kg");
    run(file, "set FILE Y.carriedBy=Axis Y.direction=y Y.originZ=100mm");
    assertFalse(run(file, "solve FILE").contains("softer-in-cycle"));
    run(file, "add FILE phase in=Axis name=Go duration=1s startSpeed=0.1m/s");
    assertTrue(run(file, "solve FILE").contains("[softer-in-cycle]: In Axis: Go"));
  }

  private static String run(String file, String command) {
    String[] words = command.split(" ");
    for (int i = 0; i < words.length; i++) {
      words[i] = words[i].equals("FILE") ? file : words[i];
    }
    Fixtures.Run run = Fixtures.run(words);
    assertEquals(0, run.status(), run.err());
    return run.out();
  }
}
