package org.waybench.type.rail.internal;

import java.util.List;
import org.waybench.core.results.Finding;
import org.waybench.engine.support.DirectionFactors;
import org.waybench.engine.support.LoadedLength;
import org.waybench.engine.support.Rating;

/**
 * The design of one block on its rail.
 *
 * @param rating with an estimate for each moment rating that is not known
 * @param dynamicFactors the dynamic ratings in the other directions, as shares of C
 * @param notes the findings that say what is estimated or assumed
 */
record Rail(
    Figures figures,
    Rating rating,
    DirectionFactors dynamicFactors,
    Block block,
    Friction friction,
    MakerRule makerRule,
    List<Finding> notes) {
  double preload() {
    return block.preload();
  }

  /** The life in m under an equivalent load in N. */
  double life(double load) {
    return rating.life(load, figures.element().lifeExponent());
  }

  LoadedLength loadedLength() {
    return new LoadedLength(figures.bodyLength(), false);
  }
}
