package org.waybench.git.repository;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A repository in a temporary folder, driven by the real git program. */
record Sandbox(Path root) {
  static Sandbox create(Path folder) throws Exception {
    return create(folder, "sha1");
  }

  static Sandbox create(Path folder, String ids) throws Exception {
    Sandbox sandbox = new Sandbox(Files.createDirectories(folder).toRealPath());
    sandbox.git("init", "-q", "-b", "main", "--object-format=" + ids);
    sandbox.git("config", "user.name", "Test");
    sandbox.git("config", "user.email", "test@example.org");
    sandbox.git("config", "commit.gpgsign", "false");
    sandbox.git("config", "core.autocrlf", "false");
    return sandbox;
  }

  Path write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), text);
  }

  /** Commits one file, and returns the commit's id. */
  String commit(String name, String text) throws Exception {
    write(name, text);
    git("add", name);
    git("commit", "-q", "-m", "Write " + text.lines().findFirst().orElseThrow());
    return git("rev-parse", "HEAD");
  }

  String git(String... arguments) throws Exception {
    return git(0, arguments);
  }

  String git(int status, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of("git", "-c", "core.quotepath=off"));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).directory(root.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(status, process.waitFor(), output);
    return output.stripTrailing();
  }
}
