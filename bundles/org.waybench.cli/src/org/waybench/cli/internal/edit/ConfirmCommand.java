package org.waybench.cli.internal.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.console.DesignEdit;
import org.waybench.cli.internal.output.TextOutput;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.ExampleValues;
import org.waybench.model.edit.Slot;
import org.waybench.model.io.Document;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Accepts example values as the designer's own, and lists them. */
@Command(name = "confirm", description = "Accepts a document's example values as your own.")
public final class ConfirmCommand implements Callable<Integer> {
  private final Console console;

  @CommandLine.Parameters(index = "0", paramLabel = "FILE", description = "A .way file.")
  private Path file = Path.of("");

  @CommandLine.Parameters(
      index = "1..*",
      paramLabel = "PATH",
      description = "A parameter, written as for 'set'. With none, all are confirmed.")
  private List<String> paths = new ArrayList<>();

  public ConfirmCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    return DesignEdit.apply(console, file, this::confirm);
  }

  private int confirm(Console held, Document document) {
    List<Slot> slots =
        paths.isEmpty()
            ? ExampleValues.under(document.assembly())
            : paths.stream()
                .map(path -> Slot.at(document.assembly(), path))
                .filter(ExampleValues::isMarked)
                .distinct()
                .toList();
    if (slots.isEmpty()) {
      held.note("there is no example value to confirm, so " + file + " is unchanged.");
      return 0;
    }
    slots.forEach(ExampleValues::confirm);
    held.print(TextOutput.columns("", slots.stream().map(ConfirmCommand::row).toList()));
    return 0;
  }

  private static List<String> row(Slot slot) {
    return List.of(Elements.label(slot.element()), slot.parameter().name(), slot.text());
  }
}
