package org.waybench.studies.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Severity;
import org.waybench.core.results.Verdict;
import org.waybench.engine.Engine;
import org.waybench.engine.Solution;
import org.waybench.materials.Libraries;
import org.waybench.materials.Standing;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Element;
import org.waybench.model.Mount;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Embedding;
import org.waybench.studies.internal.run.Workers;
import org.waybench.studies.result.Progress;

/** Tries every part of the libraries, in each of its preload classes, in a design. */
public record PartSelection(Engine engine) {
  /**
   * The parts and classes that the target can take, smallest first.
   *
   * @throws InputException if there is none
   */
  public List<Choice> choices(SelectionTarget target) {
    return Choices.of(engine, target);
  }

  /**
   * Tries the parts on all cores. It changes nothing, and nothing may edit the design meanwhile.
   *
   * @throws InputException if there is nothing to try, or the design cannot be solved with any part
   * @throws CancellationException if the progress asks for that
   */
  public SelectionResult run(SelectionTarget target, PartFilter filter, Progress progress) {
    return run(target, filter, progress, Runtime.getRuntime().availableProcessors());
  }

  /** Tries the parts on so many threads. The result does not depend on their number. */
  public SelectionResult run(
      SelectionTarget target, PartFilter filter, Progress progress, int threads) {
    Assembly design = target.design();
    target.elements().forEach(each -> refuseUnloaded(design, each));
    List<Choice> choices = filter.narrow(choices(target));
    Trials trials = new Trials(engine, design, target, choices);
    Workers workers = new Workers(progress, threads);
    workers.expect(choices.size());
    List<Candidate> all = new ArrayList<>(workers.solves(1, i -> trials.solve(choices.getFirst())));
    all.addAll(workers.solves(choices.size() - 1, i -> trials.solve(choices.get(i + 1))));
    SelectionResult result = SelectionResult.of(all, findings(target, all));
    if (result.verdict() == Verdict.INVALID) {
      throw new InputException(
          "the design cannot be solved with any of the parts. " + fault(all.getFirst()));
    }
    return result;
  }

  /**
   * Gives the target a part and its class, embeds the part, and removes the target's {@link
   * SelectionTarget#ownValues own values}. A target that has this choice already keeps them.
   */
  public void apply(SelectionTarget target, Choice choice) {
    if (!target.has(choice, libraries())) {
      target.put(choice.key(), choice.preloadClass(), libraries());
    }
    Embedding.sync(target.design(), this::libraries);
  }

  /**
   * A copy of the design without what has no bearing on the figures of a selection. While it stays
   * equal, they hold: so applying one candidate does not outdate the others.
   */
  public Assembly basis(SelectionTarget target) {
    Assembly copy = EcoreUtil.copy(target.design());
    if (target.ownValues(libraries()).isEmpty()) {
      target.in(copy).put("", "", libraries());
    }
    copy.getStudies().clear();
    copy.getMaterials()
        .removeIf(
            each ->
                Standing.of(Embedding.material(each), libraries()).state()
                    == Standing.State.CURRENT);
    return copy;
  }

  private List<Finding> findings(SelectionTarget target, List<Candidate> all) {
    List<Finding> findings = new ArrayList<>();
    if (target.design().getRequirements().isEmpty()) {
      String message =
          "The design has no requirement, so every part passes that gives no error. Require a life, a static safety or a stiffness.";
      findings.add(Finding.warning("no-requirement", "", message));
    } else if (isIndifferent(all)) {
      String message =
          "Every size gives the same results for the requirements. Add a requirement that depends on the part, such as a life.";
      findings.add(Finding.warning("no-requirement", "", message));
    }
    String own = target.ownValuesText(libraries());
    if (!own.isEmpty()) {
      String message =
          "These values of %s describe its present part: %s. Every other part or class is tried without them, and applying one removes them."
              .formatted(target.label(), own);
      findings.add(Finding.warning("own-values-dropped", "", message));
    }
    if (target.parameter(SelectionTarget.PRELOAD_CLASS).isPresent()) {
      long bare = all.stream().filter(each -> each.choice().preloadClass().isEmpty()).count();
      if (bare > 0) {
        String message =
            "Parts tried without preload, because they list no preload class that this bearing type takes: %d."
                .formatted(bare);
        findings.add(Finding.info("no-preload-class", "", message));
      }
    }
    withheld(all).ifPresent(findings::add);
    List<Candidate> unsolved =
        all.stream().filter(each -> each.verdict() == Verdict.INVALID).toList();
    if (!unsolved.isEmpty()) {
      String message =
          "Candidates that cannot be solved: %d. %s"
              .formatted(unsolved.size(), fault(unsolved.getFirst()));
      findings.add(Finding.info("candidates-unsolved", "", message));
    }
    if (all.stream().noneMatch(Candidate::passes)) {
      findings.add(Finding.error("no-part-passes", "", "No part passes. " + causes(all)));
    }
    return findings;
  }

  /** Names the requirements for whose result no candidate has a value. */
  private static Optional<Finding> withheld(List<Candidate> all) {
    Map<String, Boolean> given = new TreeMap<>();
    for (Candidate candidate : all) {
      for (Solution.Check check : candidate.checks()) {
        given.merge(
            Spelling.quote(check.name()), !Double.isNaN(check.margin()), Boolean::logicalOr);
      }
    }
    given.values().removeIf(Boolean::booleanValue);
    String message =
        "No candidate gives a value for %s. A life needs a duty cycle or a speed. For a stiffness, some bearing types need ball geometry that no catalogue prints."
            .formatted(String.join(", ", given.keySet()));
    return given.isEmpty()
        ? Optional.empty()
        : Optional.of(Finding.warning("result-not-given", "", message));
  }

  private static boolean isIndifferent(List<Candidate> all) {
    List<Candidate> solved = all.stream().filter(each -> !Double.isNaN(each.margin())).toList();
    return solved.stream().anyMatch(Candidate::passes)
        && solved.stream().map(each -> each.choice().size()).distinct().count() > 1
        && solved.stream().map(Candidate::checks).distinct().count() == 1;
  }

  /** How many candidates each requirement and each other error stops. */
  private static String causes(List<Candidate> all) {
    Map<String, Integer> counts = new TreeMap<>();
    for (Candidate candidate : all) {
      List<String> causes = new ArrayList<>();
      for (Solution.Check check : candidate.missed()) {
        String verb = Double.isNaN(check.margin()) ? "give no value for " : "miss ";
        causes.add(verb + Spelling.quote(check.name()));
      }
      candidate.remarks().stream()
          .filter(each -> each.finding().severity() == Severity.ERROR)
          .forEach(each -> causes.add("have the error " + each.finding().code()));
      causes.stream().distinct().forEach(cause -> counts.merge(cause, 1, Integer::sum));
    }
    return counts.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .map(each -> each.getValue() + " " + each.getKey())
        .collect(Collectors.joining(", ", "Of " + all.size() + " candidates, ", "."));
  }

  private static String fault(Candidate candidate) {
    Solution.Placed first =
        candidate.findings().stream()
            .filter(each -> each.finding().code().equals(Finding.INVALID_INPUT))
            .findFirst()
            .orElseThrow();
    return "With %s, %s: %s"
        .formatted(candidate.choice().label(), first.where(), first.finding().message());
  }

  private static void refuseUnloaded(Assembly design, Element element) {
    if (element instanceof Bearing bearing
        && Elements.cases(bearing).isEmpty()
        && Elements.all(design).stream()
            .noneMatch(each -> each instanceof Mount mount && mount.getBearing() == bearing)) {
      throw new InputException(
          "%s has no load case and no mount, so its part changes no result. Add one."
              .formatted(Spelling.quote(Elements.label(bearing))));
    }
  }

  private Libraries libraries() {
    return engine.catalogue().libraries();
  }
}
