package org.waybench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Fixtures;
import org.waybench.Fixtures.Run;
import org.waybench.Messages;

class VersionOptionTest {
  @Test
  void aCommandThatItWouldReplaceIsRefused(@TempDir Path folder) {
    String table = Fixtures.ROOT.resolve("examples/materials-template.csv").toString();
    String jar = folder.resolve("acme.jar").toString();
    Run run = Fixtures.run("materials", "pack", table, "--version", "1.2.0", "-o", jar);
    assertEquals(2, run.status(), run::toString);
    Messages.assertMentions(run.err(), "--version", "not run", "materials pack --help");
  }

  @Test
  void aloneItPrintsTheVersion() {
    assertEquals(0, Fixtures.run("--version").status());
    assertEquals(Fixtures.run("--version").out(), Fixtures.run("solve", "--version").out());
  }
}
