package org.waybench.type.pad.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.core.results.Sketch;
import org.waybench.engine.HeatBalance;
import org.waybench.engine.Inputs;
import org.waybench.engine.Unused;
import org.waybench.engine.Use;
import org.waybench.engine.support.Support;

/** The pad's solver, inside a heat balance if the design has an inlet temperature. */
public final class HeatedPadSolver extends PadSolver {
  @Override
  public List<Output> outputs() {
    return Stream.concat(
            super.outputs().stream(),
            Stream.of(HeatBalance.FILM_TEMPERATURE, HeatBalance.FILM_VISCOSITY))
        .toList();
  }

  @Override
  public Results solve(Inputs inputs) {
    if (!HeatBalance.isWanted(inputs)) {
      return super.solve(inputs);
    }
    HeatBalance balance = new HeatBalance(inputs);
    return balance.results(balance.ofSolution(super::solve), super::solve);
  }

  @Override
  public List<Plot> plots(Inputs inputs) {
    return balanced(inputs).map(super::plots).orElse(List.of());
  }

  @Override
  public List<Sketch> sketches(Inputs inputs) {
    return balanced(inputs).map(super::sketches).orElse(List.of());
  }

  @Override
  public Optional<Support> support(Inputs inputs) {
    if (!HeatBalance.isWanted(inputs)) {
      return super.support(inputs);
    }
    HeatBalance balance = new HeatBalance(inputs);
    // A design that cannot be mounted is refused here, with its own message.
    return super.support(balance.at(balance.inlet()))
        .map(
            cold ->
                balance.mounted(
                    temperature -> super.support(balance.at(temperature)).orElseThrow(),
                    (speed, temperature) -> riseAtDesignFilm(balance.at(temperature), speed),
                    "the design film"));
  }

  @Override
  public void unused(Inputs inputs, Use use, Unused unused) {
    HeatBalance.unused(inputs, unused);
    super.unused(inputs, use, unused);
  }

  @Override
  public List<String> methods() {
    String own =
        " A capillary stays at the inlet temperature. Under a carriage the balance is made for each speed, at the design film.";
    return Stream.concat(super.methods().stream(), Stream.of(HeatBalance.METHOD + own)).toList();
  }

  private double riseAtDesignFilm(Inputs inputs, double speed) {
    Inputs parallel =
        inputs.without("tilt").with("speed", speed).with("minFilm", inputs.number("designFilm"));
    return super.solve(parallel.quick()).si(Outputs.TEMPERATURE_RISE.name());
  }

  private Optional<Inputs> balanced(Inputs inputs) {
    if (!HeatBalance.isWanted(inputs)) {
      return Optional.of(inputs);
    }
    HeatBalance balance = new HeatBalance(inputs);
    return balance.inputs(balance.ofSolution(super::solve));
  }
}
