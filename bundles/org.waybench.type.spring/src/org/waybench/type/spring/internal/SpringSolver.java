package org.waybench.type.spring.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.Sketch;
import org.waybench.engine.BearingSolver;
import org.waybench.engine.Inputs;
import org.waybench.engine.Unused;
import org.waybench.engine.Use;
import org.waybench.engine.support.Seat;
import org.waybench.engine.support.Support;

/** The bearing type {@code linear-spring}. */
public final class SpringSolver implements BearingSolver {
  @Override
  public List<Output> outputs() {
    return Outputs.ALL;
  }

  @Override
  public Results solve(Inputs inputs) {
    return Spring.of(inputs)
        .under(inputs.number("load"), inputs.number("lateralLoad"), inputs.number("speed"));
  }

  @Override
  public List<Sketch> sketches(Inputs inputs) {
    return List.of(SpringSketch.of(inputs));
  }

  @Override
  public Optional<Support> support(Inputs inputs) {
    return Optional.of(new SpringSupport(Spring.of(inputs)));
  }

  @Override
  public Map<Seat, Map<String, String>> seats() {
    return Map.of(Seat.RAIL_BLOCK, Map.of());
  }

  @Override
  public void unused(Inputs inputs, Use use, Unused unused) {
    unused.when(
        !use.isMounted() && inputs.number("drag") == 0, "the bearing has no drag.", "speed");
  }

  @Override
  public List<String> methods() {
    return List.of(
        "Five linear springs with the given stiffnesses, which act both ways and do not affect each other. The drag is constant. Load limits and life are not checked.");
  }
}
