package org.waybench.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.waybench.engine.Engine;
import org.waybench.engine.axis.Cycles;
import org.waybench.model.Assembly;
import org.waybench.model.Phase;
import org.waybench.model.WayFactory;
import org.waybench.model.edit.Elements;

/**
 * Four ball guides, ball by ball, over a cycle in which every phase differs: from document to
 * solution.
 */
public class AxisBenchmark extends Workload {
  @Param({"20", "1000", "10000"})
  public int phases;

  private Assembly assembly;

  @Setup
  public void makeCycle() {
    assembly = plainAxis();
    Cycles.replace(assembly.getCarriage(), randomPhases(phases));
  }

  /** Phases at steady speeds, with forces of up to 3 kN. They are the same in every run. */
  static List<Phase> randomPhases(int count) {
    Random random = new Random(1);
    List<Phase> cycle = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Phase phase = Elements.named(WayFactory.eINSTANCE.createPhase(), "Phase " + i);
      phase.setDuration("1 s");
      phase.setStartSpeed(random.nextDouble(-1, 1) + " m/s");
      phase.setForceX(random.nextInt(-3000, 3000) + " N");
      phase.setForceY(random.nextInt(-3000, 3000) + " N");
      phase.setForceZ(random.nextInt(-3000, 3000) + " N");
      cycle.add(phase);
    }
    return cycle;
  }

  @Benchmark
  public double solve() {
    return new Engine(CATALOGUE)
        .solve(assembly)
        .axis()
        .orElseThrow()
        .whole()
        .results()
        .find("lifeDistance")
        .orElseThrow()
        .si();
  }
}
