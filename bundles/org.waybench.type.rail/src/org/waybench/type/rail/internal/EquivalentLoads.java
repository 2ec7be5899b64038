package org.waybench.type.rail.internal;

import java.util.List;
import org.waybench.engine.support.DirectionFactors;
import org.waybench.engine.support.Loading;

/**
 * Turns the forces of the elements into the downward load that is as hard on the block, for the
 * life and for the static safety. Without preload, a single load in any direction then gives the
 * life and the safety of the catalogue.
 */
final class EquivalentLoads {
  /** In N: for the life, and for the static safety. */
  record Pair(double dynamic, double peak) {}

  /** Static moment ratings in N m. */
  record Moments(double roll, double pitch, double yaw) {}

  /**
   * How the elements of one kind of track count against one rating.
   *
   * @param perForce the equivalent load per force on each element
   * @param perLateral what is added per lateral load, so that the lateral rating is met
   */
  private record Weight(double perForce, double perLateral) {
    /** A correction may lower the load of the elements to this share, and no further. */
    private static final double LEAST = 0.7;

    double of(double force, double lateral) {
      return Math.max(perForce * force + perLateral * lateral, LEAST * perForce * force);
    }
  }

  private record Weights(Weight down, Weight pull) {
    static Weights of(Geometry geometry, DirectionFactors factors) {
      double down = 2 * geometry.perTrack() * Math.sin(geometry.downAngle());
      double pull = 2 * geometry.perTrack() * Math.sin(geometry.pullAngle()) / factors.pullOff();
      // The equivalent loads that the tracks' own forces give under a lateral load of 1 N.
      double ofDown = 2 / (1 / Math.tan(geometry.downAngle()) + 1 / Math.tan(geometry.pullAngle()));
      double ofPull = ofDown / factors.pullOff();
      double rated = 1 / factors.lateral();
      return new Weights(
          new Weight(down, ofDown >= Math.min(ofPull, rated) ? rated - ofDown : 0),
          new Weight(pull, ofPull >= Math.min(ofDown, rated) ? rated - ofPull : 0));
    }

    Weight of(Track track) {
      return track.carriesDownward() ? down : pull;
    }
  }

  private final int perTrack;
  private final RollingElement element;
  private final Weights forLife;
  private final Weights forSafety;

  /** For each moment, the load in N that is added per N m because its printed rating is low. */
  private final Moments added;

  EquivalentLoads(Rail rail) {
    Figures figures = rail.figures();
    Geometry geometry = rail.block().geometry();
    perTrack = geometry.perTrack();
    element = figures.element();
    forLife = Weights.of(geometry, rail.dynamicFactors());
    forSafety = Weights.of(geometry, figures.staticFactors());
    Moments carried = carried(figures, rail.block());
    double rating = figures.staticRating();
    added =
        new Moments(
            rating * Math.max(0, 1 / rail.rating().rollRating() - 1 / carried.roll()),
            rating * Math.max(0, 1 / rail.rating().pitchRating() - 1 / carried.pitch()),
            rating * Math.max(0, 1 / rail.rating().yawRating() - 1 / carried.yaw()));
  }

  /** The moments under which the most loaded element carries as much as under C0. */
  static Moments carried(Figures figures, Block block) {
    Geometry geometry = block.geometry();
    int count = geometry.perTrack();
    double sin = Math.sin(geometry.downAngle());
    ElementLaw law = block.down().preloadedBy(0);
    double squeeze = law.squeeze(figures.staticRating() / (2 * count * sin));
    double pitch = 0;
    for (int i = count / 2; i < count; i++) {
      double x = geometry.x(i);
      pitch += 4 * sin * x * law.force(squeeze * x / geometry.x(count - 1));
    }
    // Under pitch, weaker pull-off tracks move the neutral axis until both ends are equally loaded.
    double pullOff = figures.staticFactors().pullOff();
    return new Moments(
        figures.staticRating() * geometry.lever() * Math.min(1, pullOff),
        pitch * 2 * pullOff / (1 + pullOff),
        pitch * figures.staticFactors().lateral());
  }

  /** The life follows the most loaded track, and the safety the most loaded element. */
  Pair of(Loading loading) {
    List<Loading.State> states = loading.contacts();
    double lateral = Math.abs(loading.lateral());
    double dynamic = 0;
    double peak = 0;
    for (Track track : Track.ALL) {
      double powers = 0;
      double highest = 0;
      for (int i = 0; i < perTrack; i++) {
        double force = states.get(track.ordinal() * perTrack + i).force();
        powers += force * force * force * (element == RollingElement.BALL ? 1 : Math.cbrt(force));
        highest = Math.max(highest, force);
      }
      double mean = Math.pow(powers / perTrack, 1 / element.lifeExponent());
      dynamic = Math.max(dynamic, forLife.of(track).of(mean, lateral));
      peak = Math.max(peak, forSafety.of(track).of(highest, lateral));
    }
    double ofMoments =
        added.roll() * Math.abs(loading.roll())
            + added.pitch() * Math.abs(loading.pitch())
            + added.yaw() * Math.abs(loading.yaw());
    return new Pair(dynamic + ofMoments, peak + ofMoments);
  }
}
