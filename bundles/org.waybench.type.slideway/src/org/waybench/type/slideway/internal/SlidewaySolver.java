package org.waybench.type.slideway.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.waybench.core.InputException;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.core.results.Sketch;
import org.waybench.core.units.Kind;
import org.waybench.engine.BearingSolver;
import org.waybench.engine.HeatBalance;
import org.waybench.engine.Inputs;
import org.waybench.engine.Oil;
import org.waybench.engine.Unused;
import org.waybench.engine.Use;
import org.waybench.engine.support.Seat;
import org.waybench.engine.support.Support;

/** The bearing type {@code profiled-slideway}. */
public final class SlidewaySolver implements BearingSolver {
  /** The thin-film equation needs gaps well below the diameter. */
  private static final double WIDEST_GAP = 0.1;

  @Override
  public List<Output> outputs() {
    return Outputs.ALL;
  }

  @Override
  public Results solve(Inputs inputs) {
    if (!HeatBalance.isWanted(inputs)) {
      return atGivenViscosity(inputs);
    }
    HeatBalance balance = new HeatBalance(inputs);
    Optional<StrokeHeat> heat = strokeHeat(balance);
    return balance.results(
        settle(balance, heat),
        warm -> {
          Results results = atGivenViscosity(warm);
          return heat.map(each -> each.addTo(results, running(warm))).orElse(results);
        });
  }

  private static Results atGivenViscosity(Inputs inputs) {
    Running running = running(inputs);
    return StrokeReader.read(inputs)
        .map(stroke -> StrokeAnalysis.of(running, stroke))
        .orElseGet(() -> Analysis.of(running, demand(inputs), !inputs.isQuick()));
  }

  @Override
  public List<Plot> plots(Inputs inputs) {
    return balanced(inputs).map(SlidewaySolver::plotsAtGivenViscosity).orElse(List.of());
  }

  private static List<Plot> plotsAtGivenViscosity(Inputs inputs) {
    Running running = running(inputs);
    Optional<Stroke> stroke = StrokeReader.read(inputs);
    if (stroke.isEmpty()) {
      return SlidewayPlots.of(running, demand(inputs));
    }
    return StrokeAnalysis.orbit(running, stroke.get())
        .map(orbit -> StrokePlots.of(running, stroke.get(), orbit))
        .orElse(List.of());
  }

  @Override
  public List<Sketch> sketches(Inputs inputs) {
    return balanced(inputs).map(SlidewaySolver::sketchesAtGivenViscosity).orElse(List.of());
  }

  private static List<Sketch> sketchesAtGivenViscosity(Inputs inputs) {
    Running running = running(inputs);
    Optional<Stroke> stroke = StrokeReader.read(inputs);
    if (stroke.isEmpty()) {
      return List.of(SlidewaySketch.of(running, demand(inputs)));
    }
    return StrokeAnalysis.orbit(running, stroke.get())
        .map(orbit -> SlidewaySketch.of(running, orbit))
        .stream()
        .toList();
  }

  @Override
  public Optional<Support> support(Inputs inputs) {
    if (!HeatBalance.isWanted(inputs)) {
      return Optional.of(supportAtGivenViscosity(inputs));
    }
    HeatBalance balance = new HeatBalance(inputs);
    SlidewaySupport cold = supportAtGivenViscosity(balance.at(balance.inlet()));
    DoubleFunction<SlidewaySupport> warm =
        temperature -> cold.withOil(Oil.of(balance.at(temperature)));
    return Optional.of(
        balance.mounted(
            warm::apply,
            (speed, temperature) -> warm.apply(temperature).riseAtThinnestFilm(speed),
            "the thinnest usable film"));
  }

  private static SlidewaySupport supportAtGivenViscosity(Inputs inputs) {
    Running running = running(inputs.with("tilt", 0).with("speed", 1));
    return new SlidewaySupport(running, inputs.number("boundaryFriction"));
  }

  @Override
  public Map<Seat, Map<String, String>> seats() {
    return Map.of(Seat.SLEEVE, Map.of());
  }

  @Override
  public void unused(Inputs inputs, Use use, Unused unused) {
    HeatBalance.unused(inputs, unused);
    unused.when(
        !use.isMounted(),
        "it serves only under a carriage, where the slider can rest on its bushing.",
        "boundaryFriction");
  }

  @Override
  public List<String> methods() {
    return List.of(
        "Film shape, strip solution, friction and design rules: L. Holmdahl, The profiled"
            + " cylindrical slideway, Chalmers report 1985.05.15, 2nd edition 2015.",
        "Method reynolds solves the two-dimensional Reynolds equation by spectral elements, refined"
            + " until two resolutions agree on the load within 1e-4. Method strip ignores the flow"
            + " round the circumference, and overestimates the load.",
        "The film is steady, laminar, isoviscous and fully fed, between rigid surfaces. Where tilt"
            + " makes it diverge, it ruptures at ambient pressure (Swift-Stieber condition).",
        "In a stroke the film balances the load at each instant, by wedge and squeeze, until the turn repeats. The slider is parallel and has no mass. As many tapers face each way, and each conserves its oil (Elrod-Adams, by finite volumes). Its ends are flooded at ambient pressure, and a cavity sucks no oil in.",
        "Under a carriage each section has its own eccentricity, its own tilt is ignored, and as many tapers are taken to face each way. Beyond the thinnest usable film it rests on the bushing, with an assumed stiffness and friction.",
        "Damping under a carriage: the full squeeze film of each section, from the Reynolds equation.",
        HeatBalance.METHOD
            + " The oil that enters the tapers cools the film. Under a carriage the balance is made for each speed, and in a stroke for the top speed, both at the thinnest usable film.");
  }

  /** The inputs at the film's temperature; empty if there is no heat balance. */
  private static Optional<Inputs> balanced(Inputs inputs) {
    if (!HeatBalance.isWanted(inputs)) {
      return Optional.of(inputs);
    }
    HeatBalance balance = new HeatBalance(inputs);
    return balance.inputs(settle(balance, strokeHeat(balance)));
  }

  private static Optional<StrokeHeat> strokeHeat(HeatBalance balance) {
    Inputs cold = balance.at(balance.inlet());
    return StrokeReader.read(cold).map(stroke -> StrokeHeat.of(running(cold), stroke));
  }

  private static HeatBalance.State settle(HeatBalance balance, Optional<StrokeHeat> stroke) {
    return stroke
        .map(heat -> balance.settle(temperature -> heat.rise(running(balance.at(temperature)))))
        .orElseGet(() -> balance.ofSolution(SlidewaySolver::atGivenViscosity));
  }

  private static Running running(Inputs inputs) {
    Slideway way =
        new Slideway(
            inputs.number("diameter"),
            gap(inputs, "clearance"),
            gap(inputs, "profileDepth"),
            inputs.number("taperLength"),
            inputs.number("landLength"),
            inputs.count("sections"),
            inputs.count("grooves") > 0,
            inputs.number("tilt"),
            inputs.has("roughness")
                ? OptionalDouble.of(inputs.number("roughness"))
                : OptionalDouble.empty());
    FilmModel model = inputs.word("method").equals("strip") ? FilmModel.STRIP : FilmModel.REYNOLDS;
    return new Running(way, model, Oil.of(inputs), inputs.number("speed", 0));
  }

  private static double gap(Inputs inputs, String name) {
    double gap = inputs.number(name);
    double most = WIDEST_GAP * inputs.number("diameter");
    if (gap > most) {
      throw new InputException(
          name,
          "%s: %s is no thin film. It must be at most a tenth of the diameter, %s. Check the unit."
              .formatted(name, Kind.LENGTH.text(gap), Kind.LENGTH.text(most)));
    }
    return gap;
  }

  private static Demand demand(Inputs inputs) {
    return inputs.has("load")
        ? new Demand.Load(inputs.number("load"))
        : new Demand.Eccentricity(inputs.number("eccentricity"));
  }
}
