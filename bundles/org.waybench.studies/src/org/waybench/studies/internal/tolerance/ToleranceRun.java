package org.waybench.studies.internal.tolerance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.waybench.core.Spelling;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Severity;
import org.waybench.core.results.Value;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;
import org.waybench.engine.Engine;
import org.waybench.engine.Inputs;
import org.waybench.model.Assembly;
import org.waybench.model.Element;
import org.waybench.model.Mount;
import org.waybench.model.Tolerance;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;
import org.waybench.studies.internal.run.Lazy;
import org.waybench.studies.internal.run.Run;
import org.waybench.studies.internal.run.Sample;
import org.waybench.studies.internal.run.Samples;
import org.waybench.studies.internal.run.StudyContext;
import org.waybench.studies.internal.run.Workers;
import org.waybench.studies.internal.variable.Factor;
import org.waybench.studies.result.StudyResult;

/** Draws parts within their tolerances, and looks for the worst of all possible ones. */
public final class ToleranceRun implements Run {
  private static final int MAX_VARIABLES = 32;
  private static final int TRIALS = 20;

  /** With fewer samples on one side, passing and failing tell too little about the tolerances. */
  private static final int TELLING = 20;

  private final Engine engine;
  private final Tolerance study;
  private final Inputs settings;
  private final List<Factor> factors;
  private final List<Scatter> scatters;

  public ToleranceRun(Engine engine, Tolerance study) {
    this.engine = engine;
    this.study = study;
    settings = Factor.settings(study);
    factors = Factor.of(study, MAX_VARIABLES);
    scatters = factors.stream().map(Scatter::of).toList();
  }

  @Override
  public StudyResult run(Workers workers) {
    int count = settings.count("samples");
    List<List<Object>> trials = new ArrayList<>(draw(TRIALS));
    trials.addFirst(scatters.stream().<Object>map(ToleranceRun::usable).toList());
    StudyContext context =
        new StudyContext(engine, study, factors, trials, StudyContext.names(settings), workers);
    context.refuseExcess(count, "samples");
    workers.expect(count);
    WorstCase worstCase = new WorstCase(context, scatters, workers);
    List<List<Object>> points = draw(count);
    Samples drawn = new Samples(context, workers.solves(count, i -> context.sample(points.get(i))));
    Samples all = worstCase.search(drawn);
    PassShare share = new PassShare(drawn.passing(), count);
    ToleranceTables tables = new ToleranceTables(study, scatters, drawn, all);

    List<Finding> findings = new ArrayList<>(judge(share, all));
    findings.addAll(drawn.causes("samples"));
    findings.addAll(tables.gaps());
    findings.addAll(all.blanks());
    scatters.forEach(scatter -> scatter.doubt().ifPresent(findings::add));
    findings.addAll(worstCase.findings(all));
    List<Value> summary = summary(share, all);
    Map<Output, double[]> influence = influence(drawn, share);
    name(influence, summary, findings);
    summary.add(context.sourceValue());
    context.sourceNote().ifPresent(findings::add);
    findings.addAll(context.notes());
    findings.addAll(mountNotes());
    return new StudyResult(
        study.getId(),
        Elements.label(study),
        summary,
        findings,
        tables.histograms(),
        tables.tables(worstCase.middle(), influence),
        drawn.grid("Samples", "Sample", context.watched()),
        List.of());
  }

  /** The middle, unless that of a fit is an interference. */
  private static double usable(Scatter scatter) {
    return scatter.at(scatter.factor().parameter().range().contains(scatter.at(0.5)) ? 0.5 : 1);
  }

  /** All on one thread and sample by sample, so that a longer run begins with a shorter one. */
  private List<List<Object>> draw(int count) {
    RandomGenerator random = new Well19937c(settings.count("seed"));
    List<List<Object>> points = new ArrayList<>(count);
    for (int n = 0; n < count; n++) {
      double[] values = scatters.stream().mapToDouble(scatter -> scatter.draw(random)).toArray();
      points.add(new Lazy<>(values.length, i -> values[i]));
    }
    return points;
  }

  private List<Finding> judge(PassShare share, Samples all) {
    List<Finding> findings = new ArrayList<>();
    double required = settings.number("requiredShare", Double.NaN);
    if (share.low() < required) {
      String advice =
          share.high() < required
              ? "Tighten the tolerances, or change the design."
              : "Draw more samples to tell.";
      findings.add(
          Finding.error(
              "share-missed",
              "requiredShare",
              "%s The study requires %s. %s"
                  .formatted(share.text(), Quantity.of(required, Kind.SHARE), advice)));
    } else {
      findings.add(Finding.info("pass-share", "", share.text()));
    }
    new Samples(all.context(), all.all().stream().filter(sample -> !sample.passes()).toList())
        .least(sample -> Double.isNaN(sample.margin()) ? Double.NEGATIVE_INFINITY : sample.margin())
        .map(
            worst ->
                new Finding(
                    Double.isNaN(required) ? Severity.ERROR : Severity.WARNING,
                    "worst-case-fails",
                    "The design fails within its tolerances, as at %s. %s"
                        .formatted(all.context().describe(worst.point()), all.errors(worst)),
                    ""))
        .ifPresent(findings::add);
    return findings;
  }

  private static List<Value> summary(PassShare share, Samples all) {
    return new ArrayList<>(
        List.of(
            Samples.word(
                Samples.column("worstCase", "Worst case"),
                all.passing() == all.all().size() ? "passes" : "fails"),
            Samples.number("passShare", "Share that passes", Kind.SHARE, share.share()),
            Samples.number("passShareLow", "Its 95 % interval, from", Kind.SHARE, share.low()),
            Samples.number("passShareHigh", "Its 95 % interval, to", Kind.SHARE, share.high()),
            Samples.number("samples", "Samples", Kind.NUMBER, share.count()),
            Samples.number(
                "failing", "Samples that fail", Kind.NUMBER, share.count() - share.passing())));
  }

  /** Each factor's share in what varies: the verdict, the least margin, and then the results. */
  private Map<Output, double[]> influence(Samples drawn, PassShare share) {
    Influence influence = new Influence(drawn.all(), factors.size());
    Map<Output, double[]> shares = new LinkedHashMap<>();
    if (Math.min(share.passing(), share.count() - share.passing()) >= TELLING) {
      shares.put(Samples.VERDICT, influence.shares(sample -> sample.passes() ? 1 : 0));
    }
    shares.put(Samples.MARGIN, influence.shares(Sample::margin));
    List<Output> watched = drawn.context().watched();
    IntStream.range(0, watched.size())
        .forEach(r -> shares.put(watched.get(r), influence.shares(sample -> sample.si(r))));
    shares.values().removeIf(each -> Double.isNaN(each[0]));
    return shares;
  }

  /** Names the tolerance with the greatest share in the first thing that varies. */
  private void name(Map<Output, double[]> influence, List<Value> summary, List<Finding> findings) {
    for (Map.Entry<Output, double[]> first : influence.entrySet().stream().limit(1).toList()) {
      double[] shares = first.getValue();
      int most =
          IntStream.range(0, shares.length)
              .boxed()
              .max(Comparator.comparingDouble(i -> shares[i]))
              .orElseThrow();
      if (shares[most] > 0) {
        Output output = factors.get(most).output();
        summary.add(Samples.word(Samples.column("mattersMost", "Matters most"), output.name()));
        findings.add(
            Finding.info(
                "matters-most",
                "",
                "%s matters most: on its own it explains about %d %% of the scatter of %s."
                    .formatted(
                        output.label(),
                        Math.round(100 * shares[most]),
                        Spelling.quote(first.getKey().label()))));
      }
    }
  }

  private List<Finding> mountNotes() {
    List<Element> mounted =
        Axes.of((Assembly) study.eContainer()).stream()
            .flatMap(axis -> axis.getMounts().stream())
            .<Element>map(Mount::getBearing)
            .toList();
    return factors.stream()
        .map(factor -> factor.slots().getFirst().element())
        .distinct()
        .filter(element -> Collections.frequency(mounted, element) > 1)
        .map(
            bearing ->
                Finding.info(
                    "mounts-alike",
                    "",
                    "All mounts of %s deviate alike. To let them differ, give each its own bearing, or a tolerance on its offset."
                        .formatted(Elements.label(bearing))))
        .toList();
  }
}
