package org.waybench.engine.internal.axis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.StiffnessScope;
import org.waybench.mechanics.cycle.CycleState;
import org.waybench.mechanics.cycle.SolvedPhase;

/** The course of loads, drive force and deflection over one cycle. */
final class CyclePlots {
  private static final Plot.Axis TIME = Plot.Axis.of("Time", Kind.TIME);

  /** A moment of the cycle, with the sample that holds there. */
  private record Moment(double time, double speed, CycleState sample) {}

  private final Axis axis;
  private final List<Moment> moments = new ArrayList<>();
  private final double[] times;

  private CyclePlots(Axis axis, List<SolvedPhase> phases) {
    this.axis = axis;
    phases.stream().filter(phase -> phase.state().duration() > 0).forEach(this::add);
    times = moments.stream().mapToDouble(Moment::time).toArray();
  }

  private void add(SolvedPhase phase) {
    Axis.State state = phase.state();
    List<CycleState> samples = phase.samples();
    double start = moments.isEmpty() ? 0 : moments.getLast().time();
    double rise = state.acceleration() * state.duration();
    double first = state.speed() - rise / 2;
    moments.add(new Moment(start, first, samples.getFirst()));
    for (int i = 1; i + 1 < samples.size(); i++) {
      if (samples.get(i).state().stacking().isPresent()) {
        double time = samples.get(i).state().stacking().get().time();
        moments.add(
            new Moment(time, first + state.acceleration() * (time - start), samples.get(i)));
        continue;
      }
      double way = samples.get(i).state().position() - state.startPosition();
      double square = first * first + 2 * state.acceleration() * way;
      double speed = Math.copySign(Math.sqrt(square), state.speed());
      moments.add(new Moment(start + 2 * way / (first + speed), speed, samples.get(i)));
    }
    moments.add(new Moment(start + state.duration(), state.speed() + rise / 2, samples.getLast()));
  }

  static List<Plot> of(Axis axis, List<SolvedPhase> phases) {
    CyclePlots plots = new CyclePlots(axis, phases);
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
                StiffnessScope.of(axis.structure()).title("Stiffness at the tool"),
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
                    course(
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
            .map(output -> course(output.label(), state -> state.results().si(output.name()))));
  }

  private Plot.Curves speed() {
    double[] speeds = moments.stream().mapToDouble(Moment::speed).toArray();
    return curves(
        "Speed",
        Plot.Axis.of("Speed", Kind.SPEED),
        Stream.of(new Plot.Series("Speed", times, speeds)));
  }

  private Plot.Series course(String label, ToDoubleFunction<CycleState> value) {
    return new Plot.Series(
        label, times, moments.stream().map(Moment::sample).mapToDouble(value).toArray());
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
