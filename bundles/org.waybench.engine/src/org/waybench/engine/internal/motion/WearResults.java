package org.waybench.engine.internal.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;
import org.waybench.engine.internal.axis.SolvedAxis;
import org.waybench.engine.support.SlidingWear;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.LoadSharing;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.motion.TestRun;
import org.waybench.mechanics.wear.AxisWear;
import org.waybench.mechanics.wear.WornGuideway;
import org.waybench.mechanics.wear.WornStraightness;

/** Adds the wear over the service time to each axis whose bearings have a wear coefficient. */
public final class WearResults {
  private static final String SERVICE = "serviceTime";

  private static final Output DEPTH =
      Output.key(
          "wearDepth",
          "Wear depth",
          Kind.FILM,
          "What the most worn pad or bushing loses in the service time: coefficient times pressure times travel.");
  private static final Output GUIDEWAY_DEPTH =
      Output.of(
          "guidewayWearDepth",
          "Wear depth of the way",
          Kind.FILM,
          "At the most worn place of any way, after the service time.");
  private static final Output PRELOAD_LOST =
      Output.of(
          "preloadLost",
          "Preload lost by wear",
          Kind.FORCE,
          "Of one pad set, at the most worn place of the way, if the gib is not set in the service time.");
  private static final Output CLEARANCE =
      Output.of(
          "wornClearance",
          "Play after wear",
          Kind.FILM,
          "At the most worn place of the way, if the gib is not set in the service time.");
  private static final Output GIB_TIME =
      Output.of(
          "gibSettingTime",
          "Time until the gib needs setting",
          Kind.LIFE_TIME,
          "Until wear has taken the allowed share of the preload. Without a preload, until the play has grown by the allowed wear.");
  private static final Output STRAIGHTNESS_Y = straightness("Y", "y");
  private static final Output STRAIGHTNESS_Z = straightness("Z", "z");
  private static final List<Output> OF_MOUNT = List.of(DEPTH, PRELOAD_LOST, CLEARANCE, GIB_TIME);

  private final SolvedAxis solved;
  private final TestRun run;
  private final AxisWear wear;
  private final double serviceTime;

  /** How often the cycle runs; NaN without a service time. */
  private final double cycles;

  private final Results.Builder whole = Results.builder();
  private final List<Output> withheld = new ArrayList<>();
  private final List<Plot> plots = new ArrayList<>();

  private WearResults(SolvedAxis solved, TestRun run, AxisWear wear, double serviceTime) {
    this.solved = solved;
    this.run = run;
    this.wear = wear;
    this.serviceTime = serviceTime;
    cycles = serviceTime / wear.duration();
  }

  private static Output straightness(String suffix, String direction) {
    return Output.of(
        "wearStraightness" + suffix,
        "Straightness " + direction + ", from wear",
        Kind.FILM,
        "What the worn ways alone cause at the tool after the service time, peak to valley over the stroke, with the gibs newly set.");
  }

  /** The axes of the stages. One on which nothing wears is returned as it is. */
  public static List<SolvedAxis> addedTo(Machine machine, List<SolvedAxis> axes) {
    return IntStream.range(0, axes.size()).mapToObj(i -> add(machine, i, axes.get(i))).toList();
  }

  private static SolvedAxis add(Machine machine, int stage, SolvedAxis solved) {
    Axis axis = solved.axis();
    if (axis.mounts().stream().allMatch(mount -> mount.support().wear().isEmpty())
        || axis.states().stream().allMatch(state -> state.distance() == 0)) {
      return solved;
    }
    if (solved.cycle().holds() && solved.cycle().method() == LoadSharing.ELASTIC) {
      TestRun run = new TestRun(machine, stage);
      AxisWear wear = new AxisWear(solved.cycle(), solved.trace(), run.stroke());
      if (!Double.isNaN(wear.duration())) {
        return new WearResults(solved, run, wear, machine.stages().get(stage).serviceTime()).all();
      }
    }
    List<Output> all = new ArrayList<>(OF_MOUNT);
    all.addAll(List.of(GUIDEWAY_DEPTH, STRAIGHTNESS_Y, STRAIGHTNESS_Z));
    String message = "The wear is not known: it needs an elastic equilibrium in every phase.";
    return solved.with(Results.of(Finding.info("wear-unknown", "", message)), all, List.of());
  }

  private SolvedAxis all() {
    List<Results> own =
        IntStream.range(0, solved.bearings().size()).mapToObj(this::ofMount).toList();
    for (Output output : OF_MOUNT) {
      var values =
          own.stream().mapToDouble(each -> each.si(output.name())).filter(si -> !Double.isNaN(si));
      (output == GIB_TIME ? values.min() : values.max()).ifPresent(si -> whole.put(output, si));
    }
    if (Double.isNaN(cycles)) {
      String message =
          "For the depth of wear, the lost preload and the straightness, give serviceTime.";
      whole.add(Finding.info("no-service-time", SERVICE, message));
    } else {
      addGuideways();
      addLimits(own);
    }
    return solved.with(whole.build(), withheld, plots).withMounts(own);
  }

  private Results ofMount(int mount) {
    Results.Builder results = Results.builder();
    Optional<SlidingWear> law = solved.axis().mounts().get(mount).support().wear();
    boolean timed = !Double.isNaN(cycles);
    if (law.isPresent() && timed) {
      results.put(DEPTH, cycles * wear.depth(mount));
    }
    Optional<SlidingWear.Gib> found = law.flatMap(SlidingWear::gib);
    if (found.isPresent()) {
      SlidingWear.Gib gib = found.get();
      double loosening = wear.loosening(mount, gib);
      if (timed) {
        results.put(PRELOAD_LOST, gib.preload(0) - gib.preload(cycles * loosening));
        results.put(CLEARANCE, gib.clearance(cycles * loosening));
      }
      double time = gib.wearUntilSetting() / loosening * wear.duration();
      if (Double.isFinite(time)) {
        results.put(GIB_TIME, time);
      }
    }
    return results.build();
  }

  private void addLimits(List<Results> own) {
    int worst = 0;
    double most = 1;
    for (int i = 0; i < own.size(); i++) {
      double share = own.get(i).si(DEPTH.name()) / allowed(i);
      if (share > most) {
        most = share;
        worst = i;
      }
    }
    if (most > 1) {
      String message =
          "%s wears by %s in the service time, and %s is allowed. That is reached after %s. Lower the pressure, or plan to renew the bearing."
              .formatted(
                  solved.axis().mounts().get(worst).name(),
                  Kind.FILM.text(most * allowed(worst)),
                  Kind.FILM.text(allowed(worst)),
                  Kind.LIFE_TIME.text(serviceTime / most));
      whole.add(Finding.error("wear-limit", SERVICE, message));
    }
    double setting = whole.build().si(GIB_TIME.name());
    if (setting < serviceTime) {
      String message =
          "A gib needs setting after %s, within the service time of %s. Plan for that, or use a spring keeper."
              .formatted(Kind.LIFE_TIME.text(setting), Kind.LIFE_TIME.text(serviceTime));
      whole.add(Finding.info("gib-setting", SERVICE, message));
    }
  }

  private double allowed(int mount) {
    return solved
        .axis()
        .mounts()
        .get(mount)
        .support()
        .wear()
        .map(SlidingWear::allowedWear)
        .orElse(Double.NaN);
  }

  private void addGuideways() {
    // A bushing's law says nothing about its shaft.
    if (solved.axis().mounts().stream()
        .map(Axis.Mounted::support)
        .noneMatch(each -> each.wear().isPresent() && each.shaft().isEmpty())) {
      return;
    }
    List<Plot.Series> series = new ArrayList<>();
    for (WornGuideway guideway : wear.guideways()) {
      for (int face = 0; face < guideway.faces(); face++) {
        double[] depths = Arrays.stream(guideway.depths(face)).map(each -> cycles * each).toArray();
        String label = (face == 0 ? "Under " : "Keeper face at ") + guideway.name();
        series.add(new Plot.Series(label, guideway.places(), depths));
      }
    }
    if (series.isEmpty()) {
      whole.put(GUIDEWAY_DEPTH, 0).put(STRAIGHTNESS_Y, 0).put(STRAIGHTNESS_Z, 0);
      return;
    }
    whole.put(
        GUIDEWAY_DEPTH,
        series.stream().flatMapToDouble(each -> Arrays.stream(each.y())).max().orElseThrow());
    plot("Wear along the way", "Place on the bed", "Depth after the service time", series);
    solved.trace().map(WearResults::basis).ifPresent(whole::add);
    WornStraightness.of(wear, run, cycles).ifPresentOrElse(this::addStraightness, this::withhold);
  }

  private static Finding basis(CondensedTrace trace) {
    if (trace.travel().isEmpty()) {
      String message =
          "The stored trace does not tell where the axis travels, so the wear along the way and the straightness from it can be off by a third or more. Import the recording again.";
      return Finding.warning("trace-without-travel", SERVICE, message);
    }
    String message =
        "The wear along the way follows the recording's travel, with the pressures of the kept states. Where the force varies strongly from pass to pass, the profile and the straightness can be off by about a tenth.";
    return Finding.info("wear-from-trace", SERVICE, message);
  }

  private void addStraightness(WornStraightness moves) {
    whole.put(STRAIGHTNESS_Y, peakToValley(moves.y())).put(STRAIGHTNESS_Z, peakToValley(moves.z()));
    plot(
        "Straightness from wear",
        "Position",
        "Displacement of the tool point",
        List.of(
            new Plot.Series("Along y", moves.positions(), moves.y()),
            new Plot.Series("Along z", moves.positions(), moves.z())));
  }

  private void withhold() {
    withheld.addAll(List.of(STRAIGHTNESS_Y, STRAIGHTNESS_Z));
    String message =
        "The straightness from wear is not known: at rest on the worn ways, the carriage has no equilibrium.";
    whole.add(Finding.warning("worn-straightness-unknown", SERVICE, message));
  }

  private void plot(String title, String x, String y, List<Plot.Series> series) {
    plots.add(
        new Plot.Curves(
            title,
            Plot.Axis.of(x, Kind.LENGTH),
            Plot.Axis.of(y, Kind.FILM),
            series,
            List.of(),
            List.of()));
  }

  private static double peakToValley(double[] values) {
    var range = Arrays.stream(values).summaryStatistics();
    return range.getMax() - range.getMin();
  }
}
