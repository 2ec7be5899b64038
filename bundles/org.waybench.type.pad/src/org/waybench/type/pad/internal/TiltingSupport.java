package org.waybench.type.pad.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;
import org.waybench.engine.Oil;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Rollup;
import org.waybench.engine.support.Support;
import org.waybench.engine.support.Tilting;

/**
 * A pad that tilts with its carriage. Its first contact is the parallel film, to which {@link
 * FilmTilting} adds the rest. The other contacts are the corners, where the lands may touch.
 */
final class TiltingSupport implements Support {
  /** A tilt that changes the film by less than this share is only rounding. */
  private static final double ROUNDING = 1e-8;

  private final PadSupport parallel;
  private final FilmTilting tilting;
  private final Pad pad;
  private final Oil oil;
  private final double designFilm;
  private final List<Contact.Flat> corners = new ArrayList<>();

  private TiltingSupport(Running running, Feed.Compensated feed, double designFilm) {
    this.designFilm = designFilm;
    pad = running.pad();
    oil = running.oil();
    parallel = new PadSupport(running, feed, designFilm, 0);
    Contact.Law centre = parallel.contacts(0).getFirst().law();
    if (pad.isPlainRectangle()) {
      TiltedRectangle shape =
          new TiltedRectangle(pad.width(), pad.length(), pad.recessWidth(), pad.recessLength());
      tilting = new PadTilting(parallel.design(), centre, feed, FilmTable.of(shape));
    } else {
      tilting = new ShapeTilting(parallel.design(), centre, feed);
    }
    List<double[]> places = pad.edgePoints();
    LandContact land = new LandContact(designFilm, pad.landArea() / places.size());
    places.forEach(place -> corners.add(new Contact.Flat(place[0], place[1], 0, 0, 1, land)));
  }

  /** The mounted pad. */
  static Support of(Running running, Feed.Compensated feed, double designFilm) {
    return new TiltingSupport(running, feed, designFilm);
  }

  @Override
  public Footprint footprint() {
    return parallel.footprint();
  }

  @Override
  public boolean hasDiscFace() {
    return parallel.hasDiscFace();
  }

  @Override
  public List<Contact> contacts(double speed) {
    List<Contact> contacts = new ArrayList<>(corners.size() + 1);
    Contact.Law film = parallel.contacts(speed).getFirst().law();
    contacts.add(new Contact.Flat(0, 0, 0, 0, 1, new Centre(film, tilting, speed)));
    contacts.addAll(corners);
    return contacts;
  }

  @Override
  public Optional<Tilting> tilting() {
    return Optional.of(tilting);
  }

  @Override
  public double[] friction(List<Contact> contacts, List<Loading.State> states) {
    double[] friction = Support.super.friction(contacts, states);
    if (contacts.getFirst().law() instanceof Centre centre) {
      friction[0] = centre.tilting().friction(centre.speed(), pose(states));
    }
    return friction;
  }

  @Override
  public Map<Output, Rollup> rollups() {
    Map<Output, Rollup> rollups = new HashMap<>(parallel.rollups());
    rollups.put(ShapeResults.LEAST_PRESSURE, Rollup.LEAST);
    rollups.put(Outputs.TILT, Rollup.GREATEST);
    rollups.put(Outputs.CROSS_TILT, Rollup.GREATEST);
    return rollups;
  }

  @Override
  public Results results(Loading loading) {
    List<Contact> contacts = contacts(loading.speed());
    double[] pose = pose(loading.contacts());
    double stiffness = tilting.slope(loading.speed(), pose, 0)[0];
    boolean touches = false;
    for (int i = 0; i < contacts.size(); i++) {
      Loading.State state = loading.contacts().get(i);
      stiffness += contacts.get(i).law().stiffness(state.approach());
      touches |= i > 0 && state.force() > 0;
    }
    Operation point = tilting.point(loading.speed(), pose);
    Results.Builder results;
    if (touches) {
      results =
          Results.builder()
              .addAll(Analysis.failed(loading.radial(), 0, touch(loading, pose, point.feed())))
              .put(Outputs.STIFFNESS, stiffness)
              .put(Outputs.FRICTION_FORCE, loading.friction());
    } else if (point.isStarved()) {
      results =
          Results.builder()
              .addAll(Analysis.failed(0, point.film().thinnest(), Limits.starved(point)));
    } else if (Rupture.isUnsolved(point)) {
      results =
          Results.builder()
              .addAll(Analysis.failed(loading.radial(), Double.NaN, Rupture.unsolved(point)));
    } else {
      results = Analysis.values(point, oil, stiffness).addAll(ShapeResults.ofRecesses(point));
      if (point.state().cavitated()) {
        results.add(
            Finding.warning(
                "rough-rupture",
                "speed",
                "Under a carriage a ruptured film is only estimated. Check the pad in a load case with this film, tilt and reverse speed."));
      }
    }
    return results
        .put(Outputs.TILT, Math.abs(pose[1]))
        .put(Outputs.CROSS_TILT, Math.abs(pose[2]))
        .build();
  }

  private Finding touch(Loading loading, double[] pose, Feed feed) {
    String load = Kind.FORCE.text(loading.radial());
    String message =
        designFilm - pose[0] < designFilm / 10
            ? "The pad touches the bed: its load of %s closes the design film of %s. Enlarge the pad, or raise %s."
                .formatted(load, Kind.FILM.text(designFilm), feed.parameter())
            : "The pad touches the bed at its edge: under its load of %s it tilts by %s, with %s of film at its centre. Stiffen or align its seat, or raise %s."
                .formatted(
                    load,
                    Kind.TILT.text(Math.hypot(pose[1], pose[2])),
                    Kind.FILM.text(designFilm - pose[0]),
                    feed.parameter());
    return Finding.error("overload", feed.parameter(), message);
  }

  /** The approach is linear over the pad, and the corners lie symmetrically about both axes. */
  private double[] pose(List<Loading.State> states) {
    double[] moments = new double[2];
    double[] squares = new double[2];
    double centre = states.getFirst().approach();
    for (int i = 0; i < corners.size(); i++) {
      double[] arms = {corners.get(i).x(), corners.get(i).y()};
      for (int axis = 0; axis < arms.length; axis++) {
        moments[axis] += (states.get(i + 1).approach() - centre) * arms[axis];
        squares[axis] += arms[axis] * arms[axis];
      }
    }
    return new double[] {
      centre,
      cleaned(moments[0] / squares[0], pad.width()),
      cleaned(moments[1] / squares[1], pad.length())
    };
  }

  private double cleaned(double tilt, double size) {
    return Math.abs(tilt) * size < ROUNDING * designFilm ? 0 : tilt;
  }

  /** The parallel film. It keeps what the friction of the tilted one needs. */
  private record Centre(Contact.Law film, FilmTilting tilting, double speed)
      implements Contact.Law {
    @Override
    public double force(double approach) {
      return film.force(approach);
    }

    @Override
    public double stiffness(double approach) {
      return film.stiffness(approach);
    }

    @Override
    public double damping(double approach) {
      return film.damping(approach);
    }

    @Override
    public double friction(double approach, double force) {
      return film.friction(approach, force);
    }
  }
}
