package org.waybench.git;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.Value;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.Outcome;
import org.waybench.engine.Solution;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.git.Difference.Remark;
import org.waybench.git.Difference.Result;
import org.waybench.git.Difference.Standing;

/** Compares two solutions. */
final class Consequences {
  /** Results closer than this share of their size count as equal. */
  private static final double RELATIVE = 1e-6;

  /** So do results closer than this in their workshop unit: the rounding noise about a zero. */
  private static final double ABSOLUTE = 1e-9;

  private Consequences() {}

  static Difference of(List<Difference.Input> inputs, Solution before, Solution after) {
    return new Difference(
        inputs,
        results(before, after),
        requirements(before, after),
        Stream.concat(only(after, before, true), only(before, after, false)).toList(),
        before.verdict(),
        after.verdict());
  }

  private static List<Result> results(Solution before, Solution after) {
    Map<String, Outcome> earlier = outcomes(before);
    Map<String, String> titles = new LinkedHashMap<>();
    for (AxisSolution axis : after.axes()) {
      axis.bearings().forEach(each -> titles.put(each.id(), after.onAxis(axis, each.title())));
    }
    List<Result> changes = new ArrayList<>();
    for (Outcome outcome : outcomes(after).values()) {
      Outcome old = earlier.get(outcome.id());
      Results was = old == null ? Results.builder().build() : old.results();
      Map<String, Output> outputs = new LinkedHashMap<>();
      Stream.concat(outcome.results().values().stream(), was.values().stream())
          .forEach(value -> outputs.putIfAbsent(value.output().name(), value.output()));
      for (Output output : outputs.values()) {
        Value is = outcome.results().value(output);
        if (!same(was.value(output), is)) {
          String title = titles.getOrDefault(outcome.id(), outcome.title());
          changes.add(new Result(outcome.id(), title, was.value(output), is));
        }
      }
    }
    return List.copyOf(changes);
  }

  private static Map<String, Outcome> outcomes(Solution solution) {
    Map<String, Outcome> byId = new LinkedHashMap<>();
    solution.outcomes().forEach(each -> byId.put(each.id(), each));
    solution.axes().forEach(axis -> axis.bearings().forEach(each -> byId.put(each.id(), each)));
    return byId;
  }

  private static boolean same(Value one, Value other) {
    if (!Double.isFinite(one.si()) || !Double.isFinite(other.si())) {
      return one.word().equals(other.word()) && Double.compare(one.si(), other.si()) == 0;
    }
    DoubleUnaryOperator shown = si -> one.output().kind().display(si, UnitSystem.METRIC);
    return Math.abs(one.si() - other.si()) <= RELATIVE * Math.abs(one.si())
        || Math.abs(shown.applyAsDouble(one.si()) - shown.applyAsDouble(other.si())) <= ABSOLUTE;
  }

  private static List<Standing> requirements(Solution before, Solution after) {
    Map<String, String> names = new LinkedHashMap<>();
    Stream.concat(after.checks().stream(), before.checks().stream())
        .forEach(check -> names.putIfAbsent(check.id(), check.name()));
    List<Standing> changes = new ArrayList<>();
    names.forEach(
        (id, name) -> {
          Optional<Solution.Check> was = check(before, id);
          Optional<Solution.Check> is = check(after, id);
          if (was.isEmpty()
              || is.isEmpty()
              || !was.get().standing().equals(is.get().standing())
              || !same(was.get().value(), is.get().value())) {
            changes.add(new Standing(id, name, was, is));
          }
        });
    return List.copyOf(changes);
  }

  private static Optional<Solution.Check> check(Solution solution, String id) {
    return solution.checks().stream().filter(each -> each.id().equals(id)).findFirst();
  }

  /** The findings of one that the other lacks. New figures in a message make no new finding. */
  private static Stream<Remark> only(Solution one, Solution other, boolean appeared) {
    Set<List<String>> known =
        other.findings().stream().map(Consequences::key).collect(Collectors.toSet());
    return one.findings().stream()
        .filter(each -> !each.finding().code().equals("requirement-missed"))
        .filter(each -> !each.elementId().isEmpty())
        .filter(each -> !known.contains(key(each)))
        .map(each -> new Remark(appeared, each.elementId(), each.where(), each.finding()));
  }

  private static List<String> key(Solution.Placed placed) {
    Finding finding = placed.finding();
    return List.of(
        placed.elementId(),
        placed.outcomeId(),
        finding.severity().id(),
        finding.code(),
        finding.parameter());
  }
}
