package org.waybench.type.pad.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.waybench.core.InputException;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.core.results.Sketch;
import org.waybench.engine.BearingSolver;
import org.waybench.engine.HeatBalance;
import org.waybench.engine.Inputs;
import org.waybench.engine.Oil;
import org.waybench.engine.Restrictor;
import org.waybench.engine.Unused;
import org.waybench.engine.Use;
import org.waybench.engine.support.Seat;
import org.waybench.engine.support.Support;

/** The bearing type {@code recessed-pad}. */
public sealed class PadSolver implements BearingSolver permits HeatedPadSolver {
  @Override
  public List<Output> outputs() {
    return Outputs.ALL;
  }

  @Override
  public Results solve(Inputs inputs) {
    Running running = running(inputs);
    DoubleFunction<PadFilm> films = running.films();
    DoubleFunction<Operation> points = running.points(films);
    return switch (film(inputs, running, points)) {
      case Equilibrium.Floating floating -> {
        Results.Builder results =
            Results.builder()
                .addAll(
                    Analysis.of(running, films, points.apply(floating.film()), !inputs.isQuick()));
        if (inputs.has("designFilm")
            && ControllerLimits.fault(
                    running.feed(), points.apply(floating.film()).recessPressure())
                .isEmpty()) {
          results.put(Outputs.DISPLACEMENT, inputs.number("designFilm") - floating.film());
        }
        yield results.build();
      }
      case Equilibrium.Failed failed ->
          Analysis.failed(inputs.number("load"), Double.NaN, failed.reason());
    };
  }

  @Override
  public List<Plot> plots(Inputs inputs) {
    Running running = running(inputs);
    return film(inputs, running, running.points(running.films()))
            instanceof Equilibrium.Floating floating
        ? PadPlots.of(running, floating.film())
        : List.of(PadPlots.withoutFilm(running, inputs.number("load")));
  }

  @Override
  public List<Sketch> sketches(Inputs inputs) {
    Running running = running(inputs);
    double film =
        film(inputs, running, running.points(running.films()))
                instanceof Equilibrium.Floating floating
            ? floating.film()
            : Double.NaN;
    return List.of(PadSketch.of(running, film));
  }

  @Override
  public Optional<Support> support(Inputs inputs) {
    Running running = running(inputs.without("tilt").without("speed"));
    if (!inputs.has("designFilm")) {
      throw new InputException(
          "designFilm",
          "designFilm is missing. A mounted pad needs it: the film where the carriage is drawn.");
    }
    if (!(running.feed() instanceof Feed.Compensated feed)) {
      throw new InputException(
          "recessPressure",
          "recessPressure: at a fixed recess pressure a parallel pad has no stiffness, and cannot hold a carriage. Give supplyPressure with a restrictor, or supplyFlow.");
    }
    return Optional.of(TiltingSupport.of(running, feed, inputs.number("designFilm")));
  }

  @Override
  public Optional<Restrictor> restrictor(Inputs inputs) {
    return PadRestrictor.of(this, inputs);
  }

  @Override
  public Map<Seat, Map<String, String>> seats() {
    return Map.of(Seat.OPEN_PAD, Map.of("supplyPressure", "10 bar"));
  }

  @Override
  public void unused(Inputs inputs, Use use, Unused unused) {
    unused.when(!inputs.has("orificeDiameter"), "the feed has no orifice.", "dischargeCoefficient");
    unused.when(inputs.count("recesses") == 1, "the pad has one recess.", "dividerWidth");
  }

  @Override
  public List<String> methods() {
    return List.of(
        "Pressure, flows, critical speeds and regimes: E. A. Salem, A. A. Nasser, W. A. Kamal and H. I. Gaffer, Theoretical investigation into the performance of tilted sliding and centrally supplied rectangular bearings. The load is integrated anew, as its equation 12 is garbled.",
        "With a recess length, the two-dimensional Reynolds equation is solved by spectral elements. Without one, no oil leaks at the sides and the solution is in closed form.",
        "The film is steady, laminar, isoviscous and flooded, between rigid surfaces, and the recess is at one pressure. The feed has a check valve. In reverse travel the film ruptures at ambient pressure, and oil is conserved through the cavity; with side leakage that is solved by finite volumes.",
        "Under a carriage the pad tilts both ways. Its full film is tabulated over the two tilts, and a ruptured one is only estimated.",
        "A parallel round pad is solved in closed form. A tilted one, and a pad with several recesses, are solved by spectral elements with a full film; a ruptured film is refused. Each recess has a feed of its own.",
        "A flow controller follows its curve at once, and at any viscosity. A flow table is interpolated in straight lines, and is not extrapolated.",
        "Damping: the full squeeze film of the lands, and the linearised flow balance of the recess with its feed. The oil is incompressible.");
  }

  private static Equilibrium.Outcome film(
      Inputs inputs, Running running, DoubleFunction<Operation> points) {
    return inputs.has("minFilm")
        ? new Equilibrium.Floating(inputs.number("minFilm"))
        : Equilibrium.of(running, points, inputs.number("load"));
  }

  private static Running running(Inputs inputs) {
    Pad pad = PadReader.of(inputs);
    Oil oil = Oil.of(inputs);
    return new Running(
        pad,
        feed(inputs, HeatBalance.supplied(inputs)),
        oil,
        inputs.number("tilt", 0),
        inputs.number("speed", 0),
        FiniteFilm.FINE);
  }

  private static Feed feed(Inputs inputs, Oil oil) {
    if (inputs.has("supplyFlow")) {
      return new Feed.Metered(inputs.number("supplyFlow"));
    }
    if (inputs.has("recessPressure")) {
      return new Feed.Direct(inputs.number("recessPressure"));
    }
    if (ControllerReader.isGiven(inputs)) {
      return ControllerReader.read(inputs);
    }
    double supply = inputs.number("supplyPressure");
    if (inputs.has("restrictorResistance")) {
      return new Feed.Capillary(
          supply, inputs.number("restrictorResistance"), Double.NaN, Double.NaN);
    }
    if (inputs.has("orificeDiameter")) {
      return new Feed.Orifice(
          supply,
          inputs.number("orificeDiameter"),
          inputs.number("dischargeCoefficient"),
          oil.density());
    }
    if (inputs.has("capillaryDiameter") || inputs.has("capillaryLength")) {
      return Feed.Capillary.tube(
          supply,
          inputs.number("capillaryDiameter"),
          inputs.number("capillaryLength"),
          oil.viscosity());
    }
    throw new InputException(
        "restrictorResistance",
        "supplyPressure needs a restrictor. Give restrictorResistance, capillaryDiameter with capillaryLength, orificeDiameter, initialFlow with flowRatio, or flowTable.");
  }
}
