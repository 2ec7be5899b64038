package org.waybench.drive.screw;

import java.util.List;
import java.util.Optional;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;
import org.waybench.engine.support.Stiction;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.cycle.Cycle;
import org.waybench.mechanics.cycle.CycleState;
import org.waybench.mechanics.cycle.TraceStates;

/** The stick-slip speed of a carriage on sliding ways, with the screw's stiffness in each state. */
public final class StickSlipCheck {
  private static final Output SPEED =
      Output.of(
          "stickSlipSpeed",
          "Stick-slip speed",
          Kind.SLOW_SPEED,
          "Below this the carriage may move in jerks on its screw. The highest in the cycle.");

  private final Axis axis;
  private final List<Optional<Stiction>> ofMounts;
  private final List<Stiction> laws;
  private final double dragRate;

  public StickSlipCheck(Axis axis) {
    this.axis = axis;
    ofMounts = axis.mounts().stream().map(mount -> mount.support().stiction()).toList();
    List<Stiction> all = ofMounts.stream().flatMap(Optional::stream).toList();
    laws = all.stream().distinct().toList();
    dragRate = all.stream().mapToDouble(Stiction::dragRate).sum();
  }

  /** None if no bearing's friction falls after breakaway. */
  public List<Output> outputs() {
    return laws.isEmpty() ? List.of() : List.of(SPEED);
  }

  /** For a cycle whose states all have an equilibrium. */
  public Results solve(Cycle cycle) {
    Results.Builder results = Results.builder();
    double mass = mass();
    if (laws.isEmpty() || mass == 0 || Double.isInfinite(axis.drive().stiffness(0))) {
      return results.build();
    }
    double highest = 0;
    double worstExcess = 1;
    Optional<Finding> worst = Optional.empty();
    for (CycleState state : cycle.states()) {
      double limit = speed(state, mass);
      highest = Math.max(highest, limit);
      double excess = limit / Math.abs(state.state().speed());
      if (isSteadyFeed(state.state()) && excess > worstExcess) {
        worstExcess = excess;
        worst = Optional.of(finding(state, limit));
      }
    }
    worst.ifPresent(results::add);
    return results.put(SPEED, highest).build();
  }

  /** Every start passes through the slow speeds, so ramps and recorded samples are not judged. */
  private static boolean isSteadyFeed(Axis.State state) {
    return state.speed() != 0 && state.acceleration() == 0 && !TraceStates.isSample(state.id());
  }

  /** With the axes on this one, whose masses follow from their weights. */
  private double mass() {
    double gravity = axis.gravity().getNorm();
    double carried =
        axis.states().getFirst().carriedWeights().stream()
            .mapToDouble(load -> load.force().getNorm())
            .sum();
    return axis.movingMass() + (gravity > 0 ? carried / gravity : 0);
  }

  /** Where the bearings differ in their friction laws, the worst one counts. */
  private double speed(CycleState state, double mass) {
    double fall = fall(state);
    double force = state.results().si(AxisOutputs.DRIVE_FORCE.name());
    double stiffness = axis.drive().stiffness(state.state().position(), force);
    return laws.stream()
        .mapToDouble(law -> law.stickSlipSpeed(mass, stiffness, fall, dragRate))
        .max()
        .orElseThrow();
  }

  private double fall(CycleState state) {
    double fall = 0;
    for (int i = 0; i < ofMounts.size(); i++) {
      Optional<Stiction> law = ofMounts.get(i);
      if (law.isPresent()) {
        double friction = state.bearings().get(i).si(AxisOutputs.FRICTION.name());
        fall += law.get().fall(friction, state.state().speed());
      }
    }
    return fall;
  }

  private static Finding finding(CycleState state, double limit) {
    return Finding.warning(
        "stick-slip",
        "rootDiameter",
        "%s: the speed of %s is below the stick-slip speed, %s. Stiffen the screw, lower the ways' preload, or use a liner or oil with less stiction."
            .formatted(
                state.title(),
                Kind.SLOW_SPEED.text(Math.abs(state.state().speed())),
                Kind.SLOW_SPEED.text(limit)));
  }
}
