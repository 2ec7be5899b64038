package org.waybench.engine.axis;

import java.util.List;
import java.util.function.Supplier;
import org.waybench.core.results.Grid;
import org.waybench.engine.Outcome;

/**
 * What a design with several axes gives for the whole machine, at its tool.
 *
 * @since 1.1
 */
public final class MachineSolution {
  private final Outcome whole;
  private final Supplier<List<Grid>> tables;

  public MachineSolution(Outcome whole, Supplier<List<Grid>> tables) {
    this.whole = whole;
    this.tables = tables;
  }

  /** The results over the cycle. Their id is that of the assembly. */
  public Outcome whole() {
    return whole;
  }

  public List<Grid> tables() {
    return tables.get();
  }
}
