package org.waybench.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;
import org.waybench.engine.support.Support;

/**
 * Finds a film's temperature from its {@code lubricant} and {@code inletTemperature}. The oil takes
 * all the heat, and the film has one viscosity: that at T = inlet + ΔT(T) / 2, where ΔT is the
 * type's result {@code temperatureRise}.
 *
 * @since 1.1
 */
public final class HeatBalance {
  public static final Output FILM_TEMPERATURE =
      Output.of(
          "filmTemperature",
          "Film temperature",
          Kind.TEMPERATURE,
          "The mean of the oil's inlet and outlet temperatures. Needs the inlet temperature.");
  public static final Output FILM_VISCOSITY =
      Output.of(
          "filmViscosity",
          "Film viscosity",
          Kind.VISCOSITY,
          "The viscosity at the film temperature. Needs the inlet temperature.");

  /** For {@link BearingSolver#methods}. */
  public static final String METHOD =
      "With an inlet temperature, the oil takes all the heat, and the film has the viscosity at the mean of the oil's inlet and outlet temperatures (Walther relation, ASTM D341).";

  static final String INLET = "inletTemperature";
  static final String RISE = "temperatureRise";
  private static final String TEMPERATURE = "temperature";

  /** The types' warnings that the film is warmer than its given viscosity allows for. */
  private static final List<String> REPLACED = List.of("hot-film", "hot-oil");

  /** In K: the upper one of a lubricant's two viscosities, and the end of the search. */
  private static final double LAST_DATA = 373.15;

  private static final double HOTTEST = 523.15;

  /** In K. Steps are short so that the search finds the first balance, as a warming film does. */
  private static final double LONGEST_STEP = 20;

  private static final double SHORTEST_STEP = 0.05;
  private static final double TOLERANCE = 1e-5;
  private static final int MOST_TRIALS = 200;

  /**
   * Assumed: above this ratio of inlet to outlet viscosity, one mean viscosity is a rough model.
   */
  private static final double UNEVEN_RATIO = 3;

  private final Inputs inputs;
  private final double inlet;

  /**
   * Where the search ends.
   *
   * @param temperature of the film, in K; after a failure, the last one that had a film
   * @param failure why there is no balance
   */
  public record State(double temperature, Optional<Finding> failure) {}

  /** Throws an {@link InputException} unless the lubricant has a viscosity at the inlet. */
  public HeatBalance(Inputs inputs) {
    this.inputs = inputs;
    inlet = inputs.number(INLET);
    if (!inputs.has("lubricant")) {
      throw new InputException("lubricant", "lubricant is missing. inletTemperature needs it.");
    }
    if (Double.isNaN(viscosity(inlet))) {
      throw new InputException(
          INLET,
          "inletTemperature: at %s, %s is outside the range of the Walther relation. Give the viscosity instead."
              .formatted(Kind.TEMPERATURE.text(inlet), inputs.material("lubricant").name()));
    }
  }

  /** Whether the inputs ask for a heat balance. */
  public static boolean isWanted(Inputs inputs) {
    return inputs.has(INLET);
  }

  /** The oil before it reaches the film: at the inlet temperature, if there is one. */
  public static Oil supplied(Inputs inputs) {
    return Oil.of(isWanted(inputs) ? inputs.with(TEMPERATURE, inputs.number(INLET)) : inputs);
  }

  /** Names the temperature that a heat balance overrules. */
  public static void unused(Inputs inputs, Unused unused) {
    unused.when(
        isWanted(inputs),
        "the heat balance finds the film's temperature from inletTemperature. Clear one of the two.",
        TEMPERATURE);
  }

  /** The inputs with the film at a temperature in K. */
  public Inputs at(double temperature) {
    return inputs.with(TEMPERATURE, temperature);
  }

  /** The balance of a type's steady solution, which takes the {@code temperature} as given. */
  public State ofSolution(Function<Inputs, Results> solution) {
    return settle(temperature -> solution.apply(at(temperature).quick()).si(RISE));
  }

  /**
   * Follows the film as it warms from the inlet temperature. A bearing that has no film even there
   * stays there, and its own findings give the cause.
   *
   * @param rise ΔT against the film's temperature, both in K; NaN where there is no film
   */
  public State settle(DoubleUnaryOperator rise) {
    Map<Double, Double> known = new HashMap<>();
    DoubleUnaryOperator excess =
        film ->
            known.computeIfAbsent(
                film,
                key -> hasData(film) ? inlet + rise.applyAsDouble(film) / 2 - film : Double.NaN);
    double low = inlet;
    double longest = LONGEST_STEP;
    while (excess.applyAsDouble(low) > TOLERANCE) {
      double step = Math.clamp(excess.applyAsDouble(low), SHORTEST_STEP, longest);
      double high = low + step;
      double there = excess.applyAsDouble(high);
      if (there <= 0) {
        BrentSolver solver = new BrentSolver(0, TOLERANCE, TOLERANCE);
        return new State(
            solver.solve(MOST_TRIALS, excess::applyAsDouble, low, high), Optional.empty());
      } else if (Double.isFinite(there)) {
        low = high;
      } else if (step > SHORTEST_STEP) {
        longest = Math.max(step / 2, SHORTEST_STEP);
      } else {
        return new State(low, Optional.of(hasData(high) ? runaway(low) : beyondData(low)));
      }
    }
    return new State(low, Optional.empty());
  }

  /** The results of a solution in that state, with the film's temperature and viscosity. */
  public Results results(State state, Function<Inputs, Results> solution) {
    if (state.failure().isPresent()) {
      return Results.builder()
          .put(FILM_TEMPERATURE, Double.NaN)
          .put(FILM_VISCOSITY, Double.NaN)
          .add(state.failure().get())
          .build();
    }
    return described(state.temperature(), solution.apply(at(state.temperature())));
  }

  /** The inputs in that state, if it is a balance. */
  public Optional<Inputs> inputs(State state) {
    return state.failure().isEmpty() ? Optional.of(at(state.temperature())) : Optional.empty();
  }

  /**
   * A bearing under a carriage, whose film is balanced at each speed in one fixed position.
   *
   * @param supports the bearing with its film at a temperature in K
   * @param rise ΔT in that position, against the speed's magnitude and the film's temperature
   * @param position that position, in words such as "the design film"
   */
  public Support mounted(
      DoubleFunction<Support> supports, DoubleBinaryOperator rise, String position) {
    return new BalancedSupport(
        this,
        supports,
        speed -> settle(temperature -> rise.applyAsDouble(speed, temperature)),
        position);
  }

  /** In K. */
  public double inlet() {
    return inlet;
  }

  Results described(double temperature, Results solved) {
    List<Finding> kept =
        solved.findings().stream().filter(each -> !REPLACED.contains(each.code())).toList();
    Results.Builder results = Results.builder().addAll(new Results(solved.values(), kept));
    double rise = solved.si(RISE);
    if (temperature == inlet && !Double.isFinite(rise)) {
      return results.build();
    }
    results.put(FILM_TEMPERATURE, temperature).put(FILM_VISCOSITY, viscosity(temperature));
    if (temperature > LAST_DATA) {
      String message =
          "The film is at %s, but the lubricant's data end at %s, so its viscosity is extrapolated. Cool the oil, or check that it can work at this temperature."
              .formatted(Kind.TEMPERATURE.text(temperature), Kind.TEMPERATURE.text(LAST_DATA));
      results.add(Finding.warning("oil-extrapolated", INLET, message));
    }
    if (rise > 0 && !(viscosity(inlet) <= UNEVEN_RATIO * viscosity(inlet + rise))) {
      String message =
          "The oil warms by %s, and leaves with less than a third of its viscosity. One mean viscosity is then only a rough model. Use a thinner oil, a thicker film or a lower speed."
              .formatted(Kind.TEMPERATURE_CHANGE.text(rise));
      results.add(Finding.warning("uneven-viscosity", INLET, message));
    }
    return results.build();
  }

  /** In Pa s; NaN outside the range of the Walther relation. */
  double viscosity(double temperature) {
    try {
      return Oil.of(at(temperature)).viscosity();
    } catch (InputException e) {
      if (e.parameter().equals(TEMPERATURE)) {
        return Double.NaN;
      }
      throw e;
    }
  }

  private boolean hasData(double temperature) {
    return temperature <= HOTTEST && !Double.isNaN(viscosity(temperature));
  }

  private Finding runaway(double last) {
    String message =
        "There is no heat balance: the film warms from %s to %s, where it fails while it is still getting warmer. Cool the oil, or reduce the load."
            .formatted(Kind.TEMPERATURE.text(inlet), Kind.TEMPERATURE.text(last));
    return Finding.error("thermal-runaway", INLET, message);
  }

  private Finding beyondData(double last) {
    String message =
        "There is no heat balance up to %s, above which the lubricant's viscosity is not known. Cool the oil, or use a thicker film or a lower speed."
            .formatted(Kind.TEMPERATURE.text(last));
    return Finding.error("beyond-oil-data", INLET, message);
  }
}
