package org.waybench.type.ball.internal;

import org.waybench.core.InputException;
import org.waybench.engine.Inputs;
import org.waybench.materials.RailBlock;

/** Keeps out the catalogue parts whose life this model would give wrongly. */
final class SuitableParts {
  private SuitableParts() {}

  /** Refuses a part with rollers, or with ratings that differ by direction. */
  static Inputs checked(Inputs inputs) {
    if (inputs.has("part")) {
      RailBlock block = RailBlock.of(inputs.material("part"));
      if (block.element().equals("roller")) {
        throw refuse(block, "has rollers, and this model is for balls");
      }
      if (!block.directions().areEqual()) {
        throw refuse(block, "is rated differently by direction, and this model is not");
      }
    }
    return inputs;
  }

  private static InputException refuse(RailBlock block, String cause) {
    return new InputException(
        "part",
        "part: %s %s. Use the bearing type for profile rails."
            .formatted(block.entry().name(), cause));
  }
}
