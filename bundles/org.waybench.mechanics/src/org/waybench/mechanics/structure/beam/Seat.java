package org.waybench.mechanics.structure.beam;

import org.waybench.mechanics.Axis;

/**
 * The stretch of a beam that a bearing rests on, in m. Bearings abreast share one.
 *
 * @param x its middle, in the carriage's frame
 */
record Seat(double x, double length) {
  /** A bearing without a length is spread over this share of the span. */
  private static final double SHORTEST = 1e-4;

  static Seat of(Axis.Mounted mount) {
    return new Seat(mount.at().getX() + 0.0, mount.support().seatLength());
  }

  /** The middle, from the beam's end towards −x, with the carriage at a position. */
  double place(double span, double position) {
    return Math.clamp(span / 2 + position + x, 0, span);
  }

  /** A unit force on the part of the seat that lies within the span. */
  LineLoad force(double span, double position) {
    double half = Math.max(length, SHORTEST * span) / 2;
    double place = place(span, position);
    return LineLoad.force(Math.max(place - half, 0), Math.min(place + half, span));
  }

  /**
   * A unit couple on the seat. It is spread over at least the beam's depth, since beam theory would
   * give a shorter one far too much shear.
   */
  LineLoad couple(double span, double position, double depth) {
    LineLoad spread = new Seat(x, Math.max(length, depth)).force(span, position);
    return LineLoad.couple(spread.from(), spread.to());
  }
}
