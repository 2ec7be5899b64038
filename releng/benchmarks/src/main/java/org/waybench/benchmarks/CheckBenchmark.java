package org.waybench.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.waybench.cli.internal.Waybench;

/**
 * The command check on 1,000 files, which are the examples by turns, on all cores. It runs once and
 * cold, as on a CI server. The target is 15 s.
 */
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class CheckBenchmark extends Workload {
  private static final int DESIGNS = 1000;

  private Path folder;

  @Setup
  public void copyExamples() throws IOException {
    folder = Files.createTempDirectory("waybench-check");
    List<Path> examples;
    try (Stream<Path> all = Files.list(Path.of("examples"))) {
      examples = all.filter(each -> each.toString().endsWith(".way")).sorted().toList();
    }
    for (int i = 0; i < DESIGNS; i++) {
      Files.copy(examples.get(i % examples.size()), folder.resolve(i + ".way"));
    }
  }

  @TearDown
  public void removeCopies() throws IOException {
    for (int i = 0; i < DESIGNS; i++) {
      Files.delete(folder.resolve(i + ".way"));
    }
    Files.delete(folder);
  }

  @Benchmark
  public String check() {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    if (Waybench.run(CATALOGUE, out, out, "check", folder.toString()) > 1) {
      throw new IllegalStateException(text.toString());
    }
    return text.toString();
  }
}
