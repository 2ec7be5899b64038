package org.waybench.cli.internal;

import java.io.PrintWriter;
import org.waybench.core.Spelling;
import org.waybench.core.results.Verdict;
import org.waybench.engine.Catalogue;
import org.waybench.engine.Engine;

/** What a command works with. Standard output holds only the result; the rest goes to errors. */
record Console(Catalogue catalogue, PrintWriter out, PrintWriter err) {
  Engine engine() {
    return new Engine(catalogue);
  }

  /** Prints the result, or a part of it. */
  void print(String text) {
    out.print(text);
  }

  /** Tells the user something that is not the result. */
  void note(String message) {
    message.lines().forEach(line -> err.print("waybench: " + Spelling.printable(line) + "\n"));
    err.flush();
  }

  /** Says why the input cannot be used, and returns the exit status for that. */
  int refuse(String message) {
    note(message);
    return Verdict.INVALID.exitStatus();
  }
}
