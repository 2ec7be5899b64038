package org.waybench.benchmarks;

import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.waybench.core.results.Results;
import org.waybench.engine.BearingType;
import org.waybench.engine.Inputs;

/** Single solves through the public solver, with its error check, stiffness and findings. */
public class SolverBenchmark extends Workload {
  /** ε 0.9, κ 0.2, L/d 0.3: the case that sparse_direct.py solves. */
  private static final String SLIDEWAY =
      "diameter=100mm clearance=300um profileDepth=30um taperLength=30mm speed=1m/s viscosity=50mPas ";

  private final Supplier<Results> atEccentricity =
      solve("profiled-slideway", SLIDEWAY + "eccentricity=0.9");
  private final Supplier<Results> atLoad =
      solve("profiled-slideway", SLIDEWAY + "load=" + atEccentricity.get().si("load") + "N");
  private final Supplier<Results> pad =
      solve(
          "recessed-pad",
          "width=100mm length=150mm recessWidth=50mm recessLength=100mm tilt=0.2mrad minFilm=25um speed=0.2m/s viscosity=30mPas supplyPressure=30bar restrictorResistance=1e12Pas/m3");

  /** A load at which the ball's axis is on its way from four-point to two-point rolling. */
  private final Supplier<Results> ball =
      solve(
          "ball-guide",
          "ballDiameter=6.35mm conformity=0.52 ballsPerRow=12 preload=3800N speed=1m/s load=6333N");

  @Benchmark
  public Results slidewayAtEccentricity() {
    return atEccentricity.get();
  }

  @Benchmark
  public Results slidewayAtLoad() {
    return atLoad.get();
  }

  @Benchmark
  public Results finitePad() {
    return pad.get();
  }

  @Benchmark
  public Results ballKinematics() {
    return ball.get();
  }

  private static Supplier<Results> solve(String id, String values) {
    BearingType type = CATALOGUE.type(id);
    Map<String, String> texts =
        Stream.of(values.split(" "))
            .map(each -> each.split("="))
            .collect(Collectors.toMap(each -> each[0], each -> each[1]));
    Inputs inputs = Inputs.of(type.parameters(), texts, CATALOGUE.libraries()::get).quick();
    if (type.solve(inputs).verdict().exitStatus() != 0) {
      throw new IllegalStateException(type.solve(inputs).findings().toString());
    }
    return () -> type.solver().solve(inputs);
  }
}
