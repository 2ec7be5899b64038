package org.waybench.engine.internal.axis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.core.results.Sketch;
import org.waybench.drive.screw.ScrewDrive;
import org.waybench.drive.screw.ScrewSketch;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.mechanics.cycle.Cycle;
import org.waybench.mechanics.cycle.CycleState;
import org.waybench.mechanics.cycle.FurtherResult;
import org.waybench.mechanics.cycle.SolvedPhase;

/**
 * An axis over its cycle.
 *
 * @param cycle by the method that the results follow
 * @param whole the results of the axis, with all its findings
 * @param bearings the results of each mount
 * @param further for each mount, the origin of its results beyond the summary
 * @param withheld results of the axis that a failing phase has withheld, so that their requirements
 *     fail
 * @param cycles solves it again for the plots
 */
public record SolvedAxis(
    Cycle cycle,
    Results whole,
    List<Results> bearings,
    List<List<FurtherResult>> further,
    List<AxisFinding> findings,
    List<Output> withheld,
    Optional<CondensedTrace> trace,
    Cycles cycles,
    List<Plot> furtherPlots) {

  /** This axis with more results and findings, more withheld results and more plots. */
  public SolvedAxis with(Results more, List<Output> alsoWithheld, List<Plot> plots) {
    return with(axis().id(), axis().name(), more, alsoWithheld, plots);
  }

  /** The same, with the findings placed at the element of this id and name. */
  SolvedAxis with(
      String id, String name, Results more, List<Output> alsoWithheld, List<Plot> plots) {
    Stream<AxisFinding> placed =
        more.findings().stream().map(each -> new AxisFinding(id, name, each));
    return new SolvedAxis(
        cycle,
        Results.builder().addAll(whole).addAll(more).build(),
        bearings,
        further,
        Stream.concat(findings.stream(), placed).toList(),
        Stream.concat(withheld.stream(), alsoWithheld.stream()).toList(),
        trace,
        cycles,
        Stream.concat(furtherPlots.stream(), plots.stream()).toList());
  }

  /** This axis with more results for each mount. */
  public SolvedAxis withMounts(List<Results> more) {
    List<Results> joined = new ArrayList<>();
    for (Results own : bearings) {
      joined.add(Results.builder().addAll(own).addAll(more.get(joined.size())).build());
    }
    return new SolvedAxis(
        cycle, whole, joined, further, findings, withheld, trace, cycles, furtherPlots);
  }

  public Axis axis() {
    return cycle.axis();
  }

  public Optional<FurtherResult> further(int mount, String result) {
    return further.get(mount).stream()
        .filter(each -> each.output().name().equals(result))
        .findFirst();
  }

  public List<Plot> plots() {
    List<SolvedPhase> phases = PositionPlots.smooth(cycle, cycles);
    List<Plot> plots = new ArrayList<>(new PositionPlots(cycle, phases, trace.isPresent()).plots());
    plots.addAll(
        trace
            .map(each -> new TracePlots(each, cycle).plots())
            .orElseGet(() -> CyclePlots.of(axis(), phases)));
    plots.addAll(furtherPlots);
    return plots;
  }

  /**
   * The carriage in one state.
   *
   * @param selected the id of the mount to point out, or empty
   */
  public List<Sketch> sketches(CycleState state, String selected) {
    return AxisSketches.of(axis(), state, selected);
  }

  /** The carriage in its worst state, and last its screw if it has one. */
  public List<Sketch> sketches() {
    List<Sketch> all = new ArrayList<>(sketches(cycle.worst(), ""));
    if (axis().drive() instanceof ScrewDrive screw) {
      all.add(ScrewSketch.of(screw));
    }
    return all;
  }
}
