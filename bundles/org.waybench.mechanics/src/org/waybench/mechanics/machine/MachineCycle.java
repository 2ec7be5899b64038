package org.waybench.mechanics.machine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.waybench.core.InputException;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.LoadSharing;
import org.waybench.mechanics.StateResults;
import org.waybench.mechanics.cycle.Cycle;
import org.waybench.mechanics.cycle.CycleSolver;
import org.waybench.mechanics.cycle.Measures;
import org.waybench.mechanics.cycle.Passage;
import org.waybench.mechanics.cycle.StateSample;
import org.waybench.mechanics.statics.StateSolver;

/**
 * Samples a machine's cycle in time, and gives each axis the samples of its own phases. It is
 * immutable.
 */
public final class MachineCycle {
  /** A stage, with the method that solves it. */
  public record Job(int stage, LoadSharing method) {}

  /**
   * Stages that were solved at the same moments.
   *
   * @param cycles for each job, like the stages of a moment
   */
  public record Solved(List<SolvedMoment> moments, List<Cycle> cycles) {}

  /** For mounts times moments. All solved moments are kept, and must fit into 512 MB. */
  static final int MAX_BEARING_STATES = 60_000;

  /** An interval in motion has at least so many samples. */
  private static final int SAMPLES_IN_MOTION = 3;

  private final Machine machine;
  private final List<Clock.Interval> intervals;
  private final List<Axis> axes;

  /**
   * Prepares the cycle.
   *
   * @throws InputException if it is too long
   */
  public MachineCycle(Machine machine, Clock clock) {
    this.machine = machine;
    intervals = clock.intervals();
    requireWithinLimit();
    axes = IntStream.range(0, machine.stages().size()).mapToObj(i -> loaded(clock, i)).toList();
  }

  private void requireWithinLimit() {
    long mounts = machine.stages().stream().mapToInt(stage -> stage.axis().mounts().size()).sum();
    int moments = intervals.stream().mapToInt(each -> each.moves() ? SAMPLES_IN_MOTION : 1).sum();
    if (mounts * moments > MAX_BEARING_STATES) {
      throw new InputException(
          "the machine has %d mounts and its cycle needs at least %d moments. That is beyond the limit of %d for mounts times moments. Use fewer phases, or import the cycle as a trace."
              .formatted(mounts, moments, MAX_BEARING_STATES));
    }
  }

  /** A stage's axis, with the loads that each of its states has when it first occurs. */
  public Axis axis(int stage) {
    return axes.get(stage);
  }

  private Axis loaded(Clock clock, int stage) {
    Map<String, Clock.Interval> first = new HashMap<>();
    intervals.forEach(each -> first.putIfAbsent(each.at(0).own().get(stage).id(), each));
    List<Axis.State> states = new ArrayList<>();
    for (Axis.State own : clock.states(stage)) {
      // A phase that is shorter than the clock can tell has no interval.
      if (first.get(own.id()) instanceof Clock.Interval interval) {
        Axis.State loaded = new MachineLoads(machine, interval.at(0)).on(stage);
        states.add(loaded.at(own.position(), own.duration()));
      }
    }
    return MachineStatics.withStates(machine.stages().get(stage).axis(), List.copyOf(states));
  }

  /** How often the busiest axis travels the length of its stroke in one cycle. */
  public double passes() {
    return axes.stream().mapToDouble(Axis::passes).max().orElseThrow();
  }

  /**
   * Solves stages together.
   *
   * @param parts the samples cut each axis's stroke into at least so many parts
   */
  public Solved solve(List<Job> jobs, int parts) {
    List<Runner> runners = jobs.stream().map(Runner::new).toList();
    double[] spacings = axes.stream().mapToDouble(axis -> Passage.spacing(axis, parts)).toArray();
    List<SolvedMoment> moments = new ArrayList<>();
    for (Clock.Interval interval : intervals) {
      List<Passage.Sample> samples =
          interval.moves()
              ? new Passage(place -> measure(runners, interval, place))
                  .samples(steps(interval, spacings))
              : still(measure(runners, interval, 0));
      for (Passage.Sample sample : samples) {
        double duration = sample.share() * interval.duration();
        for (int i = 0; i < runners.size(); i++) {
          Runner runner = runners.get(i);
          runner.keep(
              sample.shown().get(i), duration * interval.pace(runner.stage, sample.place()));
        }
        moments.add(
            new SolvedMoment(
                interval.at(sample.place()),
                duration,
                sample.shown().stream().map(StateResults::solved).toList()));
      }
    }
    return new Solved(List.copyOf(moments), runners.stream().map(Runner::cycle).toList());
  }

  private static List<Passage.Sample> still(List<Measures> solved) {
    return List.of(new Passage.Sample(0, 1, solved.stream().map(Measures::shown).toList()));
  }

  private List<Measures> measure(List<Runner> runners, Clock.Interval interval, double place) {
    MachineLoads loads = new MachineLoads(machine, interval.at(place));
    return runners.stream()
        .map(each -> each.measure(loads.on(each.stage), interval.pace(each.stage, place)))
        .toList();
  }

  /** How many even steps of time keep every axis's samples within its spacing. */
  private static double steps(Clock.Interval interval, double[] spacings) {
    List<Axis.State> own = interval.at(0).own();
    double steps = 0;
    for (int i = 0; i < spacings.length; i++) {
      double pace = Math.max(interval.pace(i, 0), interval.pace(i, 1));
      double way = pace * Math.abs(own.get(i).speed()) * interval.duration();
      steps = spacings[i] > 0 ? Math.max(steps, way / spacings[i]) : steps;
    }
    return steps;
  }

  /** Solves one stage's samples, and sorts them by its own states. */
  private final class Runner {
    private final int stage;
    private final LoadSharing method;
    private final Axis axis;
    private final StateSolver.Run run;
    private final Map<String, List<StateSample>> samples = new HashMap<>();

    Runner(Job job) {
      stage = job.stage();
      method = job.method();
      axis = axes.get(stage);
      run = StateSolver.of(axis, method).newRun();
    }

    /** Damage grows with distance, so a stage that stands takes none. */
    Measures measure(Axis.State state, double pace) {
      return Measures.of(axis, StateResults.of(axis, run.solve(state)))
          .withDamageTimes(state.speed() == 0 ? 0 : pace);
    }

    void keep(StateResults shown, double duration) {
      Axis.State state = shown.state();
      samples
          .computeIfAbsent(state.id(), id -> new ArrayList<>())
          .add(new StateSample(state.at(state.position(), duration), shown));
    }

    Cycle cycle() {
      return CycleSolver.collect(
          axis,
          method,
          axis.states().stream().map(each -> samples.getOrDefault(each.id(), List.of())).toList());
    }
  }
}
