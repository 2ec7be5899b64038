package org.waybench.type.spring.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.core.results.Sketch;
import org.waybench.core.units.Kind;
import org.waybench.engine.BearingSolver;
import org.waybench.engine.Inputs;
import org.waybench.engine.Unused;
import org.waybench.engine.Use;
import org.waybench.engine.support.Seat;
import org.waybench.engine.support.Support;

/** The bearing type {@code linear-spring}. */
public final class SpringSolver implements BearingSolver {
  /** How far the plot of an unloaded bearing reaches, in N. */
  private static final double PLOTTED_LOAD = 1000;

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
  public List<Plot> plots(Inputs inputs) {
    Spring spring = Spring.of(inputs);
    double load = inputs.number("load");
    double lateral = inputs.number("lateralLoad");
    double largest = Math.max(Math.abs(load), Math.abs(lateral));
    double reach = largest == 0 ? PLOTTED_LOAD : 2 * largest;
    double[] loads = {-reach, 0, reach};
    return List.of(
        new Plot.Curves(
            "Deflection against load",
            Plot.Axis.of("Load", Kind.FORCE),
            Plot.Axis.of("Deflection", Kind.FILM),
            List.of(
                Plot.Series.of("Radial", loads, force -> force / spring.radial()),
                Plot.Series.of("Lateral", loads, force -> force / spring.lateral())),
            List.of(new Plot.Mark("Operating point", load, load / spring.radial())),
            List.of()));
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
    if (!use.isMounted()) {
      unused
          .when(inputs.number("drag") == 0, "the bearing has no drag.", "speed")
          .when(inputs.number("speed") == 0, "it acts only in motion. Give a speed.", "drag");
    }
  }

  @Override
  public List<String> methods() {
    return List.of(
        "Five linear springs with the given stiffnesses, which act both ways and do not affect each other. The drag is constant. Load limits and life are not checked.");
  }
}
