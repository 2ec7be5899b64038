package org.waybench.cli.internal.catalogue;

import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.waybench.cli.internal.console.Console;
import org.waybench.core.Spelling;
import org.waybench.materials.Library;
import org.waybench.materials.LibraryBundle;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Makes a materials plug-in from a table. */
@Command(name = "pack", description = "Makes a materials plug-in from a CSV or xlsx table.")
final class PackCommand implements Callable<Integer> {
  private final Console console;

  @CommandLine.Parameters(
      paramLabel = "TABLE",
      description = "The table; see 'materials template'.")
  private Path table = Path.of("");

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "JAR",
      description = "The plug-in to write.")
  private Path jar = Path.of("");

  @Option(
      names = "--id",
      paramLabel = "ID",
      description = "The library's id, the same in every version. Default: from the name of JAR.")
  private @Nullable String id;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The name that designers see. Default: from the name of JAR.")
  private @Nullable String name;

  @Option(
      names = "--library-version",
      paramLabel = "VERSION",
      description = "Default: that in the name of JAR, as in acme-1.2.0.jar, or 1.0.0.")
  private @Nullable String version;

  PackCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    LibraryBundle suggested = LibraryBundle.suggestedBy(jar);
    Library library =
        new LibraryBundle(
                Objects.toString(id, suggested.id()),
                Objects.toString(name, suggested.name()),
                Objects.toString(version, suggested.version()))
            .pack(table, jar, console.catalogue().libraries().properties());
    console.noteEncoding(table);
    int count = library.materials().size();
    console.print(
        "%s: library %s, version %s, %d %s\n"
            .formatted(
                Spelling.printable(jar.toString()),
                library.id(),
                library.version(),
                count,
                count == 1 ? "entry" : "entries"));
    return 0;
  }
}
