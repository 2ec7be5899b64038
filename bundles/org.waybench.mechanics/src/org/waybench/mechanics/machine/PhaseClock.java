package org.waybench.mechanics.machine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.waybench.mechanics.Axis;

/** The clock of axes whose cycles are phases. Time is cut wherever any axis starts a phase. */
final class PhaseClock implements Clock {
  private final Machine machine;
  private final double end;
  private final List<Timeline> timelines;

  /** The time between two cuts, with the index of each stage's phase. */
  private final class Span implements Interval {
    private final double from;
    private final double to;
    private final int[] phases;

    Span(double from, double to) {
      this.from = from;
      this.to = to;
      phases = timelines.stream().mapToInt(each -> each.phaseAt((from + to) / 2)).toArray();
    }

    @Override
    public double duration() {
      return to - from;
    }

    @Override
    public boolean moves() {
      return own(from).stream().anyMatch(state -> state.speed() != 0);
    }

    @Override
    public MachineState at(double place) {
      double time = from + place * duration();
      return MachineState.of(machine, time, own(time));
    }

    @Override
    public double pace(int stage, double place) {
      return timelines.get(stage).pace(phases[stage], from + place * duration());
    }

    private List<Axis.State> own(double time) {
      return IntStream.range(0, phases.length)
          .mapToObj(i -> timelines.get(i).state(phases[i], time))
          .toList();
    }

    /** The machine at a time with some stages in a state that takes no time, if any has one. */
    Optional<Interval> check(double time, IntFunction<Optional<Axis.State>> instead) {
      List<Axis.State> running = own(time);
      List<Axis.State> checked =
          IntStream.range(0, phases.length)
              .mapToObj(i -> instead.apply(i).orElse(running.get(i)))
              .toList();
      return checked.equals(running)
          ? Optional.empty()
          : Optional.of(new Instant(MachineState.of(machine, time, checked), 0));
    }
  }

  PhaseClock(Machine machine) {
    this.machine = machine;
    List<Axis> axes = machine.stages().stream().map(Machine.Stage::axis).toList();
    end = axes.stream().mapToDouble(Timeline::duration).max().orElseThrow();
    timelines = axes.stream().map(axis -> new Timeline(axis, end)).toList();
  }

  @Override
  public double start() {
    return 0;
  }

  @Override
  public double end() {
    return end;
  }

  @Override
  public MachineState at(double time) {
    double within = Math.clamp(time, 0, end);
    return new Span(within, within).at(0);
  }

  @Override
  public List<Axis.State> states(int stage) {
    return timelines.get(stage).states();
  }

  @Override
  public List<Interval> intervals() {
    List<Span> spans = spans();
    List<Interval> all = new ArrayList<>();
    spans.getFirst().check(0, i -> timelines.get(i).restAtStart()).ifPresent(all::add);
    for (int k = 0; k < spans.size(); k++) {
      Span span = spans.get(k);
      boolean[] starts = changes(spans, k, k - 1);
      boolean[] ends = changes(spans, k, k + 1);
      span.check(
              span.from,
              i -> timelines.get(i).fastestAt(span.phases[i], -1).filter(any -> starts[i]))
          .ifPresent(all::add);
      all.add(span);
      span.check(span.to, i -> timelines.get(i).fastestAt(span.phases[i], 1).filter(any -> ends[i]))
          .ifPresent(all::add);
      span.check(span.to, i -> timelines.get(i).restAfter(span.phases[i]).filter(any -> ends[i]))
          .ifPresent(all::add);
    }
    return all;
  }

  /** For each stage, whether a neighbour of the span has another phase or lies beyond the cycle. */
  private static boolean[] changes(List<Span> spans, int index, int neighbour) {
    int[] own = spans.get(index).phases;
    boolean[] changes = new boolean[own.length];
    for (int i = 0; i < own.length; i++) {
      changes[i] =
          neighbour < 0 || neighbour == spans.size() || spans.get(neighbour).phases[i] != own[i];
    }
    return changes;
  }

  private List<Span> spans() {
    double[] cuts =
        timelines.stream().flatMapToDouble(each -> Arrays.stream(each.starts())).sorted().toArray();
    List<Span> spans = new ArrayList<>();
    double from = 0;
    for (double cut : cuts) {
      if (Math.min(cut - from, end - cut) > SAME_TIME * end) {
        spans.add(new Span(from, cut));
        from = cut;
      }
    }
    spans.add(new Span(from, end));
    return spans;
  }
}
