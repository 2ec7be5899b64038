package org.waybench.engine.response;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.units.Kind;
import org.waybench.engine.internal.machine.SolvedMachine;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.LoadSharing;
import org.waybench.mechanics.cycle.LazyList;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.machine.MachineModel;
import org.waybench.mechanics.machine.MachineState;
import org.waybench.mechanics.machine.Vibration;

/** How a solved machine of one axis or more vibrates, at any place. Threads may share it. */
public final class Dynamics {
  public static final String NO_EQUILIBRIUM =
      "An axis has no equilibrium here, so there is no response.";

  /** Frequencies that differ by less than this share are equal within the solver's tolerance. */
  private static final double TIE = 1e-8;

  /** A message lists so many phases. */
  private static final int LISTED = 30;

  private final SolvedMachine solved;
  private final List<MachineState> moments;
  private final List<Double> frequencies;

  /** The stroke of an axis, in m. */
  public record Travel(String id, String axis, double from, double to) {
    /** A position may lie so far beyond an end, in m, since messages round the ends. */
    private static final double SLACK = 0.5e-3;

    /** The position at a share of the stroke. */
    public double position(double share) {
      return Axis.rounded(from + share * (to - from));
    }

    public double share(double position) {
      return (position - from) / (to - from);
    }

    /** Refuses a position outside the stroke. */
    public void check(double position) {
      if (!(position >= from - SLACK && position <= to + SLACK)) {
        throw new InputException(
            "%s is outside the stroke of %s, which runs from %s to %s. It follows from startPosition and the cycle or, with several axes, from travelFrom and travelTo."
                .formatted(
                    Kind.LENGTH.text(position),
                    axis,
                    Kind.LENGTH.text(from),
                    Kind.LENGTH.text(to)));
      }
    }
  }

  public Dynamics(SolvedMachine solved) {
    this.solved = solved;
    int count =
        solved.axes().size() > 1
            ? solved.moments().size()
            : solved.axes().getFirst().cycle().states().size();
    moments = new LazyList<>(count, this::moment);
    frequencies = new LazyList<>(count, this::frequency);
  }

  /** For each axis, in the order of the design. */
  public List<Travel> travels() {
    return solved.machine().stages().stream().map(Dynamics::travel).toList();
  }

  private static Travel travel(Machine.Stage stage) {
    return new Travel(
        stage.axis().id(), stage.axis().name(), stage.travel().from(), stage.travel().to());
  }

  /** Why there is no response at any place, if that is so. */
  public Optional<String> obstacle() {
    return solved.axes().stream()
        .filter(axis -> axis.cycle().method() != LoadSharing.ELASTIC)
        .findFirst()
        .map(
            axis ->
                "%s follows the catalogue method, which gives no stiffness. A response needs the elastic method on every axis."
                    .formatted(axis.axis().name()));
  }

  /** Whether every axis has an equilibrium throughout the cycle. */
  public boolean holds() {
    return solved.axes().stream().allMatch(axis -> axis.cycle().holds());
  }

  /** The names of the cycle's phases, in their order. */
  public List<String> phases() {
    return moments.stream().map(MachineState::name).distinct().toList();
  }

  /**
   * In a phase at its lowest natural frequency, with some axes moved. It is empty with an {@link
   * #obstacle}, and without an equilibrium.
   *
   * @param phase one of the {@link #phases}, or empty for that of the modes among the results
   * @param positions in m, by the index of the axis
   */
  public Optional<ToolVibration> at(String phase, Map<Integer, Double> positions) {
    MachineState moment = moment(phase);
    List<Axis.State> own = new ArrayList<>(moment.own());
    positions.forEach((stage, position) -> own.set(stage, own.get(stage).at(position, 0)));
    return at(new MachineState(moment.id(), moment.name(), moment.time(), own));
  }

  /** At any moment. */
  public Optional<ToolVibration> at(MachineState moment) {
    return obstacle().isPresent()
        ? Optional.empty()
        : Vibration.at(solved.machine(), moment).map(found -> new ToolVibration(moment, found));
  }

  private MachineState moment(String phase) {
    return IntStream.range(0, moments.size())
        .filter(i -> phase.isEmpty() || moments.get(i).name().equals(phase))
        .boxed()
        .reduce(
            (low, next) -> frequencies.get(next) < (1 - TIE) * frequencies.get(low) ? next : low)
        .map(moments::get)
        .orElseThrow(
            () ->
                new InputException(
                    "No phase is called %s. The cycle has %s%s."
                        .formatted(
                            Spelling.quote(phase),
                            phases().stream()
                                .limit(LISTED)
                                .map(Spelling::quote)
                                .collect(Collectors.joining(", ")),
                            phases().size() > LISTED ? " and more" : "")));
  }

  private MachineState moment(int index) {
    if (solved.axes().size() > 1) {
      return solved.moments().get(index).state();
    }
    Axis.State own = solved.axes().getFirst().cycle().states().get(index).state();
    return new MachineState(own.id(), own.name(), 0, List.of(own));
  }

  /** The lowest natural frequency at one of the moments, or infinity if it has none. */
  private double frequency(int index) {
    double frequency =
        solved.axes().size() > 1
            ? MachineModel.of(solved.machine(), solved.moments().get(index))
                .map(MachineModel::lowestFrequency)
                .orElse(Double.NaN)
            : solved
                .axes()
                .getFirst()
                .cycle()
                .states()
                .get(index)
                .results()
                .si(AxisOutputs.frequency(1).name());
    return Double.isNaN(frequency) ? Double.POSITIVE_INFINITY : frequency;
  }
}
