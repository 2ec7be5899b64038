package org.waybench.engine.internal.axis;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.StiffnessScope;
import org.waybench.mechanics.cycle.Cycle;
import org.waybench.mechanics.cycle.CycleState;

/** The course of loads, drive force and deflection over one cycle. */
final class CyclePlots {
  private static final Plot.Axis TIME = Plot.Axis.of("Time", Kind.TIME);

  private final Axis axis;
  private final List<CycleState> states;
  private final double[] times;

  private CyclePlots(Cycle cycle) {
    axis = cycle.axis();
    states = cycle.states().stream().filter(state -> state.state().duration() > 0).toList();
    times = new double[2 * states.size()];
    for (int i = 0; i < states.size(); i++) {
      times[2 * i] = i == 0 ? 0 : times[2 * i - 1];
      times[2 * i + 1] = times[2 * i] + states.get(i).state().duration();
    }
  }

  static List<Plot> of(Cycle cycle) {
    CyclePlots plots = new CyclePlots(cycle);
    return Stream.of(
            plots.ofBearings("Radial loads", AxisOutputs.RADIAL_LOAD),
            plots.ofBearings("Lateral loads", AxisOutputs.LATERAL_LOAD),
            plots.ofBearings("Equivalent loads", AxisOutputs.EQUIVALENT_LOAD),
            plots.ofBearings("Films", AxisOutputs.MIN_FILM),
            plots.ofBearings("Peak pressures", AxisOutputs.MAX_PRESSURE),
            plots.ofPhases(
                "Drive force and friction", "Force", AxisOutputs.DRIVE_FORCE, AxisOutputs.FRICTION),
            plots.ofPhases(
                "Tool displacement",
                "Displacement",
                AxisOutputs.TOOL_X,
                AxisOutputs.TOOL_Y,
                AxisOutputs.TOOL_Z),
            plots.ofPhases(
                StiffnessScope.of(cycle.axis().structure()).title("Stiffness at the tool"),
                "Stiffness",
                AxisOutputs.STIFFNESS_X,
                AxisOutputs.STIFFNESS_Y,
                AxisOutputs.STIFFNESS_Z),
            plots.ofPhases(
                "Roll, pitch and yaw",
                "Angle",
                AxisOutputs.ROLL,
                AxisOutputs.PITCH,
                AxisOutputs.YAW),
            plots.speed())
        .filter(plot -> !plot.series().isEmpty())
        .map(Plot.class::cast)
        .toList();
  }

  private Plot.Curves ofBearings(String title, Output output) {
    return curves(
        title,
        Plot.Axis.of(output.label(), output.kind()),
        IntStream.range(0, axis.mounts().size())
            .mapToObj(
                i ->
                    steps(
                        axis.mounts().get(i).name(),
                        state ->
                            state.holds()
                                ? state.bearings().get(i).si(output.name())
                                : Double.NaN)));
  }

  private Plot.Curves ofPhases(String title, String label, Output... outputs) {
    return curves(
        title,
        Plot.Axis.of(label, outputs[0].kind()),
        Stream.of(outputs)
            .map(output -> steps(output.label(), state -> state.results().si(output.name()))));
  }

  private Plot.Curves speed() {
    double[] speeds = new double[times.length];
    for (int i = 0; i < speeds.length; i++) {
      Axis.State state = states.get(i / 2).state();
      speeds[i] = state.speed() + (i % 2 - 0.5) * state.acceleration() * state.duration();
    }
    return curves(
        "Speed",
        Plot.Axis.of("Speed", Kind.SPEED),
        Stream.of(new Plot.Series("Speed", times, speeds)));
  }

  private Plot.Series steps(String label, ToDoubleFunction<CycleState> value) {
    return new Plot.Series(
        label,
        times,
        states.stream().mapToDouble(value).flatMap(each -> DoubleStream.of(each, each)).toArray());
  }

  private static Plot.Curves curves(String title, Plot.Axis y, Stream<Plot.Series> series) {
    return new Plot.Curves(
        title,
        TIME,
        y,
        series.filter(each -> Arrays.stream(each.y()).anyMatch(Double::isFinite)).toList(),
        List.of(),
        List.of());
  }
}
