package org.waybench.engine.support;

/** The parts that a bearing can play in a ready-made layout. */
public enum Seat {
  /** Holds the carriage in every direction across the travel, on a rail. */
  RAIL_BLOCK,
  /** Holds it both ways along one normal, as a pad with its keeper does. */
  HELD_PAD,
  /** Only pushes, along one normal. */
  OPEN_PAD,
  /** Runs on a round shaft. */
  SLEEVE,
  /**
   * A flat or a flank of a dovetail with a gib. A type without it serves there as an open pad.
   *
   * @since 1.1
   */
  DOVETAIL_PAD
}
