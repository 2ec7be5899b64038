package org.waybench.studies;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.Blocks;
import org.waybench.Fixtures;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.core.results.Value;
import org.waybench.core.results.Verdict;
import org.waybench.engine.Engine;
import org.waybench.model.Assembly;
import org.waybench.model.Optimization;
import org.waybench.model.Study;
import org.waybench.model.Sweep;
import org.waybench.model.Variable;
import org.waybench.model.edit.Slot;
import org.waybench.model.io.Document;
import org.waybench.studies.result.Progress;
import org.waybench.studies.result.StudyResult;

/** What holds for every kind of study, on every type and on an axis. */
class StudiesTest {
  private static final Engine ENGINE = new Engine(Fixtures.CATALOGUE);
  private static final Studies STUDIES = new Studies(ENGINE);

  private static Assembly example(String name) {
    return Fixtures.CATALOGUE.read(Fixtures.example(name)).assembly();
  }

  private static String everything(StudyResult result) {
    StringBuilder text = new StringBuilder();
    text.append(List.of(result.summary(), result.findings(), result.tables(), result.edits()));
    result.points().rows().forEach(text::append);
    return text.toString();
  }

  /**
   * A new study of each kind runs as it is, and a point of a sweep is what the edited design gives.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "briquette-press",
        "grinder-table-pad",
        "lined-table",
        "packer-slide",
        "ball-guide-block",
        "milling-ball-guides",
        "thk-horizontal"
      })
  void newStudiesRunOnAnyNumberOfThreads(String name) {
    Assembly design = example(name);
    Sweep sweep = STUDIES.addSweep(design, "S");
    STUDIES.addOptimization(design, "O");
    STUDIES.addTolerance(design, "T").setSamples("20");
    byte[] before = Document.bytes(design);
    for (Study study : design.getStudies()) {
      StudyResult result = STUDIES.run(study, Progress.NONE, 1);
      assertNotEquals(Verdict.INVALID, result.verdict(), result.findings()::toString);
      assertFalse(result.plots().isEmpty(), study.getName());
      assertEquals(everything(result), everything(STUDIES.run(study, Progress.NONE, 5)));
    }
    assertArrayEquals(before, Document.bytes(design));

    Variable variable = Studies.variables(sweep).getFirst();
    List<Value> last = STUDIES.run(sweep, Progress.NONE).points().rows().getLast().cells();
    Slot.find(variable.getSubject(), variable.getParameter()).orElseThrow().set(variable.getTo());
    Results solved =
        ENGINE.solve(design).outcome(sweep.getSubject().getId()).orElseThrow().results();
    List<Value> results =
        last.stream()
            .skip(1)
            .filter(cell -> solved.find(cell.output().name()).isPresent())
            .toList();
    assertTrue(results.size() >= 2);
    results.forEach(cell -> assertEquals(solved.value(cell.output()), cell));
  }

  @Test
  void aSearchInSeveralParametersDoesNotDependOnTheThreads() {
    Assembly design = example("holmdahl-figures");
    Optimization study = STUDIES.addOptimization(design, "O");
    study.setObjective("frictionCoefficient");
    study.setGoal("minimize");
    List.of("landLength", "sections", "grooves")
        .forEach(name -> Studies.addVariable(study, Slot.at(design, name)));
    StudyResult result = STUDIES.run(study, Progress.NONE, 1);
    assertEquals(4, result.edits().size(), result.findings()::toString);
    assertEquals(everything(result), everything(STUDIES.run(study, Progress.NONE, 7)));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void cancellingStopsAfterTheSolvesUnderWay(int index) {
    Study study = example("press-studies").getStudies().get(index);
    AtomicInteger solves = new AtomicInteger();
    Progress progress =
        new Progress() {
          @Override
          public void worked(int done, int total) {
            assertEquals(solves.incrementAndGet(), done);
            assertTrue(done <= total);
          }

          @Override
          public boolean isCancelled() {
            return solves.get() >= 10;
          }
        };
    assertThrows(CancellationException.class, () -> STUDIES.run(study, progress, 3));
    assertTrue(solves.get() >= 10 && solves.get() <= 12, solves::toString);
  }

  /** The pressure is 4 kN / (width × length), and may be 5 MPa. */
  @Test
  void aMapMarksWhereTheDesignFails() {
    Assembly design = Blocks.read(Blocks.TEXT).assembly();
    Sweep sweep = STUDIES.addSweep(design.getCases().getLast(), "S");
    Studies.aim(sweep.getVariables().getFirst(), Slot.at(design, "width"));
    Studies.addVariable(sweep, Slot.at(design, "length"));
    Plot.Field map = (Plot.Field) STUDIES.run(sweep, Progress.NONE).plots().getFirst();
    for (int i = 0; i < 21; i++) {
      for (int j = 0; j < 21; j++) {
        double pressure = 4e3 / (15e-3 + 0.5e-3 * i) / (37.5e-3 + 1.25e-3 * j);
        Fixtures.assertNear(pressure, map.values()[i][j], 1e-12);
        assertTrue(Math.abs(pressure - 5e6) < 1 || map.fails(i, j) == pressure > 5e6);
      }
    }
  }

  @Test
  void theShippedStudiesOfThePressAndTheAxisPass() {
    for (String name : List.of("press-studies", "milling-studies")) {
      for (Study study : example(name).getStudies()) {
        Slot.find(study, "samples").ifPresent(slot -> slot.set("20"));
        Studies.variables(study)
            .forEach(each -> Slot.find(each, "steps").ifPresent(slot -> slot.set("3")));
        StudyResult result = STUDIES.run(study, Progress.NONE);
        assertEquals(0, result.verdict().exitStatus(), result.findings()::toString);
      }
    }
  }
}
