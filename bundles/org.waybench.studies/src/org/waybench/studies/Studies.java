package org.waybench.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Output;
import org.waybench.engine.Engine;
import org.waybench.engine.Outcome;
import org.waybench.engine.Solution;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Carriage;
import org.waybench.model.Element;
import org.waybench.model.LoadCase;
import org.waybench.model.Mount;
import org.waybench.model.Optimization;
import org.waybench.model.Phase;
import org.waybench.model.Study;
import org.waybench.model.Sweep;
import org.waybench.model.Tolerance;
import org.waybench.model.Variable;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Slot;
import org.waybench.studies.internal.optimization.Edits;
import org.waybench.studies.internal.optimization.OptimizationRun;
import org.waybench.studies.internal.run.Coverage;
import org.waybench.studies.internal.run.Run;
import org.waybench.studies.internal.run.Workers;
import org.waybench.studies.internal.sweep.SweepRun;
import org.waybench.studies.internal.tolerance.ToleranceRun;
import org.waybench.studies.internal.variable.Factor;
import org.waybench.studies.internal.variable.Ranges;
import org.waybench.studies.internal.variable.Starters;
import org.waybench.studies.internal.variable.VariablePaths;
import org.waybench.studies.result.Progress;
import org.waybench.studies.result.StudyResult;

/** Creates and runs the studies of a document. */
public record Studies(Engine engine) {
  /**
   * Runs a study of a document on all cores. It changes nothing, and nothing may edit the document
   * meanwhile: pass the study of a copy. Faults are findings, not exceptions.
   *
   * @throws CancellationException if the progress asks for that
   */
  public StudyResult run(Study study, Progress progress) {
    return run(study, progress, Runtime.getRuntime().availableProcessors());
  }

  /** Runs a study on so many threads. The result does not depend on their number. */
  public StudyResult run(Study study, Progress progress, int threads) {
    Workers workers = new Workers(progress, threads);
    try {
      return plan(study).run(workers);
    } catch (InputException e) {
      return new StudyResult(
          study.getId(),
          Elements.label(study),
          List.of(),
          List.of(Finding.of(e)),
          List.of(),
          List.of(),
          new Grid("Points", List.of("Point"), List.of()),
          List.of());
    }
  }

  /** What is wrong with a study's own settings, as far as that shows without solving. */
  public Optional<Finding> fault(Study study) {
    try {
      plan(study);
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(Finding.of(e));
    }
  }

  private Run plan(Study study) {
    return switch (study) {
      case Sweep sweep -> new SweepRun(engine, sweep);
      case Optimization optimization -> new OptimizationRun(engine, optimization);
      case Tolerance tolerance -> new ToleranceRun(engine, tolerance);
      default -> throw new InputException("this kind of study cannot be run.");
    };
  }

  /** Makes an optimization's edits in a document, and embeds any material that they name. */
  public void apply(Assembly assembly, List<StudyResult.Edit> edits) {
    Edits.apply(engine, assembly, edits);
  }

  /**
   * Adds a sweep that is ready to run.
   *
   * @param about the bearing, load case or part of an axis to study; anything else means the first
   * @throws InputException if the document has nothing to vary; nothing is changed then
   */
  public Sweep addSweep(Element about, String name) {
    return new Starters(engine, about).sweep(name);
  }

  /** Adds an optimization that is ready to run, as {@link #addSweep} does. */
  public Optimization addOptimization(Element about, String name) {
    return new Starters(engine, about).optimization(name);
  }

  /** Adds a tolerance study that is ready to run, as {@link #addSweep} does. */
  public Tolerance addTolerance(Element about, String name) {
    return new Starters(engine, about).tolerance(name);
  }

  /** Adds a variable of the study's kind, with a range round the parameter's value. */
  public static Variable addVariable(Study study, Slot slot) {
    return Ranges.add(study, slot);
  }

  /**
   * Adds a variable of the study's kind that has no values yet.
   *
   * @param path "element.parameter", or a bare parameter. That is looked for at the study's subject
   *     first, and a condition that only the load cases of one bearing have stands for all of them
   * @throws InputException if the path leads nowhere, or to several places
   */
  public static Variable addVariable(Study study, String path) {
    return VariablePaths.add(study, path);
  }

  /** Points a variable at another parameter, with a new name and a range round its value. */
  public static void aim(Variable variable, Slot slot) {
    Ranges.aim(variable, slot);
  }

  /** The variables of any study. A sweep's first is its x axis. */
  public static List<Variable> variables(Study study) {
    return Factor.variables(study);
  }

  /**
   * The name of a variable as an objective and as a column: its parameter's, after that of its
   * subject if the study varies that parameter in several elements.
   */
  public static String name(Variable variable) {
    return Factor.name(variable);
  }

  /** The parameters that a study in a document can vary. Only quantities have a tolerance. */
  public static List<Slot> parameters(Study study) {
    return Factor.slots((Assembly) study.eContainer()).stream()
        .filter(
            slot ->
                !(study instanceof Tolerance) || slot.parameter().form() == Parameter.Form.QUANTITY)
        .toList();
  }

  /** The names in the text of a study's setting "results". */
  public static List<String> resultNames(String text) {
    return Coverage.resultNames(text);
  }

  /** The elements whose results a study or a requirement can read. */
  public static List<Element> subjects(Assembly assembly) {
    return Elements.all(assembly).stream()
        .filter(
            each ->
                each instanceof Bearing
                    || each == assembly && Axes.of(assembly).size() > 1
                    || each instanceof LoadCase
                    || each instanceof Carriage
                    || each instanceof Mount
                    || each instanceof Phase)
        .toList();
  }

  /** The results that a study can show or optimize, from a solution of its document. */
  public static List<Output> results(Study study, Solution solution) {
    Coverage covered = Coverage.of(study, solution);
    List<Outcome> all = new ArrayList<>(covered.outcomes());
    all.addAll(covered.mountsForAxis(solution).outcomes());
    return new Coverage(all).outputs();
  }
}
