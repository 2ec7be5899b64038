package org.waybench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.waybench.Fixtures.Run;
import org.waybench.core.Product;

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
    return run(command(arguments));
  }

  /** The command, for a test that changes how it is started. */
  public ProcessBuilder command(String... arguments) {
    ProcessBuilder builder = new ProcessBuilder(product.resolve("waybench").toString());
    builder.command().addAll(List.of(arguments));
    Map<String, String> environment = builder.environment();
    environment
        .keySet()
        .removeAll(List.of("DISPLAY", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    environment.put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    environment.put("XDG_STATE_HOME", folder.resolve("state").toString());
    environment.put("XDG_DATA_HOME", folder.resolve("data").toString());
    environment.put("WAYBENCH_PLUGINS", Files.exists(shared()) ? shared().toString() : "");
    return builder.directory(folder.toFile());
  }

  /** The archive that the build has made for a system, such as linux-x86_64.tar.gz. */
  public static Path archive(String system) {
    return Fixtures.ROOT.resolve(
        "releng/product/target/products/waybench-" + Product.VERSION + "-" + system);
  }

  /** What a program printed that must succeed. */
  public String tool(String... line) {
    Run run = run(new ProcessBuilder(line));
    assertEquals(0, run.status(), run.out() + run.err());
    return run.out();
  }

  /** Runs any program in the folder. */
  public Run run(ProcessBuilder builder) {
    return run(builder, Duration.ofMinutes(5));
  }

  public Run run(ProcessBuilder builder, Duration longest) {
    try {
      Path out = Files.createTempFile(folder, "out", "");
      Path err = Files.createTempFile(folder, "err", "");
      Process process =
          builder
              .directory(folder.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .start();
      if (!process.waitFor(longest.toSeconds(), TimeUnit.SECONDS)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        throw new AssertionError(builder.command() + " did not end");
      }
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
