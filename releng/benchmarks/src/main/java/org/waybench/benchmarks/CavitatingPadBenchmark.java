package org.waybench.benchmarks;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.waybench.core.results.Results;
import org.waybench.engine.BearingType;
import org.waybench.engine.Inputs;

/**
 * A pad with side leakage that cavitates, as the editor solves it for a keystroke: from its load,
 * with stiffness and limits. The target is 100 ms.
 */
public class CavitatingPadBenchmark extends Workload {
  private static final String PAD = "width=100mm viscosity=30mPas supplyPressure=30bar ";
  private static final String TABLE =
      PAD + "length=150mm recessWidth=50mm recessLength=100mm tilt=0.2mrad ";

  /** The fast pad's load is near the most that it carries. Wide lands need the most cells. */
  private static final Map<String, String> CASES =
      Map.of(
          "table",
          TABLE + "restrictorResistance=3e11Pas/m3 speed=-1m/s load=15490N",
          "fast",
          TABLE + "restrictorResistance=1e11Pas/m3 speed=-3m/s load=19000N",
          "wideLands",
          PAD
              + "length=100mm recessWidth=20mm recessLength=20mm tilt=1mrad restrictorResistance=3e11Pas/m3 speed=-1m/s load=1200N");

  @Param({"table", "fast", "wideLands"})
  public String pad;

  private final BearingType type = CATALOGUE.type("recessed-pad");
  private Inputs inputs;

  @Setup
  public void read() {
    Map<String, String> texts =
        Stream.of(CASES.get(pad).split(" "))
            .map(each -> each.split("="))
            .collect(Collectors.toMap(each -> each[0], each -> each[1]));
    inputs = Inputs.of(type.parameters(), texts, CATALOGUE.libraries()::get);
    if (!atLoad().has("cavitation")) {
      throw new IllegalStateException("The pad does not cavitate: " + atLoad().findings());
    }
  }

  @Benchmark
  public Results atLoad() {
    return type.solve(inputs);
  }
}
