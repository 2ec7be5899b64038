package org.waybench.type.pad.internal;

import java.util.Arrays;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Tilting;

/**
 * What the tilts add to a mounted pad's parallel film. Each film is mirrored so that its thin edge
 * lies at −x, where the paper has it.
 */
final class PadTilting implements Tilting {
  /** The step of a difference quotient, as a share of the thinnest film. */
  private static final double STEP = 1e-4;

  private final Gap design;
  private final Feed feed;
  private final FilmTable table;
  private final Contact.Law centreLaw;

  /** Factors that make the table's parallel film that of a load case, which has a finer grid. */
  private final double[] refinement = new double[FilmResponse.SIZE];

  /** The parallel film is the one at no approach, and the law is that of its contact. */
  PadTilting(PadFilm parallel, Contact.Law centreLaw, Feed feed, FilmTable table) {
    this.centreLaw = centreLaw;
    this.feed = feed;
    this.table = table;
    design = parallel.gap();
    double cube = Math.pow(design.minFilm(), 3);
    Totals unit = parallel.perPressure();

    double[] coarse = table.at(0, 0);
    double fluidity = cube / design.viscosity();
    Arrays.fill(refinement, 1);
    refinement[FilmResponse.AREA] = unit.load() / coarse[FilmResponse.AREA];
    Arrays.fill(
        refinement,
        FilmResponse.FLOW,
        FilmResponse.SQUEEZED,
        unit.flow() / fluidity / coarse[FilmResponse.FLOW]);
    refinement[FilmResponse.DAMPING] =
        parallel.landDamping() * fluidity / coarse[FilmResponse.DAMPING];
  }

  /** The film at a pose in balance with the feed, at the carriage's speed. */
  Operation point(double speed, double[] pose) {
    TabulatedFilm film = film(pose);
    double[] level = table.at(along(film.gap()), 0);
    return Operation.of(
        TabulatedFilm.of(film.gap(), film.thinnest(), film.response(), level),
        feed,
        pose[1] == 0 ? Math.abs(speed) : side(pose) * speed);
  }

  @Override
  public double[] forces(double speed, double[] pose) {
    TabulatedFilm film = film(pose);
    double own = side(pose) * speed;
    double[] forces = film.forces(film.fullPressure(feed, own), own);
    forces[0] -= centreLaw.force(pose[0]);
    forces[1] *= side(pose);
    return forces;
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

  /** The recess couples the motions as its pressure does the forces. See {@link PadDamping}. */
  @Override
  public double[][] damping(double speed, double[] pose) {
    TabulatedFilm film = film(pose);
    double[] response = film.response();
    double area = response[FilmResponse.AREA];
    double recess =
        (PadDamping.of(Operation.of(film, feed, side(pose) * speed)) - film.landDamping())
            / (area * area);
    double[] signs = {1, side(pose), 1};
    double[][] damping = new double[pose.length][pose.length];
    for (int i = 0; i < pose.length; i++) {
      for (int j = 0; j < pose.length; j++) {
        damping[i][j] =
            signs[i]
                * signs[j]
                * (response[FilmResponse.damping(i, j)] / film.fluidity()
                    + recess * response[FilmResponse.AREA + i] * response[FilmResponse.AREA + j]);
      }
    }
    damping[0][0] -= centreLaw.damping(pose[0]);
    return damping;
  }

  /** 1 if the film is thinnest at −x, so that a positive speed of the carriage makes a wedge. */
  private static double side(double[] pose) {
    return pose[1] > 0 ? -1 : 1;
  }

  /** Where a corner has sunk into the bed, the film is that at which it first touches. */
  private double thinnest(double[] pose) {
    return Math.max(design.minFilm() - pose[0] - fall(pose), Pad.LEAST_FILM);
  }

  /** From the centre to the lowest corner, in m. */
  private double fall(double[] pose) {
    Pad pad = design.pad();
    return (Math.abs(pose[1]) * pad.width() + Math.abs(pose[2]) * pad.length()) / 2;
  }

  private static double along(Gap gap) {
    double half = gap.pad().width() / 2;
    return gap.tilt() * half / gap.at(half);
  }

  private TabulatedFilm film(double[] pose) {
    Pad pad = design.pad();
    double thinnest = thinnest(pose);
    double centre = thinnest + fall(pose);
    double tilt = Math.abs(pose[1]);
    Gap gap = new Gap(pad, centre - tilt * pad.width() / 2, tilt, design.viscosity());
    double[] response = table.at(along(gap), -pose[2] * pad.length() / 2 / centre);
    for (int i = 0; i < response.length; i++) {
      response[i] *= refinement[i];
    }
    return new TabulatedFilm(gap, thinnest, response, 0);
  }
}
