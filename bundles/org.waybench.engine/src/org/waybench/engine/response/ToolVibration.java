package org.waybench.engine.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Value;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.ShareOutputs;
import org.waybench.mechanics.dynamics.LeastStiffness;
import org.waybench.mechanics.machine.MachineModel;
import org.waybench.mechanics.machine.MachineState;
import org.waybench.mechanics.machine.Vibration;

/** The modes of a machine at one moment, and the response at its tool. Threads may share it. */
public final class ToolVibration {
  private static final String CONTROL_LOOP =
      "The control loop is not modelled: each motor is held still.";
  private static final Output DAMPING = Output.of("dampingRatio", "Damping ratio", Kind.SHARE, "");
  private static final Output NAME = Output.of("name", "Name", Kind.NUMBER, "");

  private final MachineState state;
  private final Vibration vibration;
  private final List<Mode> modes;
  private final List<Integer> directions;

  /**
   * A damped mode.
   *
   * @param frequency in Hz; zero for a free motion
   * @param shape for an angle of the period in rad, the coordinates of each stage
   */
  public record Mode(
      double frequency, double dampingRatio, String name, DoubleFunction<List<double[]>> shape) {}

  ToolVibration(MachineState state, Vibration vibration) {
    this.state = state;
    this.vibration = vibration;
    modes = vibration.modes().stream().map(mode -> byStage(vibration.model(), mode)).toList();
    directions = IntStream.range(0, 3).filter(vibration::isKnown).boxed().toList();
  }

  private static Mode byStage(MachineModel model, org.waybench.mechanics.machine.Mode mode) {
    return new Mode(
        mode.frequency(),
        mode.dampingRatio(),
        mode.name(),
        angle -> {
          double[] all = new double[model.size()];
          Arrays.setAll(
              all, i -> Math.cos(angle) * mode.shape()[i] - Math.sin(angle) * mode.quadrature()[i]);
          return IntStream.range(0, model.stages().size())
              .mapToObj(model::range)
              .map(range -> Arrays.copyOfRange(all, range.from(), range.to()))
              .toList();
        });
  }

  /** The name of the phase whose loads and speeds act. */
  public String phase() {
    return state.name();
  }

  /** For each axis, in m. */
  public double[] positions() {
    return state.positions();
  }

  /** A sentence that names the phase and the positions. */
  public String place() {
    return where() + ".";
  }

  private String where() {
    String positions =
        IntStream.range(0, state.own().size())
            .mapToObj(
                i ->
                    vibration.model().machine().stages().get(i).axis().name()
                        + " at "
                        + Kind.LENGTH.text(positions()[i]))
            .collect(Collectors.joining(", "));
    return "%s, with %s".formatted(phase(), positions);
  }

  /** What the response leaves out, a sentence or two each. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(List.of(CONTROL_LOOP));
    if (directions.size() < 3) {
      notes.add(
          "The response along %s is withheld, because a rigid drive would make it look too stiff."
              .formatted(
                  IntStream.range(0, 3)
                      .filter(direction -> !directions.contains(direction))
                      .mapToObj(ShareOutputs.DIRECTIONS::get)
                      .collect(Collectors.joining(", "))));
    }
    if (modes.isEmpty()) {
      notes.add("The design has no mass, so it has no modes.");
    }
    if (modes.stream().anyMatch(mode -> mode.dampingRatio() == 0)) {
      notes.add("A mode has no damping, so its peak has no limit. Give structuralDamping.");
    }
    if (modes.stream().anyMatch(mode -> mode.dampingRatio() > 1)) {
      notes.add(
          "A mode with a damping ratio above 100 % creeps back and does not swing. Parts that are taken as rigid will still resonate in the real machine.");
    }
    return notes;
  }

  /** The lowest first. */
  public List<Mode> modes() {
    return modes;
  }

  public Grid table() {
    List<Grid.Row> rows = new ArrayList<>();
    for (Mode mode : modes) {
      rows.add(
          new Grid.Row(
              String.valueOf(rows.size() + 1),
              List.of(
                  new Value(Receptances.FREQUENCY, mode.frequency(), ""),
                  new Value(DAMPING, mode.dampingRatio(), "", 3),
                  new Value(NAME, Double.NaN, mode.name()))));
    }
    return new Grid(
        "Modes: " + where(),
        List.of("Mode", Receptances.FREQUENCY.label(), DAMPING.label(), NAME.label()),
        List.copyOf(rows));
  }

  /** The range that holds the modes and the highest peak of each direction. */
  public FrequencyGrid grid() {
    return FrequencyGrid.around(
        DoubleStream.concat(
            modes.stream().flatMapToDouble(ToolVibration::corners), Arrays.stream(peaks())));
  }

  /** An overdamped mode's receptance falls from its static value at about f / (2 ζ). */
  private static DoubleStream corners(Mode mode) {
    return DoubleStream.of(
        mode.frequency(), mode.frequency() / Math.max(1, 2 * mode.dampingRatio()));
  }

  /** Frequencies in a range that hold the peaks, in Hz. */
  public double[] frequencies(FrequencyGrid grid) {
    return grid.holdingPeaks(modes, peaks());
  }

  /** The frequencies of the least dynamic stiffnesses, without those of undamped modes. */
  private double[] peaks() {
    return directions.stream()
        .map(vibration::leastStiffness)
        .flatMap(Optional::stream)
        .filter(least -> !least.isUndamped())
        .mapToDouble(LeastStiffness::frequency)
        .toArray();
  }

  /** At frequencies in Hz. */
  public Receptances receptances(double[] frequencies) {
    return Receptances.of(
        frequencies,
        Arrays.stream(frequencies).mapToObj(vibration::receptance).toList(),
        directions);
  }

  public List<Plot> plots() {
    return receptances(frequencies(grid())).plots();
  }
}
