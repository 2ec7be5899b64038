package org.waybench.git;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jgit.lib.StoredConfig;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
import org.waybench.git.repository.internal.Checkout;
import org.waybench.model.io.Document;

/** Makes Git compare and merge the designs of a repository with Waybench. */
public final class GitSetup {
  private static final String DRIVER = "waybench";
  private static final String PATTERN = "*" + Document.EXTENSION;
  private static final List<String> ATTRIBUTES = List.of("diff=" + DRIVER, "merge=" + DRIVER);

  private GitSetup() {}

  /**
   * Registers this installation in the repository's own configuration, and names it in the
   * .gitattributes at the top of the work tree. Both keep what they hold; a second call changes
   * nothing.
   *
   * @param repository any folder of the work tree
   * @return the .gitattributes, which is to be committed
   * @throws InputException if the folder is in no repository, or a file cannot be written
   */
  public static Path register(Path repository) {
    String home = System.getProperty("waybench.home");
    if (home == null) {
      throw new InputException("Waybench was not started by its launcher, so Git cannot call it.");
    }
    return register(repository, Path.of(home));
  }

  /** The same for the installation in the given folder. */
  public static Path register(Path repository, Path installation) {
    if (!Files.isDirectory(repository)) {
      throw new InputException(repository + ": there is no such folder.");
    }
    Checkout checkout = Checkout.of(repository.toAbsolutePath().normalize());
    Path launcher = launcher(installation.toAbsolutePath().normalize());
    return checkout.withSettings(
        git -> {
          configure(git.getConfig(), launcher);
          Path attributes = checkout.root().resolve(".gitattributes");
          declare(attributes);
          return attributes;
        });
  }

  /** A checkout keeps its products in .build, each only for a while; its own launcher stays. */
  private static Path launcher(Path installation) {
    Path parent = installation.getParent();
    if (parent != null
        && parent.endsWith(".build")
        && Files.isRegularFile(parent.resolveSibling(DRIVER))) {
      return parent.resolveSibling(DRIVER);
    }
    return installation.resolve(File.separatorChar == '\\' ? DRIVER + ".cmd" : DRIVER);
  }

  /** Git gives both commands to a POSIX shell, on Windows too, and expands % in that for merges. */
  private static void configure(StoredConfig config, Path launcher) throws IOException {
    String path = launcher.toString().replace(File.separatorChar, '/');
    String program = "'" + path.replace("'", "'\\''") + "'";
    String before = config.toText();
    config.setString("diff", DRIVER, "command", program + " diff --git --");
    config.setString("merge", DRIVER, "name", "Waybench: merges designs by id");
    config.setString(
        "merge", DRIVER, "driver", program.replace("%", "%%") + " merge --name=%P -- %O %A %B");
    if (!config.toText().equals(before)) {
      config.save();
    }
  }

  private static void declare(Path file) {
    // One character a byte, so that whatever encoding the file has comes through unchanged.
    String text =
        Files.exists(file) ? new String(UserFiles.read(file), StandardCharsets.ISO_8859_1) : "";
    List<String> words =
        text.lines()
            .map(line -> List.of(line.strip().split("\\s+")))
            .filter(line -> line.getFirst().equals(PATTERN))
            .filter(
                line -> line.stream().anyMatch(w -> w.matches("[-!]?(diff|merge|binary)(=.*)?")))
            .reduce((earlier, later) -> later)
            .orElse(List.of());
    if (!words.containsAll(ATTRIBUTES)) {
      String end = text.contains("\r\n") ? "\r\n" : "\n";
      String ended = text.isEmpty() || text.endsWith("\n") ? text : text + end;
      String line = PATTERN + " " + String.join(" ", ATTRIBUTES) + end;
      UserFiles.write(file, (ended + line).getBytes(StandardCharsets.ISO_8859_1));
    }
  }
}
