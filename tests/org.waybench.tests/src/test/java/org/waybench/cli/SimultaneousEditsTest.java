package org.waybench.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Fixtures;
import org.waybench.Fixtures.Run;
import org.waybench.core.UserFiles;

class SimultaneousEditsTest {
  private static final int INCREMENTS = 60;

  @TempDir Path folder;

  /** A process that counts up in a file. It says when it is ready, and waits to be let go. */
  public static final class Counter {
    public static void main(String[] arguments) throws IOException {
      Path file = Path.of(arguments[0]);
      System.out.println();
      System.in.read();
      for (int done = 0; done < INCREMENTS; ) {
        byte[] before = UserFiles.read(file);
        String next =
            String.valueOf(Integer.parseInt(new String(before, StandardCharsets.UTF_8)) + 1);
        done += UserFiles.replace(file, before, next.getBytes(StandardCharsets.UTF_8)) ? 1 : 0;
      }
    }
  }

  private static List<Run> atOnce(List<List<String>> commands) throws Exception {
    CyclicBarrier start = new CyclicBarrier(commands.size());
    List<Future<Run>> runs = new ArrayList<>();
    try (ExecutorService pool = Executors.newFixedThreadPool(commands.size())) {
      for (List<String> command : commands) {
        runs.add(
            pool.submit(
                () -> {
                  start.await();
                  return Fixtures.run(command.toArray(String[]::new));
                }));
      }
    }
    return runs.stream().map(Future::resultNow).toList();
  }

  private void assertAlone(Path file) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      assertEquals(List.of(file), all.toList());
    }
  }

  @Test
  void processesTakeTurnsAndTakeOverALeftLock() throws Exception {
    Path file = Files.writeString(folder.resolve("count"), "0");
    Files.createFile(folder.resolve(".waybench.lock"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<Process> processes = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      processes.add(
          new ProcessBuilder(
                  java,
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Counter.class.getName(),
                  file.toString())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start());
    }
    for (Process process : processes) {
      process.getInputStream().read();
    }
    for (Process process : processes) {
      process.getOutputStream().close();
    }
    for (Process process : processes) {
      assertEquals(0, process.waitFor());
    }
    assertEquals(String.valueOf(3 * INCREMENTS), Files.readString(file));
    assertAlone(file);
  }

  @Test
  void everyCommandThatSucceedsHasItsEditInTheFile() throws Exception {
    Path file = Files.copy(Fixtures.example("milling-ball-guides"), folder.resolve("a.way"));
    String name = file.toString();
    List<Run> runs =
        atOnce(
            List.of(
                List.of("set", name, "Table.mass=411kg"),
                List.of("set", name, "Table.notes=weighed"),
                List.of("cycle", name, "stroke=800mm", "speed=0.5m/s", "acceleration=2m/s2"),
                List.of("sweep", name, "Table.mass=300kg;400kg", "--save", "Masses")));
    runs.subList(0, 3).forEach(run -> assertEquals(0, run.status(), run.err()));
    String text = Files.readString(file);
    Stream.of("411 kg", "weighed", "Back, braking")
        .forEach(edit -> assertTrue(text.contains(edit), edit));
    Run sweep = runs.getLast();
    assertTrue(
        text.contains("Masses") || sweep.status() == 2 && sweep.err().contains("nothing is saved"),
        sweep.err());
    assertAlone(file);
  }

  @Test
  void onlyOneCommandCreatesAFile() throws Exception {
    Path file = folder.resolve("a.way");
    assertTrue(UserFiles.create(file, new byte[] {1}));
    assertFalse(UserFiles.create(file, new byte[] {2}));
    assertFalse(UserFiles.replace(file, new byte[] {2}, new byte[] {3}));
    assertArrayEquals(new byte[] {1}, Files.readAllBytes(file));
    assertAlone(file);
  }
}
