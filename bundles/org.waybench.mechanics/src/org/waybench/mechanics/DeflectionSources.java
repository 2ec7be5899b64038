package org.waybench.mechanics;

/** Where the tool's deflection in one state comes from. Each call computes its answer. */
public interface DeflectionSources {
  /** Whether the state's loads move the tool from its rest by more than rounding. */
  boolean deflects();

  /** The shares of the tool's deflection, if the state {@link #deflects} it. */
  Shares ofDeflection();

  /**
   * The shares of the compliance at the tool.
   *
   * @param direction 0 for x, 1 for y and 2 for z
   */
  Shares ofCompliance(int direction);
}
