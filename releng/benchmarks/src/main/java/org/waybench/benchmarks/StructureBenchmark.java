package org.waybench.benchmarks;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.waybench.engine.Engine;
import org.waybench.engine.axis.Cycles;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.Phase;

/** Four ball guides with an elastic table or bed over twenty phases: from document to solution. */
public class StructureBenchmark extends Workload {
  /** A plate with the tool on the carriage or over the bed, or a rigid carriage on a beam. */
  @Param({"plate", "plateUnderTool", "gantry"})
  public String structure;

  private Assembly assembly;
  private int solves;

  @Setup
  public void makeAxis() {
    assembly = plainAxis();
    Carriage carriage = assembly.getCarriage();
    List<Phase> phases = AxisBenchmark.randomPhases(20);
    for (int i = 0; i < phases.size(); i++) {
      // Out and back over 300 mm, in steps of 30 mm.
      phases.get(i).setStartSpeed(i < 10 ? "0.03 m/s" : "-0.03 m/s");
    }
    Cycles.replace(carriage, phases);
    if (structure.equals("gantry")) {
      carriage.setBedSpan("3 m");
      carriage.setBedSection("box");
      carriage.setBedWidth("500 mm");
      carriage.setBedHeight("400 mm");
      carriage.setBedWall("25 mm");
    } else {
      carriage.setTableLength("900 mm");
      carriage.setTableWidth("550 mm");
      carriage.setTableThickness("100 mm");
      carriage.setToolFixedTo(structure.equals("plate") ? "carriage" : "bed");
    }
  }

  /** The plate is condensed during the warm-up, and then kept. */
  @Benchmark
  public double twentyPhases() {
    return new Engine(CATALOGUE)
        .solve(assembly)
        .axis()
        .orElseThrow()
        .whole()
        .results()
        .si("stiffnessZ");
  }

  /** The same with a structure that differs each time, so that a plate is condensed anew. */
  @Benchmark
  public double condensing() {
    String thickness = 100 + 1e-3 * ++solves + " mm";
    if (structure.equals("gantry")) {
      assembly.getCarriage().setBedWall(thickness);
    } else {
      assembly.getCarriage().setTableThickness(thickness);
    }
    return twentyPhases();
  }
}
