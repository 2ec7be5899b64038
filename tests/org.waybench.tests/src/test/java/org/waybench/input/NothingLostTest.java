package org.waybench.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.waybench.Messages.assertMentions;
import static org.waybench.Messages.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.waybench.Fixtures;
import org.waybench.Fixtures.Run;
import org.waybench.Install;
import org.waybench.core.UserFiles;
import org.waybench.model.io.Document;

/** Damaged designs, and saves that fail or are killed in a real process. */
@DisabledOnOs(OS.WINDOWS)
class NothingLostTest {
  @TempDir static Path home;
  @TempDir Path folder;

  private final Install install = new Install(Install.built(), home);

  /** A design of 10 MB, which takes a moment to write. */
  private static String large() throws IOException {
    return Files.readString(Fixtures.example("packer-slide"))
        .replaceFirst("<way:A", "<!--" + "padding ".repeat(10 << 17) + "-->\n<way:A");
  }

  private static String small() throws IOException {
    return Files.readString(Fixtures.example("thk-horizontal"));
  }

  private ProcessBuilder set(Path file, String... prefix) {
    String id = Fixtures.CATALOGUE.read(file).assembly().getId();
    ProcessBuilder set = install.command("set", file.toString(), id + ".name=Renamed");
    set.command().addAll(0, List.of(prefix));
    return set;
  }

  private void assertOnlyFile(Path file, String text) throws IOException {
    assertEquals(List.of(file.toFile()), List.of(folder.toFile().listFiles()));
    assertTrue(text.equals(Files.readString(file)), "the file has changed");
  }

  static Stream<Arguments> damaged() throws IOException {
    String text = small();
    return Stream.of(
        Arguments.of("cut off", text.substring(0, text.indexOf("<carriage")), "<carriage"),
        Arguments.of(
            "conflict markers",
            text.replace("  <carriage", "<<<<<<< HEAD\n  <carriage"),
            "<carriage"),
        Arguments.of(
            "newer Waybench",
            text.replace("formatVersion=\"1", "formatVersion=\"99"),
            "formatVersion"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("damaged")
  void noCommandOverwritesADamagedOrNewerDesign(String cause, String text, String fault)
      throws IOException {
    Path file = Files.writeString(folder.resolve("a.way"), text);
    String good = Fixtures.example("thk-horizontal").toString();
    long line = small().substring(0, small().indexOf(fault)).lines().count();
    for (String command :
        List.of(
            "solve|@",
            "set|@|gravity=9.8m/s2",
            "cycle|@|stroke=1m|speed=1m/s|acceleration=2m/s2",
            "materials|update|@",
            "resolve|@",
            "merge|" + good + "|@|" + good)) {
      Run run = Fixtures.run(command.replace("|@", "|" + file).split("\\|"));
      assertEquals(2, run.status(), command);
      assertMentions(run.err(), ":" + line + ": ", cause);
    }
    assertEquals(2, Fixtures.run("calc", "sliding-way", "--save", file.toString()).status());
    assertEquals(2, Fixtures.run("report", good, "-o", file.toString()).status());
    assertOnlyFile(file, text);
  }

  /** A limit on the size of files makes a write fail halfway, as a full disk does, for root too. */
  @Test
  void aFullDiskLeavesTheOldFileWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("a.way"), large());
    Run run = install.run(set(file, "sh", "-c", "ulimit -f 8000 && exec \"$@\"", "sh"));
    assertEquals(2, run.status());
    assertMentions(run.err(), "a.way: cannot be saved: ");
    assertOnlyFile(file, large());
  }

  @Test
  void aReadOnlyFolderOrFileLeavesTheOldFileWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("a.way"), small());
    for (Path locked : List.of(folder, file)) {
      assertTrue(locked.toFile().setWritable(false, false));
      try {
        // Permissions bind root only in a process that gives up the right to override them.
        ProcessBuilder set =
            Files.isWritable(locked)
                ? set(file, "setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override")
                : set(file);
        Run run = install.run(set);
        assertEquals(2, run.status(), run.err());
        assertMentions(
            run.err(),
            "cannot be saved: " + (locked == file ? "the file is read-only" : "permission denied"));
      } finally {
        assertTrue(locked.toFile().setWritable(true));
      }
      assertOnlyFile(file, small());
    }
  }

  /**
   * The kill comes as soon as anything in the folder changes. One that comes too late is repeated.
   */
  @Test
  void aKillDuringASaveLeavesTheOldFileWhole() throws Exception {
    String old = large();
    Path file = folder.resolve("a.way");
    for (int attempt = 0; attempt < 10; attempt++) {
      long size = Files.size(Files.writeString(file, old));
      ProcessBuilder set =
          set(file).redirectOutput(ProcessBuilder.Redirect.DISCARD).redirectErrorStream(true);
      set.environment().put("WAYBENCH_JAVA_OPTIONS", "-Djava.io.tmpdir=" + home);
      Process process = set.start();
      while (process.isAlive() && folder.toFile().list().length == 1 && Files.size(file) == size) {
        Thread.sleep(1);
      }
      int status = process.destroyForcibly().waitFor();
      if (old.equals(Files.readString(file))) {
        assertEquals(128 + 9, status);
        assertEquals(0, install.run(set(file)).status());
        return;
      }
      assertEquals("Renamed", Fixtures.CATALOGUE.read(file).whole().assembly().getName());
    }
    fail("No kill came before the save had ended.");
  }

  @Test
  void aDesignTooLargeToBeReadAgainIsNotSaved() throws IOException {
    Path file = Files.writeString(folder.resolve("a.way"), small());
    Document document = Fixtures.CATALOGUE.read(file);
    document.assembly().setNotes("x".repeat(UserFiles.MAX_BYTES));
    assertRefused(() -> document.save(file), "limit of 32 MB");
    assertOnlyFile(file, small());
  }
}
