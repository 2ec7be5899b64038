package org.waybench.launcher.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The user's log files. The launcher runs before any bundle, so it cannot use the core's log. */
final class Logs {
  /** The system property from which the core reads the place of its log. */
  private static final String FAULTS = "waybench.log";

  private Logs() {}

  /** Names the log of faults, unless the user has chosen another. */
  static void locate() {
    if (System.getProperty(FAULTS, "").isEmpty()) {
      System.setProperty(FAULTS, folder().resolve("faults.log").toString());
    }
  }

  /** Keeps the stack trace of the latest failed start, and returns a sentence that says where. */
  static String failedStart(Throwable failure) {
    Path file =
        Path.of(System.getProperty(FAULTS, "")).toAbsolutePath().resolveSibling("start.log");
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    try {
      Files.createDirectories(file.getParent());
      Files.write(file, trace.toString().getBytes(StandardCharsets.UTF_8));
      return "To report it, send the file " + file + ".";
    } catch (IOException e) {
      return "The details cannot be written to " + file + ".";
    }
  }

  private static Path folder() {
    return Stream.of("XDG_STATE_HOME", "LOCALAPPDATA")
        .map(System::getenv)
        .filter(value -> value != null && !value.isEmpty())
        .map(Path::of)
        .findFirst()
        .orElse(Path.of(System.getProperty("user.home"), ".local", "state"))
        .resolve("waybench")
        .toAbsolutePath();
  }
}
