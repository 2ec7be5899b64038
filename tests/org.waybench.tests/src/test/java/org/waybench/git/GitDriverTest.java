package org.waybench.git;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.git.Branches.MILL;
import static org.waybench.git.Branches.PRESS;
import static org.waybench.git.Branches.duplicate;
import static org.waybench.git.Branches.set;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waybench.Fixtures;
import org.waybench.Fixtures.Run;
import org.waybench.Install;
import org.waybench.core.InputException;

/** The git program, with the built product as its driver. */
class GitDriverTest {
  private static final String NAME = "the designer's press.way";

  @TempDir private Path folder;
  private Path repository;
  private Install install;

  @BeforeEach
  void init() throws IOException {
    repository = Files.createDirectory(folder.resolve("our designs"));
    install = new Install(Install.built(), folder);
    git(0, "init", "--initial-branch=main");
    git(0, "config", "user.name", "Test");
    git(0, "config", "user.email", "test@example.invalid");
  }

  private String git(int status, String... arguments) {
    ProcessBuilder builder = new ProcessBuilder("git", "-C", repository.toString());
    builder.command().addAll(List.of(arguments));
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.startsWith("GIT_") || name.equals("DISPLAY"));
    environment.put("GIT_CONFIG_GLOBAL", "/dev/null");
    environment.put("GIT_CONFIG_NOSYSTEM", "1");
    environment.put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    environment.put("XDG_DATA_HOME", folder.resolve("data").toString());
    Run run = install.run(builder);
    assertEquals(status, run.status(), run.out() + run.err());
    return run.out();
  }

  private void commit(String press, String mill) throws IOException {
    Files.writeString(repository.resolve(NAME), press);
    Files.writeString(repository.resolve("mill.way"), mill);
    git(0, "add", "-A");
    git(0, "commit", "-m", "Edit");
  }

  @Test
  void branchEditMergeAndConflict() throws IOException {
    Run setup = install.run("git-setup", repository.toString());
    assertEquals(0, setup.status(), setup.err());
    assertEquals("", setup.err());
    commit(PRESS, MILL);
    git(0, "checkout", "-b", "side");
    commit(
        duplicate(set(PRESS, "roughness=0.4um"), "Pressing", "b"), set(MILL, "Table.mass=450kg"));
    git(0, "checkout", "main");
    commit(
        duplicate(set(PRESS, "clearance=0.3mm"), "Pressing", "a"), set(MILL, "Table.mass=420kg"));

    String said = git(1, "merge", "side");
    assertTrue(said.contains("ours:   420 kg") && said.contains("theirs: 450 kg"), said);
    assertEquals("mill.way\n", git(0, "diff", "--name-only", "--diff-filter=U"));
    String both = set(PRESS, "clearance=0.3mm", "roughness=0.4um");
    assertEquals(
        duplicate(duplicate(both, "Pressing", "a"), "a", "b"),
        Files.readString(repository.resolve(NAME)));

    assertEquals(
        0,
        Fixtures.run("resolve", repository.resolve("mill.way").toString(), "all=theirs").status());
    git(0, "commit", "-a", "-m", "Merge");
    String shown = git(0, "diff", "HEAD^", "HEAD", "--", "mill.way");
    assertTrue(shown.contains("mass \"Table\": mass 420 -> 450 kg"), shown);
    assertTrue(shown.contains("requirement \"Life\" still passes"), shown);
  }

  @Test
  void setupKeepsWhatIsThereAndCallsTheCheckoutsLauncher() throws IOException {
    Path checkout = Files.createDirectory(folder.resolve("it's 100%A $here"));
    Path launcher =
        Files.writeString(checkout.resolve("waybench"), "#!/bin/sh\necho \"called $1\"\n");
    assertTrue(launcher.toFile().setExecutable(true));
    Path attributes = Files.writeString(repository.resolve(".gitattributes"), "*.png binary");
    Path inner = Files.createDirectory(repository.resolve("inner"));
    for (String product : List.of("product-1", "product-2")) {
      GitSetup.register(inner, checkout.resolve(".build").resolve(product));
      assertEquals(
          "*.png binary\n*.way diff=waybench merge=waybench\n", Files.readString(attributes));
    }
    assertEquals("Test\n", git(0, "config", "user.name"));
    commit("1", "1");
    git(0, "checkout", "-b", "side");
    commit("2", "1");
    git(0, "checkout", "main");
    commit("3", "1");
    assertEquals("called diff\n", git(0, "diff", "side"));
    assertTrue(git(0, "merge", "side", "-m", "Merge").contains("called merge"));
    assertThrows(InputException.class, () -> GitSetup.register(folder.resolve("none"), checkout));
  }
}
