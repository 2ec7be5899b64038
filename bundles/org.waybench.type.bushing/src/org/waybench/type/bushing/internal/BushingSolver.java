package org.waybench.type.bushing.internal;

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

/** The bearing type {@code polymer-bushing}. */
public final class BushingSolver implements BearingSolver {
  /** Our assumption for a polymer that bears on a shaft. */
  private static final double ASSUMED_LOSS_FACTOR = 0.06;

  @Override
  public List<Output> outputs() {
    return Outputs.ALL;
  }

  @Override
  public Map<String, List<Output>> explanations() {
    return Map.of(
        "below-wear-threshold",
        List.of(
            Outputs.LIFE_DISTANCE,
            Outputs.LIFE_TIME,
            Outputs.CONSERVATIVE_LIFE_DISTANCE,
            Outputs.CONSERVATIVE_LIFE_TIME),
        "tight-below-wear-threshold",
        List.of(Outputs.TIGHT_LIFE_DISTANCE, Outputs.TIGHT_CONSERVATIVE_LIFE_DISTANCE));
  }

  @Override
  public Results solve(Inputs inputs) {
    Results results =
        Analysis.of(Bushing.of(inputs), inputs.number("load"), inputs.number("speed", 0));
    return new Results(
        Outputs.ALL.stream().flatMap(output -> results.find(output.name()).stream()).toList(),
        results.findings());
  }

  @Override
  public List<Plot> plots(Inputs inputs) {
    return new BushingPlots(Bushing.of(inputs), inputs.number("load")).all();
  }

  @Override
  public List<Sketch> sketches(Inputs inputs) {
    return List.of(BushingSketch.of(Bushing.of(inputs), inputs.number("load")));
  }

  @Override
  public Optional<Support> support(Inputs inputs) {
    return Optional.of(
        new BushingSupport(Bushing.of(inputs), ContactDamping.read(inputs, ASSUMED_LOSS_FACTOR)));
  }

  @Override
  public Map<Seat, Map<String, String>> seats() {
    return Map.of(Seat.SLEEVE, Map.of());
  }

  @Override
  public void unused(Inputs inputs, Use use, Unused unused) {
    ContactDamping.unused(use, unused);
    boolean archard = inputs.has("wearCoefficient");
    unused.when(
        archard, "it serves the shaft's wear, which wearCoefficient leaves out.", "shaftLength");
    unused.when(
        !archard && Bushing.of(inputs).pair().bushingWear().isEmpty(),
        "it serves the wear, and the bushing's material has no wear law.",
        "allowedWear",
        "shaftLength");
  }

  @Override
  public List<String> methods() {
    return List.of(
        "Contact pressure, wear and life: M. Chernets, A. Kornienko, O. Radko, A. Radionenko, Prediction of the contact pressures and resource of metal-polymer linear cylindrical plain bearings, FME Transactions 49 (2021), 627-633, with the signs of its wear equations corrected.",
        "The standard library's B and Ch for Moglice and DK6 are fitted to that paper's computed lives, not to measurements. The conservative life holds the pressure at its initial value.",
        "Waybench's extensions: the shaft sinks in by the unloaded gap at the edge of the contact, and past a half angle of 90° the arc is held and the pressure scaled with the load.",
        "Limits of a fit: the tables of ISO 286. The main results are those of the loosest limit.");
  }
}
