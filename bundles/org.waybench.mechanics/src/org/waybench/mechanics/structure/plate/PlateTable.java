package org.waybench.mechanics.structure.plate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.CentreOfMass;
import org.waybench.mechanics.algebra.Dense;
import org.waybench.mechanics.structure.TableDeformation;
import org.waybench.mechanics.structure.UsedPoints;

/** A table that is a plate, with the carriage at one position. */
public final class PlateTable implements TableDeformation {
  private final Attachments attached;
  private final Map<String, Integer> footOfMount;
  private final SeatPath path;
  private final double position;
  private final SeatPath.Blend blend;

  private PlateTable(
      Attachments attached, Map<String, Integer> footOfMount, SeatPath path, double position) {
    this.attached = attached;
    this.footOfMount = footOfMount;
    this.path = path;
    this.position = position;
    blend = path.at(attached.seat(position).centre().getX());
  }

  /**
   * Condenses the plate for the whole stroke.
   *
   * @throws ArithmeticException if its proportions are too extreme to compute
   */
  public static PlateTable of(Attachments attached) {
    PlateLayout layout = attached.layout();
    UsedPoints points = attached.points();
    Map<String, Integer> footOfMount = new HashMap<>();
    attached.feet().forEach((id, foot) -> footOfMount.put(id, layout.feet().indexOf(foot)));
    SeatPath path =
        points.tool().fixedToBed() && points.to() > points.from()
            ? SeatPath.between(
                layout, attached.seat(points.to()).centre().getX(), layout.seat().centre().getX())
            : SeatPath.fixed(layout);
    return new PlateTable(attached, footOfMount, path, points.from());
  }

  @Override
  public TableDeformation at(double there) {
    boolean moves =
        attached.points().tool().fixedToBed()
            || attached.points().loads().stream().anyMatch(Axis.Point::fixedToBed);
    return moves && there != position ? new PlateTable(attached, footOfMount, path, there) : this;
  }

  public Plate plate() {
    return attached.plate();
  }

  @Override
  public int size() {
    return blend.plates().getFirst().size();
  }

  @Override
  public double[][] stiffness() {
    double[][] stiffness = new double[size()][size()];
    for (int i = 0; i < stiffness.length; i++) {
      stiffness[i][i] = attached.plate().typicalStiffness();
    }
    return stiffness;
  }

  /** Each body moves as a block with the mean of its patch, and also follows the deflection. */
  @Override
  public double[][] mass() {
    double[][] mass = new double[RIGID_MOTIONS + size()][RIGID_MOTIONS + size()];
    for (Axis.Body body : attached.bodies()) {
      Patch patch = attached.under(body);
      Motion motion = blended(plate -> plate.mean(patch));
      for (Vector3D axis : Motion.AXES) {
        double[] shift = Dense.joined(axis.toArray(), body.at().crossProduct(axis).toArray());
        Dense.addSquare(mass, body.mass(), Dense.joined(shift, motion.row(body.at(), axis)));
        double along = body.size().dotProduct(axis);
        double inertia = body.mass() * (body.size().getNormSq() - along * along) / 12;
        double[] turn = Dense.joined(Vector3D.ZERO.toArray(), axis.toArray());
        Dense.addSquare(mass, inertia, Dense.joined(turn, motion.rotationRow(axis)));
      }
      addWarping(mass, body.mass(), patch);
    }
    return mass;
  }

  /** Negative weights are left out, because they could make a mass negative. */
  private void addWarping(double[][] mass, double bodyMass, Patch patch) {
    double[] weights = Arrays.stream(blend.weights()).map(each -> Math.max(each, 0)).toArray();
    double sum = Arrays.stream(weights).sum();
    for (int k = 0; k < weights.length; k++) {
      double[][] warping = blend.plates().get(k).warping(patch);
      for (int i = 0; i < warping.length; i++) {
        for (int j = 0; j < warping.length; j++) {
          mass[RIGID_MOTIONS + i][RIGID_MOTIONS + j] += bodyMass * weights[k] / sum * warping[i][j];
        }
      }
    }
  }

  @Override
  public Optional<Axis.Body> ownBody() {
    return attached.ownBody();
  }

  @Override
  public double[] row(Vector3D at, Vector3D direction) {
    return motionAt(at).row(at, direction);
  }

  @Override
  public double[] rotationRow(Vector3D at, Vector3D about) {
    return motionAt(at).rotationRow(about);
  }

  @Override
  public double[] mountRow(Axis.Mounted mount, Vector3D direction) {
    return foot(mount).row(mount.at(), direction);
  }

  @Override
  public double[] mountRotationRow(Axis.Mounted mount, Vector3D about) {
    return foot(mount).rotationRow(about);
  }

  private Motion foot(Axis.Mounted mount) {
    int index = Objects.requireNonNull(footOfMount.get(mount.id()));
    return blended(plate -> plate.foot(index));
  }

  /** A weight is spread over its body's area, even if its centre lies over the seat. */
  private Motion motionAt(Vector3D at) {
    if (at instanceof CentreOfMass centre) {
      Patch patch = attached.under(centre.body());
      return blended(plate -> plate.mean(patch));
    }
    if (attached.isOnSeat(at, position)) {
      return blended(CondensedPlate::seat);
    }
    Patch patch = attached.under(at);
    return blended(plate -> plate.mean(patch));
  }

  private Motion blended(Function<CondensedPlate, Motion> part) {
    List<CondensedPlate> plates = blend.plates();
    return plates.size() == 1
        ? part.apply(plates.getFirst())
        : Motion.blend(plates.stream().map(part).toList(), blend.weights());
  }
}
