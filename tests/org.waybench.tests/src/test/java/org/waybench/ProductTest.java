package org.waybench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.waybench.Messages.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Fixtures.Run;

/** Runs the built product as a process, with no display and a cache of its own. */
@DisabledOnOs(OS.WINDOWS)
class ProductTest {
  private static final Path PRODUCT = Install.built();

  @TempDir static Path folder;

  private static Run launch(String... arguments) {
    return new Install(PRODUCT, folder).run(arguments);
  }

  @Test
  void severalProcessesAtOnceSolveTheShippedExamplesAsTheLibraryDoes() throws Exception {
    List<String> line = new ArrayList<>(List.of("solve"));
    try (Stream<Path> files = Files.list(PRODUCT.resolve("examples"))) {
      files.map(Path::toString).filter(name -> name.endsWith(".way")).sorted().forEach(line::add);
    }
    String[] arguments = line.toArray(String[]::new);
    Run expected = Fixtures.run(arguments);
    assertEquals(new Run(0, expected.out(), ""), expected);
    Callable<Run> solve = () -> launch(arguments);
    try (ExecutorService threads = Executors.newCachedThreadPool()) {
      for (Future<Run> run : threads.invokeAll(Collections.nCopies(3, solve))) {
        assertEquals(expected, run.get());
      }
    }
  }

  @Test
  void errorsAndTheStatusReachTheCaller() throws IOException {
    Files.writeString(folder.resolve("a b.way"), Blocks.TEXT);
    Run run = launch("solve", "a b.way");
    assertEquals(2, run.status());
    assertMentions(run.err(), "waybench: a b.way:" + Blocks.lineOf("<bearings"), "not installed");
  }

  /** The perspective names this view only by its id, so no manifest brings it in. */
  @Test
  void holdsTheProjectExplorer() {
    assertMentions(
        String.join(" ", PRODUCT.resolve("plugins").toFile().list()),
        "org.eclipse.ui.navigator.resources_");
  }

  @Test
  void eclipseTakesNoArgumentForItself() {
    Run run = launch("types", "-console");
    assertEquals(2, run.status());
    assertMentions(run.err(), "\"-console\" is not understood");
  }
}
