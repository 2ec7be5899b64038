package org.waybench.studies.internal.optimization;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Value;
import org.waybench.core.results.Verdict;
import org.waybench.core.units.Kind;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.Engine;
import org.waybench.engine.Inputs;
import org.waybench.engine.Solution;
import org.waybench.model.Assembly;
import org.waybench.model.Optimization;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Slot;
import org.waybench.studies.internal.run.Lattice;
import org.waybench.studies.internal.run.Run;
import org.waybench.studies.internal.run.Sample;
import org.waybench.studies.internal.run.Samples;
import org.waybench.studies.internal.run.StudyContext;
import org.waybench.studies.internal.run.Workers;
import org.waybench.studies.internal.variable.Factor;
import org.waybench.studies.internal.variable.Ranges;
import org.waybench.studies.result.StudyResult;

/** Finds the best values within bounds at which the whole design passes. */
public final class OptimizationRun implements Run {
  private static final int MAX_VARIABLES = 12;
  private static final int TRIALS = 40;

  private final Engine engine;
  private final Optimization study;
  private final String name;
  private final boolean maximize;
  private final List<Factor> factors;
  private final List<DiscreteRange> ladders;

  /** The index of the factor that is the objective, or -1. */
  private final int varied;

  public OptimizationRun(Engine engine, Optimization study) {
    this.engine = engine;
    this.study = study;
    Inputs settings = Factor.settings(study);
    name = settings.word("objective").strip();
    maximize = settings.word("goal").equals("maximize");
    factors = Factor.of(study, MAX_VARIABLES);
    ladders = factors.stream().map(DiscreteRange::of).toList();
    List<String> names = factors.stream().map(factor -> factor.output().name()).toList();
    varied = names.indexOf(name);
    if (varied >= 0 && !ladders.get(varied).isOrdered()) {
      throw noNumber();
    }
    if (varied < 0 && factors.stream().anyMatch(factor -> factor.parameter().name().equals(name))) {
      throw new InputException(
          "objective",
          "objective: %s is varied more than once. Write one of: %s."
              .formatted(
                  name,
                  names.stream()
                      .filter(each -> each.endsWith("." + name))
                      .collect(Collectors.joining(", "))));
    }
  }

  @Override
  public StudyResult run(Workers workers) {
    Objective objective = objective(workers);
    Lattice lattice =
        new Lattice(
            ladders.stream().mapToInt(DiscreteRange::size).toArray(),
            rungs -> objective.sample(point(rungs)),
            workers);
    Search search = new Search(ladders, lattice, objective::cost, workers);
    List<Integer> best = search.best();
    Samples samples =
        new Samples(
            objective.context(),
            lattice.known().stream()
                .map(lattice::at)
                .sorted(Comparator.comparingDouble(objective::cost))
                .toList());
    Sample sample = lattice.at(best);
    Grid points =
        samples.grid(
            "Points tried, the best first",
            "Rank",
            varied < 0 ? List.of(objective.output()) : List.of());
    List<Value> summary = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    List<StudyResult.Table> tables = new ArrayList<>();
    List<Plot> plots = new ArrayList<>();
    List<StudyResult.Edit> edits = List.of();
    if (objective.isFeasible(sample)) {
      edits = edits(best);
      Solution solution = solveAsStored(edits);
      findings.addAll(findings(solution));
      summary.addAll(
          compare(objective, varied < 0 ? objective.worst(solution) : sample.si(0), findings));
      findings.addAll(atBounds(best));
      tables.addAll(List.of(values(sample), requirements(solution)));
      for (int i = 0; i < factors.size(); i++) {
        if (i != varied && ladders.get(i).isOrdered() && ladders.get(i).size() > 1) {
          plots.add(plot(objective, i, lattice.atAll(search.line(best, i)), sample));
        }
      }
    } else {
      findings.add(nothingFeasible(samples, sample, search.isExhaustive()));
    }
    summary.add(Samples.number("points", "Points tried", Kind.NUMBER, samples.all().size()));
    summary.add(
        Samples.word(
            Samples.column("search", "Search"),
            search.isExhaustive() ? "exhaustive" : "heuristic"));
    findings.addAll(samples.faults());
    findings.addAll(objective.context().notes());
    return new StudyResult(
        study.getId(),
        Elements.label(study),
        summary,
        findings,
        plots,
        tables,
        points,
        Verdict.of(findings).exitStatus() == 0 ? edits : List.of());
  }

  private Objective objective(Workers workers) {
    List<List<Object>> trials =
        Search.spread(ladders).stream().limit(TRIALS).map(this::point).toList();
    StudyContext context =
        new StudyContext(
            engine, study, factors, trials, varied < 0 ? List.of(name) : List.of(), workers);
    if (varied >= 0) {
      return new Objective(context, factors.get(varied).output(), varied, maximize);
    }
    Output output = context.watched().getFirst();
    if (context.source().results().value(output).isWord()) {
      throw noNumber();
    }
    return new Objective(context, output, -1, maximize);
  }

  private InputException noNumber() {
    return new InputException("objective", "objective: " + name + " is a word, not a number.");
  }

  private List<Object> point(List<Integer> rungs) {
    return IntStream.range(0, rungs.size())
        .mapToObj(i -> ladders.get(i).value(rungs.get(i)))
        .toList();
  }

  private List<StudyResult.Edit> edits(List<Integer> best) {
    List<StudyResult.Edit> edits = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      for (Slot slot : factors.get(i).slots()) {
        String label = Elements.label(slot.element()) + ": " + slot.parameter().label();
        edits.add(
            new StudyResult.Edit(
                slot.path(), label, slot.text(), ladders.get(i).text(best.get(i))));
      }
    }
    return edits;
  }

  /** The check of the answer: a whole solve of a copy that holds the very texts to be stored. */
  private Solution solveAsStored(List<StudyResult.Edit> edits) {
    Assembly copy = EcoreUtil.copy((Assembly) study.eContainer());
    if (!edits.isEmpty()) {
      Edits.apply(engine, copy, edits);
    }
    return engine.solve(copy);
  }

  private static List<Finding> findings(Solution solution) {
    return solution.findings().stream()
        .filter(Sample.Cause::counts)
        .map(
            placed ->
                new Finding(
                    placed.finding().severity(),
                    placed.finding().code(),
                    "At the optimum, " + placed.where() + ": " + placed.finding().message(),
                    ""))
        .toList();
  }

  /** The objective at the optimum and in the design, with a warning if the design does better. */
  private List<Value> compare(Objective objective, double optimum, List<Finding> findings) {
    Solution present = solveAsStored(List.of());
    double before =
        varied < 0
            ? objective.worst(present)
            : Ranges.stored(factors.get(varied).slots().getFirst());
    Output output = objective.output();
    if (present.verdict().exitStatus() == 0 && objective.beats(before, optimum)) {
      findings.add(
          Finding.warning(
              "no-gain",
              "",
              "The design as it stands does better, with %s: it has a value that the bounds, increments or lists leave out."
                  .formatted(output.kind().text(before))));
    }
    return List.of(
        Samples.number("optimum", output.label() + " at the optimum", output.kind(), optimum),
        Samples.number(
            "present",
            present.verdict().exitStatus() == 0 ? "At present" : "At present, failing",
            output.kind(),
            before));
  }

  private List<Finding> atBounds(List<Integer> best) {
    List<Finding> findings = new ArrayList<>();
    for (int i = 0; i < ladders.size(); i++) {
      DiscreteRange ladder = ladders.get(i);
      int rung = best.get(i);
      if (!ladder.listed() && (rung == 0 || rung == ladder.size() - 1)) {
        findings.add(
            Finding.info(
                "at-bound",
                rung == 0 ? "from" : "to",
                "%s is at its %s bound, %s. A wider one may give a better design."
                    .formatted(
                        factors.get(i).output().label(),
                        rung == 0 ? "lower" : "upper",
                        UnitSystem.ofMessages() == UnitSystem.METRIC
                            ? ladder.text(rung)
                            : factors
                                .get(i)
                                .value(ladder.value(rung))
                                .text(UnitSystem.ofMessages()))));
      }
    }
    return findings;
  }

  private Finding nothingFeasible(Samples samples, Sample nearest, boolean exhaustive) {
    return Finding.error(
        "nothing-feasible",
        "",
        "Nothing is feasible among %s %d points%s. The nearest is %s. %s Widen the bounds, or vary another parameter."
            .formatted(
                exhaustive ? "all" : "the",
                samples.all().size(),
                exhaustive ? "" : " tried",
                samples.context().describe(nearest.point()),
                nearest.passes()
                    ? "It passes, but gives no value for " + name + "."
                    : samples.errors(nearest)));
  }

  private StudyResult.Table values(Sample best) {
    List<Grid.Row> rows = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      Factor factor = factors.get(i);
      rows.add(new Grid.Row(factor.output().label(), List.of(factor.value(best.point().get(i)))));
    }
    return Samples.table(
        "optimum", "Optimum", "Parameter", List.of(Samples.column("value", "Value")), rows);
  }

  private static StudyResult.Table requirements(Solution solution) {
    return Samples.table(
        "requirements",
        "Requirements at the optimum",
        "Requirement",
        List.of(Samples.column("value", "Value"), Samples.column("margin", "Margin")),
        solution.checks().stream()
            .map(
                check ->
                    new Grid.Row(
                        check.name(),
                        List.of(check.value(), new Value(Samples.MARGIN, check.margin(), ""))))
            .toList());
  }

  /**
   * The objective along one factor, with the others at their best. It shows how flat the optimum
   * is.
   */
  private Plot plot(Objective objective, int factor, List<Sample> line, Sample best) {
    double[] x = line.stream().mapToDouble(sample -> (Double) sample.point().get(factor)).toArray();
    Output output = objective.output();
    return new Plot.Curves(
        output.label() + " against " + factors.get(factor).output().label(),
        factors.get(factor).axis(ladders.get(factor).logarithmic()),
        Plot.Axis.of(output.label(), output.kind()),
        Samples.split(x, line, 0),
        List.of(new Plot.Mark("Optimum", (Double) best.point().get(factor), best.si(0))),
        List.of());
  }
}
