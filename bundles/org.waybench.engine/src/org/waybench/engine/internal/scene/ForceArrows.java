package org.waybench.engine.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Sketch;
import org.waybench.core.scene.Scene;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.machine.MachineState;
import org.waybench.mechanics.machine.Pose;

/** The forces and couples on a machine at one moment, and the directions of travel. */
final class ForceArrows {
  /** The longest arrow, as a share of the machine's size. */
  private static final double LONGEST = 0.22;

  private record Force(String elementId, Vector3D at, Vector3D vector, Sketch.Caption caption) {}

  private final MachineShape shape;
  private final Placement placement;
  private final List<Force> forces = new ArrayList<>();
  private final List<Scene.Part> arrows = new ArrayList<>();

  private ForceArrows(MachineShape shape, Placement placement) {
    this.shape = shape;
    this.placement = placement;
  }

  static List<Scene.Part> of(MachineShape shape, MachineState state, Placement placement) {
    ForceArrows all = new ForceArrows(shape, placement);
    for (int i = 0; i < shape.axes().size(); i++) {
      Axis axis = shape.axes().get(i).axis();
      Axis.State own = state.own().get(i);
      for (Axis.Load load : Stream.concat(axis.forces().stream(), own.loads().stream()).toList()) {
        all.addApplied(i, load, load.id().isEmpty() ? own.elementId() : load.id());
      }
      if (shape.axes().size() == 1) {
        all.addMassForce(own);
        axis.counterbalance()
            .loads(Vector3D.ZERO, own.acceleration())
            .forEach(load -> all.addApplied(0, load, axis.id()));
      }
      all.addTravel(i, own);
    }
    all.drawForces();
    return all.arrows;
  }

  private void addApplied(int stage, Axis.Load load, String elementId) {
    Pose frame = shape.machine().carriage(stage, placement.positions());
    Vector3D at = load.atTool() ? placement.tool() : placement.of(stage, load.point());
    addForce(elementId, load.name(), at, frame.outward(load.force()));
    double moment = load.moment().getNorm();
    if (moment > 0) {
      Vector3D tail =
          at.subtract(LONGEST * shape.size() / 2 / moment, frame.outward(load.moment()));
      Sketch.Caption caption =
          new Sketch.Caption("", load.name() + ", moment", moment, Kind.MOMENT);
      addArrow(elementId, true, tail, at, caption);
    }
  }

  /** One arrow for all masses of a single axis. With several axes they would crowd the picture. */
  private void addMassForce(Axis.State state) {
    Axis axis = shape.axes().getFirst().axis();
    double mass = axis.movingMass();
    if (mass > 0) {
      Vector3D centre = Vector3D.ZERO;
      for (Axis.Body body : axis.bodies()) {
        centre = centre.add(body.mass() / mass, body.at());
      }
      Vector3D force =
          axis.bodyLoads(state).stream().map(Axis.Load::force).reduce(Vector3D.ZERO, Vector3D::add);
      addForce(
          axis.id(),
          state.acceleration() != 0 ? "Weight and inertia" : "Weight",
          placement.of(0, Axis.Point.ofCarriage(centre)),
          shape.machine().carriage(0, placement.positions()).outward(force));
    }
  }

  private void addForce(String elementId, String name, Vector3D at, Vector3D force) {
    if (force.getNorm() > 0) {
      Sketch.Caption caption = new Sketch.Caption("", name, force.getNorm(), Kind.FORCE);
      forces.add(new Force(elementId, at, force, caption));
    }
  }

  /** A larger force has a longer arrow, but even the smallest stays readable. */
  private void drawForces() {
    double largest = forces.stream().mapToDouble(each -> each.vector().getNorm()).max().orElse(0);
    for (Force force : forces) {
      double length = LONGEST * shape.size() * (0.5 + 0.5 * force.vector().getNorm() / largest);
      Vector3D tail = force.at().subtract(length, force.vector().normalize());
      addArrow(force.elementId(), true, tail, force.at(), force.caption());
    }
  }

  /** It points away from the leading edge of the table. */
  private void addTravel(int stage, Axis.State state) {
    if (state.speed() != 0) {
      AxisShape axis = shape.axes().get(stage);
      Box table = axis.table();
      double sign = Math.signum(state.speed());
      double edge = (sign > 0 ? table.x1() : table.x0()) + sign * 0.1 * shape.size();
      Pose frame = shape.machine().carriage(stage, placement.positions()).outward(axis.upright());
      Vector3D tail = frame.outwardPoint(table.withX(edge, edge).centre());
      addArrow(
          state.elementId(),
          false,
          tail,
          tail.add(sign * 0.08 * shape.size(), frame.x()),
          new Sketch.Caption("", "", Math.abs(state.speed()), Kind.SPEED));
    }
  }

  private void addArrow(
      String elementId, boolean isForce, Vector3D from, Vector3D to, Sketch.Caption caption) {
    arrows.add(
        new Scene.Arrow(elementId, isForce, Placement.point(from), Placement.point(to), caption));
  }
}
