package org.waybench.engine.recording;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.waybench.Messages.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Fixtures;

/** The trace has 10 s at 20 mm/s by its speeds, and twice as fast by its positions. */
class TraceCommandTest {
  private Path design;
  private Path trace;

  @BeforeEach
  void write(@TempDir Path folder) throws IOException {
    design = Files.copy(Fixtures.example("milling-ball-guides"), folder.resolve("x.way"));
    trace =
        Files.writeString(
            folder.resolve("run.csv"),
            IntStream.rangeClosed(0, 100)
                .mapToObj(i -> 4 * i + ",20\n")
                .collect(Collectors.joining("", "X,V\n", "")));
  }

  private Fixtures.Run importWith(String speed) {
    return Fixtures.run(
        "cycle",
        design.toString(),
        "--trace",
        trace.toString(),
        "period=100ms",
        "position=1 [mm]",
        speed);
  }

  @Test
  void whatTheImportTellsIsToldAgainWithoutTheRecording() throws IOException {
    Fixtures.Run run = importWith("speed=V [mm/s]");
    assertEquals(0, run.status(), run.err());
    assertMentions(
        run.err(),
        "101 samples over 10 s",
        "travel of 200 mm",
        "fitting a line",
        "trace-inconsistent");
    Files.delete(trace);
    assertMentions(
        Fixtures.run("solve", design.toString(), "--format", "json").out(),
        "trace-inconsistent",
        "by its positions 400 mm");
  }

  @Test
  void aPhaseBesideATraceIsRefused() throws IOException {
    importWith("speed=V [mm/s]");
    String before = Files.readString(design);
    Fixtures.Run run = Fixtures.run("add", design.toString(), "phase", "duration=1s");
    assertEquals(2, run.status());
    assertMentions(run.err(), "is a recorded trace");
    assertEquals(before, Files.readString(design));
  }

  @Test
  void aRefusedTraceLeavesTheDesign() throws IOException {
    String before = Files.readString(design);
    Fixtures.Run run = importWith("speed=V");
    assertEquals(2, run.status());
    assertMentions(run.err(), "run.csv", "has no unit");
    assertEquals(
        2,
        Fixtures.run(
                "cycle",
                design.toString(),
                "--trace",
                trace.toString(),
                "--import",
                trace.toString())
            .status());
    assertEquals(before, Files.readString(design));
  }
}
