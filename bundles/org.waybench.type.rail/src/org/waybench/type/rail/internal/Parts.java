package org.waybench.type.rail.internal;

import java.util.Optional;
import org.waybench.engine.Inputs;
import org.waybench.materials.PreloadClass;
import org.waybench.materials.RailBlock;

/** The catalogue part that a design names, and the same design in the part's other classes. */
final class Parts {
  private Parts() {}

  static Optional<RailBlock> of(Inputs inputs) {
    return inputs.has("part")
        ? Optional.of(RailBlock.of(inputs.material("part")))
        : Optional.empty();
  }

  /** The class that the design names, if it is one of the part's. */
  static Optional<PreloadClass> preloadClass(Inputs inputs) {
    return inputs.has("preloadClass") && !inputs.has("preload")
        ? of(inputs).flatMap(part -> part.findPreloadClass(inputs.word("preloadClass").strip()))
        : Optional.empty();
  }

  /** A known stiffness belongs to the design's own preload, so it is left out. */
  static Rail inClass(Inputs inputs, PreloadClass preloadClass) {
    return RailReader.read(
        inputs
            .without("preload")
            .without("knownStiffness")
            .with("preloadClass", preloadClass.name()));
  }
}
