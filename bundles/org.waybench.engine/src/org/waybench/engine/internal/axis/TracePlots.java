package org.waybench.engine.internal.axis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.results.Plot;
import org.waybench.core.units.Kind;
import org.waybench.engine.trace.stored.TraceColumn;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.mechanics.cycle.CondensedTrace.Stretch;
import org.waybench.mechanics.cycle.Cycle;
import org.waybench.mechanics.cycle.CycleState;

/** The load spectrum of a recorded trace, and its envelope over time. */
record TracePlots(CondensedTrace trace, Cycle cycle) {
  private static final Plot.Axis TIME = Plot.Axis.of("Time in the recording", Kind.TIME);

  List<Plot> plots() {
    return Stream.of(
            spectrum(),
            envelope("Position", Kind.LENGTH),
            envelope("Speed", Kind.SPEED),
            envelope("Acceleration", Kind.ACCELERATION),
            envelope("Force", Kind.FORCE),
            envelope("Moment", Kind.MOMENT))
        .filter(plot -> !plot.series().isEmpty())
        .map(Plot.class::cast)
        .toList();
  }

  /** A spectrum that would leave out a failing state is not given. */
  private Plot.Curves spectrum() {
    boolean moves = trace.distance() > 0;
    List<Axis.State> states = cycle.states().stream().map(CycleState::state).toList();
    double[] shares =
        states.stream().mapToDouble(moves ? Axis.State::distance : Axis.State::duration).toArray();
    List<Plot.Series> series = new ArrayList<>();
    for (int i = 0; cycle.holds() && i < cycle.axis().mounts().size(); i++) {
      int mount = i;
      series.add(
          staircase(
              cycle.axis().mounts().get(i).name(),
              shares,
              state -> Cycle.load(cycle.states().get(state).bearings().get(mount))));
    }
    return new Plot.Curves(
        "Load spectrum",
        Plot.Axis.of(
            "Share of the " + (moves ? "travel" : "time") + " at or above the load", Kind.SHARE),
        Plot.Axis.of("Bearing load", Kind.FORCE),
        series,
        List.of(),
        List.of());
  }

  /** From the peak, which may have no weight, down to the least load that has one. */
  private static Plot.Series staircase(String label, double[] weights, IntToDoubleFunction load) {
    double[] loads = IntStream.range(0, weights.length).mapToDouble(load).toArray();
    List<Integer> falling =
        IntStream.range(0, loads.length)
            .boxed()
            .sorted(Comparator.comparingDouble(state -> -loads[state]))
            .toList();
    double total = DoubleStream.of(weights).sum();
    DoubleStream.Builder x = DoubleStream.builder().add(0);
    DoubleStream.Builder y = DoubleStream.builder().add(loads[falling.getFirst()]);
    double passed = 0;
    for (int state : falling) {
      if (weights[state] > 0) {
        x.add(passed / total).add((passed + weights[state]) / total);
        y.add(loads[state]).add(loads[state]);
        passed += weights[state];
      }
    }
    return new Plot.Series(label, x.build().toArray(), y.build().toArray());
  }

  private Plot.Curves envelope(String label, Kind kind) {
    List<Plot.Series> series = new ArrayList<>();
    for (TraceColumn column : TraceColumn.of(trace)) {
      int index = column.ordinal();
      if (column.kind() == kind) {
        series.add(steps(column.label() + ", highest", each -> each.greatest()[index]));
        series.add(steps(column.label() + ", lowest", each -> each.least()[index]));
      }
    }
    return new Plot.Curves(
        label + " envelope", TIME, Plot.Axis.of(label, kind), series, List.of(), List.of());
  }

  private Plot.Series steps(String label, ToDoubleFunction<Stretch> value) {
    List<Stretch> stretches = trace.envelope();
    return new Plot.Series(
        label,
        stretches.stream()
            .flatMapToDouble(each -> DoubleStream.of(each.from(), each.to()))
            .toArray(),
        stretches.stream()
            .mapToDouble(value)
            .flatMap(each -> DoubleStream.of(each, each))
            .toArray());
  }
}
