package org.waybench.cli.internal.console;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BiFunction;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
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
      StringWriter out = new StringWriter();
      StringWriter err = new StringWriter();
      T result;
      byte[] after;
      try {
        result =
            edit.apply(
                new Console(console.catalogue(), new PrintWriter(out), new PrintWriter(err)),
                document);
        after = document.bytes();
      } catch (InputException e) {
        throw e.at(file + " is unchanged");
      }
      if (Arrays.equals(before, after) || UserFiles.replace(file, before, after)) {
        console.err().print(err);
        console.err().flush();
        console.print(out.toString());
        return result;
      }
    }
    throw new InputException(
        file + " is being changed by other programs, so nothing is saved. Run the command again.");
  }
}
