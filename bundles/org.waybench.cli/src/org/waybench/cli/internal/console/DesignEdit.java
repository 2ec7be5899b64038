package org.waybench.cli.internal.console;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BiFunction;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
import org.waybench.model.Assembly;
import org.waybench.model.io.Document;

/**
 * How a command changes a design's file. If another program saves the file meanwhile, the edit is
 * made again on what that has saved, so neither is lost.
 */
public final class DesignEdit {
  private static final int ATTEMPTS = 100;

  private DesignEdit() {}

  /**
   * Reads the file, edits it, and saves it if it differs.
   *
   * @param edit may run more than once, so it must change nothing but the document. Of what it
   *     prints on the console that it is given, only the last run's is shown
   * @return what the last run returned
   * @throws InputException with the file unchanged
   */
  public static <T> T apply(Console console, Path file, BiFunction<Console, Document, T> edit) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      byte[] before = UserFiles.read(file);
      Document document = console.catalogue().read(file.toString(), before).whole();
      HeldOutput held = new HeldOutput(console);
      T result;
      byte[] after;
      try {
        result = edit.apply(held.console(), document);
        after = document.bytes();
      } catch (InputException e) {
        throw e.at(file + " is unchanged");
      }
      if (Arrays.equals(before, after) || UserFiles.replace(file, before, after)) {
        held.release();
        return result;
      }
    }
    throw new InputException(
        file + " is being changed by other programs, so nothing is saved. Run the command again.");
  }

  /**
   * Like {@link #apply}, but if there is no such file, an empty design is edited and saved as it.
   */
  public static <T> T applyOrCreate(
      Console console, Path file, BiFunction<Console, Assembly, T> edit) {
    if (Files.notExists(file)) {
      Assembly assembly = NewFile.namedAfter(file);
      HeldOutput held = new HeldOutput(console);
      T result;
      try {
        result = edit.apply(held.console(), assembly);
      } catch (InputException e) {
        throw e.at(file + " was not written");
      }
      if (UserFiles.create(file, Document.bytes(assembly))) {
        console.note(file + " is a new design.");
        held.release();
        return result;
      }
    }
    return apply(console, file, (held, document) -> edit.apply(held, document.assembly()));
  }

  /** What an edit prints, kept back until the edit is saved. */
  private record HeldOutput(Console target, StringWriter out, StringWriter err) {
    HeldOutput(Console target) {
      this(target, new StringWriter(), new StringWriter());
    }

    Console console() {
      return new Console(target.catalogue(), new PrintWriter(out), new PrintWriter(err));
    }

    void release() {
      target.err().print(err);
      target.err().flush();
      target.print(out.toString());
    }
  }
}
