package org.waybench.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/**
 * The yardstick for the slideway, timed in the same run. PYTHON names an interpreter that has
 * SciPy.
 */
public class SciPyBenchmark extends Workload {
  private static final int BATCH = 50;

  private Process python;
  private BufferedReader answers;

  @Setup
  public void start() throws IOException {
    python =
        new ProcessBuilder(
                System.getenv().getOrDefault("PYTHON", "python3"),
                "releng/benchmarks/sparse_direct.py")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    answers = python.inputReader();
    System.out.println(
        Objects.requireNonNull(answers.readLine(), "Python has no SciPy. Set PYTHON."));
  }

  @Benchmark
  @OperationsPerInvocation(BATCH)
  public double sparseDirect() throws IOException {
    python.outputWriter().write(BATCH + "\n");
    python.outputWriter().flush();
    return Double.parseDouble(answers.readLine());
  }

  @TearDown
  public void stop() {
    python.destroy();
  }
}
