package org.waybench.cli.internal.console;

import java.io.PrintWriter;
import org.waybench.studies.result.Progress;

/** Shows a study's progress in one line of a terminal, and nowhere else. */
public final class ProgressLine implements Progress, AutoCloseable {
  private static final long PAUSE_NANOS = 200_000_000;

  private final PrintWriter err;
  private final boolean terminal;
  private long shown = System.nanoTime();
  private int length;

  public ProgressLine(PrintWriter err) {
    this.err = err;
    terminal = err instanceof StandardError standard && standard.isTerminal();
  }

  @Override
  public void worked(int done, int total) {
    if (terminal && System.nanoTime() - shown > PAUSE_NANOS) {
      shown = System.nanoTime();
      String text = "waybench: " + done + " of about " + total + " solves";
      length = text.length();
      err.print("\r" + text);
      err.flush();
    }
  }

  @Override
  public void close() {
    if (length > 0) {
      err.print("\r" + " ".repeat(length) + "\r");
      err.flush();
    }
  }
}
