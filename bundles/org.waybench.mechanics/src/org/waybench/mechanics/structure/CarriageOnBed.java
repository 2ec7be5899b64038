package org.waybench.mechanics.structure;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.algebra.Dense;

/**
 * A carriage on an elastic bed. The bed's coordinates follow the carriage's, and both are measured
 * from the ground.
 *
 * @param under the bed's deformation at the carriage's position
 */
public record CarriageOnBed(Structure carriage, Bed bed, Bed.Deformation under)
    implements Structure {

  /** With the carriage at a position in m. */
  public static CarriageOnBed of(Structure carriage, Bed bed, double position) {
    return new CarriageOnBed(carriage.at(position), bed, bed.at(position));
  }

  @Override
  public Structure at(double position) {
    return of(carriage, bed, position);
  }

  @Override
  public int size() {
    return carriage.size() + under.size();
  }

  @Override
  public int tableCoordinates() {
    return carriage.tableCoordinates();
  }

  @Override
  public double length() {
    return carriage.length();
  }

  @Override
  public double[] row(Vector3D at, Vector3D direction) {
    return Arrays.copyOf(carriage.row(at, direction), size());
  }

  @Override
  public double[] rotationRow(Vector3D at, Vector3D about) {
    return Arrays.copyOf(carriage.rotationRow(at, about), size());
  }

  @Override
  public double[] mountRow(Axis.Mounted mount, Vector3D direction) {
    return Dense.joined(
        carriage.mountRow(mount, direction), Dense.scaled(-1, under.row(mount, direction)));
  }

  @Override
  public double[] mountRotationRow(Axis.Mounted mount, Vector3D about) {
    return Dense.joined(
        carriage.mountRotationRow(mount, about), Dense.scaled(-1, under.rotationRow(mount, about)));
  }

  @Override
  public double[][] stiffness() {
    return Dense.inserted(carriage.stiffness(), carriage.size(), under.stiffness());
  }

  @Override
  public double[][] mass() {
    return Dense.inserted(carriage.mass(), carriage.size(), under.mass());
  }

  @Override
  public List<Axis.Body> bedBodies() {
    return bed.bodies();
  }

  @Override
  public double[] bedTurningInertia(Vector3D angular, Vector3D centre) {
    return Dense.joined(new double[carriage.size()], under.turningInertia(angular, centre));
  }

  @Override
  public double[] bedWeight(Vector3D gravity) {
    return Dense.joined(new double[carriage.size()], under.weight(gravity));
  }
}
