package org.waybench.type.pad.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.waybench.core.InputException;
import org.waybench.core.results.Results;
import org.waybench.engine.BearingSolver;
import org.waybench.engine.Inputs;
import org.waybench.engine.Restrictor;

/**
 * Sizes a pad's feed by scaling one parameter. At rest on a given film, load and flow are both in
 * proportion to the recess pressure, so one step is exact unless the oil's warming changes too.
 */
record PadRestrictor(BearingSolver solver, Inputs inputs) implements Restrictor {
  private static final String RESISTANCE = "restrictorResistance";
  private static final String BORE = "capillaryDiameter";
  private static final String LENGTH = "capillaryLength";
  private static final String ORIFICE = "orificeDiameter";
  private static final String INITIAL_FLOW = "initialFlow";
  private static final String SUPPLY = "supplyPressure";
  private static final int STEPS = 40;
  private static final double TOLERANCE = 1e-6;

  /** The capillary's length from which the sizing starts, in bores. */
  private static final double FIRST_LENGTH = 200;

  /** Empty for a feed that has no size to choose, such as a maker's curve. */
  static Optional<Restrictor> of(BearingSolver solver, Inputs inputs) {
    Inputs atRest = inputs.without("tilt").without("speed").without("load").quick();
    return parameter(inputs).map(name -> new PadRestrictor(solver, atRest));
  }

  private static Optional<String> parameter(Inputs inputs) {
    return Stream.of(RESISTANCE, LENGTH, ORIFICE, INITIAL_FLOW, "supplyFlow")
        .filter(inputs::has)
        .findFirst();
  }

  @Override
  public boolean isFixedResistance() {
    return inputs.has(RESISTANCE);
  }

  @Override
  public double capacity(double film) {
    Results now = solve(inputs, film);
    return now.si(Outputs.LOAD.name())
        / now.si(Outputs.RECESS_PRESSURE.name())
        * inputs.number(SUPPLY, Double.POSITIVE_INFINITY);
  }

  @Override
  public double load(double film) {
    return solve(inputs, film).si(Outputs.LOAD.name());
  }

  @Override
  public Map<String, Double> size(double film, double load, OptionalDouble bore) {
    Map<String, Double> values = new LinkedHashMap<>(Map.of("designFilm", film));
    Inputs trial = inputs;
    if (bore.isPresent() && Stream.of(RESISTANCE, LENGTH, ORIFICE).anyMatch(inputs::has)) {
      values.put(BORE, bore.getAsDouble());
      trial =
          inputs
              .without(RESISTANCE)
              .without(ORIFICE)
              .with(BORE, bore.getAsDouble())
              .with(LENGTH, FIRST_LENGTH * bore.getAsDouble());
    }
    String name = parameter(trial).orElseThrow();
    for (int step = 0; step < STEPS; step++) {
      Results results = solve(trial, film);
      double gain = load / results.si(Outputs.LOAD.name());
      if (Math.abs(gain - 1) < TOLERANCE) {
        values.put(name, trial.number(name));
        return values;
      }
      double factor = factor(name, results.si(Outputs.RECESS_PRESSURE.name()), gain);
      if (!(factor > 0 && Double.isFinite(factor))) {
        break;
      }
      trial = trial.with(name, trial.number(name) * factor);
    }
    throw new InputException(
        name, "no " + name + " gives this film. Choose another film or supply pressure.");
  }

  /** The factor on the parameter that raises recess pressure and flow by the gain. */
  private double factor(String name, double pressure, double gain) {
    double ratio = pressure / inputs.number(SUPPLY, Double.POSITIVE_INFINITY);
    double dropGain = (1 - gain * ratio) / (1 - ratio);
    return switch (name) {
      case RESISTANCE, LENGTH -> dropGain / gain;
      case ORIFICE -> Math.sqrt(gain / Math.sqrt(dropGain));
      case INITIAL_FLOW -> {
        double rise = (inputs.number("flowRatio") - 1) * ratio;
        // A controller that is fully open hides its curve, so it is first closed further.
        yield ratio < 1 - TOLERANCE ? gain * (1 + rise) / (1 + gain * rise) : gain / 2;
      }
      default -> gain;
    };
  }

  private Results solve(Inputs trial, double film) {
    return solver.solve(trial.with("minFilm", film));
  }
}
