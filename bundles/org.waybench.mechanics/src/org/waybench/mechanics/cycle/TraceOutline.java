package org.waybench.mechanics.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.waybench.mechanics.cycle.CondensedTrace.Stretch;
import org.waybench.mechanics.cycle.CondensedTrace.Strokes;

/** What the order of a trace's samples tells, and its states do not: envelope and strokes. */
final class TraceOutline {
  private static final int STRETCHES = 200;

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
