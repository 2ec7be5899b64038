package org.waybench.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waybench.core.InputException;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.core.results.Sketch;
import org.waybench.engine.support.Seat;
import org.waybench.engine.support.Support;

/**
 * The physics of one bearing type. Every method is a pure function, and is called from many threads
 * at once. The engine has checked each parameter against its declaration beforehand.
 */
public interface BearingSolver {
  /** Every result that {@link #solve} can return. */
  List<Output> outputs();

  /**
   * Results and findings at one operating point. A design that cannot work is no exception: it ends
   * in an error finding, with whatever results still hold.
   *
   * @throws InputException if parameters contradict each other, or one that is needed is missing
   */
  Results solve(Inputs inputs);

  /**
   * For the code of a finding, the results that it explains: with that finding, they may be
   * infinite or NaN. An error explains every result, and needs no entry.
   *
   * @since 1.1
   */
  default Map<String, List<Output>> explanations() {
    return Map.of();
  }

  /** Curves and fields round the operating point. Called only for inputs that could be used. */
  default List<Plot> plots(Inputs inputs) {
    return List.of();
  }

  /** Dimensioned drawings. Called only for inputs that could be used. */
  default List<Sketch> sketches(Inputs inputs) {
    return List.of();
  }

  /**
   * The bearing's force-displacement law, if it can be mounted under a carriage.
   *
   * @param inputs the design's parameters, and of the conditions only {@code temperature}
   * @throws InputException if the design lacks something that the law needs
   */
  default Optional<Support> support(Inputs inputs) {
    return Optional.empty();
  }

  /**
   * The parts that the type can play in ready-made layouts, each with the texts that turn its
   * worked example into a bearing for that part. An empty text clears a parameter.
   */
  default Map<Seat, Map<String, String>> seats() {
    return Map.of();
  }

  /**
   * Names the parameters that were read and yet had no effect, and gives better reasons for those
   * that were not read. The engine finds the latter by itself. Called after {@link #solve} or
   * {@link #support}, with the same inputs, if they could be used.
   *
   * @since 1.1
   */
  default void unused(Inputs inputs, Use use, Unused unused) {}

  /**
   * The feed of a hydrostatic bearing, if it can be sized.
   *
   * @param inputs as for {@link #support}
   * @since 1.1
   */
  default Optional<Restrictor> restrictor(Inputs inputs) {
    return Optional.empty();
  }

  /** The methods behind the results, a sentence or two each, with their references. */
  default List<String> methods() {
    return List.of();
  }

  /**
   * The attributes of a stored design or of conditions, brought from a version to the next one.
   *
   * @param className the name of the class in the type's Ecore
   */
  default Map<String, String> migrate(
      String className, int fromVersion, Map<String, String> attributes) {
    return attributes;
  }
}
