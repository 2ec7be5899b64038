package org.waybench.mechanics.structure;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;

/**
 * Everything that touches an elastic table or bed, so that it can be condensed to these points.
 *
 * @param loads the points of all forces and couples that are not zero, each once
 * @param from the carriage's least position, in m
 * @param to its greatest position
 */
public record UsedPoints(
    List<Axis.Mounted> mounts,
    List<Axis.Body> bodies,
    Vector3D drive,
    Axis.Point tool,
    List<Axis.Point> loads,
    double from,
    double to) {

  public static UsedPoints of(
      List<Axis.Mounted> mounts,
      List<Axis.Body> bodies,
      Vector3D drive,
      Axis.Point tool,
      List<Axis.Load> forces,
      List<Axis.State> states) {
    List<Axis.Point> loads =
        Stream.concat(forces.stream(), states.stream().flatMap(state -> state.loads().stream()))
            .filter(load -> load.force().getNorm() > 0 || load.moment().getNorm() > 0)
            .map(Axis.Load::point)
            .distinct()
            .toList();
    Axis.Stroke stroke = Axis.Stroke.of(states);
    return new UsedPoints(mounts, bodies, drive, tool, loads, stroke.from(), stroke.to());
  }
}
