package org.waybench.mechanics.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.cycle.CondensedTrace.Sample;

/**
 * Condenses a trace into a few of its own samples: {@link WeightedSamples} for the life, and {@link
 * PeakSamples} for the peak loads. It knows nothing of the axis. Its random numbers have fixed
 * seeds, so one trace always gives the same states.
 */
public final class Condenser {
  /** So many states take about 850 kB in a design. */
  private static final int MAX_STATES = 7700;

  private static final int MIN_WEIGHTED = 800;

  /** The axes of one recording share the room, so each gets fewer parts of its stroke. */
  private static final int SHARED_PARTS = 4;

  /** The usual limit for the samples with a weight. */
  public static final int MAX_WEIGHTED = 5600;

  /** The parts are centred on the ends of the stroke and between, so there is one more. */
  public static final int PARTS_OF_STROKE = 20;

  private static final double LIFE_ERROR = 0.015;

  /** The share of directions with a missed peak from which the designer is told. */
  private static final double MISSED = 0.02;

  /** In SI. No machine has such values, and their cubes would overflow single precision. */
  private static final double LARGEST = 1e12;

  /** Each class of speed reaches down to this share of the one above it. */
  private static final double SPEED_CLASS = 0.25;

  private static final int SPEED_CLASSES = 3;

  private final Trace trace;
  private final Runnable checkpoint;
  private final Travel travel;
  private final LoadSpace space;
  private double missed;

  private Condenser(FeltTrace felt, Runnable checkpoint) {
    this.checkpoint = checkpoint;
    trace = felt.own();
    check("duration", trace.duration(), 0);
    check("position", trace.position(), -LARGEST);
    check("speed", trace.speed(), -LARGEST);
    check("acceleration", trace.acceleration(), -LARGEST);
    for (int c = 0; c < Trace.LOADS.size(); c++) {
      check(Trace.LOADS.get(c), trace.loads()[c], -LARGEST);
    }
    travel = Travel.of(trace);
    if (travel.time() == 0) {
      throw new InputException("the trace takes no time.");
    }
    space = new LoadSpace(felt);
  }

  /**
   * Condenses a trace, in a time that grows linearly with its length.
   *
   * @param checkpoint is run often, and may throw to cancel
   * @throws InputException if a value is not finite, or if the trace takes no time
   */
  public static CondensedTrace condense(Trace trace, Runnable checkpoint) {
    return condense(trace, MAX_WEIGHTED, checkpoint);
  }

  /** Condenses a trace with a limit of its own, from 800 on, for the samples with a weight. */
  public static CondensedTrace condense(Trace trace, int mostWeighted, Runnable checkpoint) {
    Condenser axis = new Condenser(FeltTrace.alone(trace), checkpoint);
    Map<Integer, Double> durations = new TreeMap<>();
    axis.keepPeaks(durations, PeakSamples.MAX_KEPT, PARTS_OF_STROKE);
    int room = Math.clamp(MAX_STATES - durations.size(), MIN_WEIGHTED, mostWeighted);
    return weigh(List.of(axis), durations, room, checkpoint).getFirst();
  }

  /**
   * Condenses the axes of one recording. All get the same samples, with the same durations.
   *
   * @param room how many samples may be kept. A recording that fits is kept whole.
   */
  public static List<CondensedTrace> together(
      List<FeltTrace> traces, int room, Runnable checkpoint) {
    List<Condenser> axes = traces.stream().map(each -> new Condenser(each, checkpoint)).toList();
    int most = Math.min(room, MAX_STATES);
    double[] steps = traces.getFirst().own().duration();
    Map<Integer, Double> durations = new TreeMap<>();
    if (steps.length <= most) {
      IntStream.range(0, steps.length).forEach(i -> durations.put(i, steps[i]));
      return condensed(axes, durations, 0);
    }
    // A quarter of the room stays for the weights, even if no two ways share a peak.
    int peaks = Math.max(1, most / (Travel.WAYS + 1) / axes.size());
    axes.forEach(axis -> axis.keepPeaks(durations, peaks, SHARED_PARTS));
    return weigh(
        axes,
        durations,
        Math.clamp(most - durations.size(), MIN_WEIGHTED, MAX_WEIGHTED),
        checkpoint);
  }

  /** Adds so many samples with a weight to the peaks. */
  private static List<CondensedTrace> weigh(
      List<Condenser> axes, Map<Integer, Double> durations, int room, Runnable checkpoint) {
    WeightedSamples weighted =
        new WeightedSamples(
            axes.stream().map(each -> new AxisDamage(each.trace, each.space)).toList(), checkpoint);
    int[] candidates =
        axes.stream().flatMapToInt(each -> IntStream.of(each.candidates(durations))).toArray();
    durations.putAll(weighted.durations(candidates, room));
    return condensed(axes, durations, weighted.error());
  }

  private static List<CondensedTrace> condensed(
      List<Condenser> axes, Map<Integer, Double> durations, double lifeError) {
    List<CondensedTrace> condensed = new ArrayList<>();
    for (Condenser axis : axes) {
      condensed.add(
          new CondensedTrace(
              axis.trace.size(),
              axis.states(durations, axes.size() == 1),
              TraceOutline.strokes(axis.trace),
              TraceOutline.envelope(axis.trace),
              TraceOutline.travel(axis.trace),
              doubts(lifeError, axis.missed)));
    }
    return condensed;
  }

  /** Adds this axis's peaks without a duration. The room is for each way of travel. */
  private void keepPeaks(Map<Integer, Double> durations, int room, int parts) {
    PeakSamples peaks = new PeakSamples(space, room, checkpoint);
    IntStream.Builder limits = IntStream.builder();
    // Friction turns round with the travel, so each way has peaks of its own.
    for (int way = 0; way < Travel.WAYS; way++) {
      int[] samples = samples(way);
      IntStream.concat(IntStream.of(peaks.among(samples)), bySpeed(samples))
          .forEach(sample -> durations.put(sample, 0.0));
      ends(samples, i -> trace.speed()[i]).forEach(limits);
      ends(samples, i -> trace.position()[i]).forEach(limits);
    }
    byPosition(parts).forEach(limits);
    limits.build().forEach(sample -> durations.put(sample, 0.0));
    missed = peaks.missed();
  }

  private static void check(String name, double[] column, double least) {
    for (int i = 0; i < column.length; i++) {
      if (!(column[i] >= least && column[i] <= LARGEST)) {
        throw new InputException(
            "sample %s of the trace has an impossible %s: %s in SI units."
                .formatted(i + 1, name, column[i]));
      }
    }
  }

  private int[] samples(int way) {
    return IntStream.range(0, trace.size())
        .filter(i -> Travel.way(trace.speed()[i]) == way)
        .toArray();
  }

  /**
   * The peaks of a plain trace may carry weight too, since they are solved anyway. The slowest and
   * the fastest always may: with them, any time fits any distance.
   */
  private int[] candidates(Map<Integer, Double> peaks) {
    int[] all = peaks.keySet().stream().mapToInt(Integer::intValue).toArray();
    IntStream speeds =
        IntStream.range(0, Travel.WAYS)
            .mapToObj(
                way -> IntStream.of(all).filter(i -> Travel.way(trace.speed()[i]) == way).toArray())
            .flatMapToInt(samples -> ends(samples, i -> trace.speed()[i]));
    return all.length <= 500 ? all : speeds.toArray();
  }

  /** Films and friction depend on the speed, so each class of it keeps each column's extremes. */
  private IntStream bySpeed(int[] samples) {
    double top = IntStream.of(samples).mapToDouble(this::pace).max().orElse(0);
    IntStream.Builder found = IntStream.builder();
    for (int rank = 0; rank < SPEED_CLASSES; rank++) {
      checkpoint.run();
      double upper = top * Math.pow(SPEED_CLASS, rank);
      double lower = rank == SPEED_CLASSES - 1 ? 0 : upper * SPEED_CLASS;
      int[] alike =
          IntStream.of(samples).filter(i -> pace(i) > lower && pace(i) <= upper).toArray();
      extremes(space, space.recorded(), alike).forEach(found);
    }
    return found.build();
  }

  /**
   * An elastic bed is softest somewhere between the ends, so each part of the stroke keeps each
   * column's extremes. They also fill the plots against position.
   */
  private IntStream byPosition(int count) {
    DoubleSummaryStatistics range = Arrays.stream(trace.position()).summaryStatistics();
    double width = (range.getMax() - range.getMin()) / count;
    if (width == 0) {
      return IntStream.empty();
    }
    IntStream.Builder[] parts = new IntStream.Builder[count + 1];
    Arrays.setAll(parts, part -> IntStream.builder());
    for (int i = 0; i < trace.size(); i++) {
      parts[(int) Math.round((trace.position()[i] - range.getMin()) / width)].add(i);
    }
    return Arrays.stream(parts)
        .flatMapToInt(part -> extremes(space, space.recorded() + 1, part.build().toArray()));
  }

  /** The samples at the ends of each of the first columns. */
  private static IntStream extremes(LoadSpace space, int columns, int[] samples) {
    return IntStream.range(0, columns)
        .mapToObj(space::column)
        .flatMapToInt(column -> ends(samples, i -> column[i]));
  }

  private double pace(int sample) {
    return Math.abs(trace.speed()[sample]);
  }

  /** The first samples with the least and with the greatest value. */
  private static IntStream ends(int[] samples, IntToDoubleFunction value) {
    if (samples.length == 0) {
      return IntStream.empty();
    }
    int least = samples[0];
    int greatest = least;
    double low = value.applyAsDouble(least);
    double high = low;
    for (int sample : samples) {
      double own = value.applyAsDouble(sample);
      if (own < low) {
        low = own;
        least = sample;
      } else if (own > high) {
        high = own;
        greatest = sample;
      }
    }
    return IntStream.of(least, greatest);
  }

  /**
   * The fit leaves time and distance off by about 1e-5. Scaling makes both exact. An axis that is
   * not alone must scale all durations alike, as the others do.
   */
  private List<Sample> states(Map<Integer, Double> durations, boolean alone) {
    double common =
        Arrays.stream(trace.duration()).sum()
            / durations.values().stream().mapToDouble(Double::doubleValue).sum();
    Travel fitted = new Travel();
    durations.forEach((sample, duration) -> fitted.add(trace.speed()[sample], duration));
    List<Sample> states = new ArrayList<>();
    double elapsed = 0;
    int passed = 0;
    for (Map.Entry<Integer, Double> kept : durations.entrySet()) {
      int sample = kept.getKey();
      double duration = kept.getValue();
      double speed = trace.speed()[sample];
      int way = Travel.way(speed);
      if (duration > 0) {
        double stretch = alone ? travel.times()[way] / fitted.times()[way] : common;
        duration *= stretch;
        speed *= speed == 0 ? 1 : travel.distances()[way] / fitted.distances()[way] / stretch;
      }
      elapsed += Arrays.stream(trace.duration(), passed, sample).sum();
      passed = sample;
      states.add(
          new Sample(
              trace.time().length > 0 ? trace.time()[sample] : elapsed,
              duration,
              trace.position()[sample],
              speed,
              trace.acceleration()[sample],
              IntStream.range(0, Trace.LOADS.size())
                  .mapToDouble(c -> trace.load(c, sample))
                  .toArray()));
    }
    return states;
  }

  private static List<Finding> doubts(double lifeError, double missed) {
    List<Finding> doubts = new ArrayList<>();
    String advice = " Leave out columns that hold only noise, or import a shorter recording.";
    if (lifeError > LIFE_ERROR) {
      String message =
          "The condensed trace may give a life or an rms torque that is off by up to %s.";
      doubts.add(
          Finding.warning(
              "trace-coarse", "", message.formatted(Kind.SHARE.text(lifeError)) + advice));
    }
    if (missed > MISSED) {
      String message =
          "The trace has more peaks than a design can keep. In %s of the load directions tried, the peak load may be more than 1 %% too low.";
      doubts.add(
          Finding.warning("trace-coarse", "", message.formatted(Kind.SHARE.text(missed)) + advice));
    }
    return doubts;
  }
}
