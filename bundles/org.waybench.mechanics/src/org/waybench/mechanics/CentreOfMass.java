package org.waybench.mechanics;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The point at which a body's weight and inertial force act. It names the body, so that an elastic
 * table can spread the load over the body's area. A force or another body may have the same
 * coordinates, and be fixed to the table differently.
 */
public final class CentreOfMass extends Vector3D {
  private static final long serialVersionUID = 1L;

  private final transient Axis.Body body;

  CentreOfMass(Axis.Body body) {
    super(body.at().getX(), body.at().getY(), body.at().getZ());
    this.body = body;
  }

  public Axis.Body body() {
    return body;
  }
}
