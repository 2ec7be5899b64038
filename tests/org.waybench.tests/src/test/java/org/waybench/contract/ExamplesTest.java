package org.waybench.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.waybench.Fixtures;
import org.waybench.Messages;
import org.waybench.model.io.Document;

class ExamplesTest {
  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Fixtures.ROOT.resolve("examples"))) {
      return files.filter(file -> file.toString().endsWith(".way")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void isCanonicalAndPasses(Path file) throws IOException {
    byte[] saved = Document.bytes(Fixtures.CATALOGUE.read(file).assembly());
    assertArrayEquals(Files.readAllBytes(file), saved, file + " is not as Waybench saves it");
    Fixtures.Run run = Fixtures.run("solve", file.toString());
    assertEquals(0, run.status(), run::toString);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void hasAReport(Path file, @TempDir Path folder) throws IOException {
    Path report = folder.resolve("report.html");
    Fixtures.Run run = Fixtures.run("report", file.toString(), "-o", report.toString());
    assertEquals(0, run.status(), run::toString);
    Messages.assertMentions(Files.readString(report), "The design passes", "<svg");
  }
}
