package org.waybench.engine.internal.axis;

import static org.waybench.core.results.StandardOutputs.FLOW;
import static org.waybench.core.results.StandardOutputs.POWER_LOSS;
import static org.waybench.core.results.StandardOutputs.PUMPING_POWER;
import static org.waybench.core.results.StandardOutputs.RECESS_PRESSURE;

import java.util.List;
import java.util.stream.IntStream;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.HydraulicOutputs;
import org.waybench.mechanics.StateResults;
import org.waybench.mechanics.cycle.Cycle;
import org.waybench.mechanics.cycle.CycleState;
import org.waybench.mechanics.machine.SolvedMoment;

/**
 * One pump that feeds all pads. It always delivers the greatest flow at the highest pressure, and a
 * relief valve spills what the pads do not take. So all its power becomes heat.
 */
public final class Pump {
  private double flow;
  private double pressure;

  /** The work of the shear in the films, in J. */
  private double shearWork;

  private double duration;

  private Pump() {}

  /** Whether any bearing of the axis needs a pump. */
  public static boolean feeds(Axis axis) {
    return axis.mounts().stream().anyMatch(Pump::isFed);
  }

  /** The pump of one axis. There are no results if a state has no equilibrium. */
  static Results of(Cycle cycle) {
    Pump pump = new Pump();
    if (cycle.holds() && feeds(cycle.axis())) {
      List<Integer> fed = fedMounts(cycle.axis());
      for (CycleState state : cycle.states()) {
        pump.add(fed.stream().map(state.bearings()::get).toList(), state.state().duration());
      }
    }
    return pump.results();
  }

  /** One pump for all axes of a machine. */
  public static Results of(List<SolvedAxis> axes, List<SolvedMoment> moments) {
    Pump pump = new Pump();
    if (axes.stream().anyMatch(each -> feeds(each.axis()))
        && moments.stream().allMatch(SolvedMoment::holds)) {
      for (SolvedMoment moment : moments) {
        pump.add(
            IntStream.range(0, axes.size())
                .boxed()
                .flatMap(stage -> pads(axes.get(stage).axis(), moment, stage).stream())
                .toList(),
            moment.duration());
      }
    }
    return pump.results();
  }

  private static List<Results> pads(Axis axis, SolvedMoment moment, int stage) {
    return fedMounts(axis).stream()
        .map(
            i ->
                StateResults.ofMount(
                    axis.mounts().get(i), moment.stages().get(stage).mounts().get(i)))
        .toList();
  }

  private static List<Integer> fedMounts(Axis axis) {
    return IntStream.range(0, axis.mounts().size())
        .filter(i -> isFed(axis.mounts().get(i)))
        .boxed()
        .toList();
  }

  private static boolean isFed(Axis.Mounted mount) {
    return mount.outputs().stream()
        .map(Output::name)
        .toList()
        .containsAll(List.of(FLOW.name(), PUMPING_POWER.name()));
  }

  /** Adds one moment. A pad that touches its bed has no flow, which makes the pump's flow NaN. */
  private void add(List<Results> pads, double time) {
    double sum = 0;
    for (Results pad : pads) {
      double own = pad.si(FLOW.name());
      sum += own;
      if (own > 0) {
        // A constant flow has no supply pressure: its pump must reach that of the recess.
        double recess = pad.find(RECESS_PRESSURE.name()).map(each -> each.si()).orElse(0.0);
        pressure = Math.max(pressure, Math.max(pad.si(PUMPING_POWER.name()) / own, recess));
      }
      shearWork += time * pad.find(POWER_LOSS.name()).map(each -> each.si()).orElse(0.0);
    }
    flow = Math.max(flow, sum);
    duration += time;
  }

  private Results results() {
    Results.Builder results = Results.builder();
    if (flow > 0) {
      double power = flow * pressure;
      results
          .put(HydraulicOutputs.PUMP_FLOW, flow)
          .put(HydraulicOutputs.PUMP_PRESSURE, pressure)
          .put(HydraulicOutputs.PUMP_POWER, power)
          .put(HydraulicOutputs.COOLER_HEAT, power + (duration > 0 ? shearWork / duration : 0));
    }
    return results.build();
  }
}
