package org.waybench.mechanics;

/** How the guideway under one bearing departs from a straight line. */
public sealed interface Waviness {
  Waviness NONE = new Deviation(0, 0, 0, 0);

  /** What the bearing feels with the carriage at a position in m. */
  Deviation at(double position);

  /**
   * A guideway's offsets in m and slopes along x, in the carriage's frame. As a waviness, it is the
   * same at every position.
   */
  record Deviation(double y, double z, double slopeY, double slopeZ) implements Waviness {
    @Override
    public Deviation at(double position) {
      return this;
    }
  }

  /**
   * A measured guideway. The bearing feels the straight line that fits it best over its length.
   *
   * @param x the bearing's centre on the carriage, in m
   * @param length over which the bearing averages, in m; zero for a point
   * @param disc whether the bearing's face is a disc, with the length as its diameter
   */
  record Measured(RailProfile y, RailProfile z, double x, double length, boolean disc)
      implements Waviness {
    /** Under a rectangular face. */
    public Measured(RailProfile y, RailProfile z, double x, double length) {
      this(y, z, x, length, false);
    }

    private RailProfile.Line fit(RailProfile profile, double position) {
      return disc ? profile.fitUnderDisc(position + x, length) : profile.fit(position + x, length);
    }

    @Override
    public Deviation at(double position) {
      RailProfile.Line sideways = fit(y, position);
      RailProfile.Line upwards = fit(z, position);
      return new Deviation(sideways.mean(), upwards.mean(), sideways.slope(), upwards.slope());
    }

    /** The positions of the carriage at which the whole bearing is on the measured length. */
    public Axis.Stroke allowed() {
      return new Axis.Stroke(y.start() - x + length / 2, y.end() - x - length / 2);
    }

    /** A step of the carriage in m that is short enough to follow what the bearing feels. */
    public double step() {
      return Math.max(y.meanStep(), length / 8);
    }
  }

  /**
   * A guideway of unknown shape. It counts as straight, except in the bound of the motion errors.
   *
   * @param band the width in m of the band that it stays in, along y and along z
   */
  record Graded(double band) implements Waviness {
    @Override
    public Deviation at(double position) {
      return NONE.at(position);
    }
  }
}
