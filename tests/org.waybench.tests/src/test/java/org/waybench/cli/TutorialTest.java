package org.waybench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Fixtures;
import org.waybench.Fixtures.Run;
import org.waybench.model.Assembly;
import org.waybench.model.Phase;
import org.waybench.model.Requirement;
import org.waybench.model.WayFactory;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Slot;
import org.waybench.model.io.Document;

/** Takes the inputs from docs/tutorial.md, and requires the figures that it prints. */
class TutorialTest {
  @TempDir Path folder;
  private String tutorial;

  @BeforeEach
  void read() throws IOException {
    tutorial = Files.readString(Fixtures.ROOT.resolve("docs/tutorial.md"));
  }

  @Test
  void theStepsGiveThePrintedFigures() throws IOException {
    Path file = folder.resolve("axis.way");
    enterTheWizardsValues(file);
    List<String> deflections = figures("deflects by # µm instead of # µm");
    JsonObject first = results(file, 1);
    assertPrinted(figures("The design fails: its life is # h").getFirst(), first, "lifeTime", 3600);
    assertPrinted(deflections.get(1), first, "toolDeflection", 1e-6);

    succeed(
        "set", file.toString(), "preloadClass=" + word("type `(\\w+)` into \\*\\*Preload class"));
    JsonObject second = results(file, 0);
    assertPrinted(figures("The design passes, with # h").getFirst(), second, "lifeTime", 3600);
    assertPrinted(deflections.getFirst(), second, "toolDeflection", 1e-6);
  }

  @Test
  void theCommandsWriteAReport() throws IOException {
    for (String line : tutorial.lines().filter(each -> each.startsWith("    waybench ")).toList()) {
      succeed(
          Pattern.compile("\"[^\"]*\"|\\S+")
              .matcher(line)
              .results()
              .skip(1)
              .map(word -> word.group().replace("\"", ""))
              .map(word -> word.startsWith("axis.") ? folder.resolve(word).toString() : word)
              .toArray(String[]::new));
    }
    assertTrue(Files.size(folder.resolve("axis.pdf")) > 0);
  }

  /** As the wizard does, this puts the force on every outward phase. */
  private void enterTheWizardsValues(Path file) throws IOException {
    String path = file.toString();
    List<String> size = figures("; spacings # and # mm; # kg");
    succeed(
        "axis",
        "two-rails-four-blocks",
        "profile-rail",
        "part=" + word("Two rails, four blocks; profile rail; part `(\\w+)`"),
        "preloadClass=" + word("`, preload class (\\w+);"),
        "length=" + size.get(0) + "mm",
        "width=" + size.get(1) + "mm",
        "mass=" + size.get(2) + "kg",
        "--save",
        path);
    List<String> motion = figures("Stroke # mm, speed # m/s, acceleration # m/s²");
    succeed(
        "cycle",
        path,
        "stroke=" + motion.get(0) + "mm",
        "speed=" + motion.get(1) + "m/s",
        "acceleration=" + motion.get(2) + "m/s2");
    Assembly assembly = Fixtures.CATALOGUE.read(file).assembly();
    List<String> force = figures("tool force #, # and # N");
    for (Phase phase : assembly.getCarriage().getCycle().getPhases()) {
      for (int i = 0; i < 3 && phase.getName().startsWith("Out"); i++) {
        Slot.find(phase, "force" + "XYZ".charAt(i)).orElseThrow().set(force.get(i) + " N");
      }
    }
    List<String> limits = figures("Life # h, tool deflection # µm");
    require(assembly, "lifeTime", "atLeast", limits.get(0) + " h");
    require(assembly, "toolDeflection", "atMost", limits.get(1) + " µm");
    Files.write(file, Document.bytes(assembly));
  }

  private static void require(Assembly assembly, String result, String side, String limit) {
    Requirement requirement = Elements.named(WayFactory.eINSTANCE.createRequirement(), result);
    requirement.setResult(result);
    requirement.setSubject(assembly.getCarriage());
    Slot.find(requirement, side).orElseThrow().set(limit);
    assembly.getRequirements().add(requirement);
  }

  /** The numbers that the tutorial has where the phrase has a #. */
  private List<String> figures(String phrase) {
    Matcher match =
        Pattern.compile(phrase.replace("#", "(−?[\\d.]+)").replace(" ", "\\s+")).matcher(tutorial);
    assertTrue(match.find(), "The tutorial does not say: " + phrase);
    return IntStream.rangeClosed(1, match.groupCount())
        .mapToObj(i -> match.group(i).replace('−', '-'))
        .toList();
  }

  /** What the tutorial has where the phrase has its group. */
  private String word(String phrase) {
    Matcher match = Pattern.compile(phrase.replace(" ", "\\s+")).matcher(tutorial);
    assertTrue(match.find(), "The tutorial does not say: " + phrase);
    return match.group(1);
  }

  private static JsonObject results(Path file, int status) {
    Run run = Fixtures.run("solve", file.toString(), "--format", "json");
    assertEquals(status, run.status(), run.err());
    JsonObject design = JsonParser.parseString(run.out()).getAsJsonArray().get(0).getAsJsonObject();
    return design.getAsJsonArray("cases").get(0).getAsJsonObject().getAsJsonObject("results");
  }

  private static void assertPrinted(String figure, JsonObject results, String name, double unit) {
    BigDecimal printed = new BigDecimal(figure);
    double value = results.getAsJsonObject(name).get("value").getAsDouble() / unit;
    assertEquals(printed.doubleValue(), value, printed.ulp().doubleValue() / 2, name);
  }

  private static void succeed(String... arguments) {
    Run run = Fixtures.run(arguments);
    assertEquals(0, run.status(), run::toString);
  }
}
