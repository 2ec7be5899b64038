package org.waybench.mechanics.statics;

import org.waybench.mechanics.Axis;
import org.waybench.mechanics.LoadSharing;
import org.waybench.mechanics.SolvedState;

/** Solves the states of one axis by one method. It is immutable, so threads may share it. */
public interface StateSolver {
  /**
   * Solves states one after another, each from the equilibrium of an earlier one. That start moves
   * a result only within the solver's tolerance. A run belongs to one thread.
   *
   * <p>For the same digits on any number of threads, cut the states into pieces of a fixed length
   * and give each piece a new run.
   */
  interface Run {
    SolvedState solve(Axis.State state);
  }

  static StateSolver of(Axis axis, LoadSharing method) {
    return switch (method) {
      case ELASTIC -> new ElasticMethod(axis);
      case CATALOGUE -> new CatalogueMethod(axis, false);
      case CATALOGUE_WITH_PRELOAD -> new CatalogueMethod(axis, true);
    };
  }

  Run newRun();
}
