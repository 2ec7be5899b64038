package org.waybench.type.rail.internal;

import org.waybench.engine.support.DirectionFactors;
import org.waybench.numerics.Roots;

/**
 * The inside of a block, estimated from its catalogue figures. On each side of the rail one track
 * of elements carries a load that presses the block down, and one a load that pulls it off. In a
 * two-row block, these two tracks are the two contact diagonals of one row of balls.
 *
 * @param diameter of a ball or roller, in m
 * @param perTrack the loaded elements of a track
 * @param length of a track, in m
 * @param lever the roll moment of a track over its force normal to the rail, in m
 * @param downAngle the contact angle of the tracks that carry a downward load, in rad from the
 *     mounting plane; likewise pullAngle for a pull-off load
 */
record Geometry(
    double diameter,
    int perTrack,
    double length,
    double lever,
    double downAngle,
    double pullAngle) {
  private static final int FEWEST = 4;
  private static final int MOST = 60;

  /** The lowest share of C0 that the pitch rating of a shipped block implies. */
  private static final double LEAST_CAPACITY = 0.6;

  private static final double FLATTEST = Math.toRadians(10);

  static Geometry of(Figures figures) {
    double capacity = capacity(figures);
    double pullOff = figures.staticFactors().pullOff();
    double downAngle = downAngle(figures.staticFactors());
    double length = figures.bodyLength();
    double diameter = figures.element().diameter(capacity / (2 * length * Math.sin(downAngle)));
    return new Geometry(
        diameter,
        Math.clamp(Math.round(length / diameter), FEWEST, MOST),
        length,
        lever(figures, capacity * (1 + pullOff) / 2),
        downAngle,
        pullAngle(downAngle, pullOff));
  }

  /** Where an element lies along the travel, in m from the middle. */
  double x(int element) {
    return (element - (perTrack - 1) / 2.0) * length / perTrack;
  }

  /** The contact angle of a track, in rad. */
  double angle(Track track) {
    return track.carriesDownward() ? downAngle : pullAngle;
  }

  /**
   * The static rating in N that the geometry is sized for. Full rows carry a pitch moment of C0 L /
   * (2 n + 4). Where the printed one is lower, as for HIWIN HG, it belongs to a lower C0 of the
   * same block, and that one compares with the other series.
   */
  private static double capacity(Figures figures) {
    double implied =
        (2 * figures.element().exponent() + 4) * figures.pitchRating() / figures.bodyLength();
    double rating = figures.staticRating();
    return implied < rating ? Math.max(implied, LEAST_CAPACITY * rating) : rating;
  }

  /** Without a roll rating it is a low value among the shipped series. */
  private static double lever(Figures figures, double trackForces) {
    double width = figures.railWidth();
    if (Double.isNaN(figures.rollRating())) {
      return width * (figures.element() == RollingElement.BALL ? 0.42 : 0.55);
    }
    return Math.clamp(figures.rollRating() / trackForces, width / 4, width);
  }

  /** The angle at which elements of one strength give the block its ratings by direction. */
  private static double downAngle(DirectionFactors factors) {
    double pullOff = factors.pullOff();
    return Roots.falling(
        angle ->
            (Math.cos(pullAngle(angle, pullOff)) + pullOff * Math.cos(angle))
                    / (2 * Math.sin(angle))
                - factors.lateral(),
        FLATTEST,
        Math.asin(Math.min(1, 1 / pullOff)));
  }

  private static double pullAngle(double downAngle, double pullOff) {
    return Math.asin(Math.min(1, pullOff * Math.sin(downAngle)));
  }
}
