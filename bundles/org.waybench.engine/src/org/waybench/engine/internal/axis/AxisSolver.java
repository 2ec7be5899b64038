package org.waybench.engine.internal.axis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.Value;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.HydraulicOutputs;
import org.waybench.mechanics.LoadSharing;
import org.waybench.mechanics.PositionOutputs;
import org.waybench.mechanics.SolvedState;
import org.waybench.mechanics.cycle.Breakaway;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.mechanics.cycle.Cycle;
import org.waybench.mechanics.cycle.CycleSolver;
import org.waybench.mechanics.cycle.FurtherResult;

/**
 * Solves an axis over its cycle, by the chosen method and, where the bearings allow, by the other.
 */
public final class AxisSolver {
  private final Axis axis;
  private final Cycles cycles;
  private final CycleSolver solver;
  private final Results.Builder whole = Results.builder();
  private final List<AxisFinding> findings = new ArrayList<>();
  private final List<Output> withheld = new ArrayList<>();

  private AxisSolver(Axis axis, Cycles cycles, CycleSolver solver) {
    this.solver = solver;
    this.axis = axis;
    this.cycles = cycles;
  }

  /**
   * Solves the axis.
   *
   * @param trace the one that the states come from, if they do
   * @param parallel whether a long cycle may use other threads too
   * @throws InputException if the bearings lack what the method needs
   */
  public static SolvedAxis solve(Axis axis, Optional<CondensedTrace> trace, boolean parallel) {
    CycleSolver solver = new CycleSolver(parallel);
    return new AxisSolver(axis, new Cycles.Alone(axis, parallel), solver)
        .solve(solver.solve(axis, method(axis)), trace);
  }

  /**
   * The method that an axis's results follow.
   *
   * @throws InputException if the bearings lack what the method needs
   */
  public static LoadSharing method(Axis axis) {
    return MethodChoice.of(axis).chosen();
  }

  /**
   * Completes an axis of a machine.
   *
   * @param cycle solved by its {@link #method}
   * @param found findings about the axis that the machine adds
   */
  public static SolvedAxis complete(
      Cycle cycle, Cycles cycles, Optional<CondensedTrace> trace, List<Finding> found) {
    AxisSolver solver = new AxisSolver(cycle.axis(), cycles, new CycleSolver(false));
    found.forEach(solver::report);
    return solver.solve(cycle, trace);
  }

  private SolvedAxis solve(Cycle cycle, Optional<CondensedTrace> trace) {
    MethodChoice methods = MethodChoice.of(axis);
    methods.fallback().ifPresent(this::report);
    findings.addAll(CycleFindings.of(cycle));
    findings.addAll(ShortStrokes.of(axis, trace));
    findings.addAll(Accelerations.of(axis));
    // Only the machine knows whether the position of a stacked axis matters.
    if (cycle.isPlaced() && !axis.isStacked()) {
      OpenCycle.of(cycle).ifPresent(this::report);
    }
    trace.ifPresent(condensed -> findings.addAll(TiltingSleeves.of(axis, condensed)));
    whole.addAll(cycle.whole()).put(AxisOutputs.METHOD, cycle.method().word());

    addPump(cycle);
    Optional<Cycle> other = methods.other().map(cycles::sumUp);
    List<Results> summaries = other.map(each -> addOther(cycle, each)).orElse(cycle.bearings());
    if (cycle.method() == LoadSharing.CATALOGUE) {
      methods.ignoredPreload(cycle.whole(), () -> withPreload(other)).ifPresent(this::report);
      methods.ignoredStructure().ifPresent(this::report);
    }
    addMountingErrors(cycle);
    findings.addAll(PermittedErrors.of(axis));
    if (!cycle.holds()) {
      withheld.addAll(AxisOutputs.OF_ERRORS);
      withheld.add(AxisOutputs.PUMPING_POWER);
      if (cycle.isPlaced()) {
        withheld.add(PositionOutputs.DEFLECTION_POSITION);
        withheld.addAll(PositionOutputs.OF_STIFFNESS);
      }
      IntStream.rangeClosed(2, 6).forEach(rank -> withheld.add(AxisOutputs.frequency(rank)));
    }
    List<SolvedState> starts = addBreakaway(cycle);
    Caveats.of(cycle, summaries).forEach(this::report);
    findings.forEach(placed -> whole.add(placed.finding()));

    List<List<FurtherResult>> further = eachMount(cycle::furtherResults);
    List<Results> bearings =
        cycle.holds() ? eachMount(i -> joined(summaries.get(i), further.get(i))) : summaries;
    return ScrewResults.addTo(
        new SolvedAxis(
            cycle,
            whole.build(),
            bearings,
            further,
            List.copyOf(findings),
            List.copyOf(withheld),
            trace,
            cycles,
            List.of()),
        starts);
  }

  /** Adds the breakaway force, and returns the starts that the drive must overcome. */
  private List<SolvedState> addBreakaway(Cycle cycle) {
    if (!cycle.holds()) {
      withheld.add(Breakaway.FORCE);
      return List.of();
    }
    Breakaway breakaway = new Breakaway(cycle);
    Results results = breakaway.results();
    whole.addAll(new Results(results.values(), List.of()));
    results.findings().forEach(this::report);
    if (results.values().isEmpty()) {
      withheld.add(Breakaway.FORCE);
    }
    return breakaway.driven();
  }

  /** Puts the other method's life and safety beside those of the axis, and returns the mounts'. */
  private List<Results> addOther(Cycle cycle, Cycle other) {
    String method = other.method().word();
    whole.addAll(beside(method, other.whole()));
    if (!other.holds()) {
      AxisOutputs.OF_BOTH_METHODS.forEach(each -> withheld.add(AxisOutputs.beside(method, each)));
    }
    return eachMount(
        i ->
            Results.builder()
                .addAll(cycle.bearings().get(i))
                .addAll(beside(method, other.bearings().get(i)))
                .build());
  }

  /** The figures with the preload: the elastic method's if there are any. */
  private Results withPreload(Optional<Cycle> elastic) {
    return elastic
        .map(Cycle::whole)
        .filter(results -> results.find(AxisOutputs.STATIC_SAFETY.name()).isPresent())
        .orElseGet(() -> cycles.sumUp(LoadSharing.CATALOGUE_WITH_PRELOAD).whole());
  }

  private void addPump(Cycle cycle) {
    Results pump = Pump.of(cycle);
    whole.addAll(pump);
    if (pump.values().isEmpty() && Pump.feeds(axis)) {
      withheld.addAll(HydraulicOutputs.OF_PUMP);
    }
  }

  private void addMountingErrors(Cycle cycle) {
    boolean elastic = cycle.method() == LoadSharing.ELASTIC;
    if (!axis.hasErrors()) {
      if (elastic && cycle.holds()) {
        whole.addAll(MountingErrors.none(cycle.whole()));
      }
    } else if (!elastic) {
      String message =
          "The catalogue method knows no mounting errors%s, so these results leave them out."
              .formatted(axis.hasGrown() ? " and no thermal growth" : "");
      String waviness = axis.isWavy() ? " It also leaves out the straightness table." : "";
      report(Finding.warning("errors-ignored", "method", message + waviness));
    } else if (cycle.holds()) {
      Cycle ideal = solver.solveLike(axis.withoutErrors(), cycle);
      if (ideal.holds()) {
        Results cost = new MountingErrors(cycle, ideal).results();
        whole.addAll(new Results(cost.values(), List.of()));
        cost.findings().forEach(this::report);
      } else {
        withheld.addAll(AxisOutputs.OF_ERRORS);
      }
    }
  }

  private static Results beside(String method, Results other) {
    Results.Builder results = Results.builder();
    for (Output output : AxisOutputs.OF_BOTH_METHODS) {
      other
          .find(output.name())
          .filter(value -> !Double.isNaN(value.si()))
          .ifPresent(value -> results.put(AxisOutputs.beside(method, output), value.si()));
    }
    return results.build();
  }

  private static Results joined(Results summary, List<FurtherResult> further) {
    List<Value> values = further.stream().flatMap(each -> each.value().stream()).toList();
    return Results.builder().addAll(summary).addAll(new Results(values, List.of())).build();
  }

  private <T> List<T> eachMount(IntFunction<T> work) {
    return IntStream.range(0, axis.mounts().size()).mapToObj(work).toList();
  }

  private void report(Finding finding) {
    findings.add(new AxisFinding(axis.id(), axis.name(), finding));
  }
}
