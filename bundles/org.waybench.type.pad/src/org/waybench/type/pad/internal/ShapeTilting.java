package org.waybench.type.pad.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.waybench.engine.support.Contact;

/** What the tilts add to the parallel film of a mounted pad that is round or divided. */
final class ShapeTilting extends FilmTilting {
  private final Gap design;
  private final Contact.Law centreLaw;
  private final Feed feed;
  private final ShapeResponse shape;
  private final FilmTable table;

  /** The parallel film is the one at no approach, and the law is that of its contact. */
  ShapeTilting(PadFilm parallel, Contact.Law centreLaw, Feed feed) {
    super(parallel.gap());
    this.centreLaw = centreLaw;
    this.feed = feed;
    design = parallel.gap();
    shape = new ShapeResponse(design.pad());
    table = FilmTable.of(shape);
  }

  @Override
  Operation point(double speed, double[] pose) {
    return Operation.of(lands(pose).film(), feed, ownSpeed(speed, pose));
  }

  /** Without the pressure field, which the friction does not need. */
  @Override
  double friction(double speed, double[] pose) {
    DividedFilm film = lands(pose).film();
    double own = ownSpeed(speed, pose);
    return (own < 0 ? -1 : 1) * film.shear(own, film.fullLoad(feed, own));
  }

  /**
   * A widening film sucks on the lands, but ruptures before it takes more than they carry. That
   * limit only keeps the forces bounded: a ruptured film is reported as not solved.
   */
  @Override
  public double[] forces(double speed, double[] pose) {
    DividedFilm film = lands(pose).film();
    RecessFilm recesses = film.recesses();
    double own = side(pose) * speed;
    double[] pressures = film.pressures(feed, own);
    double inRecesses =
        Arrays.stream(pressures).average().orElseThrow() * design.pad().recessArea();
    double onLands = Math.max(recesses.at(pressures, 0).totals().load() - inRecesses, 0);
    double lift = recesses.perSpeed().totals().load();
    double[] forces =
        recesses.at(pressures, own * lift < -onLands ? -onLands / lift : own).forces();
    forces[0] -= centreLaw.force(pose[0]);
    forces[1] *= side(pose);
    return forces;
  }

  @Override
  public double[][] damping(double speed, double[] pose) {
    MountedLands lands = lands(pose);
    double[][] damping = PadDamping.ofRecesses(lands.film(), feed, side(pose) * speed);
    double[] signs = {1, side(pose), 1};
    for (int i = 0; i < pose.length; i++) {
      for (int j = 0; j < pose.length; j++) {
        damping[i][j] = signs[i] * signs[j] * (damping[i][j] + lands.damping(i, j));
      }
    }
    damping[0][0] -= centreLaw.damping(pose[0]);
    return damping;
  }

  private MountedLands lands(double[] pose) {
    Pad pad = design.pad();
    double thinnest = thinnest(pose);
    double centre = thinnest + fall(pose);
    double tilt = Math.abs(pose[1]);
    double rise = tilt * pad.width() / 2;
    double[] response = shape.at(table, rise / centre, -pose[2] * pad.length() / 2 / centre);
    return new MountedLands(
        new Gap(pad, centre - rise, tilt, design.viscosity()),
        -pose[2],
        thinnest,
        IntStream.range(0, pad.recesses()).mapToObj(k -> shape.block(response, k)).toList());
  }
}
