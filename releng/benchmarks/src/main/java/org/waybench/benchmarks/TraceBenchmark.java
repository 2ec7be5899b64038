package org.waybench.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.waybench.engine.recording.TraceImport;
import org.waybench.model.Assembly;

/** A whole import in a cold process: noisy positions at 1 kHz and three forces, into a design. */
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class TraceBenchmark extends Workload {
  @Param({"1000000", "2000000", "5000000"})
  public int samples;

  private Path file;

  @Setup
  public void write() throws IOException {
    file = Files.createTempFile("trace", ".csv");
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("time [s],position [mm],forceX [N],forceY [N],forceZ [N]\n");
      for (int i = 0; i < samples; i++) {
        double time = i / 1000.0;
        double position =
            250 * Math.sin(time) + 40 * Math.sin(4.3 * time) + 0.002 * random.nextGaussian();
        out.write(time + "," + Math.rint(position * 1000) / 1000);
        for (int axis = 1; axis <= 3; axis++) {
          double force = 1500 * Math.sin(0.37 * axis * time) + 100 * random.nextGaussian();
          out.write("," + Math.rint(force * 10) / 10);
        }
        out.write('\n');
      }
    }
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public Assembly importTrace() {
    Assembly design = plainAxis();
    TraceImport.of(file, Map.of(), share -> {}, () -> false).embed(design.getCarriage());
    return design;
  }
}
