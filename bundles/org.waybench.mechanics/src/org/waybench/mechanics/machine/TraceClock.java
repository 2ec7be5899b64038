package org.waybench.mechanics.machine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.mechanics.cycle.CondensedTrace.Sample;

/** The clock of axes that one recording feeds. Their samples have the same times and weights. */
final class TraceClock implements Clock {
  private final Machine machine;
  private final List<Optional<CondensedTrace>> traces;

  /** The first stage with a trace. */
  private final int leader;

  private final List<Sample> samples;

  TraceClock(Machine machine, List<Optional<CondensedTrace>> traces) {
    this.machine = machine;
    this.traces = traces;
    leader = stages().filter(this::isRecorded).findFirst().orElseThrow();
    samples = traces.get(leader).orElseThrow().states();
    stages().forEach(this::requireSameClock);
  }

  private void requireSameClock(int stage) {
    String first = Spelling.quote(axis(leader).name());
    String own = Spelling.quote(axis(stage).name());
    if (!isRecorded(stage) && Timeline.duration(axis(stage)) > 0) {
      throw new InputException(
          "the axis %s follows a trace and the axis %s has phases, so they share no clock. Import one trace with a column for each axis, or give both axes phases."
              .formatted(first, own));
    }
    if (traces.get(stage).filter(trace -> !isSimultaneous(trace.states())).isPresent()) {
      throw new InputException(
          "the traces of the axes %s and %s were not imported together, so their samples are not simultaneous. Import one trace with a column for each axis."
              .formatted(first, own));
    }
  }

  private boolean isSimultaneous(List<Sample> other) {
    return other.size() == samples.size()
        && indices()
            .allMatch(
                i ->
                    other.get(i).time() == samples.get(i).time()
                        && other.get(i).duration() == samples.get(i).duration());
  }

  @Override
  public double start() {
    return samples.getFirst().time();
  }

  @Override
  public double end() {
    return samples.getLast().time();
  }

  @Override
  public MachineState at(double time) {
    return sample(least(i -> Math.abs(samples.get(i).time() - time)));
  }

  @Override
  public List<Axis.State> states(int stage) {
    return isRecorded(stage) ? axis(stage).states() : List.of(standing(stage));
  }

  @Override
  public List<Interval> intervals() {
    List<Interval> all = new ArrayList<>();
    Set<Integer> stops = stops();
    for (int index : indices().toArray()) {
      all.add(new Instant(sample(index), samples.get(index).duration()));
      if (stops.contains(index)) {
        List<Axis.State> own = stages().mapToObj(stage -> resting(stage, index)).toList();
        all.add(new Instant(MachineState.of(machine, samples.get(index).time(), own), 0));
      }
    }
    return all;
  }

  /**
   * A condensed trace does not tell where the axes stop. So the rest is checked where each axis is
   * slowest, and at both ends of its stroke.
   */
  private Set<Integer> stops() {
    Set<Integer> stops = new HashSet<>();
    for (int stage : stages().filter(this::stopsEver).toArray()) {
      List<Axis.State> states = axis(stage).states();
      stops.add(least(i -> Math.abs(states.get(i).speed())));
      stops.add(least(i -> states.get(i).position()));
      stops.add(least(i -> -states.get(i).position()));
    }
    return stops;
  }

  private MachineState sample(int index) {
    List<Axis.State> own = stages().mapToObj(stage -> state(stage, index)).toList();
    Axis.State named = own.get(leader);
    return new MachineState(
        machine.id() + Axis.State.OF_TRACE + (index + 1),
        named.name(),
        samples.get(index).time(),
        own);
  }

  private Axis.State state(int stage, int index) {
    return isRecorded(stage) ? axis(stage).states().get(index) : standing(stage);
  }

  private Axis.State resting(int stage, int index) {
    Axis.State state = state(stage, index);
    return stopsEver(stage) ? axis(stage).states().getLast().at(state.position(), 0) : state;
  }

  private Axis.State standing(int stage) {
    Axis.State rest = axis(stage).states().getFirst();
    return rest.at(rest.position(), traces.get(leader).orElseThrow().duration());
  }

  /** Whether a state at rest follows the stage's samples. */
  private boolean stopsEver(int stage) {
    return isRecorded(stage) && axis(stage).states().size() > samples.size();
  }

  private boolean isRecorded(int stage) {
    return traces.get(stage).isPresent();
  }

  private int least(IntToDoubleFunction ofSample) {
    return indices().boxed().min(Comparator.comparingDouble(ofSample::applyAsDouble)).orElseThrow();
  }

  private IntStream indices() {
    return IntStream.range(0, samples.size());
  }

  private IntStream stages() {
    return IntStream.range(0, traces.size());
  }

  private Axis axis(int stage) {
    return machine.stages().get(stage).axis();
  }
}
