package org.waybench.mechanics.structure.plate;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;

/**
 * A rectangular plate that is centred on the z axis. Sizes are in m, and the modulus is in Pa.
 *
 * @param underside the height of its lower face
 */
public record Plate(
    double length,
    double width,
    double thickness,
    double underside,
    double modulus,
    double poisson) {
  double top() {
    return underside + thickness;
  }

  double middle() {
    return underside + thickness / 2;
  }

  double shearModulus() {
    return modulus / (2 * (1 + poisson));
  }

  /** A typical bending stiffness in N/m, which scales the coordinates. */
  double typicalStiffness() {
    return modulus * Math.pow(thickness, 3) / (length * width);
  }

  /** The plate as a mass, at a density in kg/m³. */
  public Axis.Body body(double density) {
    return new Axis.Body(
        "Table plate",
        density * length * width * thickness,
        new Vector3D(0, 0, middle()),
        new Vector3D(length, width, thickness));
  }

  /** Whether the point lies over, in or under the plate. */
  public boolean covers(Vector3D point) {
    return Math.abs(point.getX()) <= length / 2 + Patch.SAME_PLACE
        && Math.abs(point.getY()) <= width / 2 + Patch.SAME_PLACE;
  }

  /** The part on the plate of a rectangle around a point that the plate covers. */
  public Patch clipped(Vector3D centre, double alongX, double alongY) {
    double fromX = Math.max(centre.getX() - alongX / 2, -length / 2);
    double toX = Math.min(centre.getX() + alongX / 2, length / 2);
    double fromY = Math.max(centre.getY() - alongY / 2, -width / 2);
    double toY = Math.min(centre.getY() + alongY / 2, width / 2);
    return new Patch(
        new Vector3D((fromX + toX) / 2, (fromY + toY) / 2, level(centre)),
        toX - fromX,
        toY - fromY);
  }

  /** The rectangle nearest to a point that lies wholly on the plate. */
  Patch nearest(Vector3D point, double alongX, double alongY) {
    double freeX = Math.max(0, length - alongX) / 2;
    double freeY = Math.max(0, width - alongY) / 2;
    return new Patch(
        new Vector3D(
            Math.clamp(point.getX(), -freeX, freeX),
            Math.clamp(point.getY(), -freeY, freeY),
            level(point)),
        Math.min(alongX, length),
        Math.min(alongY, width));
  }

  private double level(Vector3D point) {
    return Math.clamp(point.getZ(), underside, top());
  }
}
