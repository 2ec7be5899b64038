package org.waybench.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.waybench.Fixtures;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Value;
import org.waybench.core.results.Verdict;
import org.waybench.core.units.Range;
import org.waybench.engine.Engine;
import org.waybench.engine.Outcome;
import org.waybench.engine.Solution;
import org.waybench.engine.Unused;
import org.waybench.model.Assembly;
import org.waybench.model.Element;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Slot;

/** Changes the parameters of a design one at a time, and tells which of them vanish in silence. */
final class Probe {
  /** A result has changed if it moves by this share, which is above the noise of the solvers. */
  private static final double CHANGE = 1e-7;

  private static final int MOST_COMPANIONS = 4;

  private final Assembly design;
  private final Solution stored;

  Probe(Assembly design) {
    this.design = design;
    stored = solve(design);
  }

  static Solution solve(Assembly assembly) {
    return new Engine(Fixtures.CATALOGUE).solve(assembly);
  }

  /** What is wrong with the chosen parameters of the element, as one line for each. */
  List<String> faults(Element element, Predicate<Parameter> chosen) {
    return Slot.of(element).stream()
        .filter(slot -> chosen.test(slot.parameter()))
        .filter(slot -> slot.holder() != element || isOfAxis(slot))
        .flatMap(slot -> fault(slot).map(text -> label(slot) + " " + text).stream())
        .toList();
  }

  private static String label(Slot slot) {
    return slot.element().getName() + "." + slot.parameter().name();
  }

  /** Names and notes are labels, and no input to a calculation. */
  private static boolean isOfAxis(Slot slot) {
    return slot.parameter().form() != Parameter.Form.TEXT;
  }

  /**
   * Two accepted values must give different results or findings, or else be named as unused. A
   * value that is named as unused must leave the results as they are.
   */
  private Optional<String> fault(Slot slot) {
    List<Solution> accepted = new ArrayList<>(canStandFor(slot) ? List.of(stored) : List.of());
    for (String text : candidates(slot)) {
      Solution solution = solveCompleted(with(design, slot.path(), text), slot);
      if (solution.verdict() == Verdict.INVALID) {
        continue;
      }
      accepted.add(solution);
      Solution first = accepted.getFirst();
      boolean moved = !sameValues(first, solution);
      if (names(solution, slot) && accepted.size() > 1) {
        return Optional.of("is named as unused, but " + text + " changes a result")
            .filter(fault -> moved && (first == stored || names(first, slot)));
      }
      if (moved || !remarks(first).equals(remarks(solution))) {
        return Optional.empty();
      }
    }
    return isTold(accepted, slot)
        ? Optional.empty()
        : Optional.of("has no effect, and nothing says so");
  }

  /** Whether every new value was refused or named, or the only one accepted changes a result. */
  private boolean isTold(List<Solution> accepted, Slot slot) {
    return accepted.isEmpty()
        || accepted.getLast() == stored
        || names(accepted.getLast(), slot)
        || accepted.size() == 1 && !sameValues(stored, accepted.getFirst());
  }

  /** Whether the stored design has a value for the slot, and a new one clears no other. */
  private boolean canStandFor(Slot slot) {
    return !current(slot).isEmpty()
        && slots()
            .noneMatch(
                other -> other.parameter().excludes(slot.parameter()) && !other.text().isEmpty());
  }

  private Stream<Slot> slots() {
    return Elements.all(design).stream().flatMap(each -> Slot.of(each).stream());
  }

  /** Solves, and gives a value to each parameter that the change has made necessary. */
  static Solution solveCompleted(Assembly assembly, Slot changed) {
    Solution solution = solve(assembly);
    for (int i = 0; i < MOST_COMPANIONS && solution.verdict() == Verdict.INVALID; i++) {
      Optional<Slot> missing =
          solution.findings().stream()
              .filter(each -> each.finding().code().equals(Finding.INVALID_INPUT))
              .flatMap(
                  each ->
                      Elements.called(assembly, each.elementId()).stream()
                          .flatMap(held -> Slot.find(held, each.finding().parameter()).stream()))
              .filter(slot -> slot.text().isEmpty() && !candidates(slot).isEmpty())
              .filter(slot -> !slot.parameter().name().equals(changed.parameter().name()))
              .filter(slot -> !slot.parameter().excludes(changed.parameter()))
              .findFirst();
      if (missing.isEmpty()) {
        break;
      }
      missing.get().set(candidates(missing.get()).getFirst());
      solution = solve(assembly);
    }
    return solution;
  }

  /** A copy with one parameter changed. */
  static Assembly with(Assembly assembly, String path, String text) {
    Assembly copy = EcoreUtil.copy(assembly);
    Slot.at(copy, path).set(text);
    return copy;
  }

  private static boolean names(Solution solution, Slot slot) {
    return solution.findings().stream()
        .anyMatch(
            each ->
                each.finding().code().equals(Unused.CODE)
                    && each.finding().parameter().equals(slot.parameter().name())
                    && each.elementId().equals(slot.element().getId()));
  }

  /** The findings, without those that are about the input alone. */
  private static List<Finding> remarks(Solution solution) {
    return solution.findings().stream()
        .map(Solution.Placed::finding)
        .filter(
            each -> !List.of(Unused.CODE, "unusual-value", "example-values").contains(each.code()))
        .toList();
  }

  private static boolean sameValues(Solution one, Solution other) {
    List<Value> these = values(one);
    List<Value> those = values(other);
    boolean same = these.size() == those.size();
    for (int i = 0; same && i < these.size(); i++) {
      double a = these.get(i).si();
      double b = those.get(i).si();
      same =
          these.get(i).word().equals(those.get(i).word())
              && (Double.compare(a, b) == 0
                  || Math.abs(a - b) <= CHANGE * Math.min(Math.abs(a), Math.abs(b)));
    }
    return same;
  }

  private static List<Value> values(Solution solution) {
    Stream<Outcome> ofAxis = solution.axis().stream().flatMap(axis -> axis.all());
    return Stream.concat(solution.outcomes().stream(), ofAxis)
        .flatMap(outcome -> outcome.results().values().stream())
        .toList();
  }

  private static String current(Slot slot) {
    return slot.text().isEmpty() ? slot.parameter().fallback() : slot.text();
  }

  /** Other values for a slot: near ones first, and then far ones, which a limit may need. */
  static List<String> candidates(Slot slot) {
    Parameter parameter = slot.parameter();
    Stream<String> texts =
        switch (parameter.form()) {
          case QUANTITY, COUNT ->
              parameter.choices().isEmpty() ? numbers(slot) : parameter.choices().stream();
          case CHOICE -> parameter.choices().stream();
          case MATERIAL ->
              Fixtures.CATALOGUE.libraries().materials().stream()
                  .filter(material -> material.lacks(parameter.needs()).isEmpty())
                  .map(Fixtures.CATALOGUE.libraries()::key);
          case TEXT, TABLE -> Samples.of(parameter).stream();
        };
    return texts
        .filter(text -> !text.equals(current(slot)) && !text.equals(parameter.fallback()))
        .distinct()
        .toList();
  }

  private static Stream<String> numbers(Slot slot) {
    Parameter parameter = slot.parameter();
    String known = current(slot).isEmpty() ? parameter.example() : current(slot);
    double start =
        known.isEmpty() || parameter.si(known) == 0 ? typical(parameter) : parameter.si(known);
    double now = current(slot).isEmpty() ? Double.NaN : parameter.si(current(slot));
    String unit = parameter.kind().siUnit().equals("1") ? "" : " " + parameter.kind().siUnit();
    boolean whole = parameter.form() == Parameter.Form.COUNT;
    return DoubleStream.of(1, 1.05, 0.9, 2, 0.5, 10, 0.1, 1e3, 1e-3, 1e6, 1e-6)
        .map(factor -> whole ? Math.rint(start * factor) : start * factor)
        .filter(si -> si != now && parameter.range().contains(si))
        .mapToObj(si -> whole ? Long.toString((long) si) : si + unit);
  }

  /** The geometric middle of the believable values, where an open end lies four decades away. */
  private static double typical(Parameter parameter) {
    Range range = parameter.usual().equals(Range.ANY) ? parameter.range() : parameter.usual();
    double high = Double.isFinite(range.max()) ? range.max() : Math.max(range.min() * 1e4, 1e4);
    return Math.sqrt(high * (range.min() > 0 ? range.min() : high * 1e-4));
  }
}
