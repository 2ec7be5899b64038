package org.waybench.mechanics.structure.plate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.structure.UsedPoints;

/**
 * Where everything is fixed to the plate.
 *
 * @param feet by the id of the mount
 * @param ownBody the plate's own mass, if it has one
 */
public record Attachments(
    Plate plate,
    Map<String, Patch> feet,
    double seatLength,
    double seatWidth,
    UsedPoints points,
    Optional<Axis.Body> ownBody) {

  /** Lighter masses move with the shapes of these. */
  private static final int MOST_BODIES_WITH_SHAPES = 4;

  /** The side of the square under the drive, a force or a small mass: a fifth of the table's. */
  public static double patchSide(Plate plate) {
    return patchSide(plate.length(), plate.width());
  }

  public static double patchSide(double length, double width) {
    return Math.min(length, width) / 5;
  }

  /** Whether a mass without a size is taken as the table's own, because its centre is in it. */
  public static boolean isInside(Plate plate, Axis.Body body) {
    double z = body.at().getZ();
    return plate.covers(body.at())
        && z >= plate.underside() - Patch.SAME_PLACE
        && z <= plate.top() + Patch.SAME_PLACE;
  }

  public static boolean hasNoArea(Axis.Body body) {
    return body.size().getX() == 0 && body.size().getY() == 0;
  }

  public Patch foot(Axis.Mounted mount) {
    return Objects.requireNonNull(feet.get(mount.id()));
  }

  List<Axis.Body> bodies() {
    List<Axis.Body> all = new ArrayList<>(points.bodies());
    ownBody.ifPresent(all::add);
    return all;
  }

  PlateLayout layout() {
    return new PlateLayout(
        plate,
        points.mounts().stream().map(this::foot).distinct().toList(),
        seat(points.from()),
        under(points.drive()),
        bodies().stream()
            .sorted(Comparator.comparingDouble(Axis.Body::mass).reversed())
            .map(this::under)
            .distinct()
            .limit(MOST_BODIES_WITH_SHAPES)
            .sorted(Comparator.comparingInt(Patch::hashCode))
            .toList());
  }

  /** The seat is on the top face, unless the tool point is below the table. */
  Patch seat(double position) {
    Vector3D tool = points.tool().onCarriage(position);
    double face =
        tool.getZ() < plate.underside() - Patch.SAME_PLACE ? plate.underside() : plate.top();
    return plate.nearest(new Vector3D(tool.getX(), tool.getY(), face), seatLength, seatWidth);
  }

  Patch under(Vector3D point) {
    return plate.nearest(point, patchSide(plate), patchSide(plate));
  }

  /** The area over which a mass is spread. */
  public Patch under(Axis.Body body) {
    Vector3D at = body.at();
    double length = body.size().getX();
    double width = body.size().getY();
    if (hasNoArea(body) && isInside(plate, body)) {
      length = plate.length() - 2 * Math.abs(at.getX());
      width = plate.width() - 2 * Math.abs(at.getY());
    }
    double least = patchSide(plate);
    return plate.nearest(at, Math.max(length, least), Math.max(width, least));
  }

  /** Whether a point is the tool's, or that of a force which stays over the seat. */
  boolean isOnSeat(Vector3D at, double position) {
    if (at.distance(points.tool().onCarriage(position)) < Patch.SAME_PLACE) {
      return true;
    }
    Patch seat = seat(position);
    Vector3D offset = at.subtract(seat.centre());
    return Math.abs(offset.getX()) <= seat.length() / 2
        && Math.abs(offset.getY()) <= seat.width() / 2
        && (at.getZ() > plate.middle()) == (seat.centre().getZ() > plate.middle())
        && !at.equals(points.drive())
        && points.loads().stream()
            .noneMatch(
                load ->
                    load.fixedToBed() != points.tool().fixedToBed()
                        && at.distance(load.onCarriage(position)) < Patch.SAME_PLACE);
  }
}
