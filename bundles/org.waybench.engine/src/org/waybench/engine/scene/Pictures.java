package org.waybench.engine.scene;

import java.util.Optional;
import org.waybench.core.scene.Scenes;
import org.waybench.engine.Solution;
import org.waybench.engine.internal.scene.Pictured;

/** Finds the pictures of a solution. */
public final class Pictures {
  private Pictures() {}

  /** Empty if the solution has no axis. Nothing is computed until a scene is asked for. */
  public static Optional<Scenes> of(Solution solution) {
    return solution.outcomes() instanceof Pictured pictured ? pictured.scenes() : Optional.empty();
  }
}
