package org.waybench.mechanics.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.waybench.mechanics.cycle.CondensedTrace.Part;
import org.waybench.mechanics.cycle.CondensedTrace.Stretch;
import org.waybench.mechanics.cycle.CondensedTrace.Strokes;

/** What all the samples of a trace tell, and its states do not: envelope, strokes and travel. */
final class TraceOutline {
  private static final int STRETCHES = 200;
  private static final int PARTS = 200;

  /** Strokes whose lengths differ by less than this share are counted together. */
  private static final double STROKE_CLASS = 0.02;

  /** In m. All shorter strokes form one class. */
  private static final double SHORTEST_STROKE = 1e-6;

  private TraceOutline() {}

  static List<Stretch> envelope(Trace trace) {
    List<double[]> columns =
        new ArrayList<>(List.of(trace.position(), trace.speed(), trace.acceleration()));
    columns.addAll(List.of(trace.loads()));
    double step = Arrays.stream(trace.duration()).sum() / STRETCHES;
    List<Stretch> stretches = new ArrayList<>();
    double elapsed = 0;
    for (int first = 0, end = 0; first < trace.size(); first = end) {
      double from = trace.time().length > 0 ? trace.time()[first] : elapsed;
      do {
        elapsed += trace.duration()[end++];
      } while (end < trace.size() && elapsed < step * (stretches.size() + 1));
      double[] least = new double[columns.size()];
      double[] greatest = new double[columns.size()];
      for (int c = 0; c < least.length; c++) {
        if (columns.get(c).length > 0) {
          least[c] = Arrays.stream(columns.get(c), first, end).min().orElseThrow();
          greatest[c] = Arrays.stream(columns.get(c), first, end).max().orElseThrow();
        }
      }
      double to =
          trace.time().length > 0 ? trace.time()[end - 1] + trace.duration()[end - 1] : elapsed;
      stretches.add(new Stretch(from, to, least, greatest));
    }
    return stretches;
  }

  /** Each sample's travel is centred on its position, and stays within the stroke. */
  static List<Part> travel(Trace trace) {
    DoubleSummaryStatistics range = Arrays.stream(trace.position()).summaryStatistics();
    double least = range.getMin();
    double width = (range.getMax() - least) / PARTS;
    double[] forward = new double[PARTS];
    double[] backward = new double[PARTS];
    for (int i = 0; i < trace.size(); i++) {
      double distance = Math.abs(trace.speed()[i]) * trace.duration()[i];
      double centre = trace.position()[i] - least;
      double from = width > 0 ? Math.max(0, (centre - distance / 2) / width) : 0;
      double to = width > 0 ? Math.min(PARTS, (centre + distance / 2) / width) : 0;
      spread(trace.speed()[i] > 0 ? forward : backward, from, to, distance);
    }
    return IntStream.range(0, PARTS)
        .mapToObj(
            i -> new Part(least + i * width, least + (i + 1) * width, forward[i], backward[i]))
        .filter(part -> part.forward() + part.backward() > 0)
        .toList();
  }

  /** Adds a distance evenly between two places, which are counted in parts. */
  private static void spread(double[] parts, double from, double to, double distance) {
    if (to <= from) {
      parts[Math.min((int) from, PARTS - 1)] += distance;
      return;
    }
    for (int part = (int) from; part < to; part++) {
      parts[part] += distance * (Math.min(to, part + 1) - Math.max(from, part)) / (to - from);
    }
  }

  /** A trace that never reverses has none. It repeats, so its end runs on into its start. */
  static List<Strokes> strokes(Trace trace) {
    Map<Long, Strokes> classes = new TreeMap<>();
    DoubleConsumer count =
        run -> {
          double length = Math.abs(run);
          classes.merge(
              Math.round(Math.log(Math.max(length, SHORTEST_STROKE)) / STROKE_CLASS),
              new Strokes(length, length),
              (a, b) -> new Strokes(Math.max(a.longest(), b.longest()), a.travel() + b.travel()));
        };
    double first = 0;
    double run = 0;
    for (int i = 0; i < trace.size(); i++) {
      double travel = trace.speed()[i] * trace.duration()[i];
      if (run * travel < 0) {
        if (first == 0) {
          first = run;
        } else {
          count.accept(run);
        }
        run = 0;
      }
      run += travel;
    }
    if (first * run > 0) {
      count.accept(first + run);
    } else if (first != 0) {
      count.accept(first);
      count.accept(run);
    }
    return List.copyOf(classes.values());
  }
}
