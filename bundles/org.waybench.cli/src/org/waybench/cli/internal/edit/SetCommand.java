package org.waybench.cli.internal.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.waybench.cli.internal.console.Assignment;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.console.DesignEdit;
import org.waybench.model.Assembly;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Edits a document: all of the assignments, or none. */
@Command(name = "set", description = "Edits a document.")
public final class SetCommand implements Callable<Integer> {
  private final Console console;

  @CommandLine.Parameters(index = "0", paramLabel = "FILE", description = "A .way file.")
  private Path file = Path.of("");

  @CommandLine.Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "PATH=VALUE",
      description =
          "PATH is ELEMENT.parameter, by name or id, or a bare parameter where that is unambiguous. A part of one of several axes is AXIS.ELEMENT. An empty VALUE clears it, and @FILE fills a table.")
  private List<String> assignments = new ArrayList<>();

  public SetCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    return DesignEdit.apply(console, file, (held, document) -> set(held, document.assembly()));
  }

  private int set(Console held, Assembly assembly) {
    EditGuard guard = new EditGuard(held, assembly);
    SlotValues values = new SlotValues();
    Assignment.parse(assignments).forEach((path, text) -> values.put(assembly, path, text));
    values.store();
    guard.finish(values.elements());
    return 0;
  }
}
