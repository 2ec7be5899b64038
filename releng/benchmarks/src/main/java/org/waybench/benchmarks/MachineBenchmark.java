package org.waybench.benchmarks;

import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.waybench.engine.Engine;
import org.waybench.model.Assembly;

/** A three-axis mill on profile rails whose axes move at once: from document to solution. */
public class MachineBenchmark extends Workload {
  private Assembly assembly;

  @Setup
  public void read() {
    Path file = Path.of("tests/org.waybench.tests/src/test/resources/machine/three-axes.way");
    assembly = CATALOGUE.read(file).assembly();
  }

  @Benchmark
  public double solve() {
    return new Engine(CATALOGUE)
        .solve(assembly)
        .machine()
        .orElseThrow()
        .whole()
        .results()
        .si("toolDeflection");
  }
}
