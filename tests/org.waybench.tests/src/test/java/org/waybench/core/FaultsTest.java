package org.waybench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Messages.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Blocks;
import org.waybench.Fixtures;
import org.waybench.Install;

/** The type test-block throws if it has 7 pads. */
class FaultsTest {
  @TempDir Path folder;
  private Path log;
  private String design;

  @BeforeEach
  void logToTheFolder() throws IOException {
    log = folder.resolve("state/faults.log");
    System.setProperty(Faults.LOG, log.toString());
    design = Files.writeString(folder.resolve("a.way"), Blocks.TEXT).toString();
  }

  @AfterEach
  void forgetTheFolder() {
    System.clearProperty(Faults.LOG);
  }

  private long traces() throws IOException {
    return Files.readAllLines(log).stream().filter(line -> line.startsWith("java.lang.")).count();
  }

  @Test
  void everyCommandNamesTheLogAndDoesNotBlameTheInput() throws IOException {
    Fixtures.run("set", design, "pads=7");
    Path report = folder.resolve("a.html");
    Fixtures.run("report", design, "-o", report.toString());
    for (String text :
        new String[] {
          Fixtures.run("solve", design).out(),
          Fixtures.run("check", design).out(),
          Files.readString(report)
        }) {
      assertMentions(text, "a planted fault", "not in your input", log.toString());
      assertFalse(text.contains("BlockSolver"));
    }
    assertMentions(Files.readString(log), "at org.waybench.BlockSolver.solve", Product.VERSION);
  }

  @Test
  void aStudyLogsAFaultOnceAndTellsOfIt() throws IOException {
    assertMentions(
        Fixtures.run("sweep", design, "pads=6;7", "width=20..30mm:200").out(),
        "200 of 400 points could not be solved",
        log.toString());
    assertEquals(1, traces());
    assertMentions(
        Fixtures.run("optimize", design, "pads=5;6;7", "--maximize", "safety").out(),
        "1 of 3 points could not be solved",
        log.toString());
  }

  @Test
  void anotherMessageIsTheSameFaultButAnotherPlaceIsNot() throws IOException {
    for (int i = 0; i < 3; i++) {
      Faults.report(new IllegalStateException("at " + i));
    }
    Faults.report(new IllegalStateException("elsewhere"));
    assertEquals(2, traces());
  }

  @Test
  void aDeletedLogIsWrittenAgain() throws IOException {
    RuntimeException fault = new IllegalStateException();
    Faults.report(fault);
    Files.delete(log);
    Faults.report(fault);
    assertEquals(1, traces());
  }

  @Test
  void aFullLogIsSetAsideAndAnEntryIsCutShort() throws IOException {
    Files.createDirectories(log.getParent());
    Files.write(log, new byte[2 << 20]);
    Faults.log(new IllegalStateException("x".repeat(2 << 20)));
    assertTrue(Files.size(log) < 60_000);
    assertEquals(2 << 20, Files.size(log.resolveSibling("faults.log.old")));
  }

  @Test
  void aLogThatCannotBeWrittenLeavesThePlaceInTheMessage() throws IOException {
    Files.createDirectories(log);
    assertMentions(
        Faults.report(new IllegalStateException("lost"), "the plug-in acme"),
        "lost. This is a fault in the plug-in acme",
        "cannot be written to " + log,
        "FaultsTest.java");
  }

  @Test
  void aFailedStartIsLoggedInTheUsersFolder() throws IOException {
    Install install = new Install(Install.built(), folder);
    ProcessBuilder command = install.command("types");
    command.environment().put("WAYBENCH_JAVA_OPTIONS", "-Djava.io.tmpdir=" + design);
    Fixtures.Run run = install.run(command);
    Path start = folder.resolve("state/waybench/start.log");
    assertEquals(2, run.status());
    assertMentions(run.err(), "cannot start", start.toString());
    assertMentions(Files.readString(start), "Configuration.create");
  }

  @Test
  void onlyABugIsCalledAFault() {
    assertEquals("too wide.", Extensions.describe(new InputException("too wide.")));
    assertFalse(Files.exists(log));
    assertFalse(Extensions.describe(new IOException("disk full")).contains("a fault in"));
    assertMentions(Extensions.describe(new NullPointerException()), "a fault in", log.toString());
  }
}
