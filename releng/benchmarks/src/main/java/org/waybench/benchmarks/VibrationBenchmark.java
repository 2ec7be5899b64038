package org.waybench.benchmarks;

import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.waybench.engine.AxisPoints;
import org.waybench.engine.Engine;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.machine.MachineModel;
import org.waybench.mechanics.machine.MachineState;
import org.waybench.mechanics.machine.Vibration;
import org.waybench.model.Assembly;

/** One axis with an elastic table: from its linear model to the response and the modes. */
public class VibrationBenchmark extends Workload {
  private MachineModel model;

  @Setup
  public void linearise() {
    Assembly assembly = CATALOGUE.read(Path.of("examples/milling-elastic-table.way")).assembly();
    Machine machine = AxisPoints.stacking(new Engine(CATALOGUE), assembly);
    model =
        Vibration.at(machine, MachineState.atRest(machine, new double[1])).orElseThrow().model();
  }

  @Benchmark
  public double thousandFrequencies() {
    Vibration vibration = new Vibration(model);
    double sum = 0;
    for (int i = 0; i < 1000; i++) {
      sum += vibration.receptance(2.0 * i)[2][2].abs();
    }
    return sum;
  }

  @Benchmark
  public double leastStiffness() {
    return new Vibration(model).leastStiffness(2).orElseThrow().stiffness();
  }
}
