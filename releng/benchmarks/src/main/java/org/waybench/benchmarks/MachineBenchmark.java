package org.waybench.benchmarks;

import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.waybench.engine.Engine;
import org.waybench.engine.axis.MachineSolution;
import org.waybench.model.Assembly;

/** The example three-axis mill: from document to solution, and on to its stiffness map. */
public class MachineBenchmark extends Workload {
  private Assembly assembly;

  @Setup
  public void read() {
    assembly = CATALOGUE.read(Path.of("examples/three-axis-mill.way")).assembly();
  }

  @Benchmark
  public double solve() {
    return solved().whole().results().si("toolDeflection");
  }

  @Benchmark
  public double map() {
    return solved().map(10, 10, 5).orElseThrow().results().si("leastStiffnessZ");
  }

  private MachineSolution solved() {
    return new Engine(CATALOGUE).solve(assembly).machine().orElseThrow();
  }
}
