package org.waybench.cli.internal.console;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.UserFiles;
import org.waybench.core.results.Verdict;
import org.waybench.core.tables.Tables;
import org.waybench.engine.Catalogue;
import org.waybench.engine.Engine;
import org.waybench.git.UnfinishedMerge;

/** What a command works with. Standard output holds only the result; the rest goes to errors. */
public record Console(Catalogue catalogue, PrintWriter out, PrintWriter err) {
  public Engine engine() {
    return new Engine(catalogue);
  }

  /** Prints the result, or a part of it. */
  public void print(String text) {
    out.print(text);
  }

  /** Tells the user something that is not the result. */
  public void note(String message) {
    message.lines().forEach(line -> err.print("waybench: " + Spelling.printable(line) + "\n"));
    err.flush();
  }

  /** Tells how a table that has been read was decoded, if its names could be wrong. */
  public void noteEncoding(Path table) {
    if (Files.isRegularFile(table)) {
      Tables.doubt(UserFiles.read(table)).ifPresent(doubt -> note(table + ": " + doubt));
    }
  }

  /** Git's merge of the file, if it is unfinished. A repository that cannot be read gets a note. */
  public Optional<UnfinishedMerge> unfinishedMerge(UnfinishedMerge.Finder finder, Path file) {
    try {
      return finder.of(file);
    } catch (InputException e) {
      note("it is unknown whether Git has merged " + file + ". " + e.getMessage());
      return Optional.empty();
    }
  }

  /** Says why the input cannot be used, and returns the exit status for that. */
  public int refuse(String message) {
    note(message);
    return Verdict.INVALID.exitStatus();
  }
}
