package org.waybench.studies.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.Value;
import org.waybench.core.results.Verdict;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.Engine;
import org.waybench.engine.Inputs;
import org.waybench.engine.Outcome;
import org.waybench.engine.Solution;
import org.waybench.engine.Variants;
import org.waybench.engine.structure.StructureResults;
import org.waybench.model.Assembly;
import org.waybench.model.Element;
import org.waybench.model.Study;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Embedding;
import org.waybench.model.edit.Slot;
import org.waybench.studies.internal.variable.Factor;

/** A private copy of a study's document, ready to be solved at any values of its factors. */
public final class StudyContext {
  /** The most results that one study keeps. */
  private static final int MAX_RESULTS = 24;

  /** The most numbers that one study keeps: 80 MB of them. */
  private static final long MAX_NUMBERS = 10_000_000;

  private final Study study;
  private final List<Factor> factors;
  private final Variants variants;
  private final Solution first;
  private final List<Finding> unusedVariables;
  private final boolean readsMounts;
  private final Coverage covered;
  private final Outcome source;
  private final List<Output> watched;
  private final List<String> requirements;
  private final Map<List<String>, List<String>> sharedWords = new ConcurrentHashMap<>();
  private final Map<List<Sample.Cause>, List<Sample.Cause>> sharedCauses =
      new ConcurrentHashMap<>();

  /**
   * Solves the first of the trial points that does best, to learn what the design gives.
   *
   * @param names the results to watch; without any, the key results and those that are required
   * @throws InputException if no trial point can be solved, or a name is that of no result
   */
  public StudyContext(
      Engine engine,
      Study study,
      List<Factor> factors,
      List<List<Object>> trials,
      List<String> names,
      Workers workers) {
    this.study = study;
    this.factors = factors;
    Assembly copy = EcoreUtil.copy((Assembly) study.eContainer());
    if (!copy.getConflicts().isEmpty()) {
      throw new InputException("a merge left conflicts in the design. Resolve them first.");
    }
    List<Slot> slots = give(engine, copy, trials);
    Variants full = new Variants(engine, copy, slots, false);
    Variants quick = new Variants(engine, copy, slots, true);
    List<Object> start = start(quick, trials, workers);
    first = full.solve(spread(start));
    // Two points, because a parameter at its default value is not named.
    unusedVariables =
        new UnusedVariables(slots)
            .at(describe(start), first)
            .at(describe(trials.getLast()), full.solve(spread(trials.getLast())))
            .findings();
    readsMounts = Coverage.of(study, first).lacksResultOfMounts(first, names);
    covered = coverage(first);
    if (covered.outcomes().isEmpty() || first.verdict() == Verdict.INVALID) {
      // A bug comes first, as the lack of results that follows from it looks like bad input.
      refuse(Finding.SOLVER_FAULT, start);
      refuse(Finding.INVALID_INPUT, start);
    }
    if (covered.outcomes().isEmpty()) {
      throw new InputException(
          "subject",
          "nothing gives results for this study. Add a load case, or choose another subject.");
    }
    requirements = copy.getRequirements().stream().map(Element::getId).toList();
    source = covered.source(names);
    Solution brief = quick.solve(spread(start));
    watched =
        names.isEmpty()
            ? usual(copy, brief)
            : names.stream().distinct().map(covered::output).toList();
    if (watched.size() > MAX_RESULTS) {
      throw new InputException("results", "results: a study shows at most " + MAX_RESULTS + ".");
    }
    variants = suffices(brief) ? quick : full;
  }

  private Coverage coverage(Solution solution) {
    Coverage own = Coverage.of(study, solution);
    return readsMounts ? own.mountsForAxis(solution) : own;
  }

  private void refuse(String code, List<Object> start) {
    for (Solution.Placed placed : first.findings()) {
      if (placed.finding().code().equals(code)) {
        throw new InputException(
            "the design cannot be solved at %s. %s: %s"
                .formatted(describe(start), placed.where(), placed.finding().message()));
      }
    }
  }

  /** The names in a study's setting "results". */
  public static List<String> names(Inputs settings) {
    return settings.has("results") ? Coverage.resultNames(settings.word("results")) : List.of();
  }

  List<Factor> factors() {
    return factors;
  }

  public List<Output> watched() {
    return watched;
  }

  /** The checks of the requirements at the first point. */
  public List<Solution.Check> checks() {
    return first.checks();
  }

  /** The outcome whose results are watched. */
  public Outcome source() {
    return source;
  }

  /** Refuses a study of so many solves if it would keep too much. */
  public void refuseExcess(int count, String setting) {
    long each = factors.size() + watched.size() + requirements.size();
    if (count * each > MAX_NUMBERS) {
      throw new InputException(
          setting,
          "%s: with %d variables, results and requirements, %d solves are the most, not %d."
              .formatted(setting, each, MAX_NUMBERS / each, count));
    }
  }

  /** The title of a table of results, with the outcome that they are of if there are others. */
  public String title(String title) {
    return covered.outcomes().size() < 2 ? title : title + " (" + source.title() + ")";
  }

  /** The outcome that is shown, for a summary. */
  public Value sourceValue() {
    return Samples.word(Samples.column("case", "Results of"), source.title());
  }

  /** Says which outcome is shown, if there are others. */
  public Optional<Finding> sourceNote() {
    return covered.outcomes().size() < 2
        ? Optional.empty()
        : Optional.of(
            Finding.info(
                "results-of",
                "subject",
                "The results are those of %s. Whether the design passes is judged on all load cases and requirements."
                    .formatted(source().title())));
  }

  /** What holds at every point, and so is told once. */
  public List<Finding> notes() {
    Stream<Finding> standing =
        first.findings().stream()
            .filter(Sample.Cause::isStanding)
            .map(Solution.Placed::finding)
            .map(each -> new Finding(each.severity(), each.code(), each.message(), ""))
            .distinct();
    return Stream.of(standing, unusedVariables.stream(), sharedNotes().stream())
        .flatMap(each -> each)
        .toList();
  }

  /** Says which variables give several load cases one value. */
  private List<Finding> sharedNotes() {
    return factors.stream()
        .filter(factor -> factor.slots().size() > 1)
        .map(
            factor ->
                Finding.info(
                    "every-case",
                    "parameter",
                    "%s takes the same value in every load case of %s, in place of their own."
                        .formatted(
                            factor.output().label(),
                            Elements.label(factor.variable().getSubject()))))
        .toList();
  }

  public Solution solve(List<Object> point) {
    return variants.solve(spread(point));
  }

  /** Solves a point, and keeps the watched results of the source. */
  public Sample sample(List<Object> point) {
    Solution solution = solve(point);
    Results results = results(solution, source());
    return sample(point, solution, watched.stream().map(results::value).toList());
  }

  public Sample sample(List<Object> point, Solution solution, List<Value> values) {
    double[] margins = new double[requirements.size()];
    Arrays.fill(margins, Double.NaN);
    solution.checks().forEach(check -> margins[requirements.indexOf(check.id())] = check.margin());
    List<Solution.Placed> own = solution.findings().stream().filter(Sample.Cause::counts).toList();
    List<Sample.Cause> causes = own.stream().map(Sample.Cause::of).distinct().toList();
    return new Sample(
        point,
        values.stream().mapToDouble(Value::si).toArray(),
        sharedWords.computeIfAbsent(values.stream().map(Value::word).toList(), key -> key),
        margins,
        Verdict.of(own.stream().map(Solution.Placed::finding).toList()),
        sharedCauses.computeIfAbsent(causes, key -> key));
  }

  /** A result in every covered outcome to which it applies. */
  public DoubleStream everywhere(Solution solution, Output output) {
    return coverage(solution)
        .counting(output, solution)
        .flatMap(each -> each.results().find(output.name()).stream())
        .mapToDouble(Value::si);
  }

  /** Such as "clearance 200 µm, load 5000 N". */
  public String describe(List<Object> point) {
    return IntStream.range(0, factors.size())
        .mapToObj(
            i ->
                factors.get(i).output().name()
                    + " "
                    + factors.get(i).value(point.get(i)).text(UnitSystem.ofMessages()))
        .collect(Collectors.joining(", "));
  }

  private List<Object> start(Variants quick, List<List<Object>> trials, Workers workers) {
    List<Object> best = trials.getFirst();
    int status = Verdict.INVALID.exitStatus();
    for (int i = 0; status > 0 && i < trials.size(); i++) {
      workers.stopIfCancelled();
      int found = quick.solve(spread(trials.get(i))).verdict().exitStatus();
      if (found < status) {
        best = trials.get(i);
        status = found;
      }
    }
    return best;
  }

  private Results results(Solution solution, Outcome like) {
    Optional<Outcome> found =
        MachineCoverage.isMachine(like)
            ? coverage(solution).outcomes().stream().filter(MachineCoverage::isMachine).findFirst()
            : solution.outcome(like.id());
    return found.map(Outcome::results).orElseGet(() -> new Results(List.of(), List.of()));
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
        factor.read(
            given ->
                factor.listed(given).stream()
                    .map(key -> engine.material(copy, key.toString()))
                    .toList());
      }
    }
    // As saving the study would, or every point would warn that its material is not embedded.
    copy.getStudies().removeIf(other -> !other.getId().equals(study.getId()));
    List<Embedding.Use> uses = Embedding.uses(copy);
    uses.stream()
        .filter(Embedding.Use::isListed)
        .forEach(use -> Embedding.embed(copy, use, engine.catalogue()::libraries));
    // A material that the variables replace has no part in the study, whatever became of it.
    Set<String> used = uses.stream().map(Embedding.Use::key).collect(Collectors.toSet());
    copy.getMaterials().removeIf(each -> !used.contains(each.getKey()));
    return slots;
  }

  private List<Object> spread(List<Object> point) {
    List<Object> values = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      values.addAll(Collections.nCopies(factors.get(i).slots().size(), point.get(i)));
    }
    return values;
  }

  /**
   * The key results, the required ones and the stiffness of an elastic structure, without inputs,
   * and without advice that would slow every solve.
   */
  private List<Output> usual(Assembly copy, Solution brief) {
    Set<String> required =
        first.checks().stream()
            .map(check -> check.value().output().name())
            .collect(Collectors.toSet());
    Set<String> ofStructure = StructureResults.names(source.results());
    Results given = results(brief, source);
    Set<String> echoes =
        Factor.slots(copy).stream()
            .filter(
                slot -> List.of(source.id(), source.bearingId()).contains(slot.element().getId()))
            .filter(slot -> !slot.text().isBlank())
            .map(slot -> slot.parameter().name())
            .collect(Collectors.toSet());
    return new Coverage(List.of(source))
        .outputs().stream()
            .filter(
                output ->
                    output.key()
                        || required.contains(output.name())
                        || ofStructure.contains(output.name()))
            .filter(
                output ->
                    given.verdict() == Verdict.FAILS
                        || given.find(output.name()).isPresent()
                        || required.contains(output.name()))
            .filter(output -> !echoes.contains(output.name()))
            .limit(MAX_RESULTS)
            .toList();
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
