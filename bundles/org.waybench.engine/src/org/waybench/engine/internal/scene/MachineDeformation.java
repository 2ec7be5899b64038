package org.waybench.engine.internal.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.machine.Pose;

/** The displacements of a machine's points, through its chains, in the machine's frame. */
final class MachineDeformation {
  private final Machine machine;
  private final double[] positions;
  private final List<Optional<AxisDeformation>> axes = new ArrayList<>();
  private final Map<Integer, SmallMotion> atTool = new HashMap<>();

  /**
   * The deformation at some positions in m.
   *
   * @param coordinates for each stage, as {@link AxisDeformation} takes them; none for a stage that
   *     is drawn as rigid
   */
  MachineDeformation(Machine machine, double[] positions, List<Optional<double[]>> coordinates) {
    this.machine = machine;
    this.positions = positions;
    for (int i = 0; i < positions.length; i++) {
      Axis axis = machine.stages().get(i).axis();
      double position = positions[i];
      axes.add(coordinates.get(i).map(own -> new AxisDeformation(axis, position, own)));
    }
  }

  /** The displacement of a piece's points, which are given in its own frame. */
  UnaryOperator<Vector3D> of(int stage, Piece.Follows follows) {
    Pose frame = follows.frame(machine, stage, positions);
    SmallMotion below = ofCarriage(machine.stages().get(stage).carrier());
    UnaryOperator<Vector3D> own =
        axes.get(stage).map(axis -> axis.of(follows)).orElse(point -> Vector3D.ZERO);
    return point -> below.of(frame.outwardPoint(point)).add(frame.outward(own.apply(point)));
  }

  /**
   * The motion of all that a stage carries. It is that of its table at the machine's tool point, so
   * the tool is drawn where the results put it.
   */
  SmallMotion ofCarriage(int stage) {
    if (stage == Machine.GROUND) {
      return SmallMotion.NONE;
    }
    SmallMotion below = ofCarriage(machine.stages().get(stage).carrier());
    return below.plus(atTool.computeIfAbsent(stage, this::ownAtTool));
  }

  private SmallMotion ownAtTool(int stage) {
    Pose frame = machine.carriage(stage, positions);
    Vector3D tool = frame.inwardPoint(machine.tool(positions));
    return axes.get(stage).map(axis -> axis.at(tool).outward(frame)).orElse(SmallMotion.NONE);
  }
}
