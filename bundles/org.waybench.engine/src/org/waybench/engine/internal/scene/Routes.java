package org.waybench.engine.internal.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.waybench.core.units.Kind;
import org.waybench.engine.internal.machine.SolvedMachine;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.machine.Clock;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.machine.MachineState;
import org.waybench.mechanics.machine.SolvedMoment;

/** What a slider can move a machine through: its cycle, and the stroke of each axis. */
final class Routes {
  /** A slider that is this near to its start shows the worst moment, which may take no time. */
  private static final double AT_START = 1e-3;

  /** The number of steps in which a phase is searched for a position. */
  private static final int STEPS = 200;

  private Routes() {}

  static List<Route> of(SolvedMachine solved, List<Axis.Stroke> strokes) {
    Clock clock = solved.clock();
    MachineState worst = solved.moments().isEmpty() ? worstAlone(solved, clock) : worst(solved);
    List<Route> routes = new ArrayList<>(List.of(cycle(clock, worst)));
    for (int i = 0; i < strokes.size(); i++) {
      if (strokes.get(i).length() > 0) {
        routes.add(stroke(solved.machine(), i, strokes.get(i), worst));
      }
    }
    return routes;
  }

  private static Route cycle(Clock clock, MachineState worst) {
    double duration = clock.end() - clock.start();
    if (!(duration > 0)) {
      return new Route("At rest", 0, share -> worst);
    }
    double start = Math.clamp((worst.time() - clock.start()) / duration, 0, 1);
    return new Route(
        "Cycle",
        start,
        share -> {
          MachineState state =
              Math.abs(share - start) < AT_START
                  ? worst
                  : clock.at(clock.start() + share * duration);
          boolean namedByTime = state.own().getFirst().id().contains(Axis.State.OF_TRACE);
          String time = namedByTime ? "" : ", at " + Kind.TIME.text(state.time());
          return new MachineState(state.id(), state.name() + time, state.time(), state.own());
        });
  }

  /** The first moment that fails, or else the one with the largest load on a bearing. */
  private static MachineState worst(SolvedMachine solved) {
    SolvedMoment worst = solved.moments().getFirst();
    double peak = -1;
    for (SolvedMoment moment : solved.moments()) {
      if (!moment.holds()) {
        return moment.state();
      }
      for (int i = 0; i < solved.axes().size(); i++) {
        double[] loads = MomentSolver.loads(solved.axes().get(i).axis(), moment.stages().get(i));
        double load = Arrays.stream(loads).max().orElseThrow();
        if (load > peak) {
          peak = load;
          worst = moment;
        }
      }
    }
    return worst.state();
  }

  /** The worst state of a single axis, at the time when the carriage passes its position. */
  private static MachineState worstAlone(SolvedMachine solved, Clock clock) {
    Axis.State worst = solved.axes().getFirst().cycle().worst().state();
    double time =
        clock.intervals().stream()
            .filter(interval -> interval.at(0.5).own().getFirst().id().equals(worst.id()))
            .flatMap(each -> IntStream.range(1, STEPS).mapToObj(i -> each.at((double) i / STEPS)))
            .min(Comparator.comparingDouble(at -> Math.abs(at.positions()[0] - worst.position())))
            .map(MachineState::time)
            .orElse(clock.start());
    return new MachineState(worst.id(), worst.name(), time, List.of(worst));
  }

  /** One axis moves, while the loads and the other axes stay as they are at the worst moment. */
  private static Route stroke(Machine machine, int stage, Axis.Stroke stroke, MachineState worst) {
    String axis = machine.stages().get(stage).axis().name();
    Axis.State own = worst.own().get(stage);
    return new Route(
        machine.stages().size() > 1 ? "Stroke of " + axis : "Stroke",
        Math.clamp((own.position() - stroke.from()) / stroke.length(), 0, 1),
        share -> {
          List<Axis.State> moved = new ArrayList<>(worst.own());
          moved.set(stage, own.at(Axis.rounded(stroke.from() + share * stroke.length()), 0));
          return new MachineState(worst.id(), "Loads of " + worst.name(), worst.time(), moved);
        });
  }
}
