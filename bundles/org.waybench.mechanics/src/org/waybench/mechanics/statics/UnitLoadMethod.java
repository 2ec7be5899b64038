package org.waybench.mechanics.statics;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.DeflectionSources;
import org.waybench.mechanics.Shares;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.algebra.Compliance;
import org.waybench.mechanics.algebra.Dense;

/**
 * Splits the tool's displacement by virtual work. A unit force at the tool causes forces in table,
 * bed and drive; their work on the real deformation of a member is that member's part of the
 * displacement along the force. This needs only equilibrium, so it holds for nonlinear bearings.
 *
 * @param compliance the tangent's, which gives the forces that the unit force causes
 * @param change the coordinates' change from rest
 * @param stretch the change of the drive's stretch from rest, in m
 * @param deflection the tool's displacement from rest
 */
record UnitLoadMethod(
    Station station,
    ToolPoint tool,
    Compliance compliance,
    double driveStiffness,
    double[] change,
    double stretch,
    Vector3D deflection)
    implements DeflectionSources {

  /** A deflection below this, in m, may be the solver's tolerance. */
  private static final double LEAST_DEFLECTION = 1e-11;

  private static final List<Vector3D> AXES =
      List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);

  @Override
  public boolean deflects() {
    return deflection.getNorm() > LEAST_DEFLECTION;
  }

  @Override
  public Shares ofDeflection() {
    Vector3D along = deflection.normalize();
    return split(response(tool.row(along)), change, along.getX() * stretch, deflection.getNorm());
  }

  @Override
  public Shares ofCompliance(int direction) {
    Vector3D along = AXES.get(direction);
    double[] row = tool.row(along);
    double[] response = response(row);
    double ofDrive = along.getX() / driveStiffness;
    return split(response, response, ofDrive, compliance.along(row) + ofDrive);
  }

  private Shares split(double[] response, double[] deformation, double ofDrive, double whole) {
    int bed = Structure.RIGID_MOTIONS + station.structure().tableCoordinates();
    return Shares.ofOthers(
        work(response, deformation, Structure.RIGID_MOTIONS, bed) / whole,
        work(response, deformation, bed, deformation.length) / whole,
        ofDrive / whole);
  }

  /** The coordinates under a generalised force. Those of a rigid structure are not needed. */
  private double[] response(double[] force) {
    return force.length == Structure.RIGID_MOTIONS
        ? new double[force.length]
        : compliance.times(force);
  }

  /** vᵀ K u over one member's coordinates, with the structure's own stiffness K. */
  private double work(double[] response, double[] deformation, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += Dense.dot(station.stiffness()[i], response) * deformation[i];
    }
    return sum;
  }
}
