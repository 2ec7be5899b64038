package org.waybench.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Fixtures;
import org.waybench.engine.Engine;
import org.waybench.mechanics.structure.plate.CondensedPlates;

/** Studies, the selection and the export of springs, with a table and a bed that bend. */
class StructureStudiesTest {
  private static final String PLATE = "tableLength=900mm tableWidth=550mm tableThickness=80mm";
  private static final String BEAM =
      "bedSpan=3m bedSection=rectangle bedWidth=450mm bedHeight=200mm";

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void makeAxis() {
    file = folder.resolve("axis.way");
    String axis =
        "axis two-rails-four-blocks profile-rail part=hiwin-hgh35ca preloadClass=ZA length=600mm width=400mm mass=650kg --save";
    assertEquals(0, Fixtures.run((axis + " " + file).split(" ")).status());
  }

  @Test
  void eachPointOfASweepIsTheDesignWithThatValue() {
    run("set", PLATE + " " + BEAM);
    double[] swept =
        Runs.study(0, "sweep", file, "tableThickness=50mm;90mm bedHeight=150mm;250mm")
            .column("stiffnessZ");
    assertEquals(stiffnessWith("tableThickness=50mm bedHeight=150mm"), swept[0], 1);
    assertEquals(stiffnessWith("tableThickness=90mm bedHeight=250mm"), swept[3], 1);
  }

  @Test
  void aSweepShowsTheStiffnessUnaskedOnlyIfAStructureIsElastic() {
    String sweep = "toolZ=100mm;200mm --format csv";
    assertFalse(run("sweep", sweep).out().contains("stiffnessZ"));
    run("set", BEAM);
    assertTrue(run("sweep", sweep).out().contains("stiffnessZ"));
  }

  @Test
  void anOptimizationFindsTheThinnestTableThatIsStiffEnough() {
    run("set", PLATE);
    run("add", "requirement name=Stiffness result=stiffnessZ atLeast=700N/um");
    Runs.Found found =
        Runs.study(0, "optimize", file, "tableThickness=60..90mm:10mm --minimize tableThickness");
    double best = Double.parseDouble(found.edits().getFirst().replace("mm", ""));
    assertTrue(stiffnessWith("tableThickness=" + best + "mm") >= 700e6);
    assertTrue(stiffnessWith("tableThickness=" + (best - 10) + "mm") < 700e6);
  }

  @Test
  void aToleranceStudySeesTheBedAndKeepsTheCondensedTable() {
    run("add", "requirement name=Stiffness result=stiffnessZ atLeast=1N/um");
    double softest = stiffnessWith(PLATE + " " + BEAM + " bedModulus=190GPa");
    long condensed = CondensedPlates.count();
    Runs.Found found = Runs.study(0, "tolerance", file, "bedModulus=190..210GPa --samples 20");
    assertEquals(condensed, CondensedPlates.count());
    assertEquals(softest, found.cell("statistics", "stiffnessZ", "least"), 1);
  }

  @Test
  void theStiffestBlockCannotMakeUpForASoftTable() {
    run("add", "requirement name=Stiffness result=stiffnessZ atLeast=1500N/um");
    String parts = "maker=HIWIN element=ball size=35";
    assertEquals(0, Runs.run("select", file, parts).status());
    run("set", PLATE);
    Fixtures.Run soft = Runs.run("select", file, parts);
    assertEquals(1, soft.status(), soft.out() + soft.err());
  }

  @Test
  void exportedSpringsSayThatTheyLeaveOutTheStructure() {
    run("set", PLATE + " " + BEAM + " startPosition=400mm");
    String notes = run("export", "--springs " + folder.resolve("springs.csv")).err();
    assertTrue(notes.contains("The springs are the bearings alone"), notes);
    assertTrue(notes.contains("hold at the position 400 mm"), notes);
  }

  private double stiffnessWith(String values) {
    run("set", values);
    return new Engine(Fixtures.CATALOGUE)
        .solve(Fixtures.CATALOGUE.read(file).assembly())
        .axis()
        .orElseThrow()
        .whole()
        .results()
        .si("stiffnessZ");
  }

  private Fixtures.Run run(String command, String arguments) {
    Fixtures.Run run = Runs.run(command, file, arguments);
    assertEquals(0, run.status(), run.out() + run.err());
    return run;
  }
}
