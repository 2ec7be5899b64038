package org.waybench.release;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.waybench.Fixtures;

/** The release gate: what worked with a release still works, and gives the same results. */
class ReleaseTest {
  private static final Path RELEASES =
      Fixtures.ROOT.resolve("tests/org.waybench.tests/src/test/resources/release");

  private static final String BREAK =
      "A program written for the release would break. Keep the old form, and add the new one beside it.";

  /** Stores the product as it is, if the environment names a new release. */
  @BeforeAll
  static void store(@TempDir Path folder) throws IOException, ReflectiveOperationException {
    String name = System.getenv("WAYBENCH_STORE_RELEASE");
    if (name == null) {
      return;
    }
    Path release = RELEASES.resolve(name);
    assertFalse(Files.exists(release.resolve("results.txt")), release + " is stored already.");
    Declarations declarations = new Declarations();
    Commands commands = new Commands(release, folder);
    Api.of(Api.classesIn(declarations.packages())).write(release.resolve("api.txt"));
    declarations.facts().write(release.resolve("declarations.txt"));
    commands.names().write(release.resolve("names.txt"));
    commands.results().write(release.resolve("results.txt"));
  }

  static List<Path> releases() throws IOException {
    return Declarations.files(RELEASES);
  }

  @ParameterizedTest
  @MethodSource("releases")
  void keepsTheJavaApi(Path release) throws IOException, ReflectiveOperationException {
    Facts released = Facts.read(release.resolve("api.txt"));
    Facts present =
        Api.of(released.values().keySet().stream().map(Facts.Key::subject).distinct().toList());
    assertNone(BREAK, Gate.breaks(released, present));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void keepsThePackagesExtensionPointsAndModels(Path release) throws IOException {
    assertNone(
        BREAK,
        Gate.breaks(Facts.read(release.resolve("declarations.txt")), new Declarations().facts()));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void keepsTheCommandsAndTheirResults(Path release, @TempDir Path folder) throws IOException {
    Commands commands = new Commands(release, folder);
    Path corrections = release.resolve("corrections");
    assertAll(
        () ->
            assertNone(
                BREAK, Gate.breaks(Facts.read(release.resolve("names.txt")), commands.names())),
        () ->
            assertNone(
                "Results differ from the release. If the released ones were wrong, put these lines into a new file in "
                    + corrections
                    + ", below a first line \"# REASON\". Delete stale lines from the files named.",
                Gate.moves(
                    Facts.read(release.resolve("results.txt")), commands.results(), corrections)));
  }

  private static void assertNone(String advice, List<String> faults) {
    assertTrue(
        faults.isEmpty(), () -> advice + "\n" + String.join("\n", faults) + "\n# End of the list");
  }
}
