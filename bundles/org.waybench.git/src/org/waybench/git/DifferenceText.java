package org.waybench.git;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.waybench.core.Spelling;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Value;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Numbers;
import org.waybench.core.units.Quantity;
import org.waybench.core.units.UnitSystem;
import org.waybench.git.Difference.Input;
import org.waybench.git.Difference.Result;

/** A difference in lines for people: inputs, then results, requirements, findings and verdict. */
final class DifferenceText {
  private static final int MOST_DIGITS = 8;

  private DifferenceText() {}

  static List<String> lines(Difference difference, UnitSystem system, boolean allResults) {
    List<String> lines = new ArrayList<>();
    difference.inputs().forEach(input -> lines.add(input(input)));
    Map<String, List<Result>> byOutcome = new LinkedHashMap<>();
    difference
        .results()
        .forEach(
            each -> byOutcome.computeIfAbsent(each.outcomeId(), id -> new ArrayList<>()).add(each));
    byOutcome.values().forEach(results -> lines.addAll(results(results, system, allResults)));
    difference.requirements().forEach(each -> standing(each, system).ifPresent(lines::add));
    for (Difference.Remark remark : difference.findings()) {
      Finding finding = remark.finding();
      lines.add(
          "%s %s in %s: %s"
              .formatted(
                  remark.appeared() ? "new" : "no more",
                  finding.severity().id(),
                  Words.quoted(remark.where()),
                  finding.message()));
    }
    if (difference.before() != difference.after()) {
      lines.add("verdict: " + difference.before().text() + " -> " + difference.after().text());
    }
    return lines.stream()
        .map(line -> Spelling.printable(line.replace(Part.SEPARATOR, " ").replaceAll("\\R", " ⏎ ")))
        .toList();
  }

  private static String input(Input input) {
    String head = input.element() + ": " + input.label() + " ";
    return switch (input.action()) {
      case ADDED ->
          input.element() + " added" + (input.after().isEmpty() ? "" : ": " + input.after());
      case REMOVED -> input.element() + " removed";
      case CHANGED, REORDERED -> head + change(input);
      case RESTATED -> head + change(input) + " (the same value)";
    };
  }

  private static String change(Input input) {
    boolean prose = input.parameter().matches("name|notes|comments|.*source");
    UnaryOperator<String> shown =
        text -> text.isEmpty() ? "not given" : prose ? Words.quoted(text) : text;
    return Words.arrow(shown.apply(input.before()), shown.apply(input.after()));
  }

  private static List<String> results(List<Result> results, UnitSystem system, boolean all) {
    List<Result> key = results.stream().filter(each -> each.after().output().key()).toList();
    List<Result> shown = all || key.isEmpty() ? results : key;
    List<String> lines = new ArrayList<>();
    int more = results.size() - shown.size();
    lines.add(
        "results of "
            + Words.quoted(results.getFirst().where())
            + (more == 0
                ? ":"
                : " (%d of %d that changed):".formatted(shown.size(), results.size())));
    shown.forEach(each -> lines.add("  " + change(each.before(), each.after(), system)));
    return lines;
  }

  /** With as many digits as it takes to see the change. */
  private static String change(Value before, Value after, UnitSystem system) {
    String was = before.text(system);
    String is = after.text(system);
    Kind kind = after.output().kind();
    for (int digits = 4; was.equals(is) && digits <= MOST_DIGITS; digits++) {
      was = precise(before, kind, system, digits);
      is = precise(after, kind, system, digits);
    }
    return Words.lower(after.output().label()) + " " + Words.arrow(was, is);
  }

  private static String precise(Value value, Kind kind, UnitSystem system, int digits) {
    String number = Numbers.format(kind.display(value.si(), system), digits);
    return new Quantity(number, kind.unit(system)).toString();
  }

  private static Optional<String> standing(Difference.Standing standing, UnitSystem system) {
    return standing
        .after()
        .map(
            check -> {
              String when =
                  standing
                      .before()
                      .map(was -> was.passes() == check.passes() ? "still " : "now ")
                      .orElse("");
              return "requirement %s %s%s: %s"
                  .formatted(
                      Words.quoted(standing.name()),
                      when,
                      check.passes() ? "passes" : "fails",
                      Words.lower(check.text(system)));
            });
  }
}
