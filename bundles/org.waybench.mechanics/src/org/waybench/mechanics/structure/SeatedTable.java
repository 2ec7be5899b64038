package org.waybench.mechanics.structure;

import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.CentreOfMass;
import org.waybench.mechanics.algebra.Dense;

/**
 * An elastic table in a machine. Its mounts, masses, drive and own forces touch it where they are.
 * Every other point, such as the machine's tool point or a carried mass, hangs on the seat by a
 * rigid lever, and so may lie anywhere.
 *
 * @param points its tool point is the seat
 * @param position the carriage's, in m
 */
public record SeatedTable(TableDeformation table, UsedPoints points, double position)
    implements TableDeformation {
  /** A point that went through the machine's frame comes back within this distance, in m. */
  private static final double ROUNDING = 1e-10;

  @Override
  public TableDeformation at(double there) {
    TableDeformation moved = table.at(there);
    boolean stays =
        !points.tool().fixedToBed() && points.loads().stream().noneMatch(Axis.Point::fixedToBed);
    return moved == table && (stays || there == position)
        ? this
        : new SeatedTable(moved, points, there);
  }

  /** A rotation θ of the seat adds (θ × r) · d = θ · (r × d) at the lever r. */
  @Override
  public double[] row(Vector3D at, Vector3D direction) {
    if (isOwn(at)) {
      return table.row(at, direction);
    }
    Vector3D seat = seat();
    return Dense.add(
        table.row(seat, direction).clone(),
        1,
        table.rotationRow(seat, at.subtract(seat).crossProduct(direction)));
  }

  @Override
  public double[] rotationRow(Vector3D at, Vector3D about) {
    return table.rotationRow(isOwn(at) ? at : seat(), about);
  }

  private Vector3D seat() {
    return points.tool().onCarriage(position);
  }

  /** The drive is known by identity, since the tool point may pass through the same place. */
  private boolean isOwn(Vector3D at) {
    return at instanceof CentreOfMass
        || at == points.drive()
        || points.loads().stream()
            .anyMatch(load -> load.onCarriage(position).distance(at) < ROUNDING);
  }

  @Override
  public int size() {
    return table.size();
  }

  @Override
  public double[][] stiffness() {
    return table.stiffness();
  }

  @Override
  public double[][] mass() {
    return table.mass();
  }

  @Override
  public Optional<Axis.Body> ownBody() {
    return table.ownBody();
  }

  @Override
  public double[] mountRow(Axis.Mounted mount, Vector3D direction) {
    return table.mountRow(mount, direction);
  }

  @Override
  public double[] mountRotationRow(Axis.Mounted mount, Vector3D about) {
    return table.mountRotationRow(mount, about);
  }
}
