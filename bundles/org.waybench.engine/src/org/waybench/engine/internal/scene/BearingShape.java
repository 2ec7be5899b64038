package org.waybench.engine.internal.scene;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.engine.internal.axis.ElasticParts;
import org.waybench.engine.support.RollingSupport;
import org.waybench.engine.support.Support;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.machine.Pose;
import org.waybench.mechanics.structure.beam.Beam;

/**
 * A mounted bearing and its guideway. Only the footprint is known, so the heights are typical
 * proportions.
 *
 * @param frame the bearing's, in the carriage's
 * @param body in the bearing's frame
 * @param guideway in the bearing's frame, as long as the bearing
 */
record BearingShape(Axis.Mounted mount, Pose frame, Box body, Box guideway, boolean isRound) {
  static BearingShape of(Axis.Mounted mount, ElasticParts elastic) {
    Support support = mount.support();
    double half = support.footprint().length() / 2;
    Optional<Beam> shaft = elastic.shaftUnder(mount);
    double width = shaft.map(beam -> beam.outline().width()).orElse(support.footprint().width());
    Box plan = Box.of(-half, half, -width / 2, width / 2, 0, 0);
    Pose frame = Pose.tilted(0, mount.angle()).at(mount.at());
    if (support.footprint().round() || shaft.isPresent()) {
      double housing = 0.8 * width;
      return new BearingShape(
          mount,
          frame,
          plan.withY(-housing, housing).withZ(-housing, housing),
          plan.withZ(-width / 2, width / 2),
          true);
    }
    if (support instanceof RollingSupport || support.rating().isPresent()) {
      return new BearingShape(
          mount,
          frame,
          plan.withZ(-0.2 * width, 0.35 * width),
          plan.withY(-width / 5, width / 5).withZ(-0.5 * width, -0.2 * width),
          false);
    }
    double side = Math.min(width, 2 * half);
    return new BearingShape(
        mount, frame, plan.withZ(0, 0.3 * side), plan.withZ(-side / 2, 0), false);
  }

  /** The bounds of the bearing in another frame. */
  Box bodyIn(Pose other) {
    return Box.around(body.corners(frame).stream().map(other::inwardPoint));
  }

  /** The bounds of the guideway under the bearing in another frame. */
  Box guidewayIn(Pose other) {
    return Box.around(guideway.corners(frame).stream().map(other::inwardPoint));
  }

  /** Whether the bearing lies under its guideway, as a keeper does, in a frame whose z is up. */
  boolean hangs(Pose upright) {
    return !isRound() && frame.z().dotProduct(upright.z()) < -0.3;
  }

  /** Equal for the bearings on one guideway. */
  List<Double> track() {
    Vector3D centre = frame.outwardPoint(guideway.centre());
    return List.of(Axis.rounded(centre.getY()), Axis.rounded(centre.getZ()));
  }
}
