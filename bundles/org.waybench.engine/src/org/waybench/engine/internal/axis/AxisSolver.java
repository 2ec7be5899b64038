package org.waybench.engine.internal.axis;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.core.results.Sketch;
import org.waybench.core.results.Value;
import org.waybench.core.units.Kind;
import org.waybench.engine.Outcome;
import org.waybench.engine.Solution;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.engine.support.RollingSupport;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.LoadSharing;
import org.waybench.mechanics.StateResults;
import org.waybench.mechanics.cycle.Cycle;
import org.waybench.mechanics.statics.StateSolver;

/**
 * Solves an axis over its cycle, by the chosen method and, where the bearings allow, by the other.
 */
public final class AxisSolver {
  private static final String TYPE = "axis";

  private final Axis axis;
  private final List<Solution.Placed> findings = new ArrayList<>();

  /** Results of the axis that a failing phase has withheld, so that their requirements fail. */
  private final List<Output> withheld = new ArrayList<>();

  public AxisSolver(Axis axis) {
    this.axis = axis;
  }

  /** The findings of the solution, each with its place. */
  public List<Solution.Placed> findings() {
    return findings;
  }

  /**
   * Solves the axis.
   *
   * @throws InputException if the bearings lack what the method needs
   */
  public AxisSolution solve() {
    List<String> lawless = names(mount -> mount.support().contacts(0).isEmpty());
    List<String> unrated = names(mount -> mount.support().rating().isEmpty());
    LoadSharing method = choose(lawless, unrated);
    Cycle cycle = cycle(axis, method);
    List<Results> bearings = bearings(cycle);
    Results summary = cycle.whole(bearings);
    findings.addAll(CycleFindings.of(cycle));
    findings.addAll(ShortStrokes.of(axis));
    Results.Builder whole =
        Results.builder().addAll(summary).put(AxisOutputs.METHOD, method.word());
    Results otherSummary = Results.builder().build();
    if (lawless.isEmpty() && unrated.isEmpty()) {
      LoadSharing second =
          method == LoadSharing.ELASTIC ? LoadSharing.CATALOGUE : LoadSharing.ELASTIC;
      Cycle other = cycle(axis, second);
      List<Results> theirs = bearings(other);
      otherSummary = other.whole(theirs);
      whole.addAll(beside(second.word(), otherSummary));
      if (!other.holds()) {
        AxisOutputs.OF_BOTH_METHODS.forEach(
            each -> withheld.add(AxisOutputs.beside(second.word(), each)));
      }
      IntStream.range(0, bearings.size())
          .forEach(
              i ->
                  bearings.set(
                      i,
                      Results.builder()
                          .addAll(bearings.get(i))
                          .addAll(beside(second.word(), theirs.get(i)))
                          .build()));
    }
    if (method == LoadSharing.CATALOGUE) {
      reportIgnoredPreload(summary, otherSummary);
    }
    if (axis.hasErrors()) {
      addErrors(whole, cycle, summary, method);
    } else if (method == LoadSharing.ELASTIC && cycle.holds()) {
      whole.addAll(MountingErrors.none(summary));
    }
    if (!cycle.holds()) {
      withheld.addAll(AxisOutputs.OF_ERRORS);
      withheld.add(AxisOutputs.PUMPING_POWER);
      IntStream.rangeClosed(2, 6).forEach(rank -> withheld.add(AxisOutputs.frequency(rank)));
    }
    addCaveats(summary, bearings);
    findings.forEach(placed -> whole.add(placed.finding()));
    return solution(cycle, bearings, whole.build());
  }

  private LoadSharing choose(List<String> lawless, List<String> unrated) {
    // The preload counts where the catalogue method only stands in for the elastic one.
    LoadSharing method =
        axis.loadSharing() == LoadSharing.ELASTIC && !lawless.isEmpty()
            ? LoadSharing.CATALOGUE_WITH_PRELOAD
            : axis.loadSharing();
    if (method != LoadSharing.ELASTIC && !unrated.isEmpty()) {
      String lack =
          method == axis.loadSharing()
              ? ""
              : "the elastic method needs the geometry of " + String.join(", ", lawless) + ", and ";
      throw new InputException(
          "method",
          "method: "
              + lack
              + "the catalogue method needs load ratings for "
              + String.join(", ", unrated)
              + ".");
    }
    if (method != axis.loadSharing()) {
      String message =
          "Only ratings are known for %s, so the catalogue method is used, with any preload added to its loads. Deflection, stiffness and frequencies need the bearing's geometry.";
      report(
          Finding.info("catalogue-only", "method", message.formatted(String.join(", ", lawless))));
    }
    return method;
  }

  /** Gives the figures with the preload: the elastic method's if there are any. */
  private void reportIgnoredPreload(Results summary, Results elastic) {
    List<String> preloaded =
        names(mount -> mount.support() instanceof RollingSupport block && block.withPreload(0) > 0);
    if (preloaded.isEmpty()) {
      return;
    }
    Results other = elastic;
    if (other.find(AxisOutputs.STATIC_SAFETY.name()).isEmpty()) {
      Cycle cycle = cycle(axis, LoadSharing.CATALOGUE_WITH_PRELOAD);
      other = cycle.whole(bearings(cycle));
    }
    String message =
        "The catalogue method leaves out the preload of %s.%s%s Clear method to count the preload."
            .formatted(
                String.join(", ", preloaded),
                compared("life", AxisOutputs.LIFE_DISTANCE, Kind.DISTANCE, other, summary),
                compared("static safety", AxisOutputs.STATIC_SAFETY, Kind.NUMBER, other, summary));
    report(Finding.warning("preload-ignored", "method", message));
  }

  private static String compared(
      String words, Output output, Kind kind, Results with, Results without) {
    double stated = without.si(output.name());
    double counted = with.si(output.name());
    return Double.isFinite(counted)
        ? " With it, the %s is %s%s."
            .formatted(
                words,
                kind.text(counted),
                Double.isFinite(stated) ? " instead of " + kind.text(stated) : "")
        : "";
  }

  private void addErrors(Results.Builder whole, Cycle cycle, Results summary, LoadSharing method) {
    if (method != LoadSharing.ELASTIC) {
      report(
          Finding.warning(
              "errors-ignored",
              "method",
              "The catalogue method knows no mounting errors, so these results leave them out."));
      return;
    }
    Cycle ideal = cycle(axis.withoutErrors(), method);
    if (cycle.holds() && ideal.holds()) {
      Results cost =
          new MountingErrors(cycle, ideal).results(summary, ideal.whole(bearings(ideal)));
      whole.addAll(new Results(cost.values(), List.of()));
      cost.findings().forEach(this::report);
    } else {
      withheld.addAll(AxisOutputs.OF_ERRORS);
    }
  }

  private void addCaveats(Results summary, List<Results> bearings) {
    List<String> ageless =
        names(
            mount ->
                bearings
                    .get(axis.mounts().indexOf(mount))
                    .find(AxisOutputs.LIFE_DISTANCE.name())
                    .isEmpty());
    if (summary.find(AxisOutputs.LIFE_DISTANCE.name()).isPresent() && !ageless.isEmpty()) {
      report(
          Finding.info(
              "partial-life",
              "",
              "The life leaves out "
                  + String.join(", ", ageless)
                  + ", for which there is no life model."));
    }
    if (summary.find(AxisOutputs.frequency(1).name()).isPresent()
        && axis.bodies().stream().anyMatch(body -> body.size().getNorm() == 0)) {
      report(
          Finding.info(
              "point-mass",
              "",
              "A mass without a size has no rotary inertia, so the natural frequencies are too high. Give its size."));
    }
    if (Stream.concat(Stream.of(summary), bearings.stream())
        .flatMap(each -> each.values().stream())
        .anyMatch(value -> Double.isInfinite(value.si()))) {
      report(
          Finding.info(
              "unlimited",
              "",
              "A bearing has so little load that its life or its safety has no limit."));
    }
  }

  private AxisSolution solution(Cycle cycle, List<Results> bearings, Results whole) {
    Supplier<List<Plot>> plots = () -> CyclePlots.of(cycle);
    Supplier<List<Sketch>> worst = () -> AxisSketches.of(axis, cycle.worst(), "");
    List<Outcome> mounts = new ArrayList<>();
    for (Axis.Mounted mount : axis.mounts()) {
      Results results = bearings.get(mounts.size());
      mounts.add(
          mounted(
              mount,
              results,
              declared(results, Stream.of(mount)),
              plots,
              () -> AxisSketches.of(axis, cycle.worst(), mount.id())));
    }
    List<AxisSolution.PhaseSolution> phases = new ArrayList<>();
    for (StateResults state : cycle.states()) {
      List<Outcome> parts =
          IntStream.range(0, state.bearings().size())
              .mapToObj(
                  i ->
                      mounted(
                          axis.mounts().get(i),
                          state.bearings().get(i),
                          axis.mounts().get(i).outputs(),
                          List::of,
                          List::of))
              .toList();
      Outcome outcome =
          new Outcome(
              state.state().id(),
              state.state().name(),
              "",
              "",
              TYPE,
              state.results(),
              AxisOutputs.OF_PHASE,
              plots,
              () -> AxisSketches.of(axis, state, ""));
      phases.add(new AxisSolution.PhaseSolution(outcome, state.solved().stiffnessMatrix(), parts));
    }
    List<Output> outputs = new ArrayList<>(declared(whole, axis.mounts().stream()));
    outputs.addAll(AxisOutputs.OF_AXIS);
    outputs.addAll(withheld);
    return new AxisSolution(
        new Outcome(axis.id(), axis.name(), "", "", TYPE, whole, outputs, plots, worst),
        mounts,
        phases);
  }

  private static Outcome mounted(
      Axis.Mounted mount,
      Results results,
      List<Output> outputs,
      Supplier<List<Plot>> plots,
      Supplier<List<Sketch>> sketches) {
    return new Outcome(
        mount.id(),
        mount.name(),
        mount.bearingId(),
        mount.bearing(),
        mount.type(),
        results,
        outputs,
        plots,
        sketches);
  }

  /**
   * What a requirement may name: the results at hand, and those that a failing phase has withheld.
   */
  private static List<Output> declared(Results results, Stream<Axis.Mounted> mounts) {
    Set<String> names =
        mounts
            .flatMap(mount -> mount.outputs().stream())
            .map(Output::name)
            .collect(Collectors.toSet());
    return Stream.of(
            results.values().stream().map(Value::output),
            Stream.of(AxisOutputs.MEAN_LOAD, AxisOutputs.PEAK_LOAD, AxisOutputs.FRICTION),
            AxisOutputs.OF_TYPES.stream().filter(output -> names.contains(output.name())))
        .flatMap(each -> each)
        .toList();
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

  private static Cycle cycle(Axis axis, LoadSharing method) {
    StateSolver.Run run = StateSolver.of(axis, method).newRun();
    return new Cycle(
        axis,
        axis.states().stream().map(state -> StateResults.of(axis, run.solve(state))).toList());
  }

  private static List<Results> bearings(Cycle cycle) {
    return IntStream.range(0, cycle.axis().mounts().size())
        .mapToObj(cycle::bearing)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private List<String> names(Predicate<Axis.Mounted> test) {
    return axis.mounts().stream().filter(test).map(Axis.Mounted::bearing).distinct().toList();
  }

  private void report(Finding finding) {
    findings.add(new Solution.Placed(axis.id(), axis.id(), axis.name(), finding));
  }
}
