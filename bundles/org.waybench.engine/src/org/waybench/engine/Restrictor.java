package org.waybench.engine;

import java.util.Map;
import java.util.OptionalDouble;

/**
 * The feed of a hydrostatic bearing, as far as it can be sized for a film. All values are in SI.
 *
 * @since 1.1
 */
public interface Restrictor {
  /** The load at which the recess reaches the supply pressure; infinite for a constant flow. */
  double capacity(double film);

  /** The load that the present feed carries on this film at rest. */
  double load(double film);

  /**
   * The feed with which the bearing carries this load on this film, where the carriage is drawn.
   *
   * @param bore that of the capillary to use; without it the feed stays of its kind
   * @return the design's parameters that change, by name, with {@code designFilm} first
   */
  Map<String, Double> size(double film, double load, OptionalDouble bore);

  /** Whether it is given as a resistance that does not follow the oil's viscosity. */
  boolean isFixedResistance();
}
