package org.waybench.engine.scene;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Output;
import org.waybench.engine.Solution;
import org.waybench.engine.internal.scene.Pictured;
import org.waybench.engine.response.Dynamics;
import org.waybench.engine.response.ToolVibration;
import org.waybench.mechanics.dynamics.DynamicOutputs;

/** Finds the dynamics of a solution. */
public final class Responses {
  private Responses() {}

  /** Empty if the solution has no axis. Nothing is computed until a response is asked for. */
  public static Optional<Dynamics> of(Solution solution) {
    return solution.outcomes() instanceof Pictured pictured
        ? pictured.dynamics()
        : Optional.empty();
  }

  /** In the phase of the modes among the results. It is empty where these are withheld. */
  public static Optional<ToolVibration> ofResults(Solution solution) {
    return of(solution).filter(Dynamics::holds).flatMap(dynamics -> dynamics.at("", Map.of()));
  }

  /** Whether the table of the {@link #modes} holds this result too. */
  public static boolean isOfMode(Output output) {
    return IntStream.rangeClosed(1, DynamicOutputs.MODES)
        .boxed()
        .flatMap(
            rank ->
                Stream.of(
                    DynamicOutputs.modeName(rank),
                    DynamicOutputs.modeFrequency(rank),
                    DynamicOutputs.dampingRatio(rank)))
        .anyMatch(output::equals);
  }

  /** The table of the modes in that phase, if there are any. */
  public static Optional<Grid> modes(Solution solution) {
    return ofResults(solution).map(ToolVibration::table).filter(grid -> !grid.rows().isEmpty());
  }
}
