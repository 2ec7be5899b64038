package org.waybench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.Fixtures;
import org.waybench.core.InputException;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.ExampleValues;
import org.waybench.model.edit.Pasting;
import org.waybench.model.edit.Slot;

/** Scripts and the clipboard build, change and take apart machines. */
class SeveralAxesTest {
  private static final String RAILS = " layout=two-rails-four-blocks";

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void stackYOnX() {
    file = folder.resolve("x.way");
    succeed("add FILE axis name=X type=linear-spring" + RAILS);
    succeed("add FILE axis name=Y carriedBy=X direction=y originZ=0.2m Table.mass=50kg" + RAILS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          add FILE mass mass=1kg                                | Give in= with one of "X", "Y"
          add FILE force in=Z                                   | The design has "X", "Y"
          cycle FILE stroke=1m speed=1m/s acceleration=1m/s2    | Give in= with one of "X", "Y"
          structure FILE                                        | Give in= with one of "X", "Y"
          set FILE X.carriedBy=Y                                | would carry each other in a cycle
          set FILE Y.carriedBy=Y                                | cannot carry itself
          set FILE Y.carriedBy=Table                            | no axis is called
          set FILE carriedBy=X                                  | AXIS.carriedBy
          set FILE Table.mass=1kg                               | X.Table.mass, Y.Table.mass
          remove FILE Table                                     | X.Table, Y.Table
          remove FILE X                                         | "X" is still used by "Y"
          add FILE axis length=1m                               | needs layout=
          add FILE axis layout=box-way                          | cannot be built on linear-spring
          add FILE axis layout=one-rail-two-blocks drag=1N      | belongs to the bearing
          add FILE axis layout=one-rail-two-blocks carriedBy=X  | can carry only one
          """)
  void aWrongCommandChangesNothing(String command, String message) throws IOException {
    String before = Files.readString(file);
    var run = run(command);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(message), run.err());
    assertEquals(before, Files.readString(file));
  }

  @Test
  void partsAndValuesGoToTheNamedAxis() {
    succeed("add FILE mass in=Y name=Vice mass=5kg");
    succeed("cycle FILE in=Y stroke=0.1m speed=0.1m/s acceleration=1m/s2");
    succeed("set FILE X.Table.mass=300kg");
    Assembly design = design();
    assertEquals(List.of("300 kg"), masses(design, "X"));
    assertEquals(List.of("50 kg", "5 kg"), masses(design, "Y"));
    assertEquals(0, Axes.called(design, "X").getCycle().getPhases().size());
    assertEquals(6, Axes.called(design, "Y").getCycle().getPhases().size());
  }

  /** A block without preload is the stiffer the more it carries, wherever the mass is entered. */
  @Test
  void exportedSpringsBearTheCarriedAxis() throws IOException {
    List<Double> springs = new ArrayList<>();
    for (boolean stacked : List.of(true, false)) {
      file = folder.resolve(stacked + ".way");
      succeed(
          "add FILE axis name=X type=profile-rail part=hiwin-hgh35ca mass="
              + (stacked ? "100kg" : "900kg")
              + RAILS);
      if (stacked) {
        succeed("add FILE axis name=Y carriedBy=X direction=y mass=800kg" + RAILS);
      }
      Path table = folder.resolve(stacked + ".csv");
      assertEquals(
          0,
          Fixtures.run("export", file.toString(), "in=X", "--springs", table.toString()).status());
      List<String> lines = Files.readAllLines(table);
      int column = lines.getFirst().split("radial", -1)[0].split(",", -1).length - 1;
      springs.add(Double.valueOf(lines.get(1).split(",")[column]));
    }
    Fixtures.assertNear(springs.getLast(), springs.getFirst(), 1e-6);
  }

  @Test
  void theStackIsTurnedOverInOneEdit() {
    succeed("set FILE X.carriedBy=Y Y.carriedBy=");
    Assembly design = design();
    assertSame(Axes.called(design, "Y"), design.getCarriage().getCarriedBy());
    assertNull(Axes.called(design, "Y").getCarriedBy());
  }

  @Test
  void theNextAxisBecomesTheFirstAndKeepsTheGravity() {
    succeed("set FILE X.gravity=9.8m/s2 Y.carriedBy= X.carries=workpiece");
    succeed("remove FILE X");
    assertEquals("Y", design().getCarriage().getName());
    assertTrue(design().getCarriage().getGravity().startsWith("9.8 "));
    assertEquals(List.of(), design().getFurtherAxes());
  }

  @Test
  void oneAxisIsWrittenInTheFirstFormatAgain() throws IOException {
    Files.copy(Fixtures.example("milling-ball-guides"), file, StandardCopyOption.REPLACE_EXISTING);
    String before = Files.readString(file);
    succeed("add FILE axis name=Y");
    assertEquals("2", design().getFormatVersion());
    succeed("remove FILE Y");
    assertEquals(before, Files.readString(file));
  }

  @Test
  void aCarrierThatIsNotInTheFileIsAnError() throws IOException {
    Files.writeString(
        file, Files.readString(file).replaceFirst("carriedBy=\"[^\"]*", "carriedBy=\"gone"));
    var run = run("solve FILE");
    assertEquals(2, run.status());
    assertTrue((run.out() + run.err()).contains("no Carriage in this file has the id"));
  }

  @Test
  void aPastedPartGoesToTheSelectedAxisAndAnAxisToItsCarrier() {
    Assembly design = design();
    Carriage y = Axes.called(design, "Y");
    var table = design.getCarriage().getMasses().getFirst();
    assertSame(y, Pasting.paste(table, y.getMounts().getFirst()).eContainer());
    assertThrows(InputException.class, () -> Pasting.paste(table, design));
    assertThrows(InputException.class, () -> Pasting.paste(y, Elements.newAssembly("Empty")));
    Assembly other = Elements.newAssembly("Other");
    var carrier = Pasting.paste(design.getCarriage(), other);
    assertSame(carrier, ((Carriage) Pasting.paste(y, other)).getCarriedBy());
  }

  @ParameterizedTest
  @CsvSource({"cross-table, sliding-way, 2", "gantry, linear-spring, 3"})
  void aTemplateSolvesAndMarksWhatNobodyChose(String template, String type, int axes) {
    file = folder.resolve("machine.way");
    succeed("axis " + template + " " + type + " strokeY=0.5m X.driveStiffness=300N/um --save FILE");
    succeed("solve FILE");
    Assembly design = design();
    assertEquals(axes, Axes.of(design).size());
    assertEquals("-250 mm", Slot.at(design, "Y.startPosition").text());
    assertEquals(
        List.of(true, false, false, true),
        List.of("X.startPosition", "Y.startPosition", "X.driveStiffness", "Y.originZ").stream()
            .map(path -> ExampleValues.isMarked(Slot.at(design, path)))
            .toList());
  }

  private static List<String> masses(Assembly design, String axis) {
    return Axes.called(design, axis).getMasses().stream().map(each -> each.getMass()).toList();
  }

  private Assembly design() {
    return Fixtures.CATALOGUE.read(file).whole().assembly();
  }

  private void succeed(String command) {
    var run = run(command);
    assertEquals(0, run.status(), run.err());
  }

  private Fixtures.Run run(String command) {
    List<String> words = new ArrayList<>(List.of(command.split(" ")));
    words.replaceAll(word -> word.equals("FILE") ? file.toString() : word);
    return Fixtures.run(words.toArray(String[]::new));
  }
}
