package org.waybench.studies.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.Severity;
import org.waybench.core.results.Value;
import org.waybench.core.results.Verdict;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.Engine;
import org.waybench.engine.Inputs;
import org.waybench.engine.Outcome;
import org.waybench.engine.Solution;
import org.waybench.engine.Variants;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Element;
import org.waybench.model.LoadCase;
import org.waybench.model.Study;
import org.waybench.model.Variable;
import org.waybench.model.edit.Slot;
import org.waybench.studies.Studies;

/** A private copy of a study's document, ready to be solved at any values of its factors. */
public final class Bench {
  /** The most results that one study keeps. */
  private static final int MAX_RESULTS = 24;

  private final List<Factor> factors;
  private final Variants variants;
  private final Solution first;
  private final List<Outcome> covered;
  private final List<Output> watched;
  private final List<String> requirements;

  /**
   * Solves the first of the trial points that can be solved, to learn what the design gives.
   *
   * @param names the results to watch; without any, the key results and those that are required
   * @throws InputException if no trial point can be solved, or a name is that of no result
   */
  Bench(
      Engine engine,
      Study study,
      List<Factor> factors,
      List<List<Object>> trials,
      List<String> names) {
    this.factors = factors;
    Assembly copy = EcoreUtil.copy((Assembly) study.eContainer());
    List<Slot> slots = give(engine, copy, trials);
    Variants full = new Variants(engine, copy, slots, false);
    List<Object> start =
        trials.stream()
            .filter(point -> full.solve(spread(point)).verdict() != Verdict.INVALID)
            .findFirst()
            .orElse(trials.getFirst());
    first = full.solve(spread(start));
    for (Solution.Placed placed : first.findings()) {
      if (placed.finding().code().equals(Finding.INVALID_INPUT)) {
        throw new InputException(
            "the design cannot be solved at %s. %s: %s"
                .formatted(describe(start), placed.where(), placed.finding().message()));
      }
    }
    covered = covered(study, first);
    if (covered.isEmpty()) {
      throw new InputException(
          "subject",
          "nothing gives results for this study. Add a load case, or choose another subject.");
    }
    requirements = copy.getRequirements().stream().map(Element::getId).toList();
    watched = names.isEmpty() ? usual() : names.stream().distinct().map(this::output).toList();
    if (watched.size() > MAX_RESULTS) {
      throw new InputException("results", "results: a study shows at most " + MAX_RESULTS + ".");
    }
    Variants quick = new Variants(engine, copy, slots, true);
    variants = suffices(quick.solve(spread(start))) ? quick : full;
  }

  /** The outcomes of the study's subject or, without one, those that its variables affect. */
  public static List<Outcome> covered(Study study, Solution solution) {
    if (study.getSubject() != null) {
      return solution.about(study.getSubject().getId()).toList();
    }
    List<Element> varied =
        Studies.variables(study).stream()
            .map(Variable::getSubject)
            .filter(Objects::nonNull)
            .toList();
    List<Element> cases = varied.stream().filter(LoadCase.class::isInstance).toList();
    List<Element> about = cases.isEmpty() ? varied : cases;
    return solution.outcomes().stream()
        .filter(
            outcome ->
                about.isEmpty()
                    || about.stream().anyMatch(element -> affects(element, outcome, solution)))
        .toList();
  }

  /** The results that any of the outcomes can give. */
  public static List<Output> outputs(List<Outcome> outcomes) {
    Map<String, Output> outputs = new LinkedHashMap<>();
    outcomes.forEach(
        outcome -> outcome.outputs().forEach(output -> outputs.putIfAbsent(output.name(), output)));
    return List.copyOf(outputs.values());
  }

  /** The names in a study's setting "results". */
  static List<String> names(Inputs settings) {
    return settings.has("results")
        ? Stream.of(settings.word("results").split("[\\s,;]+"))
            .filter(name -> !name.isEmpty())
            .toList()
        : List.of();
  }

  List<Factor> factors() {
    return factors;
  }

  List<Output> watched() {
    return watched;
  }

  /** The checks of the requirements at the first point. */
  List<Solution.Check> checks() {
    return first.checks();
  }

  /** The outcome whose results are watched. */
  Outcome source() {
    return covered.getFirst();
  }

  /** Says which outcome is shown, if there are others. */
  Optional<Finding> sourceNote() {
    return covered.size() < 2
        ? Optional.empty()
        : Optional.of(
            Finding.info(
                "results-of",
                "subject",
                "The results are those of %s. Whether the design passes is judged on all load cases and requirements."
                    .formatted(source().title())));
  }

  Solution solve(List<Object> point) {
    return variants.solve(spread(point));
  }

  /** Solves a point, and keeps the watched results of the source. */
  Sample sample(List<Object> point) {
    Solution solution = solve(point);
    Results results = results(solution, source());
    return sample(point, solution, watched.stream().map(results::value).toList());
  }

  Sample sample(List<Object> point, Solution solution, List<Value> values) {
    double[] margins =
        requirements.stream()
            .mapToDouble(
                id ->
                    solution.checks().stream()
                        .filter(check -> check.id().equals(id))
                        .mapToDouble(Solution.Check::margin)
                        .findFirst()
                        .orElse(Double.NaN))
            .toArray();
    List<Sample.Cause> causes =
        solution.findings().stream()
            .filter(placed -> placed.finding().severity() != Severity.INFO)
            .map(Sample.Cause::of)
            .distinct()
            .toList();
    return new Sample(point, values, margins, solution.verdict(), causes);
  }

  /** A result in every covered outcome that gave it at first or, if none did, that declares it. */
  DoubleStream everywhere(Solution solution, Output output) {
    List<Outcome> giving =
        covered.stream().filter(each -> each.results().find(output.name()).isPresent()).toList();
    return (giving.isEmpty() ? covered : giving)
        .stream()
            .filter(
                each ->
                    each.outputs().stream().anyMatch(other -> other.name().equals(output.name())))
            .mapToDouble(each -> results(solution, each).si(output.name()));
  }

  /** Such as "clearance 200 µm, load 5000 N". */
  String describe(List<Object> point) {
    return IntStream.range(0, factors.size())
        .mapToObj(
            i ->
                factors.get(i).output().name()
                    + " "
                    + factors.get(i).value(point.get(i)).text(UnitSystem.METRIC))
        .collect(Collectors.joining(", "));
  }

  private static boolean affects(Element element, Outcome outcome, Solution solution) {
    if (solution.axis().isPresent() && solution.axis().get().whole() == outcome) {
      return element instanceof Bearing
          ? solution.axis().get().bearings().stream()
              .anyMatch(mount -> mount.bearingId().equals(element.getId()))
          : !(element instanceof LoadCase);
    }
    return outcome.id().equals(element.getId()) || outcome.bearingId().equals(element.getId());
  }

  private static Results results(Solution solution, Outcome like) {
    return solution
        .outcome(like.id())
        .map(Outcome::results)
        .orElseGet(() -> new Results(List.of(), List.of()));
  }

  /** Gives each varied parameter a value in the copy, which clears those that it replaces. */
  private List<Slot> give(Engine engine, Assembly copy, List<List<Object>> trials) {
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      for (Slot original : factors.get(i).slots()) {
        Slot slot = Slot.at(copy, original.path());
        slot.set(factors.get(i).text(trials.getFirst().get(i)));
        slots.add(slot);
      }
    }
    for (Slot slot : slots) {
      if (slot.text().isEmpty()) {
        throw new InputException(
            "parameter",
            slot.parameter().name()
                + " is replaced by another varied parameter. Vary only one of them.");
      }
    }
    for (Factor factor : factors) {
      if (factor.parameter().form() == Parameter.Form.MATERIAL) {
        factor.read(factor::listed).forEach(key -> engine.material(copy, key.toString()));
      }
    }
    return slots;
  }

  private List<Object> spread(List<Object> point) {
    List<Object> values = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      values.addAll(Collections.nCopies(factors.get(i).slots().size(), point.get(i)));
    }
    return values;
  }

  private List<Output> usual() {
    Set<String> required =
        first.checks().stream()
            .map(check -> check.value().output().name())
            .collect(Collectors.toSet());
    Results given = source().results();
    return outputs(List.of(source())).stream()
        .filter(output -> output.key() || required.contains(output.name()))
        .filter(output -> given.verdict() == Verdict.FAILS || given.find(output.name()).isPresent())
        .filter(
            output ->
                factors.stream().noneMatch(factor -> factor.output().name().equals(output.name())))
        .limit(MAX_RESULTS)
        .toList();
  }

  private Output output(String name) {
    List<Output> outputs = outputs(covered);
    return outputs.stream()
        .filter(output -> output.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "results",
                    "nothing here gives the result %s.%s"
                        .formatted(
                            Spelling.quote(name),
                            Spelling.hint(name, outputs.stream().map(Output::name).toList()))));
  }

  /** Whether a solve without advice gives every result that is watched or required. */
  private boolean suffices(Solution quick) {
    Results results = results(quick, source());
    return Stream.concat(
            watched.stream().map(results::value),
            quick.checks().stream().map(Solution.Check::value))
        .allMatch(value -> value.isWord() || !Double.isNaN(value.si()));
  }
}
