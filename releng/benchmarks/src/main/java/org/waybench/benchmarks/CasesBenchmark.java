package org.waybench.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.waybench.cli.internal.Waybench;

/**
 * One row of {@code calc --cases} for the slideway, from the table to the JSON and with its advice,
 * on one core. The target is a sixth of {@link SciPyBenchmark}'s time.
 */
@Warmup(iterations = 8, time = 1)
@Fork(
    value = 1,
    jvmArgs = {
      "-Xmx512m",
      "-XX:+UseSerialGC",
      "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0"
    })
public class CasesBenchmark extends Workload {
  private static final int ROWS = 1000;

  /** With the eccentricity given, the rows lie around the case that SciPy solves. */
  @Param({"eccentricity", "load"})
  public String given;

  private Path table;

  @Setup
  public void write() throws IOException {
    boolean atLoad = given.equals("load");
    List<String> lines = new ArrayList<>();
    lines.add(
        "diameter [mm],clearance [um],profileDepth [um],taperLength [mm],speed [m/s],"
            + "viscosity [mPa s],"
            + (atLoad ? "load [N]" : "eccentricity"));
    for (int row = 0; row < ROWS; row++) {
      String demand = atLoad ? Integer.toString(600 + row / 2) : "0." + (8500 + row);
      lines.add("100,300," + (25 + row % 11) + ",30,1,50," + demand);
    }
    table = Files.write(Files.createTempFile("slideways", ".csv"), lines);
  }

  @Benchmark
  @OperationsPerInvocation(ROWS)
  public void slidewayCase() {
    String[] arguments = {
      "calc", "profiled-slideway", "--cases", table.toString(), "--format", "json"
    };
    PrintWriter out = new PrintWriter(Writer.nullWriter());
    if (Waybench.run(CATALOGUE, out, new PrintWriter(System.err, true), arguments) != 0) {
      throw new IllegalStateException("a case was refused, or failed");
    }
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(table);
  }
}
