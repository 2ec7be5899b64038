package org.waybench.core.drawing;

import org.waybench.core.scene.Scene.Point;

/**
 * The direction from which a scene is seen. The machine's z stays upright in the picture.
 *
 * @param azimuth in degrees about z: the viewer stands at −y for 0, and at +x for 90
 * @param elevation in degrees above the level, from −90 to 90
 */
public record Camera(double azimuth, double elevation) {
  /** From the front, the right and above. No two of the machine's axes are drawn alike. */
  public static final Camera OBLIQUE = new Camera(32, 26);

  /** x to the right and z up. */
  public static final Camera FRONT = new Camera(0, 0);

  /** y to the right and z up. */
  public static final Camera SIDE = new Camera(90, 0);

  /** x to the right and y up. */
  public static final Camera TOP = new Camera(0, 90);

  public Camera turned(double aboutZ, double upwards) {
    return new Camera((azimuth + aboutZ) % 360, Math.clamp(elevation + upwards, -90, 90));
  }

  Point right() {
    double a = Math.toRadians(azimuth);
    return new Point(Math.cos(a), Math.sin(a), 0);
  }

  Point up() {
    return Vectors.cross(towardsViewer(), right());
  }

  Point towardsViewer() {
    double a = Math.toRadians(azimuth);
    double e = Math.toRadians(elevation);
    return new Point(Math.sin(a) * Math.cos(e), -Math.cos(a) * Math.cos(e), Math.sin(e));
  }
}
