package org.waybench.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.Fixtures;
import org.waybench.model.edit.Embedding;
import org.waybench.model.edit.Slot;
import org.waybench.model.io.Document;

/** The design's copy of moglice has another friction than the library's entry. */
class LibraryChangeTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void embedAnotherFriction() throws IOException {
    file = Runs.block(folder);
    Document document = Fixtures.CATALOGUE.read(file);
    Slot.at(document.assembly(), "material").set("moglice");
    Embedding.sync(document.assembly(), Fixtures.CATALOGUE::libraries);
    document.assembly().getMaterials().getFirst().getValues().stream()
        .filter(value -> value.getProperty().equals("friction"))
        .forEach(value -> value.setValue("0.5"));
    Files.write(file, document.bytes());
  }

  private static long count(String part, String text) {
    return Pattern.compile(Pattern.quote(part)).matcher(text).results().count();
  }

  @ParameterizedTest
  @CsvSource({
    "sweep, width=20..30mm:5",
    "sweep, material=moglice;dk6",
    "tolerance, width=+-1mm --samples 100",
    "optimize, width=20..30mm --minimize width",
    "optimize, width=1..2mm --minimize width"
  })
  void everyKindOfStudyTellsItOnce(String command, String arguments) {
    Fixtures.Run run = Runs.run(command, file, arguments + " --format json");
    assertEquals(1, count("library-changed", run.out()), run.out() + run.err());
    assertEquals(1, count("The library has changed", run.out()));
    assertFalse(run.out().contains("points-warn"));
  }

  @Test
  void aMaterialThatTheStudyReplacesIsNotMentioned() {
    Fixtures.Run run = Runs.run("sweep", file, "material=dk6;dk6");
    assertEquals(0, run.status(), run.err());
    assertEquals(0, count("library", run.out()), run.out());
  }
}
