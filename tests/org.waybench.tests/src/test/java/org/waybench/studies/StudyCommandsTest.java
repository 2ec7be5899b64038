package org.waybench.studies;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.Blocks;
import org.waybench.Fixtures;
import org.waybench.engine.Engine;
import org.waybench.model.Assembly;
import org.waybench.model.Study;
import org.waybench.model.Variable;
import org.waybench.model.edit.Elements;
import org.waybench.model.io.Document;
import org.waybench.studies.result.Progress;
import org.waybench.studies.result.StudyResult;

class StudyCommandsTest {
  @TempDir Path folder;

  private Path saved() {
    Path file = Runs.block(folder);
    Runs.study(0, "sweep", file, "width=10..40mm:3:log --subject Work --save Wide");
    Runs.study(0, "sweep", file, "Idle.load=1;2kN --save =Light --results safety");
    Runs.study(0, "optimize", file, "width=1..100mm:3mm --minimize width --save Slim");
    Runs.study(0, "tolerance", file, "width=js13 Work.load=+-5% --samples 20 --save Made");
    return file;
  }

  @Test
  void savedStudiesRunAgainAndRunningChangesNothing() {
    Path file = saved();
    String text = Runs.text(file);
    Runs.Found wide = Runs.study(0, "sweep", file, "--study Wide");
    assertArrayEquals(new double[] {8e6, 4e6, 2e6}, wide.column("pressure"), 1e-6);
    assertEquals(2, wide.result("passing"));
    assertEquals(4e6, wide.cell("greatest", "pressure", "value"), 1e-6);
    assertEquals(30, Runs.study(0, "tolerance", file, "--samples 30").result("samples"));
    assertTrue(Runs.run("optimize", file, "").out().contains("Pad: Width: 20 mm → 18 mm"));
    assertEquals(text, Runs.text(file));
    assertEquals(2, Runs.run("sweep", file, "width=1;2mm --save Slim").status());
    assertEquals(text, Runs.text(file));
  }

  @Test
  void csvHoldsEveryStudyAndNoFormula() {
    List<String> lines = Runs.run("sweep", saved(), "--format csv").out().lines().toList();
    assertEquals(
        "study,point,width [m],pressure [Pa],margin,load [N],safety,verdict,findings",
        lines.getFirst());
    assertEquals("Wide,1,0.01,8000000.0,-0.6,,,fails,Limit", lines.get(1));
    assertEquals("'=Light,2,,,0.2,2000.0,5.0,passes,", lines.getLast());
  }

  @Test
  void oneParameterOfTwoElementsHasTwoNames() {
    Runs.Found found =
        Runs.study(
            0,
            "optimize",
            Runs.block(folder),
            "Idle.load=1;2kN Work.load=4;5;6kN --maximize Work.load");
    assertEquals(5000, found.result("optimum"));
    assertEquals(1000, found.cell("optimum", "Idle.load", "value"));
  }

  @Test
  void theLimitsOfAFineClassKeepTheirDigits() {
    // IT6 is 25 µm for sizes from 120 to 180 mm.
    Path file = Runs.copy(folder, "briquette-press");
    String text = Runs.run("tolerance", file, "diameter=js6 --samples 20").out();
    assertTrue(text.contains("159.9875 mm  160.0125 mm"), text);
  }

  @Test
  void aListedMaterialNeedNotBeEmbedded() {
    Path file = Runs.copy(folder, "press-studies");
    Runs.Found found = Runs.study(0, "sweep", file, "lubricant=iso-vg-150;iso-vg-220");
    assertEquals(2, found.result("passing"));
    assertFalse(found.json().toString().contains("material-not-embedded"));
  }

  @Test
  void aSavedStudyKeepsTheValuesOfItsMaterialsUntilTheyAreUpdated() {
    Path file = Runs.copy(folder, "briquette-press");
    double[] films =
        Runs.study(0, "sweep", file, "lubricant=iso-vg-150;iso-vg-220 --save Oils")
            .column("minFilm");
    // As if the library had held a thinner oil when the study was saved.
    Runs.write(folder, Runs.text(file).replace("\"220 mm", "\"200 mm"));
    Runs.Found kept = Runs.study(0, "sweep", file, "");
    assertEquals(films[0], kept.column("minFilm")[0]);
    assertTrue(kept.column("minFilm")[1] < films[1]);
    kept.assertSays("library-changed", "220");
    assertEquals(0, Fixtures.run("materials", "update", file.toString()).status());
    assertArrayEquals(films, Runs.study(0, "sweep", file, "").column("minFilm"));
  }

  @Test
  void aListMayNameAnUnknownMaterialUntilItIsRun() {
    Path file = Runs.copy(folder, "press-studies");
    assertEquals(0, Runs.run("set", file, "friction-lubricant.values=iso-vg-46;iso-v").status());
    String text = Runs.text(file);
    assertTrue(text.contains("key=\"iso-vg-46\"") && !text.contains("iso-vg-68"), text);
    Fixtures.Run run = Runs.run("optimize", file, "");
    assertTrue(run.status() == 2 && run.err().contains("no library has"), run::err);
  }

  @Test
  void aSweepOfAMountingErrorPassesThroughZero() {
    Path file = Runs.copy(folder, "milling-ball-guides");
    double[] added =
        Runs.study(0, "sweep", file, "spacingError=-5..5um:3 --results addedLoad")
            .column("addedLoad");
    assertEquals(0, added[1]);
    assertTrue(added[0] > 0 && added[2] > 0);
  }

  @Test
  void aSweepFailsOnlyIfEveryPointDoes() {
    Runs.study(1, "sweep", Runs.block(folder), "width=1..5mm")
        .assertSays("nothing-feasible", "every point");
  }

  @Test
  void aConditionOfABearingIsSetInAllItsLoadCases() {
    Runs.Found found = Runs.study(0, "sweep", Runs.block(folder), "load=2;4.5kN");
    assertArrayEquals(new double[] {0.6, 0.1}, found.column("margin"), 1e-12);
    found.assertSays("every-case", "Pad");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sweep | | has no sweep
          sweep | widht=1..2mm | Did you mean
          sweep | width=1..2 | needs a unit
          sweep | width=1..2kN | does not fit
          sweep | width=0..2mm | not allowed
          sweep | width=1...2mm | two dots
          sweep | width=2..2mm | the same
          sweep | width= | from is missing
          sweep | width=1..2mm:1 | steps
          sweep | width=1;2mm:5 | only a range
          sweep | width=1..2mm:1000 length=1..2mm:1000 | 200000 is the most
          sweep | width=1;2mm length=1;2mm pads=1;2 | 2 is the most
          sweep | Work.load=0..1kN:log | above zero
          sweep | Work.load=1;2kN Work.mass=1;2kg | replaced by another
          sweep | Work.load=1;2kN Pad.load=1;2kN | varied twice
          sweep | width=1;2mm --results presure | Did you mean
          sweep | width=1;2mm --subject Limit | must be one load case
          sweep | material=unobtainium | unobtainium
          optimize | width=1..2mm | one objective
          optimize | width=2..1mm --minimize width | must be below
          optimize | width=1..2mm:5mm --minimize width | no multiple
          optimize | width=1..2mm:0 --minimize width | not allowed
          optimize | width=1..2mm:1e-12mm --minimize width | billion
          optimize | pads=1..4:0.5 --minimize pads | whole number
          optimize | material=du;moglice --minimize material | not a number
          tolerance | width=+-30mm | not allowed
          tolerance | width=+-0 | no room
          tolerance | width=5mm | no tolerance
          tolerance | width=+-1mm:gauss | gauss
          tolerance | width=H7/f7 | a fit is for
          tolerance | width=z7 | not covered
          tolerance | Work.load=h7 | is for a size
          tolerance | load=+-5% | no one value
          tolerance | Work.mass=+-5% | no value to deviate
          tolerance | pads=1..2 | only a quantity
          tolerance | width=+-1mm --samples 200001 | samples
          """)
  void badInputIsRefusedAndNotSaved(String command, String arguments, String words) {
    Path file = Runs.block(folder);
    Fixtures.Run run = Runs.run(command, file, arguments == null ? "" : arguments + " --save New");
    assertEquals(new Fixtures.Run(2, "", run.err()), run);
    assertTrue(run.err().contains(words) && !run.err().contains("internal"), run::err);
    assertEquals(Blocks.TEXT, Runs.text(file));
  }

  @Test
  void aStudyThatWouldKeepTooMuchIsRefusedBeforeItRuns() {
    String more =
        IntStream.range(0, 60)
            .mapToObj(i -> "<requirements result='safety' atLeast='1' id='r" + i + "'/>")
            .collect(Collectors.joining());
    Path file = Runs.write(folder, Blocks.with("</way:Assembly>", more + "</way:Assembly>"));
    Fixtures.Run run = Runs.run("tolerance", file, "width=+-1mm --samples 200000");
    assertTrue(run.status() == 2 && run.err().contains("156250 solves are the most"), run::err);
  }

  @Test
  void oneBadStudyDoesNotStopTheOthers() {
    Path file = Runs.write(folder, Runs.text(saved()).replace("from=\"10 mm\"", "from=\"10 kN\""));
    Fixtures.Run run = Runs.run("sweep", file, "");
    assertEquals(2, run.status());
    assertTrue(run.err().matches("(?s).*design.way:\\d+: Wide: width: .*"), run::err);
    assertTrue(run.out().startsWith("=Light"), run::out);
    assertEquals(0, Runs.run("solve", file, "").status());
  }

  @Test
  void setEditsAStudyAndRefusesToBreakIt() {
    Path file = saved();
    assertEquals(0, Runs.run("set", file, "Made.samples=12").status());
    assertEquals(12, Runs.study(0, "tolerance", file, "").result("samples"));
    String variable =
        Blocks.read(Runs.text(file)).assembly().getStudies().getFirst().eContents().stream()
            .map(each -> ((Variable) each).getId())
            .findFirst()
            .orElseThrow();
    assertEquals(2, Runs.run("set", file, variable + ".from=3kN").status());
    Fixtures.Run run = Runs.run("set", file, "Work.mass=400kg");
    assertTrue(
        run.status() == 0 && run.err().contains("Made: load: the design has no value"), run::err);
  }

  @Test
  void deletingAnElementTakesWhatRefersToItAndACopyKeepsItsAim() {
    Assembly design = Blocks.read(Runs.text(saved())).assembly();
    Study copy = (Study) Elements.copy(List.of(design.getStudies().getLast())).getFirst();
    design.getStudies().add(copy);
    assertSame(design.getBearings().getFirst(), Studies.variables(copy).getFirst().getSubject());
    Elements.delete(design.getCases().getLast());
    Assembly read = Fixtures.CATALOGUE.read("again.way", Document.bytes(design)).whole().assembly();
    assertEquals(
        List.of("=Light 1", "Slim 1", "Made 1", "Made 1"),
        read.getStudies().stream()
            .map(each -> each.getName() + " " + Studies.variables(each).size())
            .toList());
    Elements.delete(read.getBearings().getFirst());
    StudyResult result =
        new Studies(new Engine(Fixtures.CATALOGUE))
            .run(read.getStudies().getFirst(), Progress.NONE);
    assertTrue(result.findings().getFirst().message().contains("varies nothing"));
  }
}
