package org.waybench.cli.internal.git;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.waybench.cli.internal.console.Console;
import org.waybench.core.Spelling;
import org.waybench.git.GitSetup;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Registers the diff and merge drivers. */
@Command(name = "git-setup", description = "Makes Git compare and merge designs with Waybench.")
public final class GitSetupCommand implements Callable<Integer> {
  private final Console console;

  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "FOLDER",
      description = "A folder of the repository; by default, the current one.")
  private Path folder = Path.of(".");

  public GitSetupCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Path attributes = GitSetup.register(folder);
    console.print(
        "Git now compares and merges designs with Waybench.\nCommit %s, and run git-setup once in every clone.\n"
            .formatted(Spelling.printable(attributes.toString())));
    return 0;
  }
}
