package org.waybench.core.drawing;

import java.util.List;
import org.waybench.core.scene.Scene;

/**
 * How a user has turned, zoomed and moved a picture. Until it is zoomed or moved, it is kept whole
 * while it turns.
 *
 * @param fitted the direction in which the picture just fits at a zoom of 1
 * @param shift how far the picture is moved from the middle
 */
public record Viewpoint(Camera camera, Camera fitted, double zoom, Pixel shift) {
  private static final double LEAST_ZOOM = 0.2;
  private static final double MOST_ZOOM = 50;

  /** The whole picture, from a direction. */
  public static Viewpoint of(Camera camera) {
    return new Viewpoint(camera, camera, 1, new Pixel(0, 0));
  }

  /** Turned by angles in degrees. */
  public Viewpoint turned(double aboutZ, double upwards) {
    Camera next = camera.turned(aboutZ, upwards);
    return equals(of(camera)) ? of(next) : new Viewpoint(next, fitted, zoom, shift);
  }

  public Viewpoint moved(double right, double down) {
    return new Viewpoint(camera, fitted, zoom, shift.plus(1, new Pixel(right, down)));
  }

  /** Zoomed about a place, which is measured from the middle of the picture. */
  public Viewpoint zoomed(double factor, Pixel about) {
    double next = Math.clamp(zoom * factor, LEAST_ZOOM, MOST_ZOOM);
    return new Viewpoint(camera, fitted, next, about.plus(next / zoom, shift.plus(-1, about)));
  }

  /** The projection for all the scenes of a course, so that the scale stays the same along it. */
  public Projection projection(ScenePainter painter, List<Scene> scenes) {
    Projection whole = painter.fit(scenes, fitted);
    return new Projection(
        camera, whole.centre(), whole.middle().plus(1, shift), zoom * whole.scale());
  }
}
