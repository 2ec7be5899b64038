package org.waybench.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Warmup;

/** One case by calc, as a whole process, once the start-up cache is filled. */
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 3)
@Measurement(iterations = 10)
public class StartBenchmark extends Workload {
  @Benchmark
  public void calc() throws IOException, InterruptedException {
    String script = Path.of(System.getenv("WAYBENCH_PRODUCT"), "waybench").toString();
    Process process =
        new ProcessBuilder(script, "calc", "profiled-slideway", "--example")
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    if (process.waitFor() != 0) {
      throw new IllegalStateException("calc failed");
    }
  }
}
