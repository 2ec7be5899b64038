package org.waybench.engine.internal.axis;

import org.waybench.mechanics.Axis;
import org.waybench.mechanics.LoadSharing;
import org.waybench.mechanics.cycle.Cycle;
import org.waybench.mechanics.cycle.CycleSolver;

/** Solves the cycle of one axis, which may stand alone or be part of a machine. */
public interface Cycles {
  /** The cycle for a method that only stands beside the chosen one. It may lack its states. */
  Cycle sumUp(LoadSharing method);

  /** The cycle with samples that cut the stroke into at least so many parts. */
  Cycle finer(LoadSharing method, int parts);

  /** How often the samples pass along a whole stroke. The cost of finer ones grows with it. */
  double passes();

  /** Those of an axis that stands alone. */
  record Alone(Axis axis, boolean parallel) implements Cycles {
    @Override
    public Cycle sumUp(LoadSharing method) {
      return new CycleSolver(parallel).sumUp(axis, method);
    }

    @Override
    public double passes() {
      return axis.passes();
    }

    @Override
    public Cycle finer(LoadSharing method, int parts) {
      return new CycleSolver(false).solve(axis, method, parts);
    }
  }
}
