package org.waybench.cli.internal.console;

import java.nio.file.Files;
import java.nio.file.Path;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
import org.waybench.model.Assembly;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Embedding;
import org.waybench.model.io.Document;

/** A document that a command creates. It never takes the place of an existing file. */
public final class NewFile {
  private NewFile() {}

  /** An empty assembly named after the file, which must not exist. */
  public static Assembly assembly(Path file) {
    if (Files.exists(file)) {
      throw taken(file);
    }
    return namedAfter(file);
  }

  static Assembly namedAfter(Path file) {
    return Elements.newAssembly(file.getFileName().toString().replaceFirst("\\.way$", ""));
  }

  public static void write(Console console, Assembly assembly, Path file) {
    Embedding.sync(assembly, console.catalogue()::libraries);
    if (!UserFiles.create(file, Document.bytes(assembly))) {
      throw taken(file);
    }
  }

  private static InputException taken(Path file) {
    return new InputException(file + " exists already. Edit it with 'set', or remove it first.");
  }
}
