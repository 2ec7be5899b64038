package org.waybench.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.results.Output;
import org.waybench.core.results.Value;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;
import org.waybench.core.units.UnitSystem;
import org.waybench.model.Assembly;
import org.waybench.model.Element;
import org.waybench.model.Requirement;
import org.waybench.model.Screw;
import org.waybench.model.edit.Elements;

/** Checks a requirement against the outcomes that it applies to. */
final class Requirements {
  private Requirements() {}

  /** The check of the worst outcome. An outcome that should have the result but lacks it fails. */
  static Solution.Check check(Requirement requirement, Solution solution, List<AxisOutcomes> axes) {
    String result = Objects.toString(requirement.getResult(), "").strip();
    List<Outcome> covered = covered(requirement.getSubject(), result, solution);
    List<Solution.Check> checks =
        covered.stream()
            .flatMap(each -> values(result, each, solution, axes))
            .map(found -> check(requirement, found))
            .toList();
    if (checks.isEmpty()) {
      List<String> names =
          covered.stream()
              .flatMap(each -> new RequiredValues(result, holder(each, axes)).names(each))
              .filter(name -> !name.equals(result))
              .distinct()
              .toList();
      throw new InputException(
          "result",
          "result: nothing here gives "
              + Spelling.quote(result)
              + "."
              + Spelling.hint(result, names));
    }
    double towardsSafety = Objects.toString(requirement.getAtLeast(), "").isBlank() ? -1 : 1;
    return Collections.min(
        checks,
        Comparator.comparing(Solution.Check::passes)
            .thenComparing(check -> !Double.isNaN(check.value().si()))
            .thenComparingDouble(Solution.Check::margin)
            // Against a limit of zero every margin is infinite, so the values decide.
            .thenComparingDouble(check -> towardsSafety * check.value().si()));
  }

  /** A result that the machine gives is checked there, and not on its axes. */
  private static List<Outcome> covered(
      @Nullable Element subject, String result, Solution solution) {
    if (subject instanceof Screw && subject.eContainer() instanceof Element axis) {
      // A screw's results are those of its axis.
      return solution.outcome(axis.getId()).stream().toList();
    }
    if (subject != null && !(subject instanceof Assembly)) {
      return solution.about(subject.getId()).toList();
    }
    boolean ofMachine =
        solution.machine().stream()
            .flatMap(machine -> machine.whole().outputs().stream())
            .anyMatch(output -> output.name().equals(result));
    return solution.outcomes().stream()
        .filter(each -> subject == null || each.bearingId().isEmpty())
        .filter(
            each -> !ofMachine || solution.axes().stream().noneMatch(axis -> axis.whole() == each))
        .toList();
  }

  private static Stream<RequiredValues.Found> values(
      String result, Outcome outcome, Solution solution, List<AxisOutcomes> axes) {
    Optional<AxisOutcomes> holder = holder(outcome, axes);
    if (holder.isEmpty()
        && axes.stream()
            .anyMatch(
                axis -> new RequiredValues(result, Optional.of(axis)).givenOnlyMounted(outcome))) {
      return Stream.empty();
    }
    return new RequiredValues(result, holder)
        .in(outcome).stream()
            .map(
                found ->
                    holder
                        .map(axis -> solution.onAxis(axis.solution(), found.where()))
                        .map(where -> new RequiredValues.Found(found.value(), where))
                        .orElse(found));
  }

  /** The axis that the outcome is, or is a mount or a phase of. */
  private static Optional<AxisOutcomes> holder(Outcome outcome, List<AxisOutcomes> axes) {
    return axes.stream().filter(axis -> axis.holds(outcome.id())).findFirst();
  }

  private static Solution.Check check(Requirement requirement, RequiredValues.Found found) {
    Value signed = found.value();
    Output output = signed.output();
    OptionalDouble least = limit("atLeast", requirement.getAtLeast(), output.kind());
    OptionalDouble most = limit("atMost", requirement.getAtMost(), output.kind());
    if (least.isEmpty() && most.isEmpty()) {
      throw new InputException("atLeast", "a requirement needs atLeast or atMost.");
    }
    // An upper limit alone is a limit on size: a drive force of -900 N does not meet "at most 200
    // N".
    boolean bySize = least.isEmpty() && most.getAsDouble() >= 0;
    Value value = bySize ? new Value(output, Math.abs(signed.si()), signed.word()) : signed;
    List<String> limits = new ArrayList<>();
    double margin = Double.POSITIVE_INFINITY;
    if (least.isPresent()) {
      limits.add("at least " + shown(requirement.getAtLeast(), output.kind()));
      margin = share(value.si() - least.getAsDouble(), least.getAsDouble());
    }
    if (most.isPresent()) {
      limits.add("at most " + shown(requirement.getAtMost(), output.kind()));
      margin = Math.min(margin, share(most.getAsDouble() - value.si(), most.getAsDouble()));
    }
    return new Solution.Check(
        requirement.getId(),
        Elements.label(requirement),
        String.join(" and ", limits),
        value,
        found.where(),
        margin,
        margin >= 0);
  }

  /** A limit as it was typed or, for a reader of inch units, in the unit of its result. */
  private static String shown(String limit, Kind kind) {
    Quantity typed = Quantity.parse(limit);
    return UnitSystem.ofMessages() == UnitSystem.METRIC
        ? typed.toString()
        : kind.text(typed.si(kind));
  }

  private static double share(double excess, double limit) {
    return excess == 0 ? 0 : excess / Math.abs(limit);
  }

  private static OptionalDouble limit(String name, @Nullable String text, Kind kind) {
    try {
      return text == null || text.isBlank()
          ? OptionalDouble.empty()
          : OptionalDouble.of(Quantity.parse(text).si(kind));
    } catch (InputException e) {
      throw new InputException(name, name + ": " + e.getMessage());
    }
  }
}
