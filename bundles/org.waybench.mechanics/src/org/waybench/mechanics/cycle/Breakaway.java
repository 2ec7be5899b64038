package org.waybench.mechanics.cycle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.SolvedState;
import org.waybench.mechanics.statics.StateSolver;

/**
 * The instants at which a carriage begins to move. Each is solved at a speed so low that friction
 * has its static value, and that no film drags or lifts.
 */
public final class Breakaway {
  public static final Output FORCE =
      Output.of(
          "breakawayForce",
          "Breakaway force",
          Kind.FORCE,
          "The guides' friction at rest, with seals, at the worst place or start. Weight, inertia and forces along the travel come on top.");

  /** In m/s. */
  private static final double CREEP = 1e-15;

  /** A force below this, in N, is only the drag of a film at that speed. */
  private static final double NO_FORCE = 1e-6;

  /** Where the place matters, the rest is solved at the ends of so many parts of the stroke. */
  private static final int PARTS = 4;

  private static final double[] WAYS = {1, -1};

  private final Cycle cycle;
  private final Axis axis;
  private final List<SolvedState> solved;

  /** Solves them for a cycle whose states are kept, and all have an equilibrium. */
  public Breakaway(Cycle cycle) {
    this.cycle = cycle;
    axis = cycle.axis();
    Set<Axis.State> states = new LinkedHashSet<>(atRest());
    states.addAll(isRecorded() ? recordedStarts() : starts());
    StateSolver.Run run = StateSolver.of(axis, cycle.method()).newRun();
    solved = states.stream().map(run::solve).toList();
  }

  /** The force, or a finding that says why it is not known. */
  public Results results() {
    for (SolvedState each : solved) {
      if (!each.holds()) {
        String message =
            "The carriage has no equilibrium when it starts from rest towards %sx. No breakaway force is given, and a motor's peak torque leaves this start out. %s"
                .formatted(
                    each.state().speed() > 0 ? "+" : "−", each.findings().getFirst().message());
        return Results.builder().add(Finding.warning("no-breakaway", "", message)).build();
      }
    }
    double force = solved.stream().mapToDouble(SolvedState::friction).max().orElseThrow();
    return Results.builder().put(FORCE, force < NO_FORCE ? 0 : force).build();
  }

  /** Those that the drive must overcome: none if it never stops, or never moves that way. */
  public List<SolvedState> driven() {
    if (!stops()) {
      return List.of();
    }
    return solved.stream()
        .filter(SolvedState::holds)
        .filter(each -> moves(each.state().speed()))
        .toList();
  }

  private boolean stops() {
    return axis.states().stream().anyMatch(state -> state.speed() == 0);
  }

  private boolean moves(double way) {
    return axis.states().stream().anyMatch(state -> state.speed() * way > 0);
  }

  private boolean isRecorded() {
    return TraceStates.isSample(axis.states().getFirst().id());
  }

  /** Both ways, under the weights and the constant forces. */
  private List<Axis.State> atRest() {
    Axis.State rest =
        cycle.phases().reversed().stream()
            .filter(phase -> phase.state().speed() == 0 && phase.state().acceleration() == 0)
            .findFirst()
            .orElse(cycle.phases().getFirst())
            .worst()
            .state();
    // The loads of a stacked axis hold its constant forces too.
    List<Axis.Load> loads =
        rest.speed() == 0 || axis.isStacked() ? rest.loads() : List.<Axis.Load>of();
    List<Axis.State> states = new ArrayList<>();
    for (double position : places()) {
      for (double way : WAYS) {
        states.add(creeping(rest, position, way, 0, loads));
      }
    }
    return states;
  }

  /** Even places, and the one with the most friction in motion. */
  private double[] places() {
    if (!placeMatters()) {
      return new double[] {axis.states().getFirst().position()};
    }
    Axis.Stroke stroke = axis.stroke();
    CycleState tightest =
        cycle.states().stream()
            .max(Comparator.comparingDouble(each -> each.results().si(AxisOutputs.FRICTION.name())))
            .orElseThrow();
    return DoubleStream.concat(
            IntStream.rangeClosed(0, PARTS)
                .mapToDouble(i -> Axis.rounded(stroke.from() + i * stroke.length() / PARTS)),
            DoubleStream.of(tightest.state().position()))
        .toArray();
  }

  /** A screw's changing stiffness does not change the friction. */
  private boolean placeMatters() {
    return axis.actsFromBed()
        || axis.isStacked()
        || axis.isWavy()
        || axis.structure().at(axis.states().getFirst().position()) != axis.structure();
  }

  /** Each phase that follows a stop or a reversal, with its own loads and acceleration. */
  private List<Axis.State> starts() {
    List<SolvedPhase> timed =
        cycle.phases().stream().filter(phase -> phase.state().duration() > 0).toList();
    List<Axis.State> starts = new ArrayList<>();
    for (int i = 0; i < timed.size(); i++) {
      Axis.State phase = timed.get(i).state();
      Axis.State before = timed.get(Math.floorMod(i - 1, timed.size())).state();
      boolean fromRest =
          PhaseStates.stands(phase, -1)
              || PhaseStates.stands(before, 1)
              || before.speed() * phase.speed() <= 0;
      if (phase.speed() != 0 && fromRest) {
        starts.add(start(timed.get(i).samples().getFirst().state(), phase.speed()));
      }
    }
    return starts;
  }

  /** A condensed trace has lost its order. Its hardest speeding up each way counts as a start. */
  private List<Axis.State> recordedStarts() {
    List<Axis.State> starts = new ArrayList<>();
    for (double way : stops() ? WAYS : new double[0]) {
      axis.states().stream()
          .filter(state -> state.speed() * way >= 0 && state.acceleration() * way > 0)
          .max(Comparator.comparingDouble(state -> state.acceleration() * way))
          .ifPresent(state -> starts.add(start(state, way)));
    }
    return starts;
  }

  private Axis.State start(Axis.State state, double way) {
    double position = placeMatters() ? state.position() : axis.states().getFirst().position();
    return creeping(state, position, way, state.acceleration(), state.loads());
  }

  private Axis.State creeping(
      Axis.State like, double position, double way, double acceleration, List<Axis.Load> loads) {
    return new Axis.State(
        axis.id() + "/breakaway",
        axis.id(),
        "Breakaway",
        0,
        position,
        Math.copySign(CREEP, way),
        acceleration,
        loads,
        like.stacking());
  }
}
