package org.waybench.shipping;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.waybench.Messages.assertMentions;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Fixtures;
import org.waybench.Fixtures.Run;
import org.waybench.Install;

/** Follows the README from a fresh clone. It holds the files as they are now, committed or not. */
@EnabledOnOs(OS.LINUX)
@EnabledIfSystemProperty(named = "waybench.maven", matches = ".+")
class CloneTest {
  @TempDir Path folder;

  @Test
  void aCloneBuildsOnceAndRuns() throws IOException {
    Install install = new Install(folder.resolve("mein Klon é"), folder);
    String origin = folder.resolve("origin.git").toString();
    git(install, "init", "--bare", origin);
    String[] sources = {
      "-C", Fixtures.ROOT.toAbsolutePath().toString(), "--git-dir", origin, "--work-tree", "."
    };
    git(install, with(sources, "add", "--all"));
    git(
        install,
        with(
            sources,
            "-c",
            "user.name=Test",
            "-c",
            "user.email=test@example.com",
            "commit",
            "-m",
            "All"));
    git(install, "clone", "file://" + origin, install.product().toString());

    String example = install.product().resolve("examples/briquette-press.way").toString();
    ProcessBuilder solve = install.command("solve", example);
    boolean offline = "offline=true".equals(System.getProperty("waybench.maven.mode"));
    solve
        .environment()
        .put(
            "MAVEN_ARGS",
            "-Dmaven.repo.local="
                + System.getProperty("localRepository")
                + (offline ? " --offline" : ""));
    solve.environment().keySet().removeIf(name -> name.matches("MAVEN_(PROJECT)?BASEDIR"));
    String expected = Fixtures.run("solve", example).out();
    Run first = install.run(solve, Duration.ofMinutes(12));
    assertEquals(new Run(0, expected, first.err()), first);
    assertMentions(first.err(), "Building Waybench");

    assertEquals(new Run(0, expected, ""), install.run(solve));
    assertEquals("", git(install, "-C", install.product().toString(), "status", "--porcelain"));
  }

  private static String[] with(String[] first, String... more) {
    return Stream.concat(Stream.of(first), Stream.of(more)).toArray(String[]::new);
  }

  /**
   * Runs Git without the user's settings, and without those of a hook that may have started the
   * tests.
   */
  private static String git(Install install, String... arguments) {
    ProcessBuilder git = new ProcessBuilder(with(new String[] {"git"}, arguments));
    git.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    git.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");
    git.environment().put("GIT_CONFIG_NOSYSTEM", "1");
    Run run = install.run(git);
    assertEquals(0, run.status(), run.err());
    return run.out();
  }
}
