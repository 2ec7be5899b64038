package org.waybench.mechanics.cycle;

import java.util.List;
import java.util.Optional;
import org.waybench.core.results.Output;
import org.waybench.core.results.Value;
import org.waybench.engine.support.Rollup;

/**
 * A result of a mount over the cycle, beyond its mean load, life, safety and the like.
 *
 * @param value empty for a life without motion, and for a safety that no state limits
 * @param extremeStates the indices of the states with its lowest and highest value; empty for a
 *     safety that no state limits
 */
public record FurtherResult(
    Output output, Rollup rollup, Optional<Value> value, List<Integer> extremeStates) {

  /** Whether a limit on it must hold in every state. A mean or a life is judged as a whole. */
  public boolean isJudgedByState() {
    return rollup != Rollup.MEAN && rollup != Rollup.DAMAGE;
  }
}
