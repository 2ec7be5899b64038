package org.waybench.engine.support;

import org.waybench.core.results.Output;
import org.waybench.core.results.StandardOutputs;
import org.waybench.core.units.Kind;

/**
 * The results that mean the same for every rolling guide.
 *
 * @since 1.1
 */
public final class RollingOutputs {
  public static final Output LOAD =
      StandardOutputs.LOAD.minor().describedAs("The force normal to the rail.");
  public static final Output RATING_BASIS =
      Output.of(
          "ratingBasis", "C rated at", Kind.DISTANCE, "The distance for which C is taken to hold.");
  public static final Output LIFE_TIME =
      StandardOutputs.LIFE_TIME
          .minor()
          .describedAs("Life in motion", "The rating life at this speed, without pauses.");
  public static final Output MOMENT_SAFETY =
      StandardOutputs.MOMENT_SAFETY
          .minor()
          .describedAs("Under a carriage: the least ratio of a moment rating to its moment.");
  public static final Output PRELOAD =
      Output.of("preload", "Preload", Kind.FORCE, "As given, or from the preload class.");

  private RollingOutputs() {}
}
