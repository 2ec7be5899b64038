package org.waybench.core;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A file of stack traces, which holds each fault of a process once and cannot grow without end. */
final class FaultLog {
  /** A larger log is renamed, in place of the one that was renamed before it. */
  private static final long MAX_BYTES = 1 << 20;

  private static final int LONGEST_TRACE = 50_000;

  /** The innermost calls tell one fault from another. The outer ones differ between threads. */
  private static final int TELLING_FRAMES = 4;

  /** Wrapping exceptions are passed over up to this depth, as causes can form a ring. */
  private static final int DEEPEST_CAUSE = 20;

  private final Path file;
  private final Set<List<Object>> written = new HashSet<>();

  FaultLog(Path file) {
    this.file = file;
  }

  Path file() {
    return file;
  }

  /** Appends the stack trace, unless the same fault is in the file already. */
  synchronized void add(Throwable fault) throws IOException {
    List<Object> identity = identity(fault);
    if (!Files.isRegularFile(file)) {
      written.clear();
      Files.createDirectories(file.toAbsolutePath().getParent());
    } else if (written.contains(identity)) {
      return;
    } else if (Files.size(file) > MAX_BYTES) {
      Path old = file.resolveSibling(file.getFileName() + ".old");
      Files.move(file, old, StandardCopyOption.REPLACE_EXISTING);
      written.clear();
    }
    // One appending write, so that the entries of several processes do not mix.
    Files.write(
        file,
        entry(fault).getBytes(StandardCharsets.UTF_8),
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
    written.add(identity);
  }

  /** Without the message, which may hold other numbers at each sample of a study. */
  private static List<Object> identity(Throwable fault) {
    Throwable root = fault;
    for (int i = 0; i < DEEPEST_CAUSE && root.getCause() != null; i++) {
      root = root.getCause();
    }
    return List.of(
        root.getClass().getName(), Stream.of(root.getStackTrace()).limit(TELLING_FRAMES).toList());
  }

  private static String entry(Throwable fault) {
    StringWriter trace = new StringWriter();
    fault.printStackTrace(new PrintWriter(trace));
    trace.getBuffer().setLength(Math.min(trace.getBuffer().length(), LONGEST_TRACE));
    return "%s Waybench %s, Java %s, %s%n%s%n"
        .formatted(
            Instant.now(),
            Product.VERSION,
            Runtime.version(),
            System.getProperty("os.name"),
            trace);
  }
}
