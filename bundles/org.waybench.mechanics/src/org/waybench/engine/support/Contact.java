package org.waybench.engine.support;

/**
 * A point at which a bearing pushes on the carriage, across the travel. A law's approach is the
 * carriage's displacement there from where it is drawn, so preload and clearance lie in the law.
 */
public sealed interface Contact {
  Law law();

  /**
   * Pushes along a fixed unit normal: (0, 1) carries a weight. The approach is the displacement
   * against that normal, and may be negative.
   */
  record Flat(double x, double y, double z, double normalY, double normalZ, Law law)
      implements Contact {}

  /**
   * A ring round the x axis, which pushes back towards that axis. The approach is the distance from
   * the axis, and the force at no approach must be zero. Friction acts at the radius.
   */
  record Round(double x, double radius, Law law) implements Contact {}

  /** Force against approach, defined for every approach however large. */
  interface Law {
    /** In N: never negative, continuous, and never falling as the approach grows. */
    double force(double approach);

    /** The slope of {@link #force}, in N/m. */
    double stiffness(double approach);

    /**
     * The force per speed of approach for small vibrations about this approach, in N s/m.
     *
     * @since 1.1
     */
    default double damping(double approach) {
      return 0;
    }

    /**
     * For a {@link Round} contact: the damping in N s/m at right angles to its displacement.
     *
     * @since 1.1
     */
    default double dampingAcross(double approach) {
      return damping(approach);
    }

    /**
     * The loss factor η of the contact's stiffness k, which vibrates as k (1 + i η). At the angular
     * frequency ω it adds η k / ω to the damping. A mode on this contact alone has the damping
     * ratio η / 2.
     *
     * @since 1.1
     */
    default double lossFactor() {
      return 0;
    }

    /**
     * The size of the friction against the motion, in N, given the force at this approach. Not
     * asked of a support that overrides {@link Support#friction}.
     */
    default double friction(double approach, double force) {
      return 0;
    }
  }
}
