package org.waybench.engine.support;

/**
 * How the values that a bearing's result takes in the states of a duty cycle combine into one. A
 * requirement on a mean or a life is checked against that one value, and any other requirement
 * against every state.
 *
 * @since 1.1
 */
public enum Rollup {
  /** The lowest value, as for a stiffness. */
  LEAST,
  /** The lowest value of a safety factor that a state leaves out only where it has no limit. */
  LEAST_SAFETY,
  /** The value of the largest magnitude, with its sign, as for a load. */
  GREATEST,
  /** The mean over time, as for a power. A state that leaves the result out counts as zero. */
  MEAN,
  /**
   * A life, in distance or in time, with the damage of all states in motion summed
   * (Palmgren-Miner). It is unknown if one of those states leaves it out.
   */
  DAMAGE,
  /** The value under the bearing's largest load. It serves words and undeclared results. */
  AT_LARGEST_LOAD
}
