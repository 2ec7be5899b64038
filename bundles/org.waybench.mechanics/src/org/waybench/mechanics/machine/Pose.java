package org.waybench.mechanics.machine;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;

/** A right-handed frame, by its origin and its unit vectors in an outer frame. */
public record Pose(Vector3D origin, Vector3D x, Vector3D y, Vector3D z) {
  public static final Pose IDENTITY =
      new Pose(Vector3D.ZERO, Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);

  /** Turned about z, so that its x is the outer y. */
  public static final Pose ALONG_Y =
      new Pose(Vector3D.ZERO, Vector3D.PLUS_J, Vector3D.MINUS_I, Vector3D.PLUS_K);

  /** Raised by a right angle, so that its x is the outer z. */
  public static final Pose ALONG_Z = tilted(Math.PI / 2, 0);

  /** A frame whose x rises by the incline, and whose y then rises by the bank, both in rad. */
  public static Pose tilted(double incline, double bank) {
    Vector3D x = new Vector3D(Axis.cos(incline), 0, Axis.sin(incline));
    Vector3D up = new Vector3D(-Axis.sin(incline), 0, Axis.cos(incline));
    Vector3D y = new Vector3D(Axis.cos(bank), Vector3D.PLUS_J, Axis.sin(bank), up);
    return new Pose(Vector3D.ZERO, x, y, x.crossProduct(y));
  }

  /** This frame with its origin at another point of the outer frame. */
  public Pose at(Vector3D point) {
    return new Pose(point, x, y, z);
  }

  /** This frame, moved along its own x by a distance in m. */
  public Pose travelled(double distance) {
    return at(origin.add(distance, x));
  }

  /** A frame that is given in this one, in the outer frame. */
  public Pose outward(Pose inner) {
    return new Pose(
        outwardPoint(inner.origin), outward(inner.x), outward(inner.y), outward(inner.z));
  }

  /** A direction, force or moment of this frame, in the outer one. */
  public Vector3D outward(Vector3D vector) {
    return new Vector3D(vector.getX(), x, vector.getY(), y, vector.getZ(), z);
  }

  public Vector3D outwardPoint(Vector3D point) {
    return origin.add(outward(point));
  }

  /** A direction, force or moment of the outer frame, in this one. */
  public Vector3D inward(Vector3D vector) {
    return new Vector3D(vector.dotProduct(x), vector.dotProduct(y), vector.dotProduct(z));
  }

  public Vector3D inwardPoint(Vector3D point) {
    return inward(point.subtract(origin));
  }
}
