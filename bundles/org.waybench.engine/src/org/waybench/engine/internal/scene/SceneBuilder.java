package org.waybench.engine.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Sketch;
import org.waybench.core.scene.Scene;
import org.waybench.mechanics.Axis;

/** Draws a machine at one moment, with any deformation. */
final class SceneBuilder {
  /** A displacement below this, in m, may be the solver's tolerance. */
  private static final double LEAST_DISPLACEMENT = 1e-11;

  private final MachineShape shape;
  private final Moment moment;
  private final MachineDeformation deformation;

  SceneBuilder(MachineShape shape, Moment moment) {
    this.shape = shape;
    this.moment = moment;
    deformation =
        new MachineDeformation(shape.machine(), moment.state().positions(), moment.coordinates());
  }

  /** Of any drawn point, in m. */
  double largestDisplacement() {
    int top = shape.machine().top(false);
    Vector3D tool = shape.machine().tool(moment.state().positions());
    double largest = deformation.ofCarriage(top).of(tool).getNorm();
    for (int i = 0; i < shape.pieces().size(); i++) {
      for (Piece piece : shape.pieces().get(i)) {
        UnaryOperator<Vector3D> displacement = deformation.of(i, piece.follows());
        for (Vector3D corner : piece.corners()) {
          largest = Math.max(largest, displacement.apply(corner).getNorm());
        }
      }
    }
    return largest > LEAST_DISPLACEMENT ? largest : 0;
  }

  /** The scene with all displacements times a factor. */
  Scene build(BearingColours colours, double factor, List<Sketch.Caption> notes) {
    double[] positions = moment.state().positions();
    Placement placement = new Placement(shape.machine(), positions, deformation, factor);
    List<Scene.Part> parts = new ArrayList<>();
    for (int i = 0; i < positions.length; i++) {
      for (Piece piece : shape.pieces().get(i)) {
        parts.add(solid(i, piece, placement, colours));
      }
    }
    parts.add(tool(placement));
    parts.addAll(ForceArrows.of(shape, moment.state(), placement));
    parts.addAll(Annotations.of(shape, positions));
    Stream<Sketch.Caption> own =
        Stream.concat(moment.notes().stream(), colours.notes().stream()).map(Sketch.Caption::of);
    return new Scene(
        moment.title(),
        List.copyOf(parts),
        colours.legend(),
        Stream.concat(own, notes.stream()).toList());
  }

  private static Scene.Solid solid(
      int stage, Piece piece, Placement placement, BearingColours colours) {
    UnaryOperator<Vector3D> placed = placement.of(stage, piece.follows());
    List<Scene.Point> corners = piece.corners().stream().map(placed).map(Placement::point).toList();
    if (piece.role() == Scene.Role.BEARING && piece.follows() instanceof Piece.Bearing bearing) {
      return new Scene.Solid(
          piece.elementId(),
          piece.role(),
          corners,
          colours.level(stage, bearing.mount()),
          colours.caption(piece.caption().words(), stage, bearing.mount()));
    }
    return new Scene.Solid(piece.elementId(), piece.role(), corners, Double.NaN, piece.caption());
  }

  /**
   * A pyramid whose tip is the tool point. It grows from the nearest body, such as a ram. A tool
   * that is fixed to the bed, or touches a body, points at the table from above.
   */
  private Scene.Solid tool(Placement placement) {
    int top = shape.machine().top(false);
    AxisShape axis = shape.axes().get(top);
    Axis.Point tool = axis.axis().tool();
    Vector3D root = axis.nearestBody(tool.at());
    double length = Math.min(0.06 * shape.size(), 4 * axis.wall());
    Vector3D tip = placement.tool();
    Vector3D base =
        tool.fixedToBed() || root.distance(tool.at()) < length / 10
            ? tip.add(
                length,
                shape.machine().carriage(top, placement.positions()).outward(axis.upright().z()))
            : placement.of(top, new Piece.TablePoint(tool.at())).apply(root);
    return new Scene.Solid(
        axis.axis().id(),
        Scene.Role.TOOL,
        Rod.pyramid(base, length / 4, tip).stream().map(Placement::point).toList(),
        Double.NaN,
        Sketch.Caption.of("Tool"));
  }
}
