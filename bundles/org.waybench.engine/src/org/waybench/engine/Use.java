package org.waybench.engine;

import java.util.Set;

/**
 * How a bearing was solved: alone in a load case, or under a carriage. That decides which of its
 * parameters can count.
 *
 * @since 1.1
 */
public final class Use {
  /** A moment about the bearing's own centre. */
  public enum Moment {
    ROLL,
    PITCH,
    YAW
  }

  static final Use ALONE = new Use(false, false, false, Set.of());

  private final boolean elastic;
  private final boolean catalogue;
  private final boolean screw;
  private final Set<Moment> moments;

  /** At most one method is named: the one that gives the main results of the axis. */
  Use(boolean elastic, boolean catalogue, boolean screw, Set<Moment> moments) {
    this.screw = screw;
    this.elastic = elastic;
    this.catalogue = catalogue;
    this.moments = Set.copyOf(moments);
  }

  /** Whether the bearing is under a carriage. */
  public boolean isMounted() {
    return elastic || catalogue;
  }

  /** Whether it is under a carriage whose main results come from the catalogue method. */
  public boolean isByCatalogue() {
    return catalogue;
  }

  /** Whether it is under a carriage that a ball screw drives. */
  public boolean isDrivenByScrew() {
    return screw;
  }

  /** Whether the carriage puts this moment on the bearing, at any mount and in any phase. */
  public boolean takes(Moment moment) {
    return moments.contains(moment);
  }
}
