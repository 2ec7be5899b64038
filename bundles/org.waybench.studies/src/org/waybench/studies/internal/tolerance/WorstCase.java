package org.waybench.studies.internal.tolerance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.results.Finding;
import org.waybench.studies.internal.run.Lattice;
import org.waybench.studies.internal.run.Sample;
import org.waybench.studies.internal.run.Samples;
import org.waybench.studies.internal.run.StudyContext;
import org.waybench.studies.internal.run.Workers;

/**
 * Looks for the extremes of each result and the least margin of each requirement within the limits.
 * The corners are only where it starts: it goes on inside from them, or from a sample that is
 * worse.
 */
final class WorstCase {
  private static final int LAST = 1024;

  /** With more factors, only the corners that each factor's own effect points to are solved. */
  private static final int ALL_CORNERS = 8;

  /** The share of a result's span by which a point inside must beat the corners to be mentioned. */
  private static final double NOTABLE = 1e-4;

  private final StudyContext context;
  private final List<Scatter> scatters;
  private final Workers workers;
  private final Lattice lattice;
  private final List<Integer> middle;
  private final List<Target> targets = new ArrayList<>();

  /** Something to make as small as the limits allow. */
  private record Target(String label, ToDoubleFunction<Sample> value) {}

  WorstCase(StudyContext context, List<Scatter> scatters, Workers workers) {
    this.context = context;
    this.scatters = scatters;
    this.workers = workers;
    lattice =
        new Lattice(
            scatters.stream().mapToInt(each -> LAST + 1).toArray(),
            rungs ->
                context.sample(
                    IntStream.range(0, rungs.size())
                        .<Object>mapToObj(i -> scatters.get(i).at((double) rungs.get(i) / LAST))
                        .toList()),
            workers);
    middle = Collections.nCopies(scatters.size(), LAST / 2);
    IntStream.range(0, context.watched().size())
        .forEach(
            r -> {
              String label = context.watched().get(r).label();
              targets.add(new Target(label + " is least", sample -> sample.si(r)));
              targets.add(new Target(label + " is greatest", sample -> -sample.si(r)));
            });
    IntStream.range(0, context.checks().size())
        .forEach(
            c ->
                targets.add(
                    new Target(
                        "The margin of " + context.checks().get(c).name() + " is least",
                        sample -> sample.margins()[c])));
    workers.expect(
        6
            * scatters.size()
            * Math.min(targets.size(), 1 << Math.min(ALL_CORNERS, scatters.size())));
  }

  Sample middle() {
    return lattice.at(middle);
  }

  /** Every point that the search solved, and then the samples. */
  Samples search(Samples drawn) {
    lattice.atAll(
        lattice.factors().stream().flatMap(i -> Stream.of(end(i, 0), end(i, LAST))).toList());
    middle();
    List<List<Integer>> corners = corners();
    Samples atCorners = new Samples(context, lattice.atAll(corners));
    workers.map(
        targets.size(),
        t -> {
          ToDoubleFunction<Sample> value = targets.get(t).value();
          return Stream.of(atCorners, drawn)
              .flatMap(each -> each.least(value).stream())
              .min(Comparator.comparingDouble(value))
              .map(start -> lattice.descend(rungs(start), lattice.factors(), value))
              .orElse(middle);
        });
    Stream<Sample> searched =
        Stream.concat(corners.stream(), lattice.known().stream()).distinct().map(lattice::at);
    return new Samples(context, Stream.concat(searched, drawn.all().stream()).toList());
  }

  /** Says which extremes lie inside the limits, and which tolerances change nothing. */
  List<Finding> findings(Samples all) {
    List<Finding> findings = new ArrayList<>();
    Samples atCorners =
        new Samples(
            context,
            lattice.known().stream()
                .filter(rungs -> rungs.stream().allMatch(rung -> rung % LAST == 0))
                .map(lattice::at)
                .toList());
    for (Target target : targets) {
      ToDoubleFunction<Sample> value = target.value();
      double least = least(all, value);
      double span = -least(all, sample -> -value.applyAsDouble(sample)) - least;
      if (least(atCorners, value) - least > NOTABLE * span
          && span > NOTABLE * NOTABLE * Math.abs(least)) {
        findings.add(
            Finding.info(
                "extreme-inside",
                "",
                "%s not at a corner of the limits, but at %s."
                    .formatted(
                        target.label(), context.describe(all.least(value).orElseThrow().point()))));
      }
    }
    lattice.factors().stream()
        .filter(this::isIdle)
        .map(i -> scatters.get(i).factor().output().label())
        .map(
            label ->
                label
                    + " changes no result that is shown or required, with the other values at mid-limits.")
        .forEach(message -> findings.add(Finding.warning("no-effect", "parameter", message)));
    return findings;
  }

  private static double least(Samples samples, ToDoubleFunction<Sample> value) {
    return samples.least(value).stream().mapToDouble(value).findFirst().orElse(Double.NaN);
  }

  private boolean isIdle(int factor) {
    Sample centre = middle();
    return centre.passes()
        && Stream.of(lattice.at(end(factor, 0)), lattice.at(end(factor, LAST)))
            .allMatch(
                each ->
                    each.passes()
                        && Arrays.equals(each.numbers(), centre.numbers())
                        && Arrays.equals(each.margins(), centre.margins()));
  }

  private List<Integer> end(int factor, int rung) {
    return Lattice.with(middle, factor, rung);
  }

  private List<List<Integer>> corners() {
    List<Integer> factors = lattice.factors();
    if (factors.size() <= ALL_CORNERS) {
      return IntStream.range(0, 1 << factors.size())
          .mapToObj(bits -> factors.stream().map(i -> (bits >> i & 1) * LAST).toList())
          .toList();
    }
    return targets.stream()
        .map(target -> factors.stream().map(i -> worseEnd(i, target.value())).toList())
        .distinct()
        .toList();
  }

  /** An end with no value counts as the worse. */
  private int worseEnd(int factor, ToDoubleFunction<Sample> value) {
    double low = value.applyAsDouble(lattice.at(end(factor, 0)));
    return Double.isNaN(low) || low <= value.applyAsDouble(lattice.at(end(factor, LAST)))
        ? 0
        : LAST;
  }

  private List<Integer> rungs(Sample sample) {
    return lattice.factors().stream()
        .map(i -> (int) Math.round(LAST * scatters.get(i).share((Double) sample.point().get(i))))
        .toList();
  }
}
