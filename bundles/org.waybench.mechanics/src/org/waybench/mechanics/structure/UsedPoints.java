package org.waybench.mechanics.structure;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;

/**
 * Everything that touches an elastic table or bed, so that it can be condensed to these points.
 *
 * @param tool the point on the rigid seat: the tool point, or the origin of a carried axis
 * @param loads the points of all forces and couples that are not zero, each once
 * @param from the carriage's least position, in m
 * @param to its greatest position
 */
public record UsedPoints(
    List<Axis.Mounted> mounts,
    List<Axis.Body> bodies,
    Vector3D drive,
    Axis.Point tool,
    String toolName,
    List<Axis.Point> loads,
    double from,
    double to) {

  public static UsedPoints of(
      List<Axis.Mounted> mounts,
      List<Axis.Body> bodies,
      Vector3D drive,
      Axis.Point tool,
      String toolName,
      List<Axis.Load> applied,
      Axis.Stroke stroke) {
    List<Axis.Point> loads =
        applied.stream()
            .filter(load -> load.force().getNorm() > 0 || load.moment().getNorm() > 0)
            .map(Axis.Load::point)
            .distinct()
            .toList();
    return new UsedPoints(mounts, bodies, drive, tool, toolName, loads, stroke.from(), stroke.to());
  }
}
