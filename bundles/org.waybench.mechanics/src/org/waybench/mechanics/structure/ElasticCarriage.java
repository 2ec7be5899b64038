package org.waybench.mechanics.structure;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.algebra.Dense;

/** An elastic table on a rigid bed. The table's coordinates follow the five rigid motions. */
public record ElasticCarriage(RigidBody rigid, TableDeformation table) implements Structure {
  private static final List<Vector3D> AXES =
      List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);

  @Override
  public int size() {
    return RIGID_MOTIONS + table.size();
  }

  @Override
  public int tableCoordinates() {
    return table.size();
  }

  @Override
  public double length() {
    return rigid.length();
  }

  @Override
  public Structure at(double position) {
    TableDeformation there = table.at(position);
    return there == table ? this : new ElasticCarriage(rigid, there);
  }

  @Override
  public double[] row(Vector3D at, Vector3D direction) {
    return Dense.joined(rigid.row(at, direction), fromDrive(table.row(at, direction), direction));
  }

  @Override
  public double[] rotationRow(Vector3D at, Vector3D about) {
    return Dense.joined(rigid.rotationRow(at, about), table.rotationRow(at, about));
  }

  @Override
  public double[] mountRow(Axis.Mounted mount, Vector3D direction) {
    return Dense.joined(
        rigid.mountRow(mount, direction), fromDrive(table.mountRow(mount, direction), direction));
  }

  @Override
  public double[] mountRotationRow(Axis.Mounted mount, Vector3D about) {
    return Dense.joined(rigid.mountRotationRow(mount, about), table.mountRotationRow(mount, about));
  }

  @Override
  public double[][] stiffness() {
    return Dense.inserted(rigid.stiffness(), RIGID_MOTIONS, table.stiffness());
  }

  @Override
  public double[][] mass() {
    int first = TableDeformation.RIGID_MOTIONS;
    double[][] basis = new double[size() + 1][first + table.size()];
    for (int axis = 0; axis < AXES.size(); axis++) {
      Vector3D direction = AXES.get(axis);
      double[] shift =
          Dense.joined(
              rigid.row(Vector3D.ZERO, direction), fromDrive(new double[table.size()], direction));
      double[] turn = Arrays.copyOf(rigid.rotationRow(Vector3D.ZERO, direction), size());
      for (int i = 0; i < size(); i++) {
        basis[i][axis] = shift[i];
        basis[i][AXES.size() + axis] = turn[i];
      }
    }
    for (int i = 0; i < table.size(); i++) {
      basis[RIGID_MOTIONS + i][first + i] = 1;
    }
    basis[size()][0] = 1;
    return Dense.project(table.mass(), basis);
  }

  /** The drive holds its point along x, so the whole table moves back by that point's motion. */
  private double[] fromDrive(double[] row, Vector3D direction) {
    return direction.getX() == 0
        ? row
        : Dense.add(row.clone(), -direction.getX(), table.row(rigid.drive(), Vector3D.PLUS_I));
  }
}
