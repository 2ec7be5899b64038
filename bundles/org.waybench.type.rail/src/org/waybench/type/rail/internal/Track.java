package org.waybench.type.rail.internal;

import java.util.List;

/** The four lines of contact of a block, in the order of its contacts. Left is +y. */
enum Track {
  LEFT_DOWN,
  LEFT_PULL,
  RIGHT_DOWN,
  RIGHT_PULL;

  static final List<Track> ALL = List.of(values());

  /** Whether it carries a load that presses the block on the rail. */
  boolean carriesDownward() {
    return this == LEFT_DOWN || this == RIGHT_DOWN;
  }

  /** The sign of its y, and of the lateral force that it puts on the block. */
  int side() {
    return this == LEFT_DOWN || this == LEFT_PULL ? 1 : -1;
  }
}
