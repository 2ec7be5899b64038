package org.waybench.studies.internal;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Value;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;
import org.waybench.model.Assembly;
import org.waybench.model.Requirement;
import org.waybench.model.Study;
import org.waybench.model.edit.Elements;

/** The samples of a study, and what every kind of study says about them. */
record Samples(Bench bench, List<Sample> all) {
  static final Output VERDICT =
      Output.of("verdict", "Verdict", Kind.NUMBER, "Whether the whole design passes.");
  static final Output CAUSES =
      Output.of(
          "findings", "Findings", Kind.NUMBER, "The errors, warnings and missed requirements.");
  static final Output MARGIN =
      Output.of(
          "margin", "Least margin", Kind.SHARE, "Of the requirement that is nearest its limit.");

  static Value number(String name, String label, Kind kind, double si) {
    return new Value(Output.key(name, label, kind, ""), si, "");
  }

  static Value word(Output output, String word) {
    return new Value(output, Double.NaN, word);
  }

  long passing() {
    return all.stream().filter(Sample::passes).count();
  }

  /** Whether the result is a number, and known anywhere. */
  boolean hasNumbers(int result) {
    return all.stream().anyMatch(sample -> Double.isFinite(sample.si(result)));
  }

  /** A row for each sample, made when asked for. */
  Grid grid(String title, String corner, List<Output> results) {
    List<Output> outputs = new ArrayList<>(bench.factors().stream().map(Factor::output).toList());
    outputs.addAll(results);
    if (!bench.checks().isEmpty()) {
      outputs.add(MARGIN);
    }
    outputs.addAll(List.of(VERDICT, CAUSES));
    List<String> columns =
        Stream.concat(Stream.of(corner), outputs.stream().map(Output::label)).toList();
    return new Grid(
        title,
        columns,
        new Lazy<>(
            all.size(),
            row ->
                new Grid.Row(
                    Integer.toString(row + 1),
                    new Lazy<>(
                        outputs.size(),
                        column -> cell(all.get(row), column, outputs.get(column))))));
  }

  /** A finding for each cause, with how often it occurs and its first message. */
  List<Finding> causes(String noun, boolean withWarnings) {
    Map<Sample.Cause, List<Sample>> found = new LinkedHashMap<>();
    all.forEach(
        sample ->
            sample.causes().stream()
                .filter(cause -> withWarnings || cause.error())
                .forEach(
                    cause -> found.computeIfAbsent(cause, key -> new ArrayList<>()).add(sample)));
    List<Finding> findings = new ArrayList<>();
    found.forEach(
        (cause, samples) -> {
          List<Object> point = samples.getFirst().point();
          String example =
              bench.solve(point).findings().stream()
                  .filter(placed -> Sample.Cause.of(placed).equals(cause))
                  .map(placed -> placed.where() + ": " + placed.finding().message())
                  .findFirst()
                  .orElse("");
          String message =
              "%d of %d %s %s, as at %s. %s"
                  .formatted(
                      samples.size(),
                      all.size(),
                      noun,
                      cause.error() ? "fail" : "have a warning",
                      bench.describe(point),
                      example);
          findings.add(
              cause.error()
                  ? Finding.warning("points-fail", "", message)
                  : Finding.info("points-warn", "", message));
        });
    findings.sort(Comparator.comparing(Finding::severity).reversed());
    return findings;
  }

  /** The limits of the requirements on a result of the watched outcome. */
  List<Plot.Limit> limits(Study study, Output output, boolean vertical) {
    List<Plot.Limit> limits = new ArrayList<>();
    for (Requirement requirement : ((Assembly) study.eContainer()).getRequirements()) {
      boolean covers =
          requirement.getSubject() == null
              || List.of(bench.source().id(), bench.source().bearingId())
                  .contains(requirement.getSubject().getId());
      if (covers && output.name().equals(Objects.toString(requirement.getResult(), "").strip())) {
        Stream.of(requirement.getAtLeast(), requirement.getAtMost())
            .filter(text -> text != null && !text.isBlank())
            .forEach(
                text ->
                    limits.add(
                        new Plot.Limit(
                            Elements.label(requirement),
                            vertical,
                            Quantity.parse(text).si(output.kind()))));
      }
    }
    return limits;
  }

  private Value cell(Sample sample, int column, Output output) {
    int factors = bench.factors().size();
    if (column < factors) {
      return bench.factors().get(column).value(sample.point().get(column));
    } else if (output == MARGIN) {
      return new Value(MARGIN, sample.margin(), "");
    } else if (output == VERDICT) {
      return word(VERDICT, sample.verdict().id());
    } else if (output == CAUSES) {
      return word(
          CAUSES,
          sample.causes().stream()
              .map(Sample.Cause::name)
              .distinct()
              .collect(Collectors.joining("; ")));
    }
    return sample.values().get(column - factors);
  }

  private static final class Lazy<T> extends AbstractList<T> implements RandomAccess {
    private final int size;
    private final IntFunction<T> item;

    Lazy(int size, IntFunction<T> item) {
      this.size = size;
      this.item = item;
    }

    @Override
    public T get(int index) {
      return item.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
      return size;
    }
  }
}
