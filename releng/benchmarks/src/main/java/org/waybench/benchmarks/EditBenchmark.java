package org.waybench.benchmarks;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.waybench.engine.Engine;
import org.waybench.engine.Solution;
import org.waybench.model.Assembly;

/** What the editor computes for a keystroke: a copy of the design, and all of it solved. */
public class EditBenchmark extends Workload {
  @Param({
    "briquette-press",
    "grinder-table-pad",
    "lined-table",
    "packer-slide",
    "ball-guide-block",
    "press-stroke",
    "milling-ball-rails",
    "milling-trace",
    "milling-ball-guides",
    "milling-sliding-ways",
    "milling-hydrostatic-pads"
  })
  public String design;

  private Assembly assembly;

  @Setup
  public void read() {
    assembly = example(design);
  }

  @Benchmark
  public Solution keystroke() {
    return new Engine(CATALOGUE).solve(EcoreUtil.copy(assembly));
  }
}
