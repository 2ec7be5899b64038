package org.waybench.engine.support;

import java.util.Optional;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;

/**
 * A block on balls or rollers. The axis counts its preload where only ratings are known, and checks
 * the strokes of the cycle against its loaded length.
 *
 * @since 1.1
 */
public interface RollingSupport extends Support {
  /** The force on the more heavily loaded rows in N: a load in N together with the preload. */
  double withPreload(double load);

  /** The warning if a load in N releases the preload. The catalogue method asks for it. */
  Optional<Finding> liftOff(double load);

  /**
   * The results and findings that follow from the ratings alone, beyond life and static safety. The
   * catalogue method shows them in place of {@link #results}. The loading has no contacts.
   */
  Results ratedResults(Loading loading);

  LoadedLength loadedLength();

  /** The dynamic ratings in the other directions, for the catalogue method. */
  default DirectionFactors dynamicFactors() {
    return DirectionFactors.EQUAL;
  }

  /** The static ratings in the other directions, for the catalogue method. */
  default DirectionFactors staticFactors() {
    return DirectionFactors.EQUAL;
  }

  /**
   * The warning if an equivalent load in N is too high for the rating life. The catalogue method
   * asks for it in motion.
   */
  default Optional<Finding> heavyLoad(double load) {
    return Optional.empty();
  }

  /** The warning if the highest acceleration of a cycle, in m/s², is above the block's limit. */
  default Optional<Finding> highAcceleration(double acceleration) {
    return Optional.empty();
  }

  /** The limits against which the axis checks its mounting errors. Empty asks for no check. */
  default Optional<MountingLimits> mountingLimits() {
    return Optional.empty();
  }
}
