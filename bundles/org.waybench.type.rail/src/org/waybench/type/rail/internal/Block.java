package org.waybench.type.rail.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;
import org.waybench.numerics.Roots;

/**
 * A preloaded block as an elastic body: four tracks of elements at constant contact angles.
 *
 * @param preload the force in N, normal to the rail, with which the tracks are braced
 * @param down the law of an element that carries a downward load; likewise pull
 */
record Block(Geometry geometry, double preload, ElementLaw down, ElementLaw pull) {
  /** The block's stiffnesses in N/m and N m/rad, each with the other four motions held. */
  record Stiffness(double radial, double lateral, double roll, double pitch, double yaw) {}

  static Block of(Geometry geometry, ElementLaw law, double preload) {
    double perElement = preload / (2 * geometry.perTrack());
    return new Block(
        geometry,
        preload,
        law.preloadedBy(perElement / Math.sin(geometry.downAngle())),
        law.preloadedBy(perElement / Math.sin(geometry.pullAngle())));
  }

  /**
   * The preload in N that an interference causes. It is a negative radial clearance in m: the sum
   * of the squeezes of the downward and the pull-off tracks, each measured normal to the rail.
   */
  static double preloadAt(Geometry geometry, ElementLaw law, double interference) {
    double sin = Math.sin(geometry.downAngle());
    double most = 2 * geometry.perTrack() * sin * law.force(interference * sin);
    return interference <= 0
        ? 0
        : Roots.falling(force -> interference - of(geometry, law, force).interference(), 0, most);
  }

  Block stiffened(double factor) {
    return new Block(geometry, preload, down.stiffened(factor), pull.stiffened(factor));
  }

  Block withLossFactor(double value) {
    return new Block(geometry, preload, down.withLossFactor(value), pull.withLossFactor(value));
  }

  ElementLaw law(Track track) {
    return track.carriesDownward() ? down : pull;
  }

  /** Track by track, and in each from −x to +x. */
  List<Contact> contacts() {
    List<Contact> contacts = new ArrayList<>();
    for (Track track : Track.ALL) {
      double y = track.side() * geometry.lever();
      double normalY = track.side() * Math.cos(geometry.angle(track));
      double normalZ = (track.carriesDownward() ? 1 : -1) * Math.sin(geometry.angle(track));
      for (int i = 0; i < geometry.perTrack(); i++) {
        contacts.add(new Contact.Flat(geometry.x(i), y, 0, normalY, normalZ, law(track)));
      }
    }
    return List.copyOf(contacts);
  }

  /** The downward load in N that releases the pull-off tracks. */
  double liftOffLoad() {
    return releasingLoad(down, geometry.downAngle());
  }

  /** The pull-off load in N that releases the downward tracks. */
  double pullOffLiftOffLoad() {
    return releasingLoad(pull, geometry.pullAngle());
  }

  /**
   * The equilibrium under a downward and a lateral force in N through the centre, without friction.
   * Statics gives the forces of the four tracks but for a bracing that is common to all. That
   * follows from their squeezes, which must add up to the interference.
   */
  Loading under(double radial, double lateral, double speed) {
    double half = -lateral / (2 * cotangents());
    double downward = Math.max(radial, 0) / 2;
    double upward = Math.max(-radial, 0) / 2;
    double left = half + Math.abs(half);
    double right = Math.abs(half) - half;
    double[] least = {downward + left, upward + left, downward + right, upward + right};
    double bracing =
        preload == 0 ? 0 : Roots.falling(each -> -closure(least, each), 0, preload / 2);
    long released = Track.ALL.stream().filter(t -> least[t.ordinal()] + bracing == 0).count();
    double gap = released == 0 ? 0 : Math.max(0, closure(least, bracing)) / released;
    List<Loading.State> states = new ArrayList<>();
    for (Track track : Track.ALL) {
      double sin = Math.sin(geometry.angle(track));
      double force = (least[track.ordinal()] + bracing) / (geometry.perTrack() * sin);
      double approach = law(track).approach(force) - (force == 0 ? gap * sin : 0);
      states.addAll(Collections.nCopies(geometry.perTrack(), new Loading.State(approach, force)));
    }
    return new Loading(speed, radial, lateral, 0, 0, 0, 0, states);
  }

  /** How far the block's centre has moved towards the rail, in m. */
  double deflection(Loading loading) {
    return (travel(loading, Track.LEFT_DOWN) + travel(loading, Track.RIGHT_DOWN)) / 2;
  }

  /** How far the block's centre has moved along y, in m. */
  double lateralDeflection(Loading loading) {
    double sum = 0;
    for (Track track : Track.ALL) {
      sum -= track.side() * travel(loading, track);
    }
    return sum / (2 * cotangents());
  }

  /** The tangent stiffnesses in this state. */
  Stiffness stiffness(Loading loading) {
    double radial = 0;
    double lateral = 0;
    double pitch = 0;
    double yaw = 0;
    int count = geometry.perTrack();
    List<Loading.State> states = loading.contacts();
    for (Track track : Track.ALL) {
      ElementLaw law = law(track);
      double sum = 0;
      double bySquare = 0;
      for (int i = 0; i < count; i++) {
        double slope = law.stiffness(states.get(track.ordinal() * count + i).approach());
        double x = geometry.x(i);
        sum += slope;
        bySquare += slope * x * x;
      }
      double sin = Math.sin(geometry.angle(track));
      radial += sum * sin * sin;
      lateral += sum * (1 - sin * sin);
      pitch += bySquare * sin * sin;
      yaw += bySquare * (1 - sin * sin);
    }
    return new Stiffness(radial, lateral, radial * geometry.lever() * geometry.lever(), pitch, yaw);
  }

  /** The radial stiffness in N/m under a downward load in N. */
  double radialStiffness(double load) {
    return stiffness(under(load, 0, 0)).radial();
  }

  private double interference() {
    return down.preloaded() / Math.sin(geometry.downAngle())
        + pull.preloaded() / Math.sin(geometry.pullAngle());
  }

  private double releasingLoad(ElementLaw law, double angle) {
    double sin = Math.sin(angle);
    return 2 * geometry.perTrack() * sin * law.force(interference() * sin - law.preloaded());
  }

  /** The sum of the tracks' approaches normal to the rail, which is zero if they all touch. */
  private double closure(double[] forces, double bracing) {
    double sum = 0;
    for (Track track : Track.ALL) {
      double sin = Math.sin(geometry.angle(track));
      double force = (forces[track.ordinal()] + bracing) / (geometry.perTrack() * sin);
      sum += law(track).approach(force) / sin;
    }
    return sum;
  }

  /** The approach in the middle of a track, measured normal to the rail. */
  private double travel(Loading loading, Track track) {
    int first = track.ordinal() * geometry.perTrack();
    double ends =
        loading.contacts().get(first).approach()
            + loading.contacts().get(first + geometry.perTrack() - 1).approach();
    return ends / (2 * Math.sin(geometry.angle(track)));
  }

  private double cotangents() {
    return 1 / Math.tan(geometry.downAngle()) + 1 / Math.tan(geometry.pullAngle());
  }
}
