package org.waybench.mechanics.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.Counterbalance;

/**
 * Hands the loads of a machine down to each axis. A chain of axes is statically determinate and its
 * deflections are small, so no axis needs another's solution.
 */
public final class MachineLoads {
  private final Machine machine;
  private final MachineState state;
  private final double[] positions;

  public MachineLoads(Machine machine, MachineState state) {
    this.machine = machine;
    this.state = state;
    positions = state.positions();
  }

  /** A stage's state with every load on its carriage, except those of its own masses. */
  public Axis.State on(int stage) {
    Pose frame = machine.carriage(stage, positions);
    Vector3D tool = frame.inwardPoint(machine.tool(positions));
    List<Axis.Load> loads = new ArrayList<>();
    List<Axis.Load> weights = new ArrayList<>();
    double carriedMass = 0;
    for (int other = 0; other < positions.length; other++) {
      Machine.Stage source = machine.stages().get(other);
      Pose from = machine.carriage(other, positions);
      boolean carried = machine.carries(stage, other);
      for (Axis.Load load : applied(other)) {
        if (load.atTool()) {
          double sign = machine.stages().get(stage).underWorkpiece() ? -1 : 1;
          loads.add(moved(load, from, frame, tool, sign));
        } else if (carried || other == stage) {
          Vector3D at = frame.inwardPoint(machine.locate(other, load.point(), positions));
          loads.add(moved(load, from, frame, at, 1));
        }
      }
      if (carried) {
        Vector3D gravity = frame.inward(from.outward(source.axis().gravity()));
        Vector3D inertia = frame.inward(acceleration(other)).negate();
        for (Axis.Body body : source.axis().bodies()) {
          Vector3D at = frame.inwardPoint(from.outwardPoint(body.at()));
          weights.add(bodyLoad(body, gravity, at));
          loads.add(bodyLoad(body, inertia, at));
        }
        for (Axis.Body body : source.bedBodies()) {
          Vector3D at = frame.inwardPoint(machine.bed(other, positions).outwardPoint(body.at()));
          weights.add(bodyLoad(body, gravity, at));
          loads.add(bodyLoad(body, frame.inward(acceleration(source.carrier())).negate(), at));
        }
        addCounterweight(other, frame, weights, loads);
        carriedMass += source.mass();
      }
    }
    Vector3D bed = frame.inward(acceleration(machine.stages().get(stage).carrier()));
    Axis.State own = state.own().get(stage);
    return new Axis.State(
        own.id(),
        own.elementId(),
        own.name(),
        own.duration(),
        own.position(),
        own.speed(),
        own.acceleration(),
        List.copyOf(loads),
        Optional.of(new Axis.Stacking(bed, tool, List.copyOf(weights), carriedMass, state.time())));
  }

  /**
   * The forces of rope and cylinder act between a carriage and its own bed, so an axis below feels
   * only the counterweight's weight and inertia.
   */
  private void addCounterweight(
      int stage, Pose frame, List<Axis.Load> weights, List<Axis.Load> loads) {
    Machine.Stage source = machine.stages().get(stage);
    Counterbalance balance = source.axis().counterbalance();
    balance
        .counterweight(positions[stage])
        .ifPresent(
            body -> {
              Pose bed = machine.bed(stage, positions);
              Vector3D at = frame.inwardPoint(bed.outwardPoint(body.at()));
              Vector3D acceleration =
                  balance.counterweightAcceleration(
                      bed.inward(acceleration(source.carrier())),
                      state.own().get(stage).acceleration());
              weights.add(bodyLoad(body, frame.inward(bed.outward(source.axis().gravity())), at));
              loads.add(bodyLoad(body, frame.inward(bed.outward(acceleration)).negate(), at));
            });
  }

  private List<Axis.Load> applied(int stage) {
    return Stream.concat(
            machine.stages().get(stage).axis().forces().stream(),
            state.own().get(stage).loads().stream())
        .toList();
  }

  /** Of a stage's carriage against the ground, in the machine's frame. */
  private Vector3D acceleration(int stage) {
    return stage == Machine.GROUND
        ? Vector3D.ZERO
        : acceleration(machine.stages().get(stage).carrier())
            .add(state.own().get(stage).acceleration(), machine.carriage(stage, positions).x());
  }

  private static Axis.Load moved(Axis.Load load, Pose from, Pose to, Vector3D at, double sign) {
    return new Axis.Load(
        load.name(),
        to.inward(from.outward(load.force())).scalarMultiply(sign),
        to.inward(from.outward(load.moment())).scalarMultiply(sign),
        Axis.Point.ofCarriage(at),
        load.atTool());
  }

  private static Axis.Load bodyLoad(Axis.Body body, Vector3D field, Vector3D at) {
    return new Axis.Load(
        body.name(), field.scalarMultiply(body.mass()), Vector3D.ZERO, Axis.Point.ofCarriage(at));
  }
}
