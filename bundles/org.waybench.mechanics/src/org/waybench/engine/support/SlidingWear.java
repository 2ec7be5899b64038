package org.waybench.engine.support;

import java.util.List;
import java.util.Optional;

/**
 * Wear by Archard's law: a face under the pressure p loses the depth k p s over the sliding
 * distance s. All values are in SI.
 *
 * @since 1.1
 */
public interface SlidingWear {
  /** What presses a bearing on its guideway. Wear is the sum over all faces that touch. */
  interface Gib {
    /**
     * The wear that loosens each mount of one bearing design, from the angle and the own wear of
     * each. The two differ where the mounts press against each other, as in a dovetail.
     */
    default double[] shared(List<Double> angles, double[] wear) {
      return wear;
    }

    /** The preload of one bearing after this wear. */
    double preload(double wear);

    /** The play after this wear. */
    double clearance(double wear);

    /** The wear after which the gib needs setting; NaN if the design gives no limit. */
    double wearUntilSetting();
  }

  /** The k of the bearing's own faces. */
  double coefficient();

  /** The depth that ends a face's life; NaN if the design gives none. */
  double allowedWear();

  /**
   * The pressure that wears each face. The first face pushes along the bearing's +z, and a second
   * one along −z.
   */
  double[] pressures(Loading loading);

  /** The k of the guideway. If it is not zero, all the bearing's contacts must be flat. */
  default double guidewayCoefficient() {
    return 0;
  }

  /** Present if wear loosens the bearing. */
  default Optional<Gib> gib() {
    return Optional.empty();
  }
}
