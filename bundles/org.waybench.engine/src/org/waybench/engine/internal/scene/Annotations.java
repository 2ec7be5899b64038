package org.waybench.engine.internal.scene;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Sketch;
import org.waybench.core.scene.Scene;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.machine.Pose;

/** The coordinate axes and the main dimensions. They stay where the undeformed machine is. */
final class Annotations {
  /** A shorter length, in m, gets no dimension. */
  private static final double SHORTEST = 1e-6;

  private final MachineShape shape;
  private final double[] positions;
  private final double gap;
  private final List<Scene.Part> parts = new ArrayList<>();

  private Annotations(MachineShape shape, double[] positions) {
    this.shape = shape;
    this.positions = positions;
    gap = 0.06 * shape.size();
  }

  static List<Scene.Part> of(MachineShape shape, double[] positions) {
    Annotations all = new Annotations(shape, positions);
    all.addTriads();
    for (int i = 0; i < positions.length; i++) {
      all.addSpacings(i);
      all.addStroke(i);
    }
    all.addToolOffset();
    return all.parts;
  }

  /** Each axis's frame, at the origin of its carriage. The painter adds the machine's. */
  private void addTriads() {
    Machine machine = shape.machine();
    boolean several = positions.length > 1;
    for (int i = 0; i < positions.length; i++) {
      String name = several ? shape.axes().get(i).axis().name() : "";
      addTriad(name, machine.carriage(i, positions), (several ? 1.5 : 2) * gap);
    }
  }

  private void addTriad(String name, Pose frame, double length) {
    Vector3D origin = frame.origin();
    parts.add(
        new Scene.Triad(
            name,
            Placement.point(origin),
            Placement.point(origin.add(length, frame.x())),
            Placement.point(origin.add(length, frame.y())),
            Placement.point(origin.add(length, frame.z()))));
  }

  /** Between the outermost bearings, along the travel and across it. */
  private void addSpacings(int stage) {
    AxisShape axis = shape.axes().get(stage);
    Pose frame = shape.machine().carriage(stage, positions).outward(axis.upright());
    Box centres = axis.centres();
    double level = centres.z1();
    addDimension(
        frame,
        new Vector3D(centres.x0(), centres.y0(), level),
        new Vector3D(centres.x1(), centres.y0(), level),
        new Vector3D(0, nearSide(axis) - gap - centres.y0(), 0),
        "");
    double end = Math.max(axis.bed().x1() - positions[stage], axis.table().x1());
    addDimension(
        frame,
        new Vector3D(end, centres.y0(), level),
        new Vector3D(end, centres.y1(), level),
        new Vector3D(gap, 0, 0),
        "");
  }

  private void addStroke(int stage) {
    AxisShape axis = shape.axes().get(stage);
    addDimension(
        shape.machine().bed(stage, positions).outward(axis.upright()),
        new Vector3D(axis.stroke().from(), axis.bed().y0(), axis.bed().z0()),
        new Vector3D(axis.stroke().to(), axis.bed().y0(), axis.bed().z0()),
        new Vector3D(0, nearSide(axis) - 2 * gap - axis.bed().y0(), 0),
        "Stroke");
  }

  private static double nearSide(AxisShape axis) {
    return Math.min(axis.bed().y0(), axis.table().y0());
  }

  /** The tool's coordinates in the frame of its carriage, with their signs. */
  private void addToolOffset() {
    int top = shape.machine().top(false);
    Pose frame = shape.machine().carriage(top, positions);
    AxisShape axis = shape.axes().get(top);
    Vector3D tool = frame.inwardPoint(shape.machine().tool(positions));
    Box table = Box.around(axis.table().corners(axis.upright()).stream());
    Vector3D foot = new Vector3D(tool.getX(), tool.getY(), 0);
    Vector3D onX = new Vector3D(tool.getX(), 0, 0);
    Vector3D back = new Vector3D(table.x0() - gap - tool.getX(), 0, 0);
    addDimension(frame, foot, tool, back, "Tool z", tool.getZ());
    addDimension(frame, onX, foot, back, "Tool y", tool.getY());
    addDimension(
        frame, Vector3D.ZERO, onX, new Vector3D(0, table.y1() + gap, 0), "Tool x", tool.getX());
  }

  private void addDimension(Pose frame, Vector3D from, Vector3D to, Vector3D offset, String words) {
    addDimension(frame, from, to, offset, words, from.distance(to));
  }

  private void addDimension(
      Pose frame, Vector3D from, Vector3D to, Vector3D offset, String words, double value) {
    if (Math.abs(value) > SHORTEST) {
      parts.add(
          new Scene.Dimension(
              Placement.point(frame.outwardPoint(from)),
              Placement.point(frame.outwardPoint(to)),
              Placement.point(frame.outward(offset)),
              new Sketch.Caption("", words, value, Kind.LENGTH)));
    }
  }
}
