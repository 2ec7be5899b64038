package org.waybench.mechanics.statics;

import static org.waybench.mechanics.Structure.PITCH;
import static org.waybench.mechanics.Structure.RIGID_MOTIONS;
import static org.waybench.mechanics.Structure.ROLL;
import static org.waybench.mechanics.Structure.Z;

import org.waybench.engine.support.Tilting;

/** A bearing's {@link Tilting} in its five motions. It is working memory for one thread. */
final class MountFilm {
  /** The motion that gives each part of a pose, and its sign. */
  private static final int[] MOTION = {Z, PITCH, ROLL};

  private static final double[] SIGN = {-1, 1, -1};

  /** A coupling that is too strong for a spring is cut to this share, as often as is needed. */
  private static final double CUT = 0.7;

  private final Tilting film;
  private final double[] pose = new double[MOTION.length];
  private final double[][] rest = new double[RIGID_MOTIONS][RIGID_MOTIONS];
  private double speed;

  MountFilm(Tilting film) {
    this.film = film;
  }

  /** Says whether the speed is new. */
  boolean use(double newSpeed) {
    boolean changed = newSpeed != speed;
    speed = newSpeed;
    return changed;
  }

  /** Adds the film's force and moments to the reaction. */
  void moveTo(double[] motion, double[] reaction) {
    for (int i = 0; i < pose.length; i++) {
      pose[i] = SIGN[i] * motion[MOTION[i]];
    }
    double[] forces = film.forces(speed, pose);
    for (int i = 0; i < pose.length; i++) {
      reaction[MOTION[i]] -= SIGN[i] * forces[i];
    }
  }

  /**
   * Adds to the lower triangle of the contacts' stiffness that part of the slopes which a spring
   * could have: symmetric, and with no negative eigenvalue.
   */
  void addStiffness(double[][] stiffness) {
    double[][] slopes = film.slopes(speed, pose);
    for (int i = 0; i < pose.length; i++) {
      for (int j = 0; j < pose.length; j++) {
        int row = MOTION[i];
        int column = MOTION[j];
        rest[row][column] =
            stiffness[Math.max(row, column)][Math.min(row, column)]
                + SIGN[i] * SIGN[j] * slopes[i][j];
      }
    }
    for (int row = Z; row <= PITCH; row++) {
      for (int column = Z; column < row; column++) {
        stiffness[row][column] = (rest[row][column] + rest[column][row]) / 2;
      }
      stiffness[row][row] = Math.max(rest[row][row], 0);
    }
    limitCoupling(stiffness);
    for (int row : MOTION) {
      for (int column : MOTION) {
        rest[row][column] -= stiffness[Math.max(row, column)][Math.min(row, column)];
      }
    }
  }

  /** The whole matrix that the last {@link #addStiffness} left out. */
  double[][] rest() {
    return rest;
  }

  /** Adds the film's damping to the lower triangle of a matrix. */
  void addDamping(double[][] matrix) {
    double[][] damping = film.damping(speed, pose);
    for (int i = 0; i < pose.length; i++) {
      for (int j = 0; j < pose.length; j++) {
        if (MOTION[i] >= MOTION[j]) {
          matrix[MOTION[i]][MOTION[j]] += SIGN[i] * SIGN[j] * damping[i][j];
        }
      }
    }
  }

  private static void limitCoupling(double[][] k) {
    double a = correlation(k, ROLL, Z);
    double b = correlation(k, PITCH, Z);
    double c = correlation(k, PITCH, ROLL);
    while (a * a + b * b + c * c - 2 * a * b * c > 1) {
      a *= CUT;
      b *= CUT;
      c *= CUT;
    }
    k[ROLL][Z] = a * Math.sqrt(k[ROLL][ROLL] * k[Z][Z]);
    k[PITCH][Z] = b * Math.sqrt(k[PITCH][PITCH] * k[Z][Z]);
    k[PITCH][ROLL] = c * Math.sqrt(k[PITCH][PITCH] * k[ROLL][ROLL]);
  }

  private static double correlation(double[][] k, int row, int column) {
    double most = Math.sqrt(k[row][row] * k[column][column]);
    return most > 0 ? Math.clamp(k[row][column] / most, -1, 1) : 0;
  }
}
