package org.waybench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.Fixtures;

/** The table on four springs moves along z as one mass: 1 / (k − m ω² + i c ω). */
class ResponseCommandTest {
  private static final double K = 4 * 500e6;
  private static final double C = 4 * 5e3;
  private static final double M = 400;
  private static final double ZETA = C / (2 * Math.sqrt(K * M));

  @TempDir static Path folder;
  private static Path springs;

  @BeforeAll
  static void writeTheDesign() {
    springs = folder.resolve("springs.way");
    String axis =
        "axis two-rails-four-blocks linear-spring radialStiffness=500N/um lateralStiffness=300N/um mass=400kg";
    Stream<String> more =
        Stream.of("radialDamping=5 N s/mm", "lateralDamping=2 N s/mm", "--save", "" + springs);
    Fixtures.Run run =
        Fixtures.run(Stream.concat(Stream.of(axis.split(" ")), more).toArray(String[]::new));
    assertEquals(0, run.status(), run.err());
  }

  @Test
  void theCsvHoldsTheClosedFormAndWithholdsTheRigidDrive() {
    Fixtures.Run run = run(springs, "--format csv --from 0Hz --to 1kHz --count 11");
    assertEquals(
        "frequency [Hz],magnitudeYY [m/N],phaseYY [rad],magnitudeZZ [m/N],phaseZZ [rad],magnitudeYZ [m/N],phaseYZ [rad]",
        run.out().lines().findFirst().orElseThrow());
    assertTrue(run.err().contains("control loop is not modelled"), run.err());
    assertTrue(run.err().contains("along x is withheld"), run.err());
    List<double[]> rows = rows(run);
    assertEquals(11, rows.size());
    for (int i = 0; i < rows.size(); i++) {
      double omega = 2 * Math.PI * 100 * i;
      double real = K - M * omega * omega;
      assertEquals(100.0 * i, rows.get(i)[0], 1e-9);
      assertNear(1 / Math.hypot(real, C * omega), rows.get(i)[3], 1e-8);
      assertEquals(-Math.atan2(C * omega, real), rows.get(i)[4], 1e-8);
      assertEquals(0, rows.get(i)[5]);
    }
  }

  @Test
  void theDefaultFrequenciesHoldThePeak() {
    double highest =
        rows(run(springs, "--format csv")).stream().mapToDouble(row -> row[3]).max().orElseThrow();
    assertNear(1 / (2 * K * ZETA * Math.sqrt(1 - ZETA * ZETA)), highest, 1e-8);
  }

  @Test
  void theJsonAndTheTextNameTheModes() {
    JsonObject bounce =
        JsonParser.parseString(run(springs, "--format json --count 2").out())
            .getAsJsonObject()
            .getAsJsonArray("modes")
            .asList()
            .stream()
            .map(mode -> mode.getAsJsonObject())
            .filter(mode -> mode.get("name").getAsString().startsWith("bounce"))
            .findFirst()
            .orElseThrow();
    assertNear(Math.sqrt(K / M) / (2 * Math.PI), value(bounce, "frequency"), 1e-8);
    assertNear(ZETA, value(bounce, "dampingRatio"), 1e-8);
    String row = "(?s).*355.9 Hz +1.12 % +bounce.*";
    assertTrue(run(springs, "--count 2").out().matches(row));
    assertTrue(Fixtures.run("solve", springs.toString()).out().matches(row));
  }

  @Test
  void thePlaceAndThePhaseChangeTheResponse() {
    Path table = Fixtures.example("cross-table");
    String grid = "--format csv --from 0Hz --count 2 --to 100Hz ";
    Fixtures.Run middle = run(table, grid + "--at X=0mm --at Y=0mm");
    Fixtures.Run end = run(table, grid + "--at X=250mm --at y=0mm");
    assertTrue(end.err().contains("X at 250 mm, Y at 0 mm"), end.err());
    assertNotEquals(middle.out(), end.out());
    Path ways = Fixtures.example("milling-sliding-ways");
    assertNotEquals(
        rows(run(ways, grid + "--phase Rapid")).getFirst()[3],
        rows(run(ways, grid + "--phase Roughing")).getFirst()[3]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          milling-ball-rails | --at 2m                 | outside the stroke of Table axis
          milling-ball-rails | --at 20                 | --at:
          milling-ball-rails | --at 1mm --at 2mm       | twice
          milling-ball-rails | --at Q=1mm              | no axis is called "Q"
          milling-ball-rails | --from 5kHz             | that rise
          milling-ball-rails | --to 5mm                | --to:
          milling-ball-rails | --count 1               | from 2 to
          milling-ball-rails | --phase Finishing       | "Roughing"
          cross-table        | --at 1mm                | needs the axis
          thk-horizontal     | --count 2               | catalogue method
          ball-guide-block   | --count 2               | needs a design with an axis
          """)
  void aRefusalSaysWhy(String example, String options, String cause) {
    Fixtures.Run run = run(Fixtures.example(example), options);
    assertEquals(2, run.status(), run.err());
    assertTrue(run.err().contains(cause), run.err());
    assertEquals("", run.out());
  }

  private static double value(JsonObject parent, String name) {
    return parent.getAsJsonObject(name).get("value").getAsDouble();
  }

  private static List<double[]> rows(Fixtures.Run run) {
    assertEquals(0, run.status(), run.err());
    return run.out()
        .lines()
        .skip(1)
        .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  private static Fixtures.Run run(Path design, String options) {
    return Fixtures.run(
        Stream.concat(Stream.of("response", design.toString()), Stream.of(options.split(" ")))
            .toArray(String[]::new));
  }
}
