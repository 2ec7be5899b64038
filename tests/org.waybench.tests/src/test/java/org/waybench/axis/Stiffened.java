package org.waybench.axis;

import java.util.Arrays;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.algebra.Dense;

/** A structure whose stiffness is multiplied, beyond what a design's moduli allow. */
record Stiffened(Structure real, double factor) implements Structure {
  @Override
  public int size() {
    return real.size();
  }

  @Override
  public int tableCoordinates() {
    return real.tableCoordinates();
  }

  @Override
  public double length() {
    return real.length();
  }

  @Override
  public double[] row(Vector3D at, Vector3D direction) {
    return real.row(at, direction);
  }

  @Override
  public double[] rotationRow(Vector3D at, Vector3D about) {
    return real.rotationRow(at, about);
  }

  @Override
  public double[] mountRow(Axis.Mounted mount, Vector3D direction) {
    return real.mountRow(mount, direction);
  }

  @Override
  public double[] mountRotationRow(Axis.Mounted mount, Vector3D about) {
    return real.mountRotationRow(mount, about);
  }

  @Override
  public double[][] stiffness() {
    return Arrays.stream(real.stiffness())
        .map(row -> Dense.scaled(factor, row))
        .toArray(double[][]::new);
  }

  @Override
  public double[][] mass() {
    return real.mass();
  }

  @Override
  public double[] bedWeight(Vector3D gravity) {
    return real.bedWeight(gravity);
  }
}
