package org.waybench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.waybench.Fixtures;
import org.waybench.engine.Engine;
import org.waybench.engine.Inputs;
import org.waybench.engine.axis.Cycles;
import org.waybench.engine.edit.ExampleMotion;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Carriage;
import org.waybench.model.Element;
import org.waybench.model.Requirement;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.ExampleValues;
import org.waybench.model.edit.Parameters;
import org.waybench.model.edit.Slot;
import org.waybench.model.io.Document;

/** Scripts build and take apart designs with add, remove and axis. */
class AddAndRemoveTest {
  private static final Map<String, String> KINDS =
      Map.of(
          "Bearing",
          "bearing",
          "LoadCase",
          "case",
          "Carriage",
          "axis",
          "Mount",
          "mount",
          "Mass",
          "mass",
          "Force",
          "force",
          "Phase",
          "phase",
          "Screw",
          "screw",
          "Requirement",
          "requirement");
  private static final String RAILS = "two-rails-four-blocks ball-guide ";

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void nameTheFile() {
    file = folder.resolve("x.way");
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> all = Files.list(Fixtures.ROOT.resolve("examples"))) {
      return all.filter(each -> each.toString().endsWith(".way")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleRebuiltFromNothingGivesTheSameResults(Path example) throws IOException {
    Map<Element, String> ids = new HashMap<>();
    Assembly original = Fixtures.CATALOGUE.read(example).assembly();
    List<Element> elements = Elements.all(original);
    // A requirement on a machine's result is refused until the machine has all its axes.
    elements.sort(Comparator.comparing(Requirement.class::isInstance));
    for (Element element : elements) {
      String kind = KINDS.get(element.eClass().getName());
      if (kind == null) {
        continue;
      }
      List<String> words = new ArrayList<>(List.of("add", file.toString(), kind));
      if (element instanceof Bearing bearing) {
        words.add("type=" + new Engine(Fixtures.CATALOGUE).type(bearing).id());
      }
      String reference =
          Map.of("requirement", "subject=", "axis", "carriedBy=").getOrDefault(kind, "bearing=");
      Axes.around(element)
          .filter(axis -> axis != element)
          .ifPresent(axis -> words.add("in=" + ids.get(axis)));
      element.eCrossReferences().stream()
          .filter(ids::containsKey)
          .forEach(used -> words.add(reference + ids.get(used)));
      Slot.of(element).stream()
          .filter(slot -> !slot.text().isEmpty())
          .forEach(slot -> words.add(slot.parameter().name() + "=" + slot.text()));
      ids.put(element, succeed(Fixtures.run(words.toArray(String[]::new))).out().strip());
      // An axis may come before the one that carries it.
      Axes.of(original).stream()
          .filter(axis -> axis.getCarriedBy() == element && ids.containsKey(axis))
          .forEach(axis -> succeed(run("set " + ids.get(axis) + ".carriedBy=" + ids.get(element))));
    }
    copyTrace(original.getCarriage());
    Assembly named = design();
    // The results of a machine are headed by the design's name.
    named.setName(original.getName());
    Files.write(file, Document.bytes(named));
    assertEquals(results(example), results(file));
  }

  /** A trace is no element: 'cycle --trace' makes it from a recording, which a design lacks. */
  private void copyTrace(Carriage original) throws IOException {
    if (original != null && original.getCycle() != null && original.getCycle().getTrace() != null) {
      Assembly rebuilt = design();
      Cycles.replace(rebuilt.getCarriage(), List.of()).setTrace(original.getCycle().getTrace());
      Files.write(file, Document.bytes(rebuilt));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          add maas mass=1kg                            | Did you mean mass?
          add mass mas=1kg                             | Did you mean mass?
          add mass                                     | a value is missing for: mass
          add mass mass=1kg id=mine                    | id cannot be given
          add mass mass=1kg --example                  | only for a bearing or a case
          add mass mass=1kg in=Table                   | no axis is called "Table"
          add mount bearing=Blok                       | Did you mean Block?
          add mount baering=Block                      | Did you mean bearing?
          add axis carriedBy=Nothing                   | no axis is called
          add bearing                                  | a bearing needs type=
          add bearing type=ball-guide load=1kN         | load belongs to a load case
          add bearing type=polymer-bushing length=9mm  | a value is missing for: diameter
          add bearing type=ball-guide part=nothing     | part:
          add case load=1kN preload=1kN                | preload belongs to the bearing
          add requirement result=lifeTme atLeast=1h    | Did you mean lifeTime?
          add requirement result=lifeTime              | needs atLeast or atMost
          remove Workpiece Block                       | "Block" is still used by "Block 1", "Block 2"
          remove Workpeice                             | Did you mean Workpiece?
          remove milling-ball-guides                   | is the design itself
          remove table-axis                            | Tool deflection: result: nothing here gives
          """)
  void aRefusalSaysWhyAndChangesNothing(String line, String cause) throws IOException {
    Files.copy(Fixtures.example("milling-ball-guides"), file);
    assertRefused(run(line), cause);
    assertEquals(-1, Files.mismatch(file, Fixtures.example("milling-ball-guides")));
  }

  @Test
  void whatIsAddedCanBeRemovedTogetherWithItsMaterials() throws IOException {
    Files.copy(Fixtures.example("iko-two-rails"), file);
    succeed(run("add bearing type=polymer-bushing name=Bush"));
    assertRefused(run("add case load=1kN"), "give bearing=");
    succeed(run("add case name=Slow bearing=Bush load=1kN"));
    assertTrue(Files.readString(file).contains("key=\"moglice\""));
    assertRefused(run("remove Bush"), "still used by \"Slow\"");
    succeed(run("remove Bush Slow"));
    assertEquals(-1, Files.mismatch(file, Fixtures.example("iko-two-rails")));
  }

  @Test
  void aNewCaseNeverClearsAValueOfItsBearing() {
    succeed(run("add bearing type=profiled-slideway"));
    assertRefused(run("add case load=1kN speed=1m/s temperature=40C"), "replaces the viscosity");
  }

  @Test
  void simultaneousAdditionsToANewFileAreAllKept() {
    assertRefused(run("add bearing type=polymer-bushing length=1mm"), "was not written");
    assertFalse(Files.exists(file));
    try (ExecutorService pool = Executors.newFixedThreadPool(6)) {
      Stream.generate(() -> "add bearing type=ball-guide")
          .limit(6)
          .forEach(line -> pool.execute(() -> run(line)));
    }
    assertEquals(6, design().getBearings().stream().map(Bearing::getName).distinct().count());
  }

  @Test
  void aBearingWithItsOwnValuesInheritsNothing() {
    assertRefused(axis(RAILS + "preloadClass=ZB"), "--example");
    assertFalse(Files.exists(file));
    succeed(
        axis(
            "two-shafts polymer-bushing length=600mm bearing.length=60mm diameter=30mm radialClearance=50um shaftLength=1m bushingMaterial=moglice shaftMaterial=steel-c45 allowedWear=0.3mm toolZ=0.1m"));
    Bearing bearing = design().getBearings().getFirst();
    Map<String, String> texts = Parameters.given(bearing.getDesign());
    assertEquals("60 mm", texts.get("length"));
    assertFalse(texts.containsKey("friction"));
    assertEquals(List.of(), ExampleValues.names(bearing));
    assertEquals(List.of(), marks("Axis"));
    assertEquals("300 mm", Slot.at(design(), "Sleeve 1.x").text());
    assertEquals(List.of("y"), marks("Sleeve 1"));
  }

  @Test
  void aFaultOfTheCarriageGetsNoAdviceAboutTheBearing() {
    var refused =
        axis(
            "two-rails-four-blocks linear-spring radialStiffness=1N/um lateralStiffness=1N/um bedSpan=3m");
    assertRefused(refused, "bedSection is missing");
    assertFalse(refused.err().contains("--example"), refused::err);
  }

  @Test
  void whatNobodyChoseForAnAxisIsMarked() {
    succeed(axis(RAILS + "width=400mm preloadClass=ZB method=published Table.z=5mm --example"));
    succeed(run("add requirement name=Life result=lifeTime atLeast=20000h"));
    assertEquals("published", Slot.at(design(), "Ball guide.method").text());
    assertTrue(marks("Ball guide").contains("staticRating"));
    assertFalse(marks("Ball guide").contains("preload"));
    assertEquals(List.of("toolZ"), marks("Axis"));
    assertEquals(List.of("x"), marks("Block 1"));
    assertEquals(List.of("mass", "sizeX", "sizeY", "sizeZ"), marks("Table"));
    assertTrue(run("solve").out().contains("example values: x of 4 mounts"));
  }

  @Test
  void aProposedStrokeMarksOnlyTheDurationOfTheSteadyPhases() {
    Inputs profile = Inputs.of(Cycles.PROFILE, Cycles.PROFILE_EXAMPLE, null);
    assertEquals(
        List.of("", "duration", "", "", "duration", ""),
        ExampleMotion.phases(profile, List.of("stroke", "dwell")).stream()
            .map(phase -> String.join(" ", ExampleValues.names(phase)))
            .toList());
  }

  @Test
  void aControlCharacterInATableIsRefusedWithItsRow() throws IOException {
    succeed(axis(RAILS));
    Path table =
        Files.writeString(folder.resolve("t.csv"), "phase,duration [s]\nCut,1\nRe\u0007st,2\n");
    Fixtures.Run run = Fixtures.run("cycle", file.toString(), "--import", table.toString());
    assertRefused(run, "control character");
    assertRefused(run, "t.csv, row 3");
  }

  private static String results(Path design) {
    return Fixtures.run("solve", design.toString(), "--format", "csv", "--detail")
        .out()
        .replace(design.toString(), "");
  }

  private Assembly design() {
    return Fixtures.CATALOGUE.read(file).assembly();
  }

  private List<String> marks(String name) {
    return ExampleValues.names(Elements.called(design(), name).getFirst());
  }

  private Fixtures.Run axis(String line) {
    List<String> words = new ArrayList<>(List.of("axis", "--save", file.toString()));
    words.addAll(List.of(line.split(" ")));
    return Fixtures.run(words.toArray(String[]::new));
  }

  private Fixtures.Run run(String line) {
    List<String> words = new ArrayList<>(List.of(line.split(" ")));
    words.add(1, file.toString());
    return Fixtures.run(words.toArray(String[]::new));
  }

  private static Fixtures.Run succeed(Fixtures.Run run) {
    assertEquals(0, run.status(), run.err());
    return run;
  }

  private static void assertRefused(Fixtures.Run run, String cause) {
    assertEquals(2, run.status(), run.err());
    assertTrue(run.err().contains(cause), run.err());
  }
}
