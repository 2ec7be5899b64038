package org.waybench.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.waybench.cli.internal.Waybench;
import org.waybench.engine.Engine;
import org.waybench.engine.axis.Cycles;
import org.waybench.model.Assembly;
import org.waybench.studies.result.Progress;
import org.waybench.studies.selection.PartFilter;
import org.waybench.studies.selection.PartSelection;
import org.waybench.studies.selection.SelectionTarget;

/**
 * The whole catalogue, in every preload class, under a table with 20 phases that all differ, on all
 * cores. The target is 10 s on two cores. There is no warm-up, so the first shot is what a user
 * waits for.
 */
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
@Measurement(iterations = 3)
public class SelectionBenchmark extends Workload {
  private static final int PHASES = 20;

  private Assembly design;

  @Setup
  public void makeDesign() throws IOException {
    Path folder = Files.createTempDirectory("selection");
    Path file = folder.resolve("axis.way");
    run(
        "axis two-rails-four-blocks profile-rail part=hiwin-hgh35ca preloadClass=ZA length=600mm"
            + " width=400mm mass=650kg --save FILE",
        file);
    run("add FILE requirement name=Life result=lifeTime atLeast=20000h", file);
    run("add FILE requirement name=Safety result=staticSafety atLeast=5", file);
    design = CATALOGUE.read(file).assembly();
    Files.delete(file);
    Files.deleteIfExists(folder.resolve(".waybench.lock"));
    Files.delete(folder);
    Cycles.replace(design.getCarriage(), AxisBenchmark.randomPhases(PHASES));
  }

  @Benchmark
  public int select() {
    return new PartSelection(new Engine(CATALOGUE))
        .run(SelectionTarget.named(design, List.of()), PartFilter.NONE, Progress.NONE)
        .passing()
        .size();
  }

  private static void run(String line, Path file) {
    String[] arguments = line.split(" ");
    arguments[List.of(arguments).indexOf("FILE")] = file.toString();
    PrintWriter out = new PrintWriter(Writer.nullWriter());
    if (Waybench.run(CATALOGUE, out, new PrintWriter(System.err), arguments) != 0) {
      throw new IllegalStateException(line);
    }
  }
}
