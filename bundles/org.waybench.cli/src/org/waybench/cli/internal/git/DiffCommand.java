package org.waybench.cli.internal.git;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.output.FormatOption;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.UserFiles;
import org.waybench.core.units.UnitSystem;
import org.waybench.git.Difference;
import org.waybench.model.Assembly;
import org.waybench.model.edit.Elements;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Compares two versions of a design; also Git's external diff driver. */
@Command(
    name = "diff",
    description = "Shows what changed between two versions of a design, and what follows from it.",
    footer = "%nExit status: 0 compared, 2 a file cannot be used.")
public final class DiffCommand implements Callable<Integer> {
  /** Git passes the path, then file, hash and mode of each side, then a new path and a header. */
  private static final int GIT_PLAIN = 7;

  private static final int GIT_RENAMED = 9;

  private final Console console;

  @CommandLine.Mixin private FormatOption format = new FormatOption();

  @CommandLine.Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "The earlier and the later version. /dev/null stands for none.")
  private List<String> files = new ArrayList<>();

  @CommandLine.Option(
      names = "--detail",
      description = "In text, shows every result that changed, not only the key ones.")
  private boolean detail;

  @CommandLine.Option(names = "--exit-code", description = "Exits with 1 if the designs differ.")
  private boolean exitCode;

  @CommandLine.Option(
      names = "--git",
      description = "Takes the arguments that Git gives to a diff driver.")
  private boolean git;

  public DiffCommand(Console console) {
    this.console = console;
  }

  /** A file's bytes. Git writes /dev/null for a side that is not there, on Windows too. */
  static byte[] bytes(Path file) {
    return file.equals(Path.of("/dev/null")) ? new byte[0] : UserFiles.read(file);
  }

  @Override
  public Integer call() {
    if (git && files.size() == 1) {
      console.print(Spelling.printable(files.getFirst()) + " is not merged yet.\n");
    } else if (git && (files.size() == GIT_PLAIN || files.size() == GIT_RENAMED)) {
      driver();
    } else if (!git && files.size() == 2) {
      Difference difference =
          Difference.of(
              console.engine(), read(files.get(0), files.get(0)), read(files.get(1), files.get(1)));
      console.print(
          format.choose(
              () -> text(difference),
              () -> DiffOutput.json(difference),
              () -> DiffOutput.csv(difference)));
      return exitCode && !difference.isEmpty() ? 1 : 0;
    } else {
      throw new InputException(
          git ? "--git takes 1, 7 or 9 arguments from Git." : "diff needs two files.");
    }
    return 0;
  }

  /** Git stops at a driver that fails, so a side that cannot be read is part of the output. */
  private void driver() {
    String from = files.getFirst();
    String to = files.size() == GIT_RENAMED ? files.get(GIT_PLAIN) : from;
    console.print(Spelling.printable("diff --waybench a/" + from + " b/" + to) + "\n");
    try {
      console.print(
          text(
              Difference.of(
                  console.engine(),
                  read("a/" + from, files.get(1)),
                  read("b/" + to, files.get(4)))));
    } catch (InputException e) {
      String.valueOf(e.getMessage())
          .lines()
          .forEach(line -> console.print(Spelling.printable(line) + "\n"));
      console.print("The designs cannot be compared. git diff --no-ext-diff shows the text.\n");
    }
  }

  private Assembly read(String name, String file) {
    byte[] bytes = bytes(Path.of(file));
    return bytes.length == 0
        ? Elements.newAssembly("")
        : console.catalogue().read(name, bytes).whole().assembly();
  }

  private String text(Difference difference) {
    return difference.isEmpty()
        ? "No change in the design.\n"
        : String.join("\n", difference.lines(UnitSystem.ofMessages(), detail)) + "\n";
  }
}
