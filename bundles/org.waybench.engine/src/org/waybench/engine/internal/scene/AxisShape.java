package org.waybench.engine.internal.scene;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.engine.internal.axis.ElasticParts;
import org.waybench.engine.internal.axis.Spacing;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.machine.Pose;
import org.waybench.mechanics.structure.beam.Beam;

/**
 * The proportions of an axis. A design gives no outline for a rigid table or bed, so these follow
 * from the bearings and the stroke.
 *
 * @param upright the carriage's frame, turned about x until its z points from the bed to the table
 * @param table in the upright frame
 * @param bed in the upright frame at position 0: the slab, or all beams
 * @param wall the thickness of such parts, in m
 */
record AxisShape(
    Axis axis,
    Axis.Stroke stroke,
    List<BearingShape> bearings,
    ElasticParts elastic,
    Pose upright,
    Box table,
    Box bed,
    double wall) {

  static AxisShape of(Axis axis, Axis.Stroke stroke) {
    ElasticParts elastic = ElasticParts.of(axis.structure());
    List<BearingShape> bearings =
        axis.mounts().stream().map(mount -> BearingShape.of(mount, elastic)).toList();
    Pose upright = upright(bearings, elastic);
    Box bodies = bearings.stream().map(each -> each.bodyIn(upright)).reduce(Box::union).get();
    Box guideways =
        bearings.stream().map(each -> each.guidewayIn(upright)).reduce(Box::union).get();
    double wall = 0.045 * bodies.size().getNormInf();
    Box all = bodies.union(guideways);
    Box table =
        elastic
            .plate()
            .map(plate -> plate.body(0))
            .map(plate -> turned(Box.centred(plate.at(), plate.size()), upright))
            .orElse(bodies.withZ(all.z1(), all.z1() + wall));
    Vector3D drive = upright.inwardPoint(axis.drive().at());
    double top = Math.min(all.z0(), Math.max(drive.getZ() - wall, all.z0() - 3 * wall));
    Box slab =
        Box.of(
            all.x0() + stroke.from() - 2 * wall,
            all.x1() + stroke.to() + 2 * wall,
            all.y0() - wall,
            all.y1() + wall,
            top - 1.5 * wall,
            top);
    Box bed =
        elastic.beams().stream()
            .map(beam -> turned(outline(beam), upright))
            .reduce(Box::union)
            .orElse(slab);
    return new AxisShape(axis, stroke, bearings, elastic, upright, table, bed, wall);
  }

  /** In the bed's frame. */
  static Box outline(Beam beam) {
    Beam.Outline outline = beam.outline();
    return Box.centred(
        new Vector3D(0, beam.y(), beam.z()),
        new Vector3D(beam.span(), outline.width(), outline.height()));
  }

  /** The bounds of a box of the carriage's frame, in a turned frame. */
  static Box turned(Box box, Pose frame) {
    return Box.around(box.corners(Pose.IDENTITY).stream().map(frame::inwardPoint));
  }

  /** The table lies on the side that most bearings face, unless it is a plate with its place. */
  private static Pose upright(List<BearingShape> bearings, ElasticParts elastic) {
    Vector3D facing = Vector3D.ZERO;
    double height = 0;
    for (BearingShape bearing : bearings) {
      facing = facing.add(bearing.isRound() ? Vector3D.ZERO : bearing.frame().z());
      height += bearing.mount().at().getZ() / bearings.size();
    }
    if (elastic.plate().isPresent()) {
      facing = new Vector3D(0, 0, elastic.plate().get().body(0).at().getZ() < height ? -1 : 1);
    }
    boolean sideways = bearings.stream().allMatch(each -> Math.abs(each.frame().z().getZ()) < 0.5);
    if (sideways && Math.abs(facing.getY()) > 0.5) {
      return Pose.tilted(0, -Math.signum(facing.getY()) * Math.PI / 2);
    }
    return facing.getZ() < -0.5 ? Pose.tilted(0, Math.PI) : Pose.IDENTITY;
  }

  /** The nearest point of the table, or of a mass that has a size, in the carriage's frame. */
  Vector3D nearestBody(Vector3D point) {
    return Stream.concat(
            Stream.of(Box.around(table.corners(upright).stream())),
            axis.bodies().stream()
                .filter(body -> body.size().getNorm() > 0)
                .map(body -> Box.centred(body.at(), body.size())))
        .map(box -> box.nearest(point))
        .min(Comparator.comparingDouble(point::distance))
        .orElseThrow();
  }

  /** The bounds of the bearings' centres, in the upright frame. */
  Box centres() {
    return Box.around(Spacing.points(axis).stream().map(upright::inwardPoint));
  }
}
