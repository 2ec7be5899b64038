package org.waybench.type.pad.internal;

import java.util.Arrays;
import org.waybench.engine.support.Contact;

/**
 * What the tilts add to a mounted pad's parallel film. Each film is mirrored so that its thin edge
 * lies at −x, where the paper has it.
 */
final class PadTilting extends FilmTilting {
  private final Gap design;
  private final Feed feed;
  private final FilmTable table;
  private final Contact.Law centreLaw;

  /** Factors that make the table's parallel film that of a load case, which has a finer grid. */
  private final double[] refinement = new double[FilmResponse.SIZE];

  /** The parallel film is the one at no approach, and the law is that of its contact. */
  PadTilting(PadFilm parallel, Contact.Law centreLaw, Feed feed, FilmTable table) {
    super(parallel.gap());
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

  @Override
  Operation point(double speed, double[] pose) {
    TabulatedFilm film = film(pose);
    double[] level = table.at(along(film.gap()), 0);
    return Operation.of(
        TabulatedFilm.of(film.gap(), film.thinnest(), film.response(), level),
        feed,
        ownSpeed(speed, pose));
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
