package org.waybench.type.rail.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.core.results.Sketch;
import org.waybench.engine.BearingSolver;
import org.waybench.engine.ContactDamping;
import org.waybench.engine.Inputs;
import org.waybench.engine.Unused;
import org.waybench.engine.Use;
import org.waybench.engine.support.Seat;
import org.waybench.engine.support.Support;

/** The bearing type {@code profile-rail}. */
public final class RailSolver implements BearingSolver {
  @Override
  public List<Output> outputs() {
    return Outputs.ALL;
  }

  @Override
  public Map<String, List<Output>> explanations() {
    return Map.of(
        Analysis.UNLOADED,
        List.of(
            Outputs.LIFE_DISTANCE, Outputs.MAKER_LIFE, Outputs.LIFE_TIME, Outputs.STATIC_SAFETY));
  }

  @Override
  public Results solve(Inputs inputs) {
    Rail rail = RailReader.read(inputs);
    Results results =
        new Analysis(rail)
            .alone(inputs.number("load"), inputs.number("lateralLoad"), inputs.number("speed"));
    return new MakerLimits(inputs, rail).alone(results);
  }

  @Override
  public List<Plot> plots(Inputs inputs) {
    return new RailPlots(inputs).all();
  }

  @Override
  public List<Sketch> sketches(Inputs inputs) {
    return List.of(new RailSketch(inputs).section());
  }

  @Override
  public Optional<Support> support(Inputs inputs) {
    Rail rail = RailReader.read(inputs);
    return Optional.of(
        new RailSupport(
            rail,
            new MakerLimits(inputs, rail),
            ContactDamping.read(inputs, ContactDamping.ROLLING)));
  }

  @Override
  public Map<Seat, Map<String, String>> seats() {
    return Map.of(Seat.RAIL_BLOCK, Map.of());
  }

  @Override
  public void unused(Inputs inputs, Use use, Unused unused) {
    ContactDamping.unused(use, unused);
    unused
        .when(
            !use.takes(Use.Moment.YAW) && !use.isByCatalogue(),
            "the block takes no yaw moment here.",
            "yawMomentRating")
        .when(
            RailReader.read(inputs).figures().element() == RollingElement.ROLLER,
            "a roller block always has 4 rows.",
            "rows")
        .when(
            inputs.has("knownStiffness") && inputs.has("friction"),
            "it serves the estimates of stiffness and friction, and both are given.",
            "rows");
    unused.when(
        !inputs.has("knownStiffness"), "it belongs to knownStiffness.", "knownStiffnessLoad");
  }

  @Override
  public List<String> methods() {
    return List.of(
        "Load split and stiffness: four tracks of balls (Hertz) or rollers (Palmgren) at constant"
            + " contact angles, each element in series with its share of the block's body. Their"
            + " size, number and angles are estimated from the static ratings and the body length.",
        "The stiffness is scaled to a known or printed one. Otherwise it is an estimate, with two"
            + " constants fitted to the printed stiffnesses of HIWIN HG.",
        "Life = a1 · basis · (C / (fw F))^p, with p = 3 for balls and 10/3 for rollers, and static"
            + " safety = C0 / F. The equivalent load F includes the preload. It comes from the most"
            + " loaded track for the life, and from the most loaded element for the safety.",
        "Friction: the maker's coefficient times the load, plus the seal drag. Half of the"
            + " remaining preload is assumed to count as load.");
  }
}
