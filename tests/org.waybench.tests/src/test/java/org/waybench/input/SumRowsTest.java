package org.waybench.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.waybench.Messages.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.BlockSolver;
import org.waybench.Fixtures;
import org.waybench.Fixtures.Run;

/** A row that sums those above is refused or named in a note, and no row is ever dropped. */
class SumRowsTest {
  private static final String CYCLE =
      "phase,duration [s],speed [m/min],forceY [N]\nRough,12,1,900\nFine,7,3,300\nBack,1.5,-9,\n";

  @TempDir Path folder;
  private Path design;

  @BeforeEach
  void copyDesign() throws IOException {
    design = Files.copy(Fixtures.example("thk-horizontal"), folder.resolve("a.way"));
  }

  private String save(String table) throws IOException {
    return Files.writeString(folder.resolve("t.csv"), table).toString();
  }

  private Run importWith(String rows) throws IOException {
    return Fixtures.run("cycle", design.toString(), "--import", save(CYCLE + rows));
  }

  private int phases() {
    return Fixtures.CATALOGUE.read(design).assembly().getCarriage().getCycle().getPhases().size();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Cycle time,20.5,,",
        "Taktzeit,20.5,,1200",
        "サイクル,20.5,-5,1200",
        "4,20.5,,",
        "Dwell included,20.6,,",
        "Ciclo,20500 ms,,"
      })
  void aClearSumIsRefusedWhateverItsLabel(String row) throws IOException {
    String before = Files.readString(design);
    Run run = importWith(row);
    assertEquals(2, run.status());
    assertMentions(run.err(), "row 5", "row of totals", "duration", "if it is meant");
    assertEquals(before, Files.readString(design));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Dwell,20.5,,",
        "Werkstückwechsel,20.5,0,",
        "Cycle,20.5,0.95,630",
        "Cycle,20.5,,\nMean,6.8,-1.7,600"
      })
  void aDoubtfulSumIsKeptWithANote(String rows) throws IOException {
    Run run = importWith(rows);
    assertEquals(0, run.status(), run.err());
    assertMentions(run.err(), "row 5", "duration is the sum of the rows above");
    assertEquals(3 + rows.lines().count(), phases());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Loading,20,,", "Dwell,20.5,,\nPark,3,2,"})
  void anOrdinaryStandstillNeedsNoNote(String rows) throws IOException {
    assertEquals(new Run(0, "", ""), importWith(rows));
    assertEquals(3 + rows.lines().count(), phases());
  }

  private Run calc(String rows) throws IOException {
    String table = save("case,load [kN]\n" + rows);
    return Fixtures.run("calc", BlockSolver.TYPE, "width=20mm", "length=40mm", "--cases", table);
  }

  @Test
  void aSumOfCasesIsToldButEqualStepsAreNoSum() throws IOException {
    assertMentions(calc("a,1.5\nb,2\nZusammen,3.5").err(), "row 4", "load is the sum");
    assertEquals("", calc("a,1\nb,2\nc,3").err());
  }

  @Test
  void aSumOfMaterialsIsRefusedButAnEntryThatAddsUpIsNot() throws IOException {
    String table =
        "id,category,source,density [kg/m3],poisson\na,solid,x,900,0.3\nb,solid,x,1200,0.4\n";
    String jar = folder.resolve("a.jar").toString();
    Run sum = Fixtures.run("materials", "pack", save(table + "Alle,,,2100,"), "-o", jar);
    assertEquals(2, sum.status());
    assertMentions(sum.err(), "row 4", "row of totals");
    assertEquals(
        0, Fixtures.run("materials", "pack", save(table + "c,solid,x,2100,"), "-o", jar).status());
  }
}
