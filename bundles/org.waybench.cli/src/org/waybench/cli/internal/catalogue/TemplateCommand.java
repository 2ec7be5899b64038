package org.waybench.cli.internal.catalogue;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.waybench.cli.internal.console.Console;
import org.waybench.materials.Template;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Hands out the materials table to fill in. */
@Command(name = "template", description = "Writes the materials table to fill in, as CSV.")
final class TemplateCommand implements Callable<Integer> {
  private final Console console;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "TABLE",
      description = "A new file. Default: standard output.")
  private @Nullable Path file;

  @Option(names = "--parts", description = "The table for the blocks of profile rails.")
  private boolean parts;

  TemplateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    String text = parts ? Template.partsText() : Template.text(console.catalogue().libraries());
    Path target = file;
    if (target == null) {
      console.print(text);
    } else {
      Template.write(text, target);
    }
    return 0;
  }
}
