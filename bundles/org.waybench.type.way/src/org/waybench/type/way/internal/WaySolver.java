package org.waybench.type.way.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.core.results.Sketch;
import org.waybench.engine.BearingSolver;
import org.waybench.engine.Inputs;
import org.waybench.engine.Unused;
import org.waybench.engine.Use;
import org.waybench.engine.support.Seat;
import org.waybench.engine.support.Support;

/** The bearing type {@code sliding-way}. */
public final class WaySolver implements BearingSolver {
  @Override
  public List<Output> outputs() {
    return Outputs.ALL;
  }

  @Override
  public Results solve(Inputs inputs) {
    return Analysis.of(inputs);
  }

  @Override
  public List<Plot> plots(Inputs inputs) {
    return WayPlots.of(inputs);
  }

  @Override
  public List<Sketch> sketches(Inputs inputs) {
    return List.of(WayReader.isDovetail(inputs) ? DovetailSketch.of(inputs) : WaySketch.of(inputs));
  }

  @Override
  public Optional<Support> support(Inputs inputs) {
    return Optional.of(padSet(inputs, Optional.empty()));
  }

  private static Support padSet(Inputs inputs, Optional<Dovetail> dovetail) {
    Way way = WayReader.read(inputs, dovetail.orElse(Dovetail.USUAL));
    List<Finding> findings = new ArrayList<>(DesignRules.of(way, inputs));
    if (dovetail.isPresent() && way.keeper() == Keeper.NONE) {
      findings.add(Dovetail.NO_GIB);
    }
    return new PadSet(
        way,
        WayDamping.of(way, inputs),
        findings,
        new WayStiction(way, inputs.number("driveDamping")),
        WayWear.of(way, inputs, dovetail.orElse(Dovetail.USUAL)),
        formed -> padSet(inputs, Optional.of(formed)));
  }

  @Override
  public Map<Seat, Map<String, String>> seats() {
    Map<String, String> held = new HashMap<>(Map.of("padSets", "1", "preload", "1 kN"));
    Stream.of("padSpacing", "targetStiffness", "driveStiffness")
        .forEach(name -> held.put(name, ""));
    Map<String, String> open = new HashMap<>(held);
    open.putAll(Map.of("keeper", "none", "preload", "", "allowableLoad", ""));
    Map<String, String> wedged = new HashMap<>(held);
    wedged.putAll(Map.of("keeper", "dovetail", "allowableLoad", ""));
    return Map.of(Seat.HELD_PAD, held, Seat.OPEN_PAD, open, Seat.DOVETAIL_PAD, wedged);
  }

  @Override
  public void unused(Inputs inputs, Use use, Unused unused) {
    UnusedRules.declare(inputs, use, unused);
    WayWear.unused(inputs, use, unused);
  }

  @Override
  public List<String> methods() {
    return List.of(
        "Opposed pads, pad sizing, and the rules for speed, acceleration and preload: A. Slocum,"
            + " Precision Machine Design, topic 14, Sliding contact bearings.",
        "Carriage and rail are rigid. Each point of a pad sinks by the contact law under its own"
            + " pressure, and carries no tension. A spring or keeper rail acts in series with its pad. A liner given by its modulus is a thin bonded layer, which is an estimate.",
        "Friction falls exponentially from its static to its sliding value, and the oil adds its"
            + " shear. The stick-slip speed is that of one mass on a damped spring. Damping is that"
            + " of full rectangular squeeze films. The default friction figures, damping ratio and"
            + " oil film are assumptions.",
        "With a wear coefficient, wear follows Archard's law at the pressures of the new way.");
  }
}
