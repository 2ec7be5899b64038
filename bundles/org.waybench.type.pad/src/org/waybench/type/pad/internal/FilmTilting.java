package org.waybench.type.pad.internal;

import java.util.Arrays;
import org.waybench.engine.support.Tilting;

/** What the tilting films of all shapes share: the geometry of a pose, and the forces' slopes. */
abstract class FilmTilting implements Tilting {
  /** The step of a difference quotient, as a share of the thinnest film. */
  private static final double STEP = 1e-4;

  private final Gap design;

  /** The gap is the parallel one at no approach. */
  FilmTilting(Gap design) {
    this.design = design;
  }

  /** The film at a pose in balance with the feed, at the carriage's speed. */
  abstract Operation point(double speed, double[] pose);

  /** The shear on the bed in N, positive against the motion. */
  double friction(double speed, double[] pose) {
    return point(speed, pose).friction();
  }

  /** The carriage's speed as the mirrored film sees it: positive if it makes a wedge. */
  static double ownSpeed(double speed, double[] pose) {
    return pose[1] == 0 ? Math.abs(speed) : side(pose) * speed;
  }

  @Override
  public double[][] slopes(double speed, double[] pose) {
    double[][] slopes = new double[pose.length][pose.length];
    for (int column = 0; column < pose.length; column++) {
      double[] slope = slope(speed, pose, column);
      for (int row = 0; row < pose.length; row++) {
        slopes[row][column] = slope[row];
      }
    }
    return slopes;
  }

  /** The derivatives of the added forces by one part of the pose. */
  double[] slope(double speed, double[] pose, int part) {
    double[] arms = {1, design.pad().width() / 2, design.pad().length() / 2};
    double step = STEP * thinnest(pose) / arms[part];
    double[] moved = pose.clone();
    moved[part] = pose[part] - step;
    double[] before = forces(speed, moved);
    moved[part] = pose[part] + step;
    double[] after = forces(speed, moved);
    Arrays.setAll(after, i -> (after[i] - before[i]) / (2 * step));
    return after;
  }

  /** 1 if the film is thinnest at −x, so that a positive speed of the carriage makes a wedge. */
  static double side(double[] pose) {
    return pose[1] > 0 ? -1 : 1;
  }

  /** Where a corner has sunk into the bed, the film is that at which it first touches. */
  double thinnest(double[] pose) {
    return Math.max(design.minFilm() - pose[0] - fall(pose), Pad.LEAST_FILM);
  }

  /** From the centre to the lowest corner, in m. */
  double fall(double[] pose) {
    Pad pad = design.pad();
    if (pad.round()) {
      return Math.hypot(pose[1], pose[2]) * pad.width() / 2;
    }
    return (Math.abs(pose[1]) * pad.width() + Math.abs(pose[2]) * pad.length()) / 2;
  }
}
