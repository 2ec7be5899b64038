package org.waybench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.waybench.Fixtures.Run;

/** A product that runs as a process, with no display, and with the user's folders under another. */
public record Install(Path product, Path folder) {
  /** The product that the build has made. */
  public static Path built() {
    return Path.of(System.getProperty("waybench.product"));
  }

  /** What WAYBENCH_PLUGINS names, if it exists. */
  public Path shared() {
    return folder.resolve("shared, plug-ins");
  }

  public Path user() {
    return folder.resolve("data/waybench/plugins");
  }

  public Run run(String... arguments) {
    ProcessBuilder builder = new ProcessBuilder(product.resolve("waybench").toString());
    builder.command().addAll(List.of(arguments));
    Map<String, String> environment = builder.environment();
    environment
        .keySet()
        .removeAll(List.of("DISPLAY", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    environment.put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    environment.put("XDG_DATA_HOME", folder.resolve("data").toString());
    environment.put("WAYBENCH_PLUGINS", Files.exists(shared()) ? shared().toString() : "");
    return run(builder);
  }

  /** Runs any program in the folder. */
  public Run run(ProcessBuilder builder) {
    try {
      Path out = Files.createTempFile(folder, "out", "");
      Path err = Files.createTempFile(folder, "err", "");
      Process process =
          builder
              .directory(folder.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .start();
      if (!process.waitFor(5, TimeUnit.MINUTES)) {
        process.destroyForcibly();
        throw new AssertionError(builder.command() + " did not end");
      }
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
