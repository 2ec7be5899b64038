package org.waybench.mechanics.statics;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.algebra.Dense;

/**
 * An axis's structure at one position in the stroke, with all that does not depend on the loads.
 *
 * @param stiffness the structure's own
 */
record Station(
    Structure structure,
    List<MountRows> rows,
    double[][] stiffness,
    double[][] mass,
    double[][] frictionBasis,
    Slip slip) {

  static Station of(Structure structure, List<Axis.Mounted> mounts) {
    List<MountRows> rows = mounts.stream().map(mount -> MountRows.of(structure, mount)).toList();
    return new Station(
        structure,
        rows,
        structure.stiffness(),
        structure.mass(),
        FrictionFeedback.basis(structure, mounts),
        Slip.of(rows, structure.size(), structure.length()));
  }

  /** With the guideways' waviness at a position in m. */
  Station at(double position) {
    List<MountRows> wavy = rows.stream().map(each -> each.at(position)).toList();
    return new Station(structure, wavy, stiffness, mass, frictionBasis, slip);
  }

  FrictionIteration newIteration() {
    return new FrictionIteration(rows, stiffness, frictionBasis, slip);
  }

  /**
   * The weights, inertial forces and counterbalance at an acceleration of the bed, and one of the
   * carriage along x. The first two follow from the mass matrix, so that a mass which is spread
   * over the table also loads it there.
   */
  AppliedLoad bodyLoad(Axis axis, Vector3D bedAcceleration, double acceleration) {
    Vector3D feltByBed = axis.gravity().subtract(bedAcceleration);
    Vector3D felt = feltByBed.subtract(acceleration, Vector3D.PLUS_I);
    int travel = structure.size();
    double[] load = new double[travel + 1];
    Dense.add(load, felt.getX(), mass[travel]);
    Dense.add(load, felt.getY(), mass[Structure.Y]);
    Dense.add(load, felt.getZ(), mass[Structure.Z]);
    double[] bed = structure.bedWeight(feltByBed);
    double moving = axis.movingMass();
    return new AppliedLoad(
            Dense.add(Arrays.copyOf(load, travel), 1, bed),
            moving * felt.getNorm() + Dense.norm(bed),
            moving * felt.getX())
        .plus(structure, axis.counterbalance().loads(bedAcceleration, acceleration), 0);
  }
}
