package org.waybench.numerics;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;

/**
 * A solution at a resolution that was raised until it stopped changing.
 *
 * @param <T> the kind of solution
 * @param solution the finest one
 * @param level its level of resolution, from 1
 * @param error how far it lies from the level before. That is about the error of the coarser one,
 *     so it overstates the error of this one as long as each level at least halves the error.
 */
public record Refinement<T>(T solution, int level, double error) {
  /**
   * A change that falls by more than this from one level to the next may have done so by chance.
   */
  private static final double TRUSTED_GAIN = 4;

  /**
   * Solves at levels 0, 1, 2 and so on, until two in a row agree or the next costs too much.
   *
   * @param solve gives the solution at a level
   * @param difference measures how far a coarse solution (first) lies from a fine one (second)
   * @param affordable whether a level above 1 may be tried; false from some level on
   */
  public static <T> Refinement<T> until(
      double tolerance,
      IntFunction<T> solve,
      ToDoubleBiFunction<T, T> difference,
      IntPredicate affordable) {
    T coarse = solve.apply(0);
    double before = 0;
    for (int level = 1; ; level++) {
      T fine = solve.apply(level);
      double change = difference.applyAsDouble(coarse, fine);
      double error = Math.max(change, before / TRUSTED_GAIN);
      if (error <= tolerance || !affordable.test(level + 1)) {
        return new Refinement<>(fine, level, error);
      }
      coarse = fine;
      before = change;
    }
  }
}
