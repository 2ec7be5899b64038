package org.waybench.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.waybench.Fixtures.assertNear;
import static org.waybench.Messages.assertMentions;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Fixtures;
import org.waybench.Fixtures.Run;
import org.waybench.Install;
import org.waybench.core.results.Plot;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.LoadCase;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Embedding;
import org.waybench.model.io.Document;

/**
 * Follows the authors' guides: builds both samples outside the checkout, and adds them to the
 * unpacked, read-only Linux archive.
 */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
@EnabledIfSystemProperty(named = "waybench.maven", matches = ".+")
class SamplesTest {
  private static final Path BUILT = Fixtures.ROOT.resolve("releng/product/target");
  private static final Path SAMPLES = Fixtures.ROOT.resolve("releng/samples");

  @TempDir static Path folder;
  private static Install install;
  private static Path pivot;
  private static Path materials;

  @BeforeAll
  static void unpackAndBuild() throws IOException {
    install = new Install(folder.resolve("waybench"), folder);
    tool("tar", "-xzf", Install.archive("linux-x86_64.tar.gz").toString());
    tool("chmod", "-R", "a-w", "waybench");
    tool("cp", "-R", SAMPLES.resolve("jewel-pivot").toString(), ".");
    tool(
        System.getProperty("waybench.maven") + "/bin/mvn",
        "-B",
        "-f",
        "jewel-pivot",
        "clean",
        "package",
        "offline=true".equals(System.getProperty("waybench.maven.mode"))
            ? "--offline"
            : "--no-transfer-progress",
        "-Dmaven.repo.local=" + System.getProperty("localRepository"),
        "-Dwaybench.repository=" + BUILT.resolve("repository").toUri());
    pivot = folder.resolve("jewel-pivot/target/com.example.jewelpivot-1.0.0.jar");
    materials = folder.resolve("example-works.jar");
    String table = SAMPLES.resolve("company-materials/example-works.csv").toString();
    succeed("materials", "pack", table, "-o", materials.toString());
  }

  @AfterAll
  static void unlock() {
    tool("chmod", "-R", "u+w", "waybench");
  }

  private static String tool(String... line) {
    return install.tool(line);
  }

  private static String succeed(String... arguments) {
    Run run = install.run(arguments);
    assertEquals(0, run.status(), run.out() + run.err());
    return run.out();
  }

  private static Path add(Path jar, Path to) throws IOException {
    return Files.copy(jar, Files.createDirectories(to).resolve(jar.getFileName()));
  }

  /** The results of each case of a design that solves. */
  private static List<JsonElement> results(String json) {
    JsonObject file = JsonParser.parseString(json).getAsJsonArray().get(0).getAsJsonObject();
    List<JsonElement> results =
        file.getAsJsonArray("cases").asList().stream()
            .map(each -> each.getAsJsonObject().get("results"))
            .toList();
    assertFalse(results.getFirst().getAsJsonObject().isEmpty());
    return results;
  }

  private static String solve(String file) {
    return succeed("solve", file, "--format", "json");
  }

  /** Permissions do not bind root, so the test also looks that nothing was written. */
  private static String listing() {
    return tool("find", "waybench", "-printf", "%p %s %T@\n");
  }

  @Test
  void designsOutliveThePluginsThatTheyUse() throws IOException {
    String untouched = listing();
    Path type = add(pivot, install.user());
    Path library = add(materials, install.shared());
    assertMentions(succeed("plugins"), "com.example.jewelpivot 1.0.0: loaded", "example-works.jar");
    succeed("calc", "jewel-pivot", "--example", "cupMaterial=example-stone", "--save", "pivot.way");
    succeed("calc", "sliding-way", "--example", "padMaterial=example-liner", "--save", "way.way");
    String pivotSolved = solve("pivot.way");
    String waySolved = solve("way.way");
    assertFalse((pivotSolved + waySolved).contains("library-missing"));

    Files.delete(library);
    assertEquals(results(pivotSolved), results(solve("pivot.way")));
    String embedded = solve("way.way");
    assertEquals(results(waySolved), results(embedded));
    assertMentions(embedded, "library-missing", "example-works");

    Files.delete(type);
    assertMentions(succeed("plugins"), "No plug-in");
    Run missing = install.run("solve", "pivot.way");
    assertEquals(2, missing.status());
    assertMentions(missing.err(), "\"jewel-pivot\" is not installed");
    editAndDuplicateWithoutTheType(folder.resolve("pivot.way"));

    add(pivot, install.user());
    JsonElement result = results(pivotSolved).getFirst();
    assertEquals(List.of(result, result), results(solve("pivot.way")));
    Files.delete(type);
    assertEquals(untouched, listing());
  }

  private static void editAndDuplicateWithoutTheType(Path file) throws IOException {
    String before = Files.readString(file);
    assertMentions(before, "<design", "Fictitious");
    Bearing stored = Fixtures.CATALOGUE.read(file).whole().assembly().getBearings().getFirst();
    succeed("set", file.toString(), stored.getId() + ".notes=Checked");
    assertEquals(before, Files.readString(file).replaceFirst("\\s+notes=\"Checked\"", ""));
    assertMentions(Files.readString(file), "Checked");

    Document document = Fixtures.CATALOGUE.read(file).whole();
    Assembly assembly = document.assembly();
    List<org.waybench.model.Element> copies =
        Elements.copy(List.of(assembly.getBearings().getFirst(), assembly.getCases().getFirst()));
    copies.getFirst().setName("Copy");
    assembly.getBearings().add((Bearing) copies.getFirst());
    assembly.getCases().add((LoadCase) copies.getLast());
    Embedding.sync(assembly, Fixtures.CATALOGUE::libraries);
    String after = Files.readString(Files.write(file, document.bytes()));
    for (String tag : List.of("<design", "<conditions")) {
      int start = before.indexOf(tag);
      String content = before.substring(start, before.indexOf("/>", start) + 2);
      assertEquals(2, Pattern.compile(Pattern.quote(content)).matcher(after).results().count());
    }
    assertMentions(
        after, before.substring(before.indexOf("<materials"), before.lastIndexOf("</materials>")));
  }

  /**
   * With E* = 100 GPa and a relative radius of 1 mm, 2/15 N makes a = ∛(3FR / 4E*) = 10 µm. Then p0
   * = 2E* a / πR, δ = a² / R, k = 2E* a, and the torque is the integral of μ p r over the contact.
   */
  @Test
  void aPivotInDropinsMeetsTheClosedForms() throws IOException {
    Path dropins = install.product().resolve("dropins");
    tool("chmod", "u+w", dropins.toString());
    Path jar = add(pivot, dropins);
    tool("chmod", "-R", "a-w", dropins.toString());
    Files.writeString(
        folder.resolve("cases.csv"),
        """
        case,pivotRadius [mm],cupRadius [mm],allowedPressure [MPa]
        cup,0.5,1,1000
        flat,1,,1000
        overloaded,1,,600
        close,0.02,0.0204,1000
        tight,1,1,1000
        """);
    Run run =
        install.run(
            "calc",
            "jewel-pivot",
            "--cases",
            "cases.csv",
            "--format",
            "json",
            "pivotModulus=182GPa",
            "pivotPoisson=0.3",
            "cupModulus=192GPa",
            "cupPoisson=0.2",
            "friction=0.1",
            "load=0.13333333333333N");
    tool("chmod", "u+w", dropins.toString());
    Files.delete(jar);

    JsonArray cases = JsonParser.parseString(run.out()).getAsJsonArray();
    double peak = 2 * 100e9 * 10e-6 / (Math.PI * 1e-3);
    double torque =
        Arrays.stream(Plot.steps(0, 10e-6, 100_001))
            .map(
                r ->
                    0.1
                        * peak
                        * Math.sqrt(Math.max(0, 1 - r * r / 1e-10))
                        * 2
                        * Math.PI
                        * r
                        * r
                        * 1e-10)
            .sum();
    for (int i = 0; i < 2; i++) {
      JsonObject results = cases.get(i).getAsJsonObject().getAsJsonObject("results");
      ToDoubleFunction<String> si =
          name -> results.getAsJsonObject(name).get("value").getAsDouble();
      assertNear(10e-6, si.applyAsDouble("contactRadius"), 1e-9);
      assertNear(peak, si.applyAsDouble("maxPressure"), 1e-9);
      assertNear(0.1e-6, si.applyAsDouble("deflection"), 1e-9);
      assertNear(2e6, si.applyAsDouble("stiffness"), 1e-9);
      assertNear(torque, si.applyAsDouble("frictionTorque"), 1e-6);
      // F = (π p0)³ R² / 6E*²
      assertNear(Math.pow(Math.PI * 1e9, 3) * 1e-6 / 6e22, si.applyAsDouble("allowedLoad"), 1e-9);
      assertEquals("[]", cases.get(i).getAsJsonObject().get("findings").toString());
    }
    assertMentions(cases.get(2).toString(), "\"overload\"");
    assertMentions(cases.get(3).toString(), "large-contact");
    assertMentions(cases.get(4).toString(), "must be larger than the pivot's radius");
  }
}
