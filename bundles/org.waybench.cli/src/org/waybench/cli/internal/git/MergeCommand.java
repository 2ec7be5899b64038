package org.waybench.cli.internal.git;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.waybench.cli.internal.console.Console;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
import org.waybench.git.Merge;
import org.waybench.model.io.Document;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Git's merge driver. */
@Command(
    name = "merge",
    description = "Merges two versions of a design by id, into OURS.",
    footer = "%nExit status: 0 merged, 1 conflicts are stored in OURS, 2 OURS is unchanged.")
public final class MergeCommand implements Callable<Integer> {
  private final Console console;

  @CommandLine.Parameters(
      index = "0",
      paramLabel = "BASE",
      description = "The common ancestor. It may be empty.")
  private Path base = Path.of("");

  @CommandLine.Parameters(
      index = "1",
      paramLabel = "OURS",
      description = "Our version, which the result replaces.")
  private Path ours = Path.of("");

  @CommandLine.Parameters(index = "2", paramLabel = "THEIRS", description = "Their version.")
  private Path theirs = Path.of("");

  @CommandLine.Option(
      names = "--name",
      paramLabel = "FILE",
      description = "What messages call the design, where the three are temporary files.")
  private String name = "";

  public MergeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    String file = name.isEmpty() ? ours.toString() : name;
    Document merged;
    try {
      byte[] before = UserFiles.read(ours);
      byte[] ancestor = DiffCommand.bytes(base);
      merged = read(ours, "ours", before);
      Merge.into(
          console.catalogue(),
          ancestor.length == 0
              ? Optional.empty()
              : Optional.of(read(base, "base", ancestor).assembly()),
          merged.assembly(),
          read(theirs, "theirs", UserFiles.read(theirs)).assembly());
      byte[] after = merged.bytes();
      if (!Arrays.equals(before, after) && !UserFiles.replace(ours, before, after)) {
        throw new InputException("another program changed it meanwhile.");
      }
    } catch (InputException e) {
      throw e.at(file + " is not merged, and holds our version alone");
    }
    return ResolveCommand.list(console, file, merged.assembly());
  }

  private Document read(Path file, String side, byte[] bytes) {
    String source = name.isEmpty() ? file.toString() : name + " (" + side + ")";
    return console.catalogue().read(source, bytes).whole();
  }
}
